package eedi.store;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/** Gives every {@code @QuarkusTest} one real, empty PostgreSQL. It applies by itself: tests need not name it. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    private Path dataDir;
    private EmbeddedPostgres postgres;

    /** Starts a database in a folder, with programs that are unpacked once for the whole build. */
    public static EmbeddedPostgres startIn(Path dataDir) {
        return EmbeddedPostgres.start(dataDir, Path.of("target", "postgres-programs"));
    }

    public static void delete(Path folder) {
        try {
            PrivateFiles.deleteTree(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Map<String, String> start() {
        dataDir = Path.of("target", "test-data-" + UUID.randomUUID()).toAbsolutePath();
        postgres = startIn(dataDir);
        Login login = postgres.login();
        return Map.of(
                "quarkus.datasource.jdbc.url", login.url(),
                "quarkus.datasource.username", login.user(),
                "quarkus.datasource.password", login.password(),
                "eedi.signing-key-file",
                        dataDir.resolve("audit-signing-key.pem").toString());
    }

    @Override
    public void stop() {
        if (postgres != null) {
            postgres.close();
            delete(dataDir);
        }
    }
}
