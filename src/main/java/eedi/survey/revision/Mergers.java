package eedi.survey.revision;

import eedi.access.AccountRow;
import eedi.access.Caller;
import eedi.access.Organisations;
import eedi.access.Role;
import eedi.audit.AuditLog;
import eedi.audit.Event;
import eedi.audit.EventKind;
import eedi.intake.text.Words;
import eedi.service.RequestValidator;
import eedi.store.Sql;
import eedi.store.query.Ids;
import eedi.survey.Events;
import eedi.survey.approval.ApprovalRow;
import eedi.survey.approval.Statements;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes one organisation of two, by moving the users and dossiers of the one to the other. */
@ApplicationScoped
public class Mergers {
    public record NewMerger(@Nullable String from, @Nullable String into) {}

    /** With the numbers of users and dossiers that were moved. */
    public record Merger(UUID id, String from, String into, int users, int dossiers) {}

    private final Organisations organisations;
    private final Statements statements;
    private final AuditLog log;
    private final Sql sql;

    Mergers(Organisations organisations, Statements statements, AuditLog log, Sql sql) {
        this.organisations = organisations;
        this.statements = statements;
        this.log = log;
        this.sql = sql;
    }

    @Transactional
    public Merger merge(Caller caller, NewMerger request) {
        caller.require(Role.ADMIN);
        MergerRow row = new MergerRow();
        statements.lock();
        row.at = statements.now();
        RequestValidator validator = new RequestValidator();
        row.oldName = known(validator, "/from", request.from());
        row.newName = known(validator, "/into", request.into());
        if (row.oldName.equals(row.newName)) {
            validator.fault("/into", "Name two different organisations.");
        }
        validator.done();
        row.id = Ids.next();
        row.actor = caller.login();
        List<DossierRow> dossiers = DossierRow.find("organisation = ?1 order by id", row.oldName)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        List<AccountRow> users = AccountRow.find("organisation = ?1 order by id", row.oldName)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        sql.update("UPDATE draft SET organisation = ? WHERE organisation = ?", row.newName, row.oldName);
        List<Event> moves = dossiers.stream().map(dossier -> move(dossier, row)).toList();
        row.persist();
        new Event(EventKind.ORGANISATIONS_MERGED, "organisations")
                .with("from", row.oldName)
                .with("into", row.newName)
                .sealing(row)
                .log(log, row.actor);
        moves.forEach(move -> move.log(log, row.actor));
        for (AccountRow user : users) {
            user.organisation = row.newName;
            user.event(EventKind.USER_CHANGED).log(log, row.actor);
        }
        return new Merger(row.id, row.oldName, row.newName, users.size(), dossiers.size());
    }

    private static Event move(DossierRow dossier, MergerRow merger) {
        dossier.organisation = merger.newName;
        dossier.searchText += " " + SearchTerms.key(merger.newName);
        List<ApprovalRow> approvals = ApprovalRow.list("dossierId", dossier.id);
        approvals.forEach(approval -> approval.organisation = merger.newName);
        return Events.on(dossier.id, EventKind.DOSSIER_MOVED)
                .with("from", merger.oldName)
                .with("to", merger.newName)
                .sealing(dossier)
                .sealing(approvals.toArray());
    }

    private String known(RequestValidator validator, String pointer, @Nullable String given) {
        String name = validator.required(pointer, given, RequestValidator.NAME);
        if (!organisations.names().contains(name)) {
            validator.fault(
                    pointer, Words.quote(name) + " is no organisation. Give its name exactly as the list has it.");
        }
        return name;
    }
}
