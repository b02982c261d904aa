package eedi.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import eedi.store.Sql;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the log as a bundle, a page at a time. The tables only grow, so no snapshot need be held meanwhile. */
@Singleton
public class BundleExport {
    private static final int PAGE_ENTRIES = 500;
    private static final int PAGE_BYTES = 4 << 20;

    /** A page ends with the entry that takes it past PAGE_BYTES. A value's length is known without reading it. */
    private static final String PAGE = """
            SELECT index, leaf, hashes, dossier, result, rules FROM (
                SELECT e.index, e.leaf, e.hashes, c.dossier, c.result, t.content AS rules,
                    sum(coalesce(length(c.dossier) + length(c.result), length(t.content), 0))
                        OVER (ORDER BY e.index ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS bytes_before
                FROM (SELECT index, leaf, hashes, encode(leaf, 'escape') AS text FROM audit_entry
                      WHERE index >= ? AND index < ? ORDER BY index LIMIT ?) e
                LEFT JOIN LATERAL (SELECT * FROM revision_content WHERE id = substring(e.text
                    FROM '"revision_content":\\{"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})"')::uuid LIMIT 1) c ON true
                LEFT JOIN LATERAL (SELECT * FROM rule_text WHERE id = substring(e.text
                    FROM '"rule_text":\\{"([^"]+)"') LIMIT 1) t ON true) page
            WHERE coalesce(bytes_before, 0) < ? ORDER BY index
            """;

    private final Sql sql;
    private final Checkpoints checkpoints;

    BundleExport(Sql sql, Checkpoints checkpoints) {
        this.sql = sql;
        this.checkpoints = checkpoints;
    }

    /** What to export up to. A broken log goes out under its last checkpoint, so that the bundle shows the break. */
    public Checkpoint checkpoint() {
        try {
            return checkpoints.current();
        } catch (Checkpoints.LogBroken broken) {
            return checkpoints.lastSigned().orElseThrow(() -> broken);
        }
    }

    public void write(Checkpoint checkpoint, OutputStream out) throws IOException {
        try (JsonGenerator json =
                AuditJson.MAPPER.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM).setRootValueSeparator(null);
            json.writeObject(new Bundle.Header(Bundle.FORMAT, checkpoint));
            json.writeRaw('\n');
            for (List<Bundle.Line> page = page(0, checkpoint);
                    !page.isEmpty();
                    page = page(page.get(page.size() - 1).index() + 1, checkpoint)) {
                for (Bundle.Line line : page) {
                    json.writeObject(line);
                    json.writeRaw('\n');
                }
            }
        }
    }

    private List<Bundle.Line> page(long from, Checkpoint checkpoint) {
        return sql.list(
                PAGE,
                row -> {
                    Map<String, String> contents = new HashMap<>();
                    for (String name : List.of("dossier", "result", "rules")) {
                        byte[] content = row.getBytes(name);
                        if (content != null) {
                            contents.put(name, new String(content, StandardCharsets.UTF_8));
                        }
                    }
                    String leaf = new String(row.getBytes("leaf"), StandardCharsets.UTF_8);
                    return new Bundle.Line(row.getLong("index"), leaf, Hash.split(row.getBytes("hashes")), contents);
                },
                from,
                checkpoint.size(),
                PAGE_ENTRIES,
                PAGE_BYTES);
    }
}
