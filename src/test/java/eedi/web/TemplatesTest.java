package eedi.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.Expression;
import io.quarkus.qute.ParameterDeclaration;
import io.quarkus.qute.UserTagSectionHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The mistakes in a template that the build would let through. */
class TemplatesTest {
    private static final Path ROOT = Path.of("src/main/resources/templates");
    private static final String TAGS = "tags/";
    private static final Pattern CALL = Pattern.compile("\\{#(\\w+) ([^}]*)}");
    private static final Pattern ARGUMENT = Pattern.compile("(\\w+)=");
    private static final Map<String, String> TEMPLATES = new TreeMap<>();

    private static Engine qute;

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                TEMPLATES.put(ROOT.relativize(file).toString().replace(".html", ""), Files.readString(file));
            }
        }
        EngineBuilder builder = Engine.builder().addDefaults();
        TEMPLATES.keySet().stream()
                .filter(id -> id.startsWith(TAGS))
                .forEach(id -> builder.addSectionHelper(new UserTagSectionHelper.Factory(id.replace(TAGS, ""), id)));
        qute = builder.build();
    }

    /** Qute 3.33 takes {@code {#else if !a && b}} for {@code {#else if b}}, and says nothing. */
    @Test
    void noElseIfBeginsACompoundConditionWithANegation() {
        assertThat(TEMPLATES)
                .isNotEmpty()
                .allSatisfy((id, text) -> assertThat(text).as(id).doesNotContainPattern("\\{#else if ![^ }]+ [^}]"));
    }

    /** The build checks an expression only if it knows the type at its start. */
    @Test
    void everyTagAndFragmentDeclaresWhatItUses() {
        Set<String> typedInJava = checkedTemplates();
        assertThat(TEMPLATES.keySet().stream().filter(id -> !typedInJava.contains(key(id))))
                .contains("tags/field", "dossier/gate", "page")
                .allSatisfy(
                        id -> assertThat(undeclared(TEMPLATES.get(id))).as(id).isEmpty());
    }

    @Test
    void anUndeclaredParameterIsFoundWhereverItStands() {
        assertThat(undeclared("{@java.lang.String it}{it.length}{#if a??}{it.concat(b)}{/if}{#status it label=c /}"))
                .containsExactlyInAnyOrder("a", "b", "c");
    }

    /** Qute ignores an argument that the tag does not know, so a misspelt {@code required} would do nothing. */
    @Test
    void everyArgumentIsAParameterOfItsTag() {
        assertThat(TEMPLATES)
                .allSatisfy((id, text) -> CALL.matcher(text)
                        .results()
                        .filter(call -> TEMPLATES.containsKey(TAGS + call.group(1)))
                        .forEach(call -> assertThat(
                                        ARGUMENT.matcher(call.group(2).replaceAll("'[^']*'", ""))
                                                .results()
                                                .map(argument -> argument.group(1)))
                                .as("%s in %s", call.group(), id)
                                .isSubsetOf(parameters(TAGS + call.group(1)))));
    }

    private static List<String> parameters(String id) {
        return qute.parse(TEMPLATES.get(id)).getParameterDeclarations().stream()
                .map(ParameterDeclaration::getKey)
                .toList();
    }

    private static List<String> undeclared(String template) {
        return qute.parse(template).getExpressions().stream()
                .flatMap(TemplatesTest::withArguments)
                .filter(expression -> !expression.isLiteral() && !expression.hasNamespace())
                .filter(expression -> !expression.hasTypeInfo())
                .map(expression -> expression.getParts().get(0).getName())
                .filter(name -> !name.equals("nested-content"))
                .distinct()
                .toList();
    }

    private static Stream<Expression> withArguments(Expression expression) {
        return Stream.concat(
                Stream.of(expression),
                expression.getParts().stream()
                        .filter(Expression.Part::isVirtualMethod)
                        .flatMap(part -> part.asVirtualMethod().getParameters().stream())
                        .flatMap(TemplatesTest::withArguments));
    }

    private static Set<String> checkedTemplates() {
        return new ClassFileImporter()
                .importPackages("eedi.web").stream()
                        .filter(type -> type.isAnnotatedWith(CheckedTemplate.class))
                        .flatMap(type -> type.getMethods().stream()
                                .map(method -> key(type.getAnnotationOfType(CheckedTemplate.class)
                                                .basePath()
                                        + method.getName())))
                        .collect(Collectors.toSet());
    }

    /** The same for the file {@code access/sign-in} and the method {@code signIn} under {@code access}. */
    private static String key(String name) {
        return name.replaceAll("[/-]", "").toLowerCase(Locale.ROOT);
    }
}
