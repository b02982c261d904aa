package eedi.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** A database's JDBC address and the credentials for it. */
public record Login(
        String url, @Nullable String user, @Nullable String password) {

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** Fails with a plain message unless the database lets us in. */
    public void check() {
        try {
            connect().close();
        } catch (SQLException e) {
            throw new SetupFault(
                    "Cannot connect to " + this + ": "
                            + String.valueOf(e.getMessage()).replace(url, toString())
                            + "\nCheck EEDI_DB_URL, EEDI_DB_USER and EEDI_DB_PASSWORD.",
                    e);
        }
    }

    public DataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        if (user != null) {
            source.setUser(user);
        }
        if (password != null) {
            source.setPassword(password);
        }
        return source;
    }

    /** The address without its parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
