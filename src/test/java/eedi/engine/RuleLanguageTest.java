package eedi.engine;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.engine.facts.Step;
import eedi.engine.sheet.Entry;
import eedi.engine.sheet.Relation;
import eedi.engine.sheet.Rework;
import eedi.engine.sheet.Worksheet;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the reference for rule authors to what a rule can use. */
class RuleLanguageTest {
    private static final List<String> NO_FACTS = List.of("package-info", "Facts", "Defaults", "DossierEdit");

    @Test
    void everyFactStepAndVerbIsDocumented() throws IOException {
        String pages = Files.readString(Path.of("docs/rule-language.md")) + Files.readString(Path.of("docs/doubts.md"));
        Stream<String> facts = Ships.filesIn(Path.of("src/main/java/eedi/engine/facts")).stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .filter(name -> !NO_FACTS.contains(name))
                .map(name -> "`" + name + "`");
        Stream<String> steps = Step.ALL.stream().map(step -> "| `" + step + "` |");
        Stream<String> verbs = Stream.of(Worksheet.class, Entry.class, Rework.class, Relation.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> "`" + method.getName() + "(");

        assertThat(Stream.of(facts, steps, verbs).flatMap(names -> names))
                .hasSizeGreaterThan(80)
                .filteredOn(name -> !pages.contains(name))
                .isEmpty();
    }
}
