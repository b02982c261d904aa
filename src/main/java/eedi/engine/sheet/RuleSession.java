package eedi.engine.sheet;

import eedi.dossier.ShipType;
import eedi.engine.Clause;
import eedi.engine.EngineError;
import eedi.engine.facts.Decided;
import eedi.engine.facts.Duty;
import eedi.engine.facts.Facts;
import eedi.engine.facts.Met;
import eedi.engine.facts.Step;
import eedi.engine.facts.Tables;
import eedi.engine.formula.Formula;
import eedi.engine.formula.Place;
import eedi.engine.result.Result;
import eedi.engine.result.Verdict;
import eedi.engine.sheet.SessionPool.Purpose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;

/** One session of the rule engine, with its sheet. Not for use by two threads. */
final class RuleSession implements AutoCloseable {
    /** Far above what the largest dossier needs; only a rule that feeds itself gets here. */
    private static final int MOST_FIRINGS = 500_000;
    /** A session that has fired more has grown, and is not kept for later use. */
    private static final int MOST_FIRINGS_KEPT = 2_000;

    private final CompiledRuleSet compiled;
    private final Facts facts;
    private final SessionPool.Lease lease;
    private final KieSession drools;
    private final QuantityGraph graph;
    private final Findings findings;
    private final DependencyResolver dependencies;
    private final Relations relations;
    private final Map<String, String> supposed = new HashMap<>();
    private final @Nullable Trace trace;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Object> news = new ArrayList<>();
    private final List<Duty> duties = new ArrayList<>();
    private final List<Met> met = new ArrayList<>();
    private int firings;
    private boolean settled = true;
    private @Nullable Clause rule;
    private @Nullable Verdict verdict;
    private @Nullable ShipType governingType;

    RuleSession(CompiledRuleSet compiled, Purpose purpose, Facts facts, @Nullable Trace trace) {
        this.compiled = compiled;
        this.facts = facts;
        this.trace = trace;
        graph = new QuantityGraph(facts.root(), compiled.tables(), news::add);
        findings = new Findings(compiled.tables(), news::add);
        dependencies = new DependencyResolver(graph, findings);
        relations = new Relations(graph, facts.root(), compiled.tables());
        lease = compiled.sessions().lease(purpose);
        drools = lease.session();
        drools.setGlobal("sheet", new Worksheet(this));
        drools.setGlobal("tables", compiled.tables());
        drools.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                rule = compiled.clauses().get(event.getMatch().getRule().getName());
                if (trace != null) {
                    trace.fired(rule(), event.getMatch().getObjects());
                }
            }
        });
    }

    /** Adds facts, and lets the rules and the sheet answer each other until neither has more to say. */
    void run(List<?> added) {
        news.addAll(added);
        settle();
        graph.gatherFamilies();
        settle();
    }

    /** The first run. No family is gathered before the rules that wait for the step "plant" have added to it. */
    void start(List<?> added) {
        news.addAll(added);
        settle();
        run(List.of(new Step(Step.PLANT)));
    }

    void step(String name) {
        if (trace != null) {
            trace.nextStep();
        }
        run(List.of(new Step(name)));
    }

    private void settle() {
        settled = false;
        while (!news.isEmpty()) {
            try {
                news.forEach(drools::insert);
                news.clear();
                firings += drools.fireAllRules(MOST_FIRINGS - firings);
            } catch (ConsequenceException e) {
                throw e.getCause() instanceof EngineError error
                        ? error
                        : new EngineError(
                                "Rule " + rule().id() + " in " + rule().file() + " failed: " + e.getCause(), e);
            } catch (RuntimeException e) {
                throw new EngineError("A rule's condition failed: " + e.getMessage(), e);
            }
            if (firings >= MOST_FIRINGS) {
                throw new EngineError("The rules do not come to rest; the last to fire was " + rule().id());
            }
            entries.forEach(graph::enter);
            entries.clear();
        }
        settled = true;
    }

    /** Works the index again, with other formulas for some quantities and some taken over from this working. */
    QuantityGraph again(Map<String, String> formulas, List<String> kept) {
        try (RuleSession other = new RuleSession(compiled, Purpose.REWORK, facts, null)) {
            kept.stream()
                    .filter(name -> !formulas.containsKey(name))
                    .forEach(name -> other.graph.keep(graph.cell(name)));
            Map<String, String> changed = new HashMap<>(supposed);
            changed.keySet().removeAll(kept);
            changed.putAll(formulas);
            changed.forEach((name, formula) -> other.preset(rule(), name, formula));
            other.start(facts.plant());
            return other.graph;
        }
    }

    /** A new session in which some quantities have other formulas, in its reworks too. */
    RuleSession supposing(Facts changed, Map<String, String> formulas) {
        RuleSession other = new RuleSession(compiled, Purpose.EVALUATION, changed, null);
        other.supposed.putAll(formulas);
        formulas.forEach((name, formula) -> other.preset(rule(), name, formula));
        return other;
    }

    /** Holds the relations to their bands, once the rules have stated them all. */
    void measure() {
        news.addAll(relations.measure(facts.design().type()));
    }

    /** Whether a number or a check rests on this field, or on one inside it. */
    boolean hasRead(String pointer) {
        Predicate<String> within = field -> field.startsWith(pointer)
                && (field.length() == pointer.length() || field.charAt(pointer.length()) == '/');
        return dependencies.fields().stream().anyMatch(within)
                || relations.inputs().anyMatch(within);
    }

    DependencyResolver dependencies() {
        return dependencies;
    }

    Relations relations() {
        return relations;
    }

    void preset(Clause by, String name, String formula) {
        graph.preset(
                new Entry(by, Entry.Need.OFFERED, name, "", compiled.formulas().parse(by, formula), null));
    }

    Formula parse(String formula) {
        return compiled.formulas().parse(rule(), formula);
    }

    String unitOf(String quantity) {
        return compiled.formulas().unit(rule(), quantity, tables());
    }

    Entry enter(Entry entry) {
        entries.add(entry);
        return entry;
    }

    void add(Duty duty) {
        duties.add(duty);
        news.add(duty);
    }

    void add(Met duty) {
        met.add(duty);
        news.add(duty);
    }

    void workAs(ShipType type) {
        governingType = type;
    }

    /** The type as which a rule wants the ship worked again, if one does. */
    @Nullable
    ShipType governingType() {
        return governingType;
    }

    void decide(Verdict decided) {
        if (verdict != null) {
            throw new EngineError(
                    rule().id() + " decides " + decided.code() + ", but the verdict is already " + verdict.code());
        }
        verdict = decided;
        news.add(new Decided(decided));
    }

    Verdict verdict() {
        if (verdict == null) {
            throw new EngineError("No rule reached a verdict, and no finding says why");
        }
        return verdict;
    }

    /** The rule that is firing. */
    Clause rule() {
        return Objects.requireNonNull(rule);
    }

    List<Result.Firing> firings() {
        return Objects.requireNonNull(trace).list();
    }

    List<Duty> duties() {
        return duties;
    }

    List<Met> met() {
        return met;
    }

    QuantityGraph graph() {
        return graph;
    }

    Findings findings() {
        return findings;
    }

    Tables tables() {
        return compiled.tables();
    }

    Place dossier() {
        return facts.root();
    }

    @Override
    public void close() {
        (settled && firings <= MOST_FIRINGS_KEPT ? lease.release() : lease.discard()).run();
    }
}
