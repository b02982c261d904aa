package eedi.engine.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One number and how it came about.
 *
 * @param reported the three-figure text of an index value
 * @param expression the formula in symbols
 * @param formula the same with the numbers filled in
 * @param inputs names of other quantities, or JSON pointers into the dossier
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Quantity(
        double value,
        @Nullable String reported,
        String unit,
        String rule,
        String clause,
        Evidence evidence,
        String expression,
        String formula,
        List<String> inputs) {}
