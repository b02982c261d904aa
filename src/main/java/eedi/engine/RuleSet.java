package eedi.engine;

import eedi.digest.Sha256;
import eedi.dossier.Dossier;
import eedi.dossier.Propulsion;
import eedi.dossier.ShipType;
import eedi.dossier.Stage;
import eedi.engine.facts.Defaults;
import eedi.engine.facts.DossierEdit;
import eedi.engine.facts.Edition;
import eedi.engine.facts.Row;
import eedi.engine.facts.Tables;
import eedi.engine.result.Result;
import eedi.engine.sheet.CompiledRuleSet;
import eedi.engine.sheet.Evaluation;
import eedi.engine.sheet.SessionPool;
import eedi.engine.source.CompiledPackages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One edition of the guidelines, or a proposal. Safe to share between threads. */
public final class RuleSet {

    private final RuleText text;
    private final @Nullable RuleSet parent;
    // Made on first use: the command line mostly needs one set of the eight.
    private final Supplier<Tables> tables;
    private final Supplier<CompiledRuleSet> compiled;
    private final Supplier<String> digest;

    /** A reference line and the required value at one size; null where there is none. */
    public record Line(@Nullable Double reference, @Nullable Double required) {}

    RuleSet(RuleText text, @Nullable RuleSet parent, CompiledPackages packages) {
        this.text = text;
        this.parent = parent;
        tables = new Lazy<>(() -> Tables.of(BuiltInTables.added(text.tables())));
        compiled = new Lazy<>(() -> new CompiledRuleSet(
                new Edition(text.id(), text.statutory()),
                // Drools does not reliably empty a session for every form of rule, and only ours are tested for that.
                new SessionPool(packages.baseOf(text.rules()), packages.areBuiltIn(text.rules())),
                text.rules().stream().collect(Collectors.toMap(Clause::id, rule -> rule)),
                tables.get()));
        digest = new Lazy<>(() -> Sha256.digest(text.toJson()));
    }

    public String id() {
        return text.id();
    }

    public String title() {
        return text.title();
    }

    /** The id of the set that this one builds on. */
    public @Nullable String parent() {
        return text.parent();
    }

    /** Whether a result under this set can lead to an approval. */
    public boolean statutory() {
        return text.statutory();
    }

    public RuleText text() {
        return text;
    }

    public Changes changes() {
        return parent == null ? Changes.NONE : Changes.between(parent.text, text);
    }

    public String digest() {
        return digest.get();
    }

    /** The dossier as this set understands it. See {@link Defaults#applied}. */
    public Dossier withDefaults(Dossier dossier) {
        return Defaults.applied(dossier, tables());
    }

    /** Evaluates a dossier under this set, whichever it names itself. */
    public Result evaluate(Dossier dossier) {
        return Evaluation.evaluate(compiled(), new Result.RuleSetRef(id(), digest()), dossier);
    }

    /** The attained index alone, unrounded and unchecked, with some quantities fixed; NaN if the dossier gives none. */
    public double attained(Dossier dossier, Map<String, Double> fixed) {
        return Evaluation.supposing(compiled(), dossier, fixed).applyAsDouble(Result.ATTAINED);
    }

    /** What is due for a dossier on record, and what of it is still open. */
    public SurveyPlan survey(SurveyFile file) {
        return SurveyPlan.of(Evaluation.survey(compiled(), file), file, tables());
    }

    /** The line of a ship type at one size and phase, as the rules work it out; for cruise ships, the non-conventional one. */
    public Line line(ShipType type, double deadweightT, double grossTonnage, int phase) {
        Dossier dossier = DossierEdit.blank(Dossier.class);
        dossier = DossierEdit.with(dossier, "/ship/type", type);
        dossier = DossierEdit.with(dossier, "/ship/deadweightT", deadweightT);
        dossier = DossierEdit.with(dossier, "/ship/grossTonnage", grossTonnage);
        dossier = DossierEdit.with(
                dossier, "/propulsion", type == ShipType.CRUISE ? Propulsion.DIESEL_ELECTRIC : Propulsion.DIESEL);
        ToDoubleFunction<String> values =
                Evaluation.supposing(compiled(), dossier, Map.of("phase[" + type.code() + "]", (double) phase));
        return new Line(
                known(values.applyAsDouble("referenceLine[" + type.code() + "]")),
                known(values.applyAsDouble(Result.REQUIRED)));
    }

    public List<String> fuels() {
        return tables().keys("fuels");
    }

    /** The title of each kind of supporting document. */
    public Map<String, String> documentKinds() {
        Map<String, String> kinds = new LinkedHashMap<>();
        tables().rows(SurveyPlan.DOCUMENTS).forEach(row -> kinds.put(row.key(), row.text("title")));
        return kinds;
    }

    public boolean isError(String findingCode) {
        return tables().rows("findings", findingCode).stream()
                .anyMatch(row -> row.text("severity").equals("error"));
    }

    /** Whether findings with this code are errors that a surveyor may waive. */
    public boolean waivable(String findingCode) {
        return tables().rows("findings", findingCode).stream()
                .anyMatch(row -> row.text("effect").equals("waivable"));
    }

    /** Whether an approval can rest on this result without working it again. */
    public boolean gave(Result result) {
        return digest().equals(result.ruleSet().digest()) && EngineVersion.CURRENT.equals(result.engine());
    }

    /** The verdicts with which a ship can be approved. */
    public List<String> approvableVerdicts() {
        return tables().rows("verdicts").stream()
                .filter(row -> row.text("approvable").equals("yes"))
                .map(Row::key)
                .toList();
    }

    /** Whether a ship that is approved at this stage must be reported to IMO. */
    public boolean isReported(Stage stage, Result result) {
        return tables().rows("imo-report", stage).stream().anyMatch(row -> result.value(row.text("quantity")) != null);
    }

    /** The months after a survey within which the ship must be reported to IMO. */
    public int reportMonths() {
        return (int) tables().row("deadlines", "imo-report").number("months");
    }

    private Tables tables() {
        return tables.get();
    }

    CompiledRuleSet compiled() {
        return compiled.get();
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
