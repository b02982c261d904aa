package eedi.intake.powertable;

import eedi.dossier.LoadGroup;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the loads read so far add up to. A row that repeats one of these sums is a total, and no load. */
final class RunningSums {
    private final Map<LoadGroup, Double> groupKw = new EnumMap<>(LoadGroup.class);
    private int loads;
    private double allKw;
    private double allRatedKw;
    private int sectionLoads;
    private double sectionKw;
    private double sectionRatedKw;

    void add(LoadLine line, @Nullable LoadGroup group) {
        double load = line.roughLoad();
        double rating = line.roughRating();
        if (group != null) {
            groupKw.merge(group, load, Double::sum);
        }
        loads++;
        allKw += load;
        allRatedKw += rating;
        sectionLoads++;
        sectionKw += load;
        sectionRatedKw += rating;
    }

    /** A section is the run of loads since the last heading, total or change of group. */
    void startSection() {
        sectionLoads = 0;
        sectionKw = 0;
        sectionRatedKw = 0;
    }

    int sectionLoads() {
        return sectionLoads;
    }

    /** Whether the row's figure is the sum of the section or of the whole table so far. */
    boolean areRepeatedBy(LoadLine line) {
        OptionalDouble load = line.demand();
        double stated = load.orElseGet(line::roughRating);
        boolean ofLoads = LoadLine.near(stated, sectionKw) || LoadLine.near(stated, allKw);
        boolean ofRatings = LoadLine.near(stated, sectionRatedKw) || LoadLine.near(stated, allRatedKw);
        return loads > 0 && stated > 0 && (ofLoads || (load.isEmpty() && ofRatings));
    }

    /** Whether the row sums both the loads and the ratings of a section, as a subtotal with a mean factor does. */
    boolean areAveragedBy(LoadLine line) {
        return sectionLoads > 1 && areRepeatedBy(line) && LoadLine.near(line.roughRating(), sectionRatedKw);
    }

    /** Whether the row's load is, to the last digit or so, the sum of several rows above it. */
    boolean areExactlyRepeatedBy(LoadLine line) {
        double stated = line.demand().orElse(0);
        double slack = 0.002 * stated + 0.05;
        return stated > 0
                && ((sectionLoads > 1 && Math.abs(stated - sectionKw) < slack)
                        || (loads > 1 && Math.abs(stated - allKw) < slack));
    }

    /** Beside "5% loss" may stand either the loss or the sum with it. */
    boolean isNearerSumThanLoss(double statedKw) {
        return statedKw > 0.4 * allKw;
    }

    boolean isOfSectionOnly(double statedKw) {
        return sectionKw > 0 && LoadLine.near(statedKw, sectionKw) && !LoadLine.near(statedKw, allKw);
    }

    /** Whether the row names a group and gives that group's sum. */
    boolean isGroupSummary(LoadLine line) {
        return line.wording
                .headedGroup()
                .map(groupKw::get)
                .filter(sum -> line.demand().stream().anyMatch(stated -> LoadLine.near(stated, sum)))
                .isPresent();
    }

    /** Whether a figure is near the table's load, and nearer to that than to its installed power. */
    boolean isLoadRatherThanRating(double statedKw) {
        return Math.abs(statedKw - allKw) < Math.min(0.1 * allKw, Math.abs(statedKw - allRatedKw));
    }
}
