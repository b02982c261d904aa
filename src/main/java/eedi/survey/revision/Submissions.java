package eedi.survey.revision;

import eedi.access.Caller;
import eedi.access.Organisations;
import eedi.access.Role;
import eedi.digest.Sha256;
import eedi.dossier.Dossier;
import eedi.dossier.Refusal;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import eedi.engine.result.Result;
import eedi.engine.result.Results;
import eedi.intake.Intake;
import eedi.intake.dossier.DossierJson;
import eedi.service.Denial;
import eedi.service.RequestValidator;
import eedi.service.Timestamps;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Ids;
import eedi.survey.DossierAccess;
import eedi.survey.checklist.Checklists;
import eedi.survey.evaluation.Evaluations;
import eedi.survey.revision.RevisionWriter.Draft;
import eedi.survey.revision.RevisionWriter.Written;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.exception.ConstraintViolationException;
import org.jspecify.annotations.Nullable;

/** Records revisions. All slow work comes before the transaction, and the log's head is locked last. */
@ApplicationScoped
public class Submissions {
    private record Earlier(UUID dossier, int number, String request) {}

    private final RuleBook book;
    private final Evaluations evaluations;
    private final RevisionWriter writer;
    private final Checklists checklists;
    private final Dossiers dossiers;
    private final Sql sql;
    private final Organisations organisations;

    Submissions(
            RuleBook book,
            Evaluations evaluations,
            RevisionWriter writer,
            Checklists checklists,
            Dossiers dossiers,
            Sql sql,
            Organisations organisations) {
        this.organisations = organisations;
        this.book = book;
        this.evaluations = evaluations;
        this.writer = writer;
        this.checklists = checklists;
        this.dossiers = dossiers;
        this.sql = sql;
    }

    /** Opens a dossier. It returns after the commit. */
    public Revision submit(Caller caller, Submission submission) {
        caller.require(Role.YARD, Role.SURVEYOR);
        RequestValidator validator = new RequestValidator();
        String named = validator.text("/organisation", submission.organisation(), RequestValidator.NAME);
        validator.done();
        if (named != null
                && caller.is(Role.YARD)
                && !Objects.equals(organisations.afterMergers(named), caller.organisation())) {
            throw new Denial(Denial.Kind.FORBIDDEN, "A yard submits only for its own organisation.");
        }
        String organisation = named == null ? caller.organisation() : organisations.meantBy(named);
        return open(caller, submission, organisation, null);
    }

    /** @param lead for a sister ship, the approval of the design that it follows */
    Revision open(Caller caller, Submission submission, @Nullable String organisation, @Nullable UUID lead) {
        return record(
                caller, submission, lead == null ? "new " + organisation : "sister of " + lead, writer::open, () -> {
                    DossierRow dossier = new DossierRow();
                    dossier.id = Ids.next();
                    dossier.organisation = organisation;
                    dossier.leadApproval = lead;
                    dossier.at = Timestamps.now();
                    return dossier;
                });
    }

    /** Adds a revision, of any stage. It returns after the commit. */
    public Revision revise(Caller caller, UUID id, Submission submission) {
        return revise(caller, id, submission, null);
    }

    /** @param basedOn the revision that the sender took for the latest; not checked when null */
    public Revision revise(Caller caller, UUID id, Submission submission, @Nullable String basedOn) {
        caller.require(Role.YARD, Role.SURVEYOR);
        QuarkusTransaction.requiringNew().run(() -> DossierAccess.dossier(caller, id));
        Integer base = SubmissionChecks.base(basedOn);
        return record(
                caller,
                submission,
                id.toString(),
                writer::add,
                () -> SubmissionChecks.requireLatest(DossierRow.locked(id), base));
    }

    private Revision record(
            Caller caller,
            Submission submission,
            String target,
            Function<Draft, Written> write,
            Supplier<DossierRow> dossier) {
        RequestValidator validator = new RequestValidator();
        String key = validator.text("/Idempotency-Key", submission.idempotencyKey(), 255);
        String note = validator.text("/note", submission.note(), RequestValidator.PROSE);
        validator.done();
        String request = key == null ? null : digest(target, submission);
        Optional<Revision> earlier = earlier(caller, key, request);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        Draft draft = draft(submission, dossier);
        draft.revision().actor = caller.login();
        draft.revision().note = note;
        draft.revision().idempotencyKey = key;
        draft.revision().requestDigest = request;
        Written written;
        try {
            written = write.apply(draft);
        } catch (ConstraintViolationException | Denial race) {
            // Another request with this key may have committed first.
            return earlier(caller, key, request).orElseThrow(() -> race);
        }
        return new Revision(
                Summaries.latest(written.dossier(), draft.revision()),
                written.logIndex(),
                checklists.onSubmission(caller, written.dossier(), draft.revision(), draft.dossier(), draft.result()),
                new String(draft.content().result, StandardCharsets.UTF_8),
                null,
                null);
    }

    private Draft draft(Submission submission, Supplier<DossierRow> target) {
        Intake intake = submission.read();
        SubmissionChecks.requireContent(intake.dossier());
        Dossier understood = book.withDefaults(intake.dossier());
        RuleSet rules = book.ruleSetOf(understood);
        Result result = evaluations.evaluate(understood, rules).located(intake::cell);
        RevisionRow revision = RevisionRow.stating(understood, result);
        ContentRow content = new ContentRow();
        content.id = revision.id;
        content.dossier = intake.json();
        content.canonical = DossierJson.write(understood);
        content.result = Results.toJson(result);
        content.upload = Arrays.equals(submission.file(), content.dossier) ? null : submission.file();
        content.powerTable = submission.powerTable();
        TableMappings.keep(submission, content);
        return new Draft(understood, result, rules, revision, content, target);
    }

    private Optional<Revision> earlier(Caller caller, @Nullable String key, @Nullable String request) {
        if (key == null) {
            return Optional.empty();
        }
        return sql.first(
                        "SELECT dossier_id, number, request_digest FROM revision WHERE actor = ? AND idempotency_key = ?",
                        row -> new Earlier(
                                Columns.id(row, "dossier_id"), row.getInt("number"), row.getString("request_digest")),
                        caller.login(),
                        key)
                .map(earlier -> {
                    if (!earlier.request().equals(request)) {
                        throw new Refusal(
                                Refusal.Kind.INVALID,
                                "/Idempotency-Key",
                                "This Idempotency-Key was used for a different request. Give each request a key of its own.");
                    }
                    Revision first = dossiers.revision(caller, earlier.dossier(), earlier.number());
                    return new Revision(
                            first.summary(), first.logIndex(), first.findings(), first.resultJson(), null, null);
                });
    }

    private static String digest(String target, Submission submission) {
        byte[] table = submission.powerTable();
        String parts =
                Sha256.digest(submission.file()) + " " + (table == null ? "-" : Sha256.digest(table)) + " " + target;
        parts +=
                submission.mapping().isEmpty() ? "" : " " + submission.mapping().json();
        return Sha256.digest(parts.getBytes(StandardCharsets.UTF_8));
    }
}
