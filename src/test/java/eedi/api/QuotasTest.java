package eedi.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuotasTest {
    private long second;

    @Test
    void eachClientHasARateOfItsOwn() {
        Quotas quotas = new Quotas(100, 100, 2, () -> second);

        assertThat(Stream.of("a", "a", "a", "b").map(client -> quotas.enter(client, false)))
                .containsExactly(
                        Quotas.Answer.ADMITTED, Quotas.Answer.ADMITTED, Quotas.Answer.TOO_FAST, Quotas.Answer.ADMITTED);
        second++;
        assertThat(quotas.enter("a", false)).isEqualTo(Quotas.Answer.ADMITTED);
    }

    @Test
    void aRefusedUploadTakesNoPlaceFromOtherRequests() {
        Quotas quotas = new Quotas(2, 1, 100, () -> second);

        assertThat(Stream.of(true, true, false, false).map(upload -> quotas.enter("a", upload)))
                .containsExactly(
                        Quotas.Answer.ADMITTED, Quotas.Answer.TOO_MANY, Quotas.Answer.ADMITTED, Quotas.Answer.TOO_MANY);
        quotas.leave(true);
        assertThat(quotas.enter("a", true)).isEqualTo(Quotas.Answer.ADMITTED);
    }
}
