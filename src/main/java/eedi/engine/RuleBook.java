package eedi.engine;

import eedi.dossier.Dossier;
import eedi.dossier.Refusal;
import eedi.engine.facts.DossierEdit;
import eedi.engine.result.Result;
import eedi.engine.source.RuleFiles;
import eedi.engine.source.RuleSetResolver;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Every rule set of the knowledge base. Safe to share between threads. */
public final class RuleBook {
    private final RuleFiles files;
    private final Map<String, RuleSet> sets = new LinkedHashMap<>();
    private final String defaultId;

    private RuleBook(RuleFiles files, boolean edited) {
        this.files = files;
        RuleSetResolver resolver = new RuleSetResolver(files);
        if (edited) {
            resolver.packages().compileAll();
            resolver.checkNames();
        }
        for (RuleText text : resolver.ruleSets()) {
            sets.put(text.id(), new RuleSet(text, sets.get(text.parent()), resolver.packages()));
        }
        // The rules of earlier releases mark no set.
        defaultId = resolver.defaultRuleSet().orElse(Dossier.DEFAULT_RULE_SET);
    }

    /** The rules in EEDI_RULES_DIR if that is set, else the built-in ones. Throws {@link BrokenRules}. */
    public static RuleBook load() {
        return RuleFiles.configured().map(RuleBook::load).orElseGet(() -> new RuleBook(RuleFiles.builtIn(), false));
    }

    public static RuleBook load(Path directory) {
        return new RuleBook(RuleFiles.in(directory), true);
    }

    /** The default set first, and the others by id. */
    public List<RuleSet> ruleSets() {
        return sets.values().stream()
                .sorted(Comparator.comparing((RuleSet set) -> !set.id().equals(defaultId))
                        .thenComparing(RuleSet::id))
                .toList();
    }

    public Optional<RuleSet> find(String id) {
        return Optional.ofNullable(sets.get(id));
    }

    /** Throws a {@link Refusal} if there is no such set. */
    public RuleSet ruleSet(String id) {
        RuleSet set = sets.get(id);
        if (set == null) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "/ruleSet",
                    "There is no rule set \"" + id + "\". Use one of: " + String.join(", ", sets.keySet()) + ".");
        }
        return set;
    }

    /** The set for a dossier that names none. */
    public RuleSet defaultRuleSet() {
        return ruleSet(defaultId);
    }

    /** The set that a dossier names, or else the default. Throws a {@link Refusal} if there is no such set. */
    public RuleSet ruleSetOf(Dossier dossier) {
        return ruleSet(Objects.requireNonNullElse(dossier.ruleSet(), defaultId));
    }

    /** The dossier with these rules' own defaults written in, so that it keeps its meaning if they change. */
    public Dossier withDefaults(Dossier dossier) {
        RuleSet set = ruleSetOf(dossier);
        return set.withDefaults(
                set.id().equals(dossier.ruleSetOrDefault())
                        ? dossier
                        : DossierEdit.with(dossier, "/ruleSet", set.id()));
    }

    /** Evaluates a dossier under the rule set that it names. */
    public Result evaluate(Dossier dossier) {
        return ruleSetOf(dossier).evaluate(dossier);
    }

    /** The text of a file, by its path under {@code rules/}. */
    public String file(String path) {
        String text = files.texts().get(path);
        if (text == null) {
            throw new BrokenRules(path, 1, "The file is missing from the rules.");
        }
        return text;
    }
}
