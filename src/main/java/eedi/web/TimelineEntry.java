package eedi.web;

import eedi.audit.AuditEntry;
import eedi.audit.EventKind;
import eedi.report.TextExtensions;
import eedi.survey.Events;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** An entry of the log, in words. */
public record TimelineEntry(AuditEntry entry, String title, String text, String path) {
    /** Of any subject. Only a dossier's entry has a path. */
    static TimelineEntry of(AuditEntry entry) {
        return entry.subject().startsWith(Events.DOSSIER)
                ? of(UUID.fromString(entry.subject().substring(Events.DOSSIER.length())), entry)
                : new TimelineEntry(
                        entry, TextExtensions.words(entry.kind()), entry.detail("login") + entry.detail("ruleSet"), "");
    }

    static TimelineEntry of(UUID dossier, AuditEntry entry) {
        EventKind kind = EventKind.of(entry.kind()).orElse(null);
        if (kind == null) {
            return new TimelineEntry(entry, TextExtensions.words(entry.kind()), "", "/dossiers/" + dossier);
        }
        String revision = entry.detail("revision");
        String statement = "Statement " + entry.detail("statementNumber");
        List<String> words = switch (kind) {
            case REVISION_SUBMITTED ->
                List.of(
                        "Revision " + revision + " submitted",
                        TextExtensions.words(entry.detail("stage")) + " stage. The calculation alone gives “"
                                + TextExtensions.words(entry.detail("verdict")) + "”, under "
                                + entry.detail("ruleSet"));
            case DOCUMENT_ATTACHED ->
                List.of(
                        "Document attached" + (entry.detail("afterApproval").isEmpty() ? "" : " after approval"),
                        entry.detail("fileName"));
            case DOCUMENT_RETIRED ->
                List.of(
                        "Document " + (entry.detail("supersededBy").isEmpty() ? "marked as wrong" : "superseded"),
                        (entry.detail("fileName") + ". " + entry.detail("reason")).strip());
            case INPUT_CHECKED ->
                List.of(
                        "Input checked: " + entry.detail("label"),
                        ((entry.detail("value") + " " + entry.detail("unit")).strip() + ", against page "
                                        + entry.detail("page") + " of " + entry.detail("fileName") + ". "
                                        + entry.detail("remark"))
                                .strip());
            case SURVEY_POINT_MARKED ->
                List.of(
                        (entry.detail("closed").equals("true") ? "Ticked off: " : "Opened again: ")
                                + TextExtensions.words(entry.detail("point")),
                        ("Dated " + entry.detail("date") + ". " + entry.detail("remark")).strip());
            case DECISION_MADE ->
                List.of(
                        "Revision " + revision + " "
                                + PageExtensions.outcome(entry.detail("decision"))
                                        .toLowerCase(Locale.ROOT),
                        entry.detail("reason"));
            case COMMENT_OPENED, COMMENT_ANSWERED, COMMENT_CLOSED ->
                List.of(kind.label().replace(" ", " " + entry.detail("comment") + " "), entry.detail("text"));
            case DOSSIER_ASSIGNED ->
                List.of(
                        entry.detail("assignee").isEmpty()
                                ? "No longer assigned"
                                : "Assigned to " + entry.detail("assignee"),
                        "");
            case DOSSIER_MOVED ->
                List.of("Moved to " + entry.detail("to"), entry.detail("from") + " was merged into it");
            case FIRST_SIGNATURE_GIVEN -> List.of("First signature on revision " + revision, entry.detail("reason"));
            case FINDING_WAIVED ->
                List.of("Waiver: " + TextExtensions.words(entry.detail("code")), entry.detail("reason"));
            case STATEMENT_ISSUED -> List.of(statement + " issued", "");
            case STATEMENT_SIGNED -> List.of(statement + " digitally signed", "");
            case STATEMENT_SUPERSEDED -> List.of(statement + " superseded", "By " + entry.detail("supersededBy"));
            case FLAG_CHANGED ->
                List.of("Flag changed to " + TextExtensions.country(entry.detail("to")), entry.detail("reason"));
            case REPORT_FILED -> List.of("Reported to IMO", statement + ", on " + entry.detail("date"));
            default -> List.of(kind.label(), "");
        };
        return new TimelineEntry(
                entry,
                words.get(0),
                words.get(1),
                "/dossiers/" + dossier + (revision.isEmpty() ? "" : "/revisions/" + revision));
    }
}
