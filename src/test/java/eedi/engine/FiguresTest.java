package eedi.engine;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.engine.result.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Most figures are rounded in binary, which is quicker. Each must come out as it does in decimal. */
class FiguresTest {
    @Test
    void roundingAgreesWithDecimalArithmetic() {
        figures().forEach(value -> {
            for (int digits : new int[] {1, 3, 7, 9}) {
                assertThat(Figures.rounded(value, digits))
                        .isEqualTo(Figures.significant(value, digits).doubleValue());
            }
        });
    }

    @Test
    void printingAgreesWithDecimalArithmetic() {
        figures()
                .filter(value -> Math.abs(value) < 1e6)
                .forEach(value -> assertThat(Figures.text(value))
                        .isEqualTo(BigDecimal.valueOf(value)
                                .round(new MathContext(7))
                                .stripTrailingZeros()
                                .toPlainString()));
    }

    /** Of every size and length, with halves, runs of nines, and their neighbours in binary. */
    private static DoubleStream figures() {
        Random random = new Random(1);
        return DoubleStream.concat(
                        DoubleStream.of(0, 1, 3.245, 4.995, 9.995, 9.9999995, 0.99999996, 999999.96, 1e-13),
                        DoubleStream.generate(() -> {
                                    long digits = random.nextLong((long) Math.pow(10, 1 + random.nextInt(12)));
                                    long half = random.nextBoolean() ? 10 * digits + 5 : digits;
                                    return BigDecimal.valueOf(half, random.nextInt(18))
                                            .doubleValue();
                                })
                                .limit(5_000))
                .flatMap(value -> DoubleStream.of(value, -value, Math.nextUp(value), Math.nextDown(value)));
    }
}
