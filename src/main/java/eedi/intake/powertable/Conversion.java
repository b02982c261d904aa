package eedi.intake.powertable;

import eedi.dossier.Fault;
import eedi.dossier.LoadGroup;
import eedi.intake.Mapping;
import eedi.intake.text.Numerals;
import eedi.intake.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Converts a yard's load balance to IMO's form, and holds the result against the table's own loads and total. Where
 * they differ, the table may be wrong or misunderstood; only a person can say which.
 */
final class Conversion {
    /** The table as it reads with one set of habits. */
    private record Trial(Set<Habit> habits, List<YardLoad> loads, long agreeing, long explained, Summation sum) {}

    private final LoadSorter sorted;
    private final Mapping mapping;
    private final Layout layout;
    private final Trial best;
    private final Optional<LoadLine> totalRow;
    private final List<Fault> doubts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Conversion(LoadSorter sorted, Mapping mapping) {
        this.sorted = sorted;
        this.mapping = mapping;
        layout = sorted.loads().get(0).line().layout;
        totalRow = sorted.totals().finalTotal();
        List<Trial> trials =
                Habit.combinations(layout).stream().map(this::trial).toList();
        // The first of equals has the fewest habits.
        best = trials.stream()
                .max(Comparator.comparingLong(Trial::explained)
                        .thenComparingLong(Trial::agreeing)
                        .thenComparing(trial -> trial.sum().isConfirmed()))
                .orElseThrow();
        checkHabits(trials);
        checkRows();
        checkTotal();
        describe();
        best.sum().applyToLoads();
    }

    private Trial trial(Set<Habit> habits) {
        List<YardLoad> loads = sorted.loads().stream()
                .map(taken -> new YardLoad(taken, habits))
                .toList();
        long agreeing = loads.stream().filter(YardLoad::agrees).count();
        loads.forEach(YardLoad::explainDifference);
        long explained = loads.stream().filter(YardLoad::agrees).count();
        return new Trial(
                habits,
                loads,
                agreeing,
                explained,
                new Summation(loads, sorted.allowances(), statedTotals(loads), mapping));
    }

    /** The total as the table states it, and with the cargo loads that IMO's form leaves out of it. */
    private List<Double> statedTotals(List<YardLoad> loads) {
        double cargo = IntStream.range(0, loads.size())
                .filter(i -> sorted.loads().get(i).group() == LoadGroup.N)
                .mapToDouble(i -> loads.get(i).kw())
                .sum();
        List<Double> totals = new ArrayList<>();
        totalRow.ifPresent(line -> {
            line.demand().ifPresent(totals::add);
            line.figure(LoadColumn.LOAD).ifPresent(totals::add);
            if (totals.isEmpty()) {
                Allowance.figuresOf(line).forEach(figure -> totals.add(figure.value()));
            }
        });
        totals.removeIf(total -> !Double.isFinite(total));
        List.copyOf(totals).forEach(total -> totals.add(total + cargo));
        return totals;
    }

    private void checkHabits(List<Trial> trials) {
        for (Trial rival : trials) {
            Optional<Habit> habit = rival.habits().stream()
                    .filter(each -> each.isLikelyIn(layout) && !best.habits().contains(each))
                    .findFirst();
            boolean asGood = rival.explained() == best.explained()
                    && rival.agreeing() == best.agreeing()
                    && !best.sum().isConfirmed();
            if (habit.isEmpty()
                    || !asGood
                    || rival.habits().size() != best.habits().size() + 1
                    || mapping.acceptDifferences()) {
                continue;
            }
            IntStream.range(0, best.loads().size())
                    .filter(i -> !LoadLine.near(
                            rival.loads().get(i).kw(), best.loads().get(i).kw()))
                    .mapToObj(best.loads()::get)
                    .findFirst()
                    .ifPresent(load -> doubt(habit.get(), load));
        }
    }

    private void doubt(Habit habit, YardLoad load) {
        if (habit == Habit.RATING_OF_ALL_SETS) {
            doubt(
                    load.line,
                    LoadColumn.QUANTITY,
                    "With a quantity of " + Numerals.plain(load.sets())
                            + " the rated power could be that of each set or of all together. Say which the column gives.");
        } else {
            doubt(
                    load.line,
                    LoadColumn.DESCRIPTION,
                    "The table states no load to show whether " + habit.words()
                            + ". Say which of the columns is not used.");
        }
    }

