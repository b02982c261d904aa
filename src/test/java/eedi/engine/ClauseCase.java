package eedi.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.dossier.Dossier;
import eedi.engine.formula.Formula;
import eedi.engine.result.Finding;
import eedi.engine.result.Result;
import eedi.engine.sheet.CompiledRuleSet;
import eedi.engine.sheet.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One case of {@code src/test/resources/clauses}: a ship, the rules it is about, and what they must conclude. */
record ClauseCase(
        String title,
        List<String> rules,
        String ship,
        JsonNode with,
        String verdict,
        Map<String, String> values,
        List<String> absent,
        List<String> findings,
        List<String> noFindings,
        OnFile record,
        List<String> due) {
    private static final Pattern FINDING = Pattern.compile("([a-z-]+)(?::(\\w+))?(?:@([^~]*))?(?:~(.*))?");

    /** What is on record, for the survey rules. */
    record OnFile(
            Set<String> documents,
            Set<String> earlierDocuments,
            Set<String> closedPoints,
            boolean preliminaryApproved,
            String before,
            SurveyPast past) {}

    ClauseCase {
        rules = Objects.requireNonNullElse(rules, List.of());
        values = Objects.requireNonNullElse(values, Map.of());
        absent = Objects.requireNonNullElse(absent, List.of());
        findings = Objects.requireNonNullElse(findings, List.of());
        noFindings = Objects.requireNonNullElse(noFindings, List.of());
    }

    static List<ClauseCase> all() {
        return Ships.filesIn(Ships.CASES).stream()
                .filter(file -> !file.endsWith("ships.yaml"))
                .flatMap(file -> Stream.of(Ships.YAML.convertValue(Ships.read(file), ClauseCase[].class)))
                .toList();
    }

    ObjectNode json() {
        ObjectNode base = Ships.ship(ship == null ? "bulk" : ship);
        return with == null ? base : Ships.with(base, with);
    }

    /** The result and, for a case with a record, the survey plan, under some form of the case's rule set. */
    List<Object> outcome(Function<RuleSet, CompiledRuleSet> form) {
        return outcome(json(), form);
    }

    List<Object> outcome(JsonNode changed, Function<RuleSet, CompiledRuleSet> form) {
        Dossier dossier = Ships.dossier(changed);
        RuleSet set = Ships.BOOK.ruleSetOf(dossier);
        CompiledRuleSet compiled = form.apply(set);
        Result result = Evaluation.evaluate(compiled, new Result.RuleSetRef(set.id(), set.digest()), dossier);
        if (record == null) {
            return List.of(result);
        }
        SurveyFile file = surveyFile(dossier, result);
        return List.of(result, SurveyPlan.of(Evaluation.survey(compiled, file), file, compiled.tables()));
    }

    SurveyFile surveyFile(Dossier dossier, Result result) {
        Dossier before = record.before() == null ? null : Ships.dossier(Ships.ship(record.before()));
        return new SurveyFile(
                dossier,
                result,
                orNone(record.documents()),
                orNone(record.earlierDocuments()),
                orNone(record.closedPoints()),
                record.preliminaryApproved(),
                before,
                record.past() == null
                        ? SurveyHistory.since(before, dossier)
                        : record.past().history(json(), orNone(record.closedPoints())));
    }

    /** How an outcome differs from what the case expects. */
    List<String> faults(Result result, List<Finding> raised, Set<String> duties) {
        List<String> faults = new ArrayList<>();
        if (verdict != null && !verdict.equals(result.verdict().code())) {
            faults.add("verdict " + result.verdict().code() + ", expected " + verdict);
        }
        values.forEach((name, formula) -> {
            double expected = Formula.parse(formula).evaluate(Map.of());
            Double value = result.value(name);
            if (value == null || Math.abs(value - expected) > 1e-9 * Math.max(1, Math.abs(expected))) {
                faults.add(name + " is " + value + ", expected " + expected);
            }
        });
        absent.stream().filter(result.quantities()::containsKey).forEach(name -> faults.add(name + " is reported"));
        findings.stream()
                .filter(wanted -> !has(raised, wanted))
                .forEach(wanted -> faults.add("no finding " + wanted + " in " + raised));
        noFindings.stream()
                .filter(unwanted -> has(raised, unwanted))
                .forEach(unwanted -> faults.add("finding " + unwanted));
        if (due != null && !duties.equals(Set.copyOf(due))) {
            faults.add("due are " + duties);
        }
        return faults;
    }

    /** Takes {@code code:severity@pointer~words of the message}, of which all but the code are optional. */
    private static boolean has(List<Finding> raised, String wanted) {
        Matcher parts = FINDING.matcher(wanted);
        assertThat(parts.matches()).as(wanted).isTrue();
        return raised.stream()
                .anyMatch(finding -> finding.code().equals(parts.group(1))
                        && (parts.group(2) == null || finding.severity().code().equals(parts.group(2)))
                        && (parts.group(3) == null || finding.pointer().equals(parts.group(3)))
                        && (parts.group(4) == null || finding.message().contains(parts.group(4))));
    }

    private static Set<String> orNone(Set<String> set) {
        return set == null ? Set.of() : set;
    }
}
