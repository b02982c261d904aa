package eedi.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** A database's JDBC address and the credentials for it. */
public record Login(
        String url, @Nullable String user, @Nullable String password) {

    /** A command goes to a standby only when the address names no primary, as a backup's may. */
    private static final Map<String, String> FOR_COMMANDS =
            Map.of("targetServerType", "preferPrimary", "prepareThreshold", "0");

    public Connection connect() throws SQLException {
        return connect(FOR_COMMANDS);
    }

    Connection connect(Map<String, String> defaults) throws SQLException {
        return DriverManager.getConnection(urlWith(defaults), user, password);
    }

    /** Fails with a plain message unless the database lets us in and is of a supported version. */
    public Server check() {
        try (Connection connection = connect()) {
            Server server = Server.at(connection);
            server.requireSupported(this);
            return server;
        } catch (SQLException e) {
            throw new SetupFault(
                    "Cannot connect to " + this + ": "
                            + String.valueOf(e.getMessage()).replace(urlWith(FOR_COMMANDS), toString())
                            + "\nCheck EEDI_DB_URL, EEDI_DB_USER and EEDI_DB_PASSWORD.",
                    e);
        }
    }

    public DataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(urlWith(FOR_COMMANDS));
        if (user != null) {
            source.setUser(user);
        }
        if (password != null) {
            source.setPassword(password);
        }
        return source;
    }

    /** The address with further parameters. The driver takes the last of a name, so those already there prevail. */
    public String urlWith(Map<String, String> defaults) {
        String[] parts = url.split("\\?", 2);
        Stream<String> added = defaults.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue());
        return parts[0] + "?" + Stream.concat(added, Stream.of(parts).skip(1)).collect(Collectors.joining("&"));
    }

    /** The address without its parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
