package eedi.survey.draft;

import eedi.dossier.Fault;
import eedi.dossier.Refusal;
import eedi.service.RequestValidator;
import eedi.survey.SurveyDates;
import eedi.survey.document.Attachments;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The number and date of a document that is yet to be attached. They are checked early, so that attaching cannot fail by them. */
public record DocumentReference(
        @Nullable String number, @Nullable LocalDate date) {
    /** @param document its name, since one form can hold the references of two */
    public static DocumentReference of(String document, @Nullable String number, @Nullable String date) {
        RequestValidator validator = new RequestValidator();
        DocumentReference reference = new DocumentReference(
                validator.text("/number", number, RequestValidator.NAME),
                SurveyDates.since(validator, date, SurveyDates.FIRST_DOCUMENT));
        try {
            validator.done();
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.kind(),
                    refusal.faults().stream()
                            .map(fault -> new Fault(
                                    "",
                                    "The " + fault.pointer().substring(1) + " of " + document + ": " + fault.message()))
                            .toList());
        }
        return reference;
    }

    public Attachments.Attachment attachment(String kind, String fileName) {
        return new Attachments.Attachment(
                kind, fileName, null, number, null, date == null ? null : date.toString(), null);
    }
}
