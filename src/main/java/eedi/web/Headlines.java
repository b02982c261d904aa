package eedi.web;

import eedi.engine.Comparison;
import eedi.engine.RuleBook;
import eedi.engine.result.Finding;
import eedi.engine.result.Severity;
import eedi.report.Headline;
import eedi.survey.evidence.InputFindings;
import eedi.survey.history.Standings;
import eedi.survey.revision.Summary;
import eedi.web.request.PageRequest;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts of recorded revisions. The findings of a survey are not stored until a decision, and are too slow to work
 * out for a list. So a pass is green only once an approval has shown that none stands. Templates know this as
 * {@code cdi:headlines}.
 */
@Named
@Singleton
public class Headlines {
    /** One line of a list. */
    public record Line(Summary summary, Headline headline) {}

    private final RuleBook book;
    private final Standings standings;
    private final PageRequest pageRequest;

    Headlines(RuleBook book, Standings standings, PageRequest pageRequest) {
        this.book = book;
        this.standings = standings;
        this.pageRequest = pageRequest;
    }

    public List<Line> of(List<Summary> revisions) {
        Map<Summary, Standings.Approved> approvals = standings.approved(pageRequest.caller(), revisions);
        return revisions.stream()
                .map(summary -> new Line(summary, of(summary, approvals.get(summary))))
                .toList();
    }

    public Headline under(Comparison.Column ruleSet) {
        return Headline.of(ruleSet.verdict(), ruleSet.findings(), false);
    }

    /** @param onRecord the findings of its survey, as far as they are known */
    Headline unapproved(Summary summary, List<Finding> onRecord) {
        boolean errors = book.find(summary.ruleSet())
                .map(rules -> summary.findingCodes().stream().anyMatch(rules::isError))
                .orElse(!summary.findingCodes().isEmpty());
        return Headline.of(summary.verdict(), errors || castDoubt(onRecord), false)
                .unverified();
    }

    /** Whether a survey has found something wrong. Every new dossier lacks documents and marks, and that is no news. */
    static boolean castDoubt(List<Finding> onRecord) {
        return onRecord.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .anyMatch(finding -> InputFindings.isDifference(finding) || !Review.isPaperwork(finding));
    }

    private Headline of(Summary summary, Standings.@Nullable Approved approval) {
        if (approval == null) {
            return unapproved(summary, List.of());
        }
        Headline headline = Headline.of(summary.verdict(), approval.waived(), true);
        return approval.changedSince() ? headline.whenApproved() : headline;
    }
}
