package eedi.survey.decision;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import eedi.access.Aliases;
import eedi.access.Caller;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.service.Denial;
import eedi.survey.DossierLog;
import eedi.survey.Events;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** An approval that waits for a second surveyor, where the society asks for two. */
public record FirstSignature(int revision, String reason, List<Waiver> waivers, String signedBy, Instant signedAt) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Each of these changes what was signed for, or is a newer signature. */
    private static final List<EventKind> ENDED_BY = List.of(
            EventKind.FIRST_SIGNATURE_GIVEN,
            EventKind.REVISION_SUBMITTED,
            EventKind.DECISION_MADE,
            EventKind.DOCUMENT_ATTACHED,
            EventKind.DOCUMENT_RETIRED,
            EventKind.SURVEY_POINT_MARKED,
            EventKind.COMMENT_OPENED,
            EventKind.FLAG_CHANGED);

    /** The dossier's last one, unless it has lapsed or been endorsed. */
    public static Optional<FirstSignature> standing(DossierLog log) {
        return log.entries().stream()
                .filter(entry -> ENDED_BY.stream().anyMatch(entry::is))
                .reduce((first, last) -> last)
                .filter(last -> last.is(EventKind.FIRST_SIGNATURE_GIVEN))
                .flatMap(last -> FirstSignatureRow.<FirstSignatureRow>findByIdOptional(
                        UUID.fromString(last.detail("signatureId"))))
                .map(row -> {
                    log.requireSealed(List.of(row));
                    return new FirstSignature(row.revision, row.reason, read(row.waivers), row.actor, row.at);
                });
    }

    static FirstSignature toEndorse(Caller caller, DossierLog log, Aliases aliases) {
        FirstSignature first = standing(log)
                .orElseThrow(
                        () -> Denial.conflict(
                                "No approval waits for a second signature. One lapses when the dossier, its documents, points or comments change."));
        if (aliases.isOwn(caller, first.signedBy())) {
            throw Denial.conflict("You gave the first signature. Another surveyor must give the second.");
        }
        return first;
    }

    /** Stores what would have been the decision, and gives the event to log. */
    static Event give(DecisionRow approval, List<Waiver> waivers) {
        FirstSignatureRow row = new FirstSignatureRow();
        row.id = approval.id;
        row.dossierId = approval.dossierId;
        row.revision = approval.revision;
        row.reason = approval.reason;
        row.waivers = JSON.valueToTree(waivers).toString();
        row.actor = approval.actor;
        row.at = approval.at;
        row.persist();
        return Events.on(row.dossierId, EventKind.FIRST_SIGNATURE_GIVEN)
                .with("revision", row.revision)
                .with("signatureId", row.id)
                .with("reason", row.reason)
                .with("waived", waivers.stream().map(Waiver::code).distinct().toList())
                .sealing(row);
    }

    private static List<Waiver> read(String waivers) {
        try {
            return List.of(JSON.readValue(waivers, Waiver[].class));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
