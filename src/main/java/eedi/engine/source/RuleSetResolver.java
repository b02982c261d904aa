package eedi.engine.source;

import eedi.engine.BrokenRules;
import eedi.engine.Clause;
import eedi.engine.RuleText;
import eedi.engine.facts.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Puts each rule set together: its parent, less what it omits or replaces, plus what it includes. */
public final class RuleSetResolver {
    private static final String FORMER_PATHS = "sets/former-paths.csv";

    private final Map<String, DrlFile> ruleFiles = new TreeMap<>();
    private final Map<String, TableFile> tableFiles = new TreeMap<>();
    private final Map<String, Manifest> manifests = new TreeMap<>();
    private final Map<String, RuleText> texts = new LinkedHashMap<>();
    private final CompiledPackages packages;

    public RuleSetResolver(RuleFiles files) {
        files.ending(".drl").forEach((path, text) -> ruleFiles.put(path, DrlFile.parse(path, text)));
        files.ending(".csv").forEach((path, text) -> tableFiles.put(path, TableFile.parse(path, text)));
        files.ending(".properties").forEach((path, text) -> {
            if (path.startsWith("sets/")) {
                manifests.put(RuleFiles.stemOf(path), Manifest.parse(path, text));
            }
        });
        if (manifests.isEmpty()) {
            throw new BrokenRules("There is no rule set: sets/ holds no .properties file.");
        }
        checkIds();
        packages = new CompiledPackages(ruleFiles.values());
        manifests.values().forEach(manifest -> resolve(manifest, new ArrayList<>()));
    }

    /** Each after its parent. */
    public List<RuleText> ruleSets() {
        return List.copyOf(texts.values());
    }

    /** The id of the set whose manifest says that it is the default. */
    public Optional<String> defaultRuleSet() {
        List<Manifest> marked =
                manifests.values().stream().filter(Manifest::isDefault).toList();
        if (marked.size() > 1) {
            throw marked.get(1)
                    .broken(
                            "default",
                            "Only one set can be the default. Remove the line here, or in "
                                    + marked.get(0).path() + ".");
        }
        return marked.stream().map(Manifest::id).findFirst();
    }

    /** Refuses any name in a rule or table that stands for nothing. The build does this for the built-in rules. */
    public void checkNames() {
        new NameCheck(ruleFiles.values(), tableFiles.values(), texts.values()).run();
    }

    public CompiledPackages packages() {
        return packages;
    }

    private void checkIds() {
        Map<String, String> files = new HashMap<>();
        for (DrlFile file : ruleFiles.values()) {
            for (Clause rule : file.rules()) {
                String other = files.put(rule.id(), file.path());
                if (other != null) {
                    throw new BrokenRules(
                            file.path(),
                            file.lineOf(rule),
                            "The id " + rule.id() + " is taken in " + other
                                    + ". Give the rule an id of its own, and name the other in @replaces.");
                }
            }
        }
    }

    private RuleText resolve(Manifest manifest, List<String> descendants) {
        RuleText done = texts.get(manifest.id());
        if (done != null) {
            return done;
        }
        if (descendants.contains(manifest.id())) {
            throw manifest.broken("parent", "The rule set descends from itself.");
        }
        descendants.add(manifest.id());
        Draft draft = new Draft(manifest);
        if (manifest.parent() != null) {
            Manifest parent = manifests.get(manifest.parent());
            if (parent == null) {
                throw manifest.broken(
                        "parent",
                        "There is no rule set " + manifest.parent() + ". The sets are "
                                + String.join(", ", manifests.keySet()) + ".");
            }
            if (manifest.statutory() && !parent.statutory()) {
                throw manifest.broken(
                        "statutory",
                        "A set that builds on " + parent.id() + " cannot be statutory, since that one is not.");
            }
            draft.inherit(resolve(parent, descendants));
        }
        manifest.omit().forEach(draft::omit);
        manifest.include().forEach(name -> meanings(name).forEach(draft::include));
        RuleText text = draft.finish();
        texts.put(manifest.id(), text);
        return text;
    }

