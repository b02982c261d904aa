package eedi.web;

import eedi.dossier.Stage;
import eedi.engine.result.Finding;
import eedi.report.Calculation;
import eedi.report.FieldLabels;
import eedi.report.Headline;
import eedi.report.TextExtensions;
import eedi.report.picture.Drawing;
import eedi.survey.approval.ApprovalStatus;
import eedi.survey.checklist.SurveyPoints;
import eedi.survey.comment.Comment;
import eedi.survey.decision.Blocker;
import eedi.survey.decision.Decision;
import eedi.survey.decision.Waiver;
import eedi.survey.document.DocumentStatus;
import eedi.survey.document.Documents;
import eedi.survey.evidence.InputFindings;
import eedi.survey.history.Approval;
import eedi.survey.history.Differences;
import eedi.survey.revision.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One revision, with all that its page shows.
 *
 * @param lateErrors those that have arisen since its approval
 * @param survey what is due and what blocks approval; as it stood for an approved or earlier revision, and null for a
 *     flag administration
 * @param difference from the revision before; null for the first
 * @param deciding whether the caller is a surveyor, and this revision awaits a decision
 * @param hasDesign whether there is a design stage to compare it with
 * @param large whether the page must be brief, since others wait while it is made
 */
public record Review(
        Summary summary,
        Calculation calculation,
        Headline headline,
        List<Drawing> pictures,
        List<Finding> recordFindings,
        List<Finding> lateErrors,
        List<Summary> revisions,
        SurveyPoints.@Nullable Survey survey,
        List<Documents.Document> documents,
        List<Decision> decisions,
        List<Approval> approvals,
        Differences.@Nullable Difference difference,
        boolean deciding,
        boolean hasDesign,
        Teamwork teamwork,
        boolean large) {

    static final String WAIVE = "waive ";

    private static final Map<String, String> SECTIONS =
            Map.of("document-missing", "documents", "survey-point-open", "points", "comment-open", "comments");

    /** One line of what blocks approval, and the section of the page that deals with it. */
    public record Obstacle(String text, String section) {}

    public String path() {
        return "/dossiers/" + summary.id() + "/revisions/" + summary.revision();
    }

    public boolean latest() {
        return revisions.get(revisions.size() - 1).revision() == summary.revision();
    }

    public @Nullable Approval approval() {
        return approvals.stream()
                .filter(approval -> approval.revision() == summary.revision())
                .findFirst()
                .orElse(null);
    }

    /** The dossier's last approval, unless that is already withdrawn. */
    public @Nullable Approval withdrawable() {
        return approvals.isEmpty() || approvals.get(0).status() == ApprovalStatus.WITHDRAWN ? null : approvals.get(0);
    }

    public @Nullable Decision lastDecision() {
        return decisions.stream()
                .filter(decision -> decision.revision() == summary.revision())
                .reduce((first, last) -> last)
                .orElse(null);
    }

    /** Documents, points and comments, which stand in sections of their own. */
    static boolean isPaperwork(Finding finding) {
        return SECTIONS.containsKey(finding.code());
    }

    public List<ExplainedFinding> remarks() {
        return ExplainedFinding.of(Stream.concat(
                        calculation.result().findings().stream(),
                        recordFindings.stream().filter(finding -> !isPaperwork(finding)))
                .toList());
    }

    /** What is open about the inputs and their documents. */
    public List<Finding> inputFindings() {
        return (survey == null ? recordFindings : survey.findings())
                .stream()
                        .filter(finding -> InputFindings.concernsInputs(finding.code(), finding.pointer()))
                        .toList();
    }

    public List<Obstacle> obstacles() {
        List<Blocker> blockers = survey == null ? List.of() : survey.blockers();
        Set<String> findings = Stream.concat(calculation.result().findings().stream(), recordFindings.stream())
                .map(Finding::code)
                .collect(Collectors.toSet());
        List<Obstacle> obstacles = new ArrayList<>();
        List<Finding> inputs = blockers.isEmpty() ? List.of() : inputFindings();
        if (!inputs.isEmpty()) {
            String text = inputs.size() == 1 ? inputs.get(0).message() : "Inputs to check (" + inputs.size() + ")";
            obstacles.add(new Obstacle(text, "inputs"));
        }
        blockers.stream()
                .filter(blocker -> !InputFindings.concernsInputs(blocker.code(), blocker.pointer()))
                .collect(Collectors.groupingBy(Blocker::code, LinkedHashMap::new, Collectors.toList()))
                .forEach((code, alike) -> {
                    String text = findings.contains(code)
                            ? TextExtensions.words(code) + (alike.size() > 1 ? " (" + alike.size() + ")" : "")
                            : alike.get(0).message();
                    obstacles.add(
                            new Obstacle(text, findings.contains(code) ? SECTIONS.getOrDefault(code, "findings") : ""));
                });
        return obstacles;
    }

    public boolean approvable() {
        return survey != null && survey.blockers().stream().allMatch(Blocker::waivable);
    }

    /** The name of the field that takes the reason for waiving a finding; empty where none can be given. */
    public String waiverField(String code, String pointer) {
        boolean waivable = deciding
                && survey != null
                && survey.blockers().stream()
                        .anyMatch(blocker -> blocker.waivable()
                                && blocker.code().equals(code)
                                && blocker.pointer().equals(pointer));
        return waivable ? WAIVE + code + " " + pointer : "";
    }

    /** What a waiver would lift, in the findings' own words. */
    public String covered(Waiver waiver) {
        return survey == null
                ? ""
                : survey.blockers().stream()
                        .filter(blocker -> waiver.covers(blocker.code(), blocker.pointer()))
                        .map(Blocker::message)
                        .collect(Collectors.joining(" "));
    }

    /** What a comment can be about: a finding, a document or an input. */
    public List<Choice> commentSubjects() {
        Map<String, String> subjects = new LinkedHashMap<>();
        remarks().stream()
                .map(ExplainedFinding::finding)
                .forEach(finding -> subjects.put(
                        "finding " + finding.code() + " " + finding.pointer(),
                        "Finding: " + TextExtensions.words(finding.code())
                                + (finding.pointer().isEmpty() ? "" : ", " + FieldLabels.name(finding.pointer()))));
        currentFiles().forEach(file -> subjects.put("document " + file.value(), "Document: " + file.label()));
        Teamwork.inputs(calculation.dossier())
                .forEach(pointer -> subjects.put("input " + pointer, FieldLabels.name(pointer)));
        return Choice.of(subjects);
    }

    /** What a comment is about, in words; empty for the dossier as a whole. */
    public String subjectOf(Comment comment) {
        return Stream.of(
                        Stream.ofNullable(comment.finding()).map(TextExtensions::words),
                        Stream.ofNullable(comment.pointer()).map(FieldLabels::name),
                        documents.stream()
                                .filter(file -> file.id().equals(comment.document()))
                                .map(Documents.Document::fileName))
                .flatMap(words -> words)
                .collect(Collectors.joining(" · "));
    }

    public @Nullable Waiver granted(String code, String pointer) {
        Approval approval = approval();
        return approval == null || summary.status().awaitsDecision()
                ? null
                : approval.waivers().stream()
                        .filter(waiver -> waiver.covers(code, pointer))
                        .findFirst()
                        .orElse(null);
    }

    public List<Choice> documentKinds() {
        if (survey == null) {
            return List.of();
        }
        Map<String, String> kinds = new LinkedHashMap<>();
        survey.documents().stream().filter(due -> !due.met()).forEach(due -> kinds.put(due.id(), due.title()));
        survey.documentKinds().forEach(kinds::putIfAbsent);
        return Choice.of(kinds);
    }

    public String kindTitle(String kind) {
        return survey == null
                ? TextExtensions.words(kind)
                : survey.documentKinds().getOrDefault(kind, kind);
    }

    /** The files that meet one due document. */
    public List<Documents.Document> filesOf(String kind) {
        return documents.stream()
                .filter(document -> document.kind().equals(kind)
                        && survey != null
                        && survey.files().contains(document.id()))
                .toList();
    }

    public List<Documents.Document> otherFiles() {
        Set<Documents.Document> due = survey == null
                ? Set.of()
                : survey.documents().stream()
                        .flatMap(document -> filesOf(document.id()).stream())
                        .collect(Collectors.toSet());
        return documents.stream().filter(document -> !due.contains(document)).toList();
    }

    /** Whether the checklists show the past. */
    public boolean past() {
        return !summary.status().awaitsDecision() && (!latest() || approval() != null);
    }

    /** The documents that a new one can supersede. */
    public List<Choice> currentFiles() {
        Map<String, String> files = new LinkedHashMap<>();
        documents.stream()
                .filter(document -> document.status() == DocumentStatus.CURRENT)
                .forEach(document -> files.put(
                        document.id().toString(), document.fileName() + " (" + kindTitle(document.kind()) + ")"));
        return Choice.of(files);
    }

    /** Whether some files that count for nothing here came after the approval. */
    public boolean hasLateFiles() {
        return otherFiles().stream().anyMatch(file -> file.afterApproval() && file.revision() == summary.revision());
    }

    /** Whether a sister ship can be opened from this dossier. */
    public boolean hasApprovedDesign() {
        return approvals.stream()
                .filter(approval -> approval.stage() == Stage.PRELIMINARY)
                .limit(1)
                .anyMatch(approval -> approval.status() != ApprovalStatus.WITHDRAWN);
    }
}
