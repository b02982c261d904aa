package eedi.survey.comment;

import eedi.store.query.ReadOnce;
import eedi.survey.DossierLog;
import java.util.List;
import java.util.UUID;

/** One dossier's comments, inside a transaction. */
public final class Register {
    /** Whether the dossier {@code d} has an open comment that the yard has yet to answer, in SQL. */
    public static final String AWAITS_YARD = """
            EXISTS (SELECT FROM survey_comment c WHERE c.dossier_id = d.id AND NOT coalesce(
                (SELECT closes OR by_yard FROM survey_reply WHERE comment_id = c.id ORDER BY position DESC LIMIT 1), false))
            """;

    private final DossierLog log;
    private final List<CommentRow> comments;
    private final List<ReplyRow> replies;

    public Register(UUID dossier, DossierLog log) {
        this.log = log;
        comments = ReadOnce.rows(
                CommentRow.class, dossier, () -> CommentRow.list("dossierId = ?1 order by number", dossier));
        replies = comments.isEmpty() ? List.of() : ReplyRow.list("dossierId = ?1 order by position", dossier);
    }

    /** As they were just before an entry of the log, or now for {@link DossierLog#NOW}. */
    public List<Comment> before(long entry) {
        return comments.stream()
                .filter(row -> precedes(CommentRow.TABLE, row.id, entry))
                .map(row -> comment(
                        row,
                        replies.stream()
                                .filter(reply ->
                                        reply.commentId.equals(row.id) && precedes(ReplyRow.TABLE, reply.id, entry))
                                .map(ReplyRow::reply)
                                .toList()))
                .toList();
    }

    public void requireSealed() {
        log.requireAll(CommentRow.TABLE, comments);
        log.requireAll(ReplyRow.TABLE, replies);
    }

    private boolean precedes(String table, UUID id, long entry) {
        return entry == DossierLog.NOW || log.indexOf(table, id) < entry;
    }

    static Comment comment(CommentRow row, List<Comment.Reply> replies) {
        return new Comment(
                row.id,
                row.number,
                replies.stream().anyMatch(Comment.Reply::closes) ? Comment.State.CLOSED : Comment.State.OPEN,
                row.text,
                row.pointer,
                row.finding,
                row.documentId,
                row.revision,
                row.actor,
                row.at,
                replies);
    }
}
