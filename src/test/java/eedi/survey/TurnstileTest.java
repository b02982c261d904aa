package eedi.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eedi.access.Denial;
import eedi.dossier.Dossier;
import eedi.intake.DossierReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TurnstileTest {
    private final Turnstile turnstile = new Turnstile(Duration.ZERO);

    @Test
    void aSecondLargeDossierIsShedWhileSmallOnesPass() {
        assertThat(turnstile.pass(rows(1001), () -> turnstile.pass(rows(1000), () -> "both")))
                .isEqualTo("both");
        assertThatThrownBy(() -> turnstile.pass(rows(1001), () -> turnstile.pass(rows(1001), () -> "both")))
                .isInstanceOfSatisfying(
                        Denial.class,
                        denial -> assertThat(denial.kind().status()).isEqualTo(503));
        assertThat(turnstile.pass(rows(1001), () -> "the turn came back")).isEqualTo("the turn came back");
    }

    private static Dossier rows(int count) {
        String json = "{\"powerTable\": {\"loads\": [" + "{},".repeat(count - 1) + "{}]}}";
        return DossierReader.read(json.getBytes(StandardCharsets.UTF_8)).dossier();
    }
}
