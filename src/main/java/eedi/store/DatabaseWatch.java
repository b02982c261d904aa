package eedi.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Notices a database that has fallen silent, behind a cut network or on a stalled machine. One that is down refuses
 * connections at once and needs no watching; a silent one would keep each request waiting.
 */
@Singleton
public class DatabaseWatch {
    private static final Logger LOG = Logger.getLogger(DatabaseWatch.class);
    private static final int PATIENCE_SECONDS = 3;

    private final AgroalDataSource pool;
    private final String url;
    private final Properties options = new Properties();
    /** Not from the pool, so that a busy pool does not pass for silence. */
    private volatile @Nullable Connection line;

    private volatile boolean silent;
    private volatile boolean stopping;

    DatabaseWatch(
            AgroalDataSource pool,
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        this.pool = pool;
        this.url = url;
        user.ifPresent(value -> options.setProperty("user", value));
        password.ifPresent(value -> options.setProperty("password", value));
        options.setProperty("connectTimeout", Integer.toString(PATIENCE_SECONDS));
        options.setProperty("socketTimeout", Integer.toString(PATIENCE_SECONDS));
    }

    public boolean silent() {
        return silent;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void watch() {
        // While it is silent a question is always open, so that the first answer ends the refusals.
        while (!stopping && timesOut()) {
            if (!silent) {
                LOG.warn("The database has fallen silent. Requests get 503 until it answers.");
                silent = true;
                pool.flush(AgroalDataSource.FlushMode.ALL);
            }
        }
        silent = false;
    }

    @PreDestroy
    void stop() throws SQLException {
        stopping = true;
        Connection open = line;
        if (open != null) {
            open.close();
        }
    }

    private boolean timesOut() {
        try {
            Connection open = line;
            if (open == null || open.isClosed()) {
                open = DriverManager.getConnection(url, options);
                line = open;
            }
            try (Statement question = open.createStatement()) {
                question.execute("SELECT 1");
            }
            return false;
        } catch (SQLException e) {
            return e.getCause() instanceof SocketTimeoutException;
        }
    }
}
