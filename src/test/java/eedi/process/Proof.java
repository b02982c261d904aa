package eedi.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The two checks that an auditor makes of an installation. */
final class Proof {
    private Proof() {}

    /** Checks the live tables, then an export with {@code eedi audit verify}. Returns the number of entries. */
    static long ofWholeLog(Api auditor, String... options) throws IOException, InterruptedException {
        JsonNode check = auditor.get("/audit/check").json(200);
        assertThat(check.get("whole").asBoolean()).as(check.toString()).isTrue();
        Path bundle = auditor.download("/audit/export", Archive.folder().resolve("bundle.jsonl"));
        List<String> command = new ArrayList<>(Archive.eedi("audit", "verify", bundle.toString()));
        command.addAll(List.of(options));
        assertThat(Archive.run(command, Map.of()).succeeded().out())
                .contains("Whole: " + check.get("entries") + " entries");
        return check.get("entries").asLong();
    }
}
