package eedi.engine.source;

import eedi.digest.Sha256;
import eedi.engine.Clause;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;

/**
 * The rule files in compiled form, a folder at a time. The build compiles the built-in folders and names each by the
 * hash of its text, so that only a folder which has been edited is compiled at the start.
 */
public final class CompiledPackages {

    private final Map<String, List<DrlFile>> folders;
    private final Map<String, byte[]> compiled = new ConcurrentHashMap<>();

    CompiledPackages(Collection<DrlFile> files) {
        folders = files.stream()
                .collect(Collectors.groupingBy(
                        file -> RuleFiles.folderOf(file.path()), TreeMap::new, Collectors.toList()));
    }

    /** Compiles whatever the build has not, so that a broken file is found now. */
    public void compileAll() {
        folders.keySet().forEach(this::bytesOf);
    }

    /** A rule base with exactly these rules. */
    public KieBase baseOf(List<Clause> rules) {
        List<KiePackage> packages = foldersOf(rules)
                .flatMap(folder -> DroolsInternals.read(bytesOf(folder)).stream())
                .toList();
        return DroolsInternals.baseOf(packages, rules, areBuiltIn(rules));
    }

    /** Whether all these rules are as the product ships them. */
    public boolean areBuiltIn(List<Clause> rules) {
        return foldersOf(rules).allMatch(folder -> RuleFiles.hasResource(resourceName(folder)));
    }

    private static Stream<String> foldersOf(List<Clause> rules) {
        return rules.stream().map(rule -> RuleFiles.folderOf(rule.file())).distinct();
    }

    /** The name of each folder's compiled form among the build's resources. */
    Map<String, String> resourceNames() {
        return folders.keySet().stream().collect(Collectors.toMap(folder -> folder, this::resourceName));
    }

    byte[] compile(String folder) {
        return DroolsInternals.write(DrlCompiler.compile(filesIn(folder)));
    }

    private byte[] bytesOf(String folder) {
        return compiled.computeIfAbsent(folder, key -> {
            byte[] built = RuleFiles.resource(resourceName(folder));
            return built == null ? compile(folder) : built;
        });
    }

    private String resourceName(String folder) {
        String text = filesIn(folder).stream()
                .map(file -> file.path() + "\0" + file.text())
                .collect(Collectors.joining("\0"));
        return RuleFiles.COMPILED + Sha256.hex(text.getBytes(StandardCharsets.UTF_8)) + ".bin";
    }

    private List<DrlFile> filesIn(String folder) {
        return Objects.requireNonNull(folders.get(folder));
    }
}
