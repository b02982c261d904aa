package eedi.store.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReadOnceTest {
    private final AtomicInteger queries = new AtomicInteger();

    @Test
    void rowsAreSharedWithinOneReadingAndNoFurther() {
        assertThat(ReadOnce.during(() -> List.of(read("a"), read("b"), read("a"))))
                .containsExactly(1, 2, 1);
        assertThat(ReadOnce.during(() -> read("a"))).isEqualTo(3);
        assertThat(List.of(read("a"), read("a"))).containsExactly(4, 5);
    }

    @Test
    void aReadingThatFailsLeavesNothingOnItsThread() {
        assertThatThrownBy(() -> ReadOnce.during(() -> {
                    throw new IllegalStateException("after query " + read("a"));
                }))
                .hasMessage("after query 1");
        assertThat(read("a")).isEqualTo(2);
    }

    private int read(String id) {
        return ReadOnce.rows(Integer.class, id, () -> List.of(queries.incrementAndGet()))
                .get(0);
    }
}
