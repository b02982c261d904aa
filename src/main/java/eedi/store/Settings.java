package eedi.store;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings needed before the service starts.
 *
 * @param database an outside PostgreSQL, or null for the embedded one
 */
public record Settings(
        String host,
        int port,
        Path dataDir,
        Path signingKey,
        @Nullable Login database) {

    private static final String SIGNING_KEY = "audit-signing-key.pem";

    public static Settings fromEnvironment() {
        return from(System.getenv());
    }

    public static Settings from(Map<String, String> environment) {
        Map<String, String> set = new HashMap<>(environment);
        set.values().removeIf(String::isBlank);
        Path home = Path.of(set.getOrDefault("HOME", System.getProperty("user.home")));
        Path dataDir =
                absolute(set.getOrDefault("EEDI_DATA_DIR", home.resolve(".eedi").toString()));
        String url = set.get("EEDI_DB_URL");
        if (url != null && !url.startsWith("jdbc:postgresql:")) {
            throw new SetupFault("EEDI_DB_URL must be a JDBC address, such as jdbc:postgresql://db:5432/eedi.");
        }
        return new Settings(
                set.getOrDefault("EEDI_HOST", "127.0.0.1"),
                port(set.getOrDefault("EEDI_PORT", "8080")),
                dataDir,
                absolute(set.getOrDefault(
                        "EEDI_SIGNING_KEY_FILE", dataDir.resolve(SIGNING_KEY).toString())),
                url == null ? null : new Login(url, set.get("EEDI_DB_USER"), set.get("EEDI_DB_PASSWORD")));
    }

    /** The same address with a database and a key of its own, so that made-up ships never enter a real record. */
    public Settings forDemo() {
        Path demo = dataDir.resolve("demo");
        return new Settings(host, port, demo, demo.resolve(SIGNING_KEY), null);
    }

    private static Path absolute(String path) {
        return Path.of(path).toAbsolutePath().normalize();
    }

    private static int port(String text) {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new SetupFault("EEDI_PORT must be a number from 0 to 65535, not \"" + text + "\".");
        }
        return Integer.parseInt(text);
    }
}