    private void checkRows() {
        for (YardLoad load : best.loads()) {
            if (load.runsMoreThanInstalled()) {
                doubt(load.line, LoadColumn.RUNNING, "More sets are running than are installed.");
            }
            if (load.line.cell(LoadColumn.KIND).isWords() && load.markedKind().isEmpty()) {
                doubt(
                        load.line,
                        LoadColumn.KIND,
                        Words.quote(load.line.cell(LoadColumn.KIND).text())
                                + " is not continuous, intermittent or occasional.");
            }
        }
        best.loads().stream()
                .filter(load -> load.lacksEfficiency()
                        && load.kw() > 0
                        && load.stated().isEmpty()
                        && !best.sum().isConfirmed())
                .findFirst()
                .ifPresent(load -> doubt(
                        load.line,
                        load.basisColumn().orElseThrow(),
                        "This is a motor's output, and the table gives no efficiency to turn it into an electric load."
                                + " Add the efficiency, or say that the column is the electric input."));
        List<YardLoad> checkable =
                best.loads().stream().filter(YardLoad::isCheckable).toList();
        List<YardLoad> differing =
                checkable.stream().filter(load -> !load.agrees()).toList();
        if (checkable.isEmpty() || 4 * differing.size() >= checkable.size()) {
            doubts.addAll(layout.unconfirmed());
        }
        boolean often = 4 * differing.size() >= checkable.size();
        differing.stream()
                .filter(load ->
                        (often || load.stated().isEmpty() && !best.sum().isConfirmed()) && !mapping.acceptDifferences())
                .limit(5)
                .forEach(load -> doubt(
                        load.line,
                        LoadColumn.DEMANDS.stream()
                                .filter(layout::has)
                                .findFirst()
                                .orElseThrow(),
                        "The row states " + YardLoad.shown(load.stated().orElse(0))
                                + " kW, but as it was read it comes to " + YardLoad.shown(load.kw()) + " kW ("
                                + load.working() + "). Check what each column is, or accept the difference."));
    }

    private void checkTotal() {
        Summation sum = best.sum();
        sum.guessed()
                .ifPresent(line -> doubt(
                        line,
                        LoadColumn.DESCRIPTION,
                        "It is not clear how much " + line.quoted()
                                + " adds to the load or takes from it, and no total of the table shows it."
                                + " State the diversity factors and the loss, or skip the row."));
        sorted.unexplained().stream()
                .filter(line -> !sum.isConfirmed() || couldRaiseTotal(line))
                .forEach(line -> doubt(
                        line,
                        LoadColumn.DESCRIPTION,
                        line.quoted()
                                + " could be a load, a total or a factor, and no total of the table shows which."
                                + " Say that the row is a load, or skip it."));
        if (!sum.isConfirmed()
                && statedTotal().isPresent()
                && !mapping.acceptDifferences()
                && doubts.isEmpty()
                && best.loads().stream().noneMatch(YardLoad::isIncomplete)) {
            doubt(
                    totalRow.orElseThrow(),
                    LoadColumn.DESCRIPTION,
                    "The table's total is " + YardLoad.shown(statedTotal().getAsDouble())
                            + " kW, but as it was read it comes to "
                            + YardLoad.shown(sum.outcome().kw())
                            + " kW. Check what each column and row is, or accept the difference.");
        }
    }

    /** Whether the row follows the total, with what could be a further factor or a greater total. */
    private boolean couldRaiseTotal(LoadLine line) {
        double kw = best.sum().outcome().kw();
        return totalRow.filter(total -> total.layout == line.layout && total.row.index() < line.row.index())
                        .isPresent()
                && Allowance.figuresOf(line).stream()
                        .mapToDouble(Allowance.Figure::value)
                        .anyMatch(value -> value < 2 || (value > kw + Summation.tolerance(kw) && value < 1.3 * kw));
    }

    private void describe() {
        notes.add("Converted to IMO's form: Pr is the electric input of all of a row's sets, kl its load factor, kd the"
                + " share of its sets that run, and kt its share of the time. A factor that the table lacks is 1");
        best.habits().forEach(habit -> notes.add("As the table's own figures show, " + habit.words()));
        String idle = best.loads().stream()
                .filter(YardLoad::isIdleAtSea)
                .map(load -> load.line.reference())
                .limit(100)
                .collect(Collectors.joining(", "));
        if (!idle.isEmpty()) {
            notes.add("Not running at sea, and counted as zero: rows " + idle);
        }
        notes.addAll(best.sum().outcome().notes());
        notes.add("The rows come to " + YardLoad.shown(best.sum().outcome().kw()) + " kW"
                + (best.sum().isConfirmed() ? ", which is the table's own total" : ""));
    }

    private void doubt(LoadLine line, LoadColumn role, String message) {
        doubts.add(new Fault("", message).at(line.place(role)));
    }

    /** Outside the columns of loads, the figure of a total is one only if the rows bear it out. */
    OptionalDouble statedTotal() {
        if (totalRow.isEmpty()) {
            return OptionalDouble.empty();
        }
        LoadLine line = totalRow.get();
        double kw = best.sum().outcome().kw();
        List<Allowance.Figure> figures = Allowance.figuresOf(line);
        if (best.sum().isConfirmed()) {
            return DoubleStream.concat(line.demand().stream(), figures.stream().mapToDouble(Allowance.Figure::value))
                    .boxed()
                    .min(Comparator.comparingDouble(total -> Math.abs(total - kw)))
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .findFirst();
        }
        boolean lone = figures.size() == 1 && !line.hasFigure(LoadColumn.RATINGS) && !line.hasFigure(LoadColumn.COUNTS);
        return line.demand().isPresent()
                        || !lone
                        || !Double.isFinite(figures.get(0).value())
                ? line.demand()
                : OptionalDouble.of(figures.get(0).value());
    }

    Optional<LoadLine> totalRow() {
        return totalRow;
    }

    List<YardLoad> loads() {
        return best.loads();
    }

    /** The network loss and any margin. */
    double addedKw() {
        return best.sum().outcome().addedKw();
    }

    List<Fault> doubts() {
        return doubts;
    }

    List<String> notes() {
        return notes;
    }
}
