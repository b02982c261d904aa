package eedi.baseline;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import eedi.dossier.ShipType;
import eedi.intake.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reference lines of one fleet table. Every row of the table is used, dropped or skipped.
 *
 * @param filters the paper's filters that were applied, each by what it leaves out
 */
public record Baseline(
        List<Line> lines,
        List<Skipped> skipped,
        List<Unfitted> notFitted,
        List<String> filters,
        String source,
        List<Table.Column> columns) {

    /**
     * The line {@code a × DWT^-c} of one ship type.
     *
     * @param r2 of the logarithms, in the second fit
     * @param curve the three lines at sizes from the smallest ship to the largest
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Line(
            ShipType type,
            double a,
            double c,
            int used,
            int dropped,
            double r2,
            @Nullable Published paper,
            @Nullable Regulation regulation,
            List<Point> curve,
            List<Vessel> droppedShips,
            @JsonIgnore List<Vessel> usedShips) {}

    /** A line of GHG-WG 2/2/7. */
    public record Published(double a, double c, int ships, int dropped, double r2) {}

    /** The line in force, as a power of deadweight; the note says where that form has limits. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Regulation(String ruleSet, double a, double c, String note) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Point(
            double deadweightT,
            double fitted,
            @Nullable Double paper,
            @Nullable Double regulation) {}

    /** A ship of the table, by its row, with its given or estimated index. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Vessel(
            int row,
            String ship,
            double deadweightT,
            @Nullable Double grossTonnage,
            double index) {}

    /** A row that took no part in any fit. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Skipped(int row, String cell, String ship, String reason) {}

    /** A ship type whose ships give no line. */
    public record Unfitted(ShipType type, int ships, String reason) {}
}
