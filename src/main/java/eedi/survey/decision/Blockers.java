package eedi.survey.decision;

import eedi.access.Aliases;
import eedi.access.Caller;
import eedi.access.Role;
import eedi.audit.Seals;
import eedi.engine.RuleSet;
import eedi.engine.result.Finding;
import eedi.engine.result.Result;
import eedi.engine.result.Severity;
import eedi.service.RecentlyUsed;
import eedi.survey.approval.StatementNumbers;
import eedi.survey.checklist.SurveyPlanner;
import eedi.survey.evaluation.Evaluations;
import eedi.survey.revision.ContentRow;
import eedi.survey.revision.RevisionRow;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The conditions of an approval. */
@Singleton
public class Blockers {
    private final SurveyPlanner planner;
    private final StatementNumbers numbers;
    private final Evaluations evaluations;
    private final Aliases aliases;
    private final RecentlyUsed<String, Boolean> standing = new RecentlyUsed<>(1000);

    Blockers(SurveyPlanner planner, StatementNumbers numbers, Evaluations evaluations, Aliases aliases) {
        this.aliases = aliases;
        this.evaluations = evaluations;
        this.numbers = numbers;
        this.planner = planner;
    }

    /** @param onRecord the findings that depend on the record */
    public List<Blocker> of(Caller caller, RevisionRow revision, List<Finding> onRecord) {
        RuleSet rules = planner.rules(revision).orElse(null);
        Result result = revision.content().readResult();
        List<Blocker> blockers = new ArrayList<>();
        if (caller.is(Role.SURVEYOR) && aliases.isOwn(caller, revision.actor)) {
            blockers.add(new Blocker(
                    "own-submission", "", "You submitted this revision. Another surveyor must approve it.", false));
        }
        if (DecisionRow.count(
                        "dossierId = ?1 and revision = ?2 and kind = ?3",
                        revision.dossierId,
                        revision.number,
                        DecisionKind.RETRACT)
                > 0) {
            blockers.add(
                    new Blocker("retracted", "", "The yard retracted this revision. It must submit another.", false));
        }
        if (numbers.areHeld()) {
            blockers.add(new Blocker(
                    "numbers-held",
                    "",
                    "This record was restored from a backup. No statement is issued until the operator has named the last number that is out, with `eedi numbers`.",
                    false));
        }
        if (rules == null || !rules.statutory()) {
            blockers.add(new Blocker(
                    "not-statutory",
                    "/ruleSet",
                    revision.ruleSet + " is not a statutory rule set in force. Submit under one that is.",
                    false));
        }
        if (rules != null && !rules.approvableVerdicts().contains(revision.verdict)) {
            String needed = String.join(" or ", rules.approvableVerdicts());
            blockers.add(new Blocker(
                    "verdict", "", "The verdict is " + revision.verdict + "; approval needs " + needed + ".", false));
        } else if (rules != null && !stands(revision, rules)) {
            blockers.add(new Blocker(
                    "rules-changed",
                    "",
                    "Today's rules give this revision another verdict, index or error. Replay shows which; submit it again.",
                    false));
        }
        Stream.concat(result.findings().stream(), onRecord.stream())
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(finding -> blockers.add(new Blocker(
                        finding.code(),
                        finding.pointer(),
                        finding.message(),
                        rules != null && rules.waivable(finding.code()))));
        return blockers;
    }

    /** Does the slow part of {@link #of} ahead, for a caller that is about to take locks. */
    void prepare(RevisionRow revision) {
        ContentRow content = revision.content();
        content.readDossier();
        content.readResult();
        planner.rules(revision).ifPresent(rules -> stands(revision, rules));
    }

    private boolean stands(RevisionRow revision, RuleSet rules) {
        ContentRow content = revision.content();
        // The answer is kept under the row's digest, so that one given for a changed row is never used for the true
        // one.
        return rules.gave(content.readResult())
                || standing.get(
                        Seals.of(content).digest() + rules.digest(),
                        () -> agree(content.readResult(), evaluations.evaluate(content.readDossier(), rules)));
    }

    /** Whether a statement on the recorded result would still be true under today's rules. */
    private static boolean agree(Result recorded, Result today) {
        Set<String> known = recorded.errors().stream()
                .map(finding -> finding.code() + finding.pointer())
                .collect(Collectors.toSet());
        return recorded.verdict() == today.verdict()
                && Stream.of(Result.ATTAINED, Result.REQUIRED)
                        .allMatch(index -> Objects.equals(recorded.reported(index), today.reported(index)))
                && today.errors().stream().allMatch(finding -> known.contains(finding.code() + finding.pointer()));
    }
}
