package eedi.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.Driver;

class ServerTest {
    @ParameterizedTest
    @ValueSource(ints = {13, 20})
    void anUnsupportedVersionIsRefusedWithoutItsPassword(int version) {
        Login login = new Login("jdbc:postgresql://db/eedi?password=secret", null, null);

        assertThatThrownBy(() -> new Server(version, false, true).requireSupported(login))
                .hasMessageContainingAll("PostgreSQL " + version, "14 to 19")
                .hasMessageNotContaining("secret");
    }

    @Test
    void theOperatorsOwnParametersPrevail() {
        Login login = new Login("jdbc:postgresql://a,b/eedi?prepareThreshold=5&sslmode=require", null, null);

        assertThat(Driver.parseURL(login.urlWith(new Server(17, true, true).driverProperties()), null))
                .containsEntry("prepareThreshold", "5")
                .containsEntry("sslmode", "require")
                .containsEntry("targetServerType", "primary");
    }

    @Test
    void anAddressThatTheDriverRefusesIsNamedWithoutItsPassword() {
        assertThatThrownBy(new Login("jdbc:postgres://127.0.0.1/eedi?password=hidden", null, null)::check)
                .hasMessageContaining("No suitable driver found for jdbc:postgres://127.0.0.1/eedi")
                .hasMessageNotContaining("hidden");
    }
}
