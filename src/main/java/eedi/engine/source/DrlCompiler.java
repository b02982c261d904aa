package eedi.engine.source;

import eedi.engine.BrokenRules;
import eedi.engine.Clause;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drools.io.ByteArrayResource;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/** Compiles the rule files of one folder, and says where one is broken. */
final class DrlCompiler {
    // Drools blames a fault in a consequence on the rule's first line; the name in the message finds the right one.
    private static final Pattern UNKNOWN_NAME = Pattern.compile("(\\S+) cannot be resolved|The method (\\w+)");

    private DrlCompiler() {}

    static Collection<KiePackage> compile(List<DrlFile> files, ClassLoader loader) {
        files.forEach(DrlFile::checkFormulas);
        Properties options = new Properties();
        // The Eclipse compiler comes with the product; the JDK's is absent from a plain runtime.
        options.setProperty("drools.dialect.java.compiler", "ECLIPSE");
        options.setProperty("drools.dialect.java.compiler.lnglevel", "17");
        options.setProperty("drools.propertySpecific", "DISABLED");
        options.setProperty("drools.parallelRulesBuildThreshold", "-1");
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(options, loader));
        CompositeKnowledgeBuilder batch = builder.batch();
        for (DrlFile file : files) {
            Resource resource = new ByteArrayResource(file.text().getBytes(StandardCharsets.UTF_8), "UTF-8");
            batch.add(resource.setSourcePath(file.path()), ResourceType.DRL);
        }
        batch.build();
        if (builder.hasErrors()) {
            throw new BrokenRules(builder.getErrors().stream()
                    // This one only follows from another, and has no line.
                    .filter(error -> builder.getErrors().size() == 1
                            || !error.getMessage().startsWith("Parser returned a null"))
                    .map(error -> describe(error, files))
                    .distinct()
                    .collect(Collectors.joining("\n")));
        }
        checkAllAreCatalogued(builder.getKnowledgePackages(), files);
        return builder.getKnowledgePackages();
    }

    private static String describe(KnowledgeBuilderError error, List<DrlFile> files) {
        String path = error.getResource() == null
                ? RuleFiles.folderOf(files.get(0).path())
                : error.getResource().getSourcePath();
        int line = error.getLines().length == 0 ? 1 : Math.max(1, error.getLines()[0]);
        Matcher culprit = UNKNOWN_NAME.matcher(error.getMessage());
        for (DrlFile file : files) {
            if (file.path().equals(path)) {
                // Stray text at the end is reported one line past it.
                line = (int) Math.min(
                        line, Math.max(1, file.text().stripTrailing().lines().count()));
                line = culprit.find() ? lineWith(file, culprit.group(culprit.group(1) == null ? 2 : 1), line) : line;
            }
        }
        return path + ":" + line + ": " + error.getMessage().strip();
    }

    /** The first line from {@code start} on that holds a word, or else {@code start}. */
    private static int lineWith(DrlFile file, String word, int start) {
        List<String> lines = file.text().lines().toList();
        return IntStream.rangeClosed(start, lines.size())
                .filter(line -> lines.get(line - 1).contains(word)
                        && !lines.get(line - 1).strip().startsWith("@"))
                .findFirst()
                .orElse(start);
    }

    /** A rule that the catalogue missed would be dropped from every set without a word. */
    private static void checkAllAreCatalogued(Collection<KiePackage> packages, List<DrlFile> files) {
        Set<String> ids = files.stream()
                .flatMap(file -> file.rules().stream())
                .map(Clause::id)
                .collect(Collectors.toSet());
        for (KiePackage pack : packages) {
            for (Rule rule : pack.getRules()) {
                if (!ids.contains(rule.getName())) {
                    DrlFile file = files.stream()
                            .filter(each -> each.preamble().contains(rule.getName()))
                            .findFirst()
                            .orElse(files.get(0));
                    int line = lineWith(file, rule.getName(), 1);
                    throw new BrokenRules(
                            file.path(), line, "Begin the rule on a line of its own, with its id in double quotes.");
                }
            }
        }
    }
}
