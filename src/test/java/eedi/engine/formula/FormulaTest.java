package eedi.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eedi.engine.result.Figures;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3 | 7",
                "(1 + 2) * 3 | 9",
                "8 / 4 / 2 | 1",
                "8 - 4 - 2 | 2",
                "2 ^ 3 ^ 2 | 512",
                "-2 ^ 2 | -4",
                "2 ^ -1 * 4 | 2",
                "min(x, 2, 5) + max(x, 1) | 5",
                "if(x >= 3, 1, 2) | 1",
                "if(x < 3, 1, 2) | 2",
                "sqrt(x + 1) + abs(-1) | 3",
                "significant(3.245, 3) | 3.25"
            })
    void followsTheUsualPrecedence(String formula, double value) {
        assertThat(Formula.parse(formula).evaluate(Map.of("x", 3.0))).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 +", "(1", "1 2", "mni(1, 2)", "sqrt(1, 2)", "0,5 * 2", "{a b}"})
    void refusesWhatIsNoFormula(String formula) {
        assertThatThrownBy(() -> Formula.parse(formula))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(formula);
    }

    /** A surveyor who types the working into a calculator must get the number beside it. */
    @Test
    void theWorkingReadsBackAsTheSameNumber() {
        Random random = new Random(5);
        for (int i = 0; i < 500; i++) {
            Term term = term(random, 4);
            String typed = Printer.numbers(term).replace('×', '*').replace('−', '-');
            if (Double.isFinite(term.value())) {
                assertThat(Formula.parse(typed).evaluate(Map.of()))
                        .as(typed)
                        .isCloseTo(term.value(), within(1e-9 * (1 + Math.abs(term.value()))));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3.245, 3.25",
        "3.2449999999999997, 3.25",
        "3.244999, 3.24",
        "4.996, 5.00",
        "9.995, 10.0",
        "1234, 1230",
        "0.06245, 0.0625",
        "5, 5.00",
        "0, 0.00"
    })
    void roundsHalfUpInDecimal(double value, String reported) {
        assertThat(Figures.significant(value, 3).toPlainString()).isEqualTo(reported);
    }

    private static Term term(Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return new Term.Constant(random.nextBoolean() ? 1 + random.nextInt(4) : -1 - random.nextInt(3));
        }
        List<Operator> operators = List.of(
                Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.OVER, Operator.NEGATIVE, Operator.POWER);
        Operator operator = operators.get(random.nextInt(operators.size()));
        Term left = term(random, depth - 1);
        return new Term.Applied(
                operator,
                operator == Operator.NEGATIVE
                        ? List.of(left)
                        : List.of(left, term(random, operator == Operator.POWER ? 0 : depth - 1)));
    }
}
