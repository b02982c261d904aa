package eedi.engine.sheet;

import eedi.dossier.Dossier;
import eedi.dossier.ShipType;
import eedi.engine.Clause;
import eedi.engine.EngineVersion;
import eedi.engine.facts.Duty;
import eedi.engine.facts.Facts;
import eedi.engine.facts.Met;
import eedi.engine.facts.Step;
import eedi.engine.formula.Place;
import eedi.engine.result.Evidence;
import eedi.engine.result.Finding;
import eedi.engine.result.Quantity;
import eedi.engine.result.Result;
import eedi.engine.sheet.SessionPool.Purpose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Takes a dossier through the steps of the knowledge base. */
public final class Evaluation {
    /** The steps from the start of an evaluation to its checks. A rework of the index runs none of them. */
    private static final List<String> STEPS = List.of("route", "dates", "phase", "requirement", "governing");

    private static final Clause SUPPOSED = new Clause("supposed", "", "", Evidence.POLICY, "", List.of(), "");

    private Evaluation() {}

    /** What is due for a dossier on record, and the findings on what is still open. */
    public record Survey(List<Duty> duties, List<Met> met, List<Finding> findings) {}

    public static Result evaluate(CompiledRuleSet compiled, Result.RuleSetRef ruleSet, Dossier dossier) {
        try (RuleSession session = calculated(
                Facts.of(dossier, compiled.tables()),
                facts -> new RuleSession(compiled, Purpose.EVALUATION, facts, new Trace()))) {
            session.run(List.of(compiled.edition()));
            DependencyResolver dependencies = session.dependencies();
            session.run(dependencies.follow());
            session.step("checks");
            session.run(dependencies.follow());
            session.step("relations");
            session.measure();
            session.step("doubts");
            session.step("verdict");
            session.step("causes");
            Map<String, Quantity> quantities = new QuantityPresenter(session.graph(), dependencies.used()).quantities();
            return new Result(
                    ruleSet,
                    EngineVersion.CURRENT,
                    session.verdict(),
                    quantities,
                    session.findings().list(),
                    session.firings());
        }
    }

    /** Works a dossier with some quantities fixed and no checks run, and gives the values of others: NaN if unknown. */
    public static ToDoubleFunction<String> supposing(
            CompiledRuleSet compiled, Dossier dossier, Map<String, Double> fixed) {
        try (RuleSession session = calculated(Facts.of(dossier, compiled.tables()), facts -> {
            RuleSession opened = new RuleSession(compiled, Purpose.EVALUATION, facts, null);
            fixed.forEach((quantity, value) -> opened.preset(SUPPOSED, quantity, Double.toString(value)));
            return opened;
        })) {
            return name -> session.graph().cell(name).value();
        }
    }

    /** Runs the rules that look at the record of a survey; those of the calculation find no facts here. */
    public static Survey survey(CompiledRuleSet compiled, Object file) {
        try (RuleSession session =
                new RuleSession(compiled, Purpose.SURVEY, new Facts(Place.root(null), List.of(), List.of()), null)) {
            session.run(List.of(file));
            session.step(Step.POINTS);
            session.step(Step.PAPERWORK);
            return new Survey(
                    session.duties(), session.met(), session.findings().list());
        }
    }

    /** A session that has come as far as the checks, with the ship worked as its governing type. */
    static RuleSession calculated(Facts facts, Function<Facts, RuleSession> sessions) {
        RuleSession session = calculated(sessions.apply(facts), facts);
        ShipType governing = session.governingType();
        if (governing == null) {
            return session;
        }
        session.close();
        Facts retyped = facts.workedAs(governing);
        return calculated(sessions.apply(retyped), retyped);
    }

    private static RuleSession calculated(RuleSession session, Facts facts) {
        try {
            List<Object> all = new ArrayList<>(facts.plant());
            all.addAll(facts.original());
            all.add(new Step("original"));
            session.start(all);
            STEPS.forEach(session::step);
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }
}