    /** A path of an earlier release stands for the files and rules that it has become. */
    private List<String> meanings(String name) {
        return Stream.ofNullable(tableFiles.get(FORMER_PATHS))
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.key().equals(name))
                .findFirst()
                .map(row -> Manifest.words(row.text("now")))
                .orElse(List.of(name));
    }

    private static boolean lies(String path, String name) {
        return path.equals(name) || path.startsWith(name + "/");
    }

    /** A rule set in the making. */
    private final class Draft {
        private final Manifest manifest;
        private final Map<String, Clause> rules = new LinkedHashMap<>();
        private final Map<String, List<Map<String, String>>> tables = new TreeMap<>();

        Draft(Manifest manifest) {
            this.manifest = manifest;
        }

        void inherit(RuleText parent) {
            parent.rules().forEach(rule -> rules.put(rule.id(), rule));
            parent.tables().forEach((name, rows) -> tables.put(name, new ArrayList<>(rows)));
        }

        /** Takes a rule's id, a folder or file, a table, or "table:key". */
        void omit(String name) {
            if (meanings(name).stream().filter(this::remove).toList().isEmpty()) {
                throw manifest.broken(name, "The parent has nothing called " + name + " to omit.");
            }
        }

        private boolean remove(String name) {
            boolean found = rules.values().removeIf(rule -> rule.id().equals(name) || lies(rule.file(), name));
            for (String path : tableFiles.keySet()) {
                found |= lies(path, name) && tables.remove(RuleFiles.stemOf(path)) != null;
            }
            int colon = name.indexOf(':');
            List<Map<String, String>> rows = colon < 0 ? null : tables.get(name.substring(0, colon));
            return found | (rows != null && rows.removeIf(row -> Row.keyOf(row).equals(name.substring(colon + 1))));
        }

        /** Takes a folder, a file or a rule's id. */
        void include(String name) {
            List<DrlFile> drl = ruleFiles.values().stream()
                    .filter(file -> lies(file.path(), name)
                            || file.rules().stream().anyMatch(rule -> rule.id().equals(name)))
                    .toList();
            List<TableFile> csv = tableFiles.values().stream()
                    .filter(file -> lies(file.path(), name))
                    .toList();
            if (drl.isEmpty() && csv.isEmpty()) {
                throw manifest.broken(name, "There are no rules or tables in " + name + ".");
            }
            for (DrlFile file : drl) {
                file.rules().stream()
                        .filter(rule -> lies(file.path(), name) || rule.id().equals(name))
                        .forEach(rule -> add(file, rule));
            }
            csv.forEach(this::add);
        }

        private void add(DrlFile file, Clause rule) {
            for (String replaced : rule.replaces()) {
                if (rules.remove(replaced) == null) {
                    throw new BrokenRules(
                            file.path(),
                            file.lineOf(rule),
                            "Rule " + rule.id() + " replaces " + replaced + ", which " + manifest.id()
                                    + " does not have.");
                }
            }
            rules.put(rule.id(), rule);
        }

        private void add(TableFile file) {
            List<Map<String, String>> rows =
                    tables.computeIfAbsent(RuleFiles.stemOf(file.path()), name -> new ArrayList<>());
            for (Row row : file.rows()) {
                if (!rows.isEmpty()
                        && !List.copyOf(rows.get(0).keySet())
                                .equals(List.copyOf(row.cells().keySet()))) {
                    throw new BrokenRules(
                            file.path(),
                            1,
                            "The columns must be those of the parent's table: "
                                    + String.join(",", rows.get(0).keySet()));
                }
            }
            file.rows().forEach(row -> rows.removeIf(old -> Row.keyOf(old).equals(row.key())));
            file.rows().forEach(row -> rows.add(row.cells()));
        }

        RuleText finish() {
            if (rules.isEmpty()) {
                throw manifest.broken("include", "The rule set has no rules. Give it a parent, or include a folder.");
            }
            Map<String, String> preambles = new TreeMap<>();
            rules.values()
                    .forEach(rule -> preambles.put(
                            rule.file(),
                            Objects.requireNonNull(ruleFiles.get(rule.file())).preamble()));
            return new RuleText(
                    manifest.id(),
                    manifest.title(),
                    manifest.parent(),
                    manifest.statutory(),
                    List.copyOf(rules.values()),
                    preambles,
                    tables);
        }
    }
}
