package eedi.engine.sheet;

import eedi.dossier.Dossier;
import eedi.engine.Clause;
import eedi.engine.facts.Duty;
import eedi.engine.facts.Facts;
import eedi.engine.facts.Step;
import eedi.engine.formula.Place;
import eedi.engine.result.Evidence;
import eedi.engine.result.Finding;
import eedi.engine.result.Quantity;
import eedi.engine.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Takes a dossier through the steps of the knowledge base. */
public final class Evaluation {
    /** Rules that ask "is anything else coming?" wait for one of these. The index itself needs none. */
    private static final List<String> STEPS = List.of("route", "dates", "phase", "requirement", "governing");

    private Evaluation() {}

    /** What is due for a dossier on record, and the findings on what is still open. */
    public record Survey(List<Duty> duties, List<Finding> findings) {}

    public static Result evaluate(Knowledge knowledge, Result.RuleSetRef ruleSet, Dossier dossier) {
        Facts facts = Facts.of(dossier);
        Trace trace = new Trace();
        try (Working working = new Working(knowledge, facts, trace)) {
            calculate(working, facts);
            working.run(List.of(knowledge.edition()));
            Reliance reliance = new Reliance(working.ledger(), working.findings());
            working.run(reliance.follow());
            working.step("checks");
            working.run(reliance.follow());
            working.step("verdict");
            Map<String, Quantity> quantities = new Presentation(working.ledger(), reliance.used()).quantities();
            return new Result(
                    ruleSet, working.verdict(), quantities, working.findings().list(), trace.list());
        }
    }

    /** Works a dossier with one quantity fixed, and gives the values of others: NaN for any that is unknown. */
    public static ToDoubleFunction<String> supposing(Knowledge knowledge, Dossier dossier, String quantity, int value) {
        Facts facts = Facts.of(dossier);
        try (Working working = new Working(knowledge, facts, null)) {
            working.preset(
                    new Clause("supposed", "", "", Evidence.POLICY, "", List.of(), ""),
                    quantity,
                    Integer.toString(value));
            calculate(working, facts);
            return name -> working.ledger().cell(name).value();
        }
    }

    /** Runs the rules that look at the record of a survey; those of the calculation find no facts here. */
    public static Survey survey(Knowledge knowledge, Object file) {
        try (Working working = new Working(knowledge, new Facts(Place.root(null), List.of(), List.of()), null)) {
            working.run(List.of(file));
            return new Survey(working.duties(), working.findings().list());
        }
    }

    private static void calculate(Working working, Facts facts) {
        List<Object> all = new ArrayList<>(facts.plant());
        all.addAll(facts.original());
        all.add(new Step("original"));
        working.run(all);
        STEPS.forEach(working::step);
    }
}
