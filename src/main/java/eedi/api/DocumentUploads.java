package eedi.api;

import eedi.access.Caller;
import eedi.digest.Sha256;
import eedi.dossier.Refusal;
import eedi.store.Sql;
import eedi.store.query.Columns;
import eedi.store.query.Page;
import eedi.survey.document.Attachments;
import eedi.survey.document.Documents;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Synchronization;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Honours {@code Idempotency-Key} for a document. An upload must hold no connection while it arrives, so its service
 * opens transactions of its own, and the route cannot be {@link Idempotent}. The key joins the one that stores the document.
 */
@Singleton
class DocumentUploads {
    private static final String WRITTEN_HERE =
            "SELECT id FROM document WHERE dossier_id = ? AND xmin = pg_current_xact_id_if_assigned()::xid";

    private final ThreadLocal<@Nullable Upload> current = new ThreadLocal<>();
    private final Documents documents;
    private final Attachments attachments;
    private final IdempotencyKeys keys;
    private final Sql sql;
    private final TransactionManager transactions;

    DocumentUploads(
            Documents documents,
            Attachments attachments,
            IdempotencyKeys keys,
            Sql sql,
            TransactionManager transactions) {
        this.documents = documents;
        this.attachments = attachments;
        this.keys = keys;
        this.sql = sql;
        this.transactions = transactions;
    }

    Documents.Document attach(
            Caller caller, UUID dossier, Attachments.Attachment attachment, InputStream body, @Nullable String header) {
        String key = IdempotencyKeys.read(header);
        if (key == null) {
            return attachments.attach(caller, dossier, attachment, body);
        }
        Upload upload = new Upload(caller, dossier, attachment, body, key);
        return keys.once(upload.request, upload::attach);
    }

    void begun(@Observes @Initialized(TransactionScoped.class) Object transaction)
            throws SystemException, RollbackException {
        Upload upload = current.get();
        if (upload != null) {
            transactions.getTransaction().registerSynchronization(upload);
        }
    }

    private final class Upload implements Synchronization {
        private final Caller caller;
        private final UUID dossier;
        private final Attachments.Attachment attachment;
        private final DigestInputStream content;
        private final IdempotencyKeys.Request request;
        private @Nullable String digest;
        private Documents.@Nullable Document stored;

        Upload(Caller caller, UUID dossier, Attachments.Attachment attachment, InputStream body, String key) {
            this.caller = caller;
            this.dossier = dossier;
            this.attachment = attachment;
            this.content = new DigestInputStream(body, Sha256.start());
            this.request = new IdempotencyKeys.Request(caller.login(), key, this::digest);
        }

        Documents.Document attach() {
            current.set(this);
            try {
                attachments.attach(caller, dossier, attachment, content);
            } finally {
                current.remove();
            }
            return Objects.requireNonNull(stored, "The document was stored without its key");
        }

        @Override
        public void beforeCompletion() {
            sql.first(WRITTEN_HERE, row -> Columns.id(row, "id"), dossier).ifPresent(id -> {
                stored = Page.all(paging -> documents.list(caller, dossier, paging))
                        .filter(document -> document.id().equals(id))
                        .findFirst()
                        .orElseThrow();
                keys.store(request, 201, stored);
            });
        }

        @Override
        public void afterCompletion(int status) {}

        /** Reads what is left of the body. */
        private String digest() {
            if (digest == null) {
                try {
                    content.transferTo(OutputStream.nullOutputStream());
                } catch (IOException e) {
                    throw new Refusal(
                            Refusal.Kind.UNREADABLE, "", "The document broke off before its end. Send it again.");
                }
                String file =
                        HexFormat.of().formatHex(content.getMessageDigest().digest());
                digest = keys.digest(List.of(dossier, attachment, file));
            }
            return digest;
        }
    }
}
