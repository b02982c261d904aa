package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Pairs the runs of speeds and of powers in one table into curves. */
record CurveMaker(List<Series> found, Figures figures, Statements statements, Outline outline) {
    private static final Lexicon.Item SPEED = new Lexicon.Item("speedKn", "kn", 3, 45);
    private static final Lexicon.Item POWER = new Lexicon.Item("powerKw", "kW", 101, 100_000);
    private static final Pattern CORRECTED = Pattern.compile("(?i)\\b(corrected|corr\\.|after correction)");
    private static final Pattern BRAKE = Pattern.compile("(?i)\\b(PB|brake|BHP)\\b");

    /** @param above the text that may name the condition, the nearest first */
    void read(List<Run> runs, List<String> above) {
        Map<String, List<Series>> read = new LinkedHashMap<>();
        Map<Series, String> titles = new HashMap<>();
        Run speeds = runs.stream()
                .filter(run -> Run.isSpeed(run.title()))
                .findFirst()
                .orElseThrow();
        List<Run> powers = runs.stream()
                .filter(run -> !Run.isSpeed(run.title()) && Run.powerUnit(run.title()) != null)
                .toList();
        boolean byRun = runs.stream().anyMatch(CurveMaker::namesRuns);
        for (Run next : runs) {
            speeds = Run.isSpeed(next.title()) ? next : speeds;
            // One column of powers serves every column of speeds.
            if (Run.isSpeed(next.title()) != (powers.size() == 1)) {
                continue;
            }
            Run run = powers.size() == 1 ? powers.get(0) : next;
            Unit unit = Run.powerUnit(run.title());
            String pointer = unit == null
                    ? ""
                    : CurveKinds.pointer(
                            inContrast(run.title(), runs),
                            speeds.title(),
                            above,
                            outline.isAtSea() || (byRun && outline.context().part == Part.TRIAL),
                            byRun && !wasInBallast());
            if (unit != null && !pointer.isEmpty() && outline.context().part != Part.FOREIGN) {
                Series series = series(pointer, speeds, run, unit);
                read.computeIfAbsent(pointer, key -> new ArrayList<>()).add(series);
                titles.put(series, powers.size() == 1 ? speeds.title() : run.title());
            }
        }
        for (List<Series> rivals : read.values()) {
            preferred(preferred(rivals, titles, CORRECTED), titles, BRAKE).stream()
                    .filter(one -> one.rows().size() > 1)
                    .forEach(found::add);
        }
    }

    /** A report gives the power as measured and as corrected to calm water, or at the propeller and at the engine. */
    private static List<Series> preferred(List<Series> rivals, Map<Series, String> titles, Pattern wanted) {
        List<Series> preferred = rivals.stream()
                .filter(one -> wanted.matcher(titles.getOrDefault(one, "")).find())
                .toList();
        return preferred.isEmpty() ? rivals : preferred;
    }

    private boolean wasInBallast() {
        return statements.all.stream()
                .anyMatch(one -> one.field().equals("/seaTrial/atEediDraught")
                        && one.value().equals(Value.of(false)));
    }

    private static boolean namesRuns(Run run) {
        return run.title().matches("(?i).*\\bruns?\\b.*")
                || (!run.cells().isEmpty()
                        && run.cells().values().stream()
                                .allMatch(cell -> cell.text().contains("%")));
    }

    /** Beside a column for the EEDI draught, "Sea trial" is the other draught. */
    private static String inContrast(String title, List<Run> runs) {
        boolean beside = runs.stream()
                .anyMatch(run -> Lexicon.meanings("curve", run.title()).contains("eedi"));
        if (title.matches("(?i)full\\W*([kM]W\\W*)?")) {
            return title.replaceFirst("(?i)full", "$0 load");
        }
        return beside && !CurveKinds.namesLoading(title)
                ? title.replaceFirst("(?i)\\btrial\\b", "$0 condition")
                : title;
    }

    private Series series(String pointer, Run speeds, Run powers, Unit unit) {
        List<Row> rows = new ArrayList<>();
        boolean whole = true;
        Stage stage = pointer.startsWith("/seaTrial") ? Stage.FINAL : outline.context().stage;
        for (Map.Entry<Integer, Phrase> entry : speeds.cells().entrySet()) {
            Phrase speed = entry.getValue();
            Phrase power = powers.cells().get(entry.getKey());
            if (speed.isFigure() && power != null && power.isFigure()) {
                Value knots = figures.cell(speed, null, SPEED);
                Value kilowatts = figures.cell(power, unit, POWER);
                if (knots == null || kilowatts == null) {
                    whole = false;
                    continue;
                }
                String quote = speeds.title() + ": " + speed.text() + "; " + powers.title() + ": " + power.text();
                Row row = new Row(new LinkedHashMap<>());
                row.put("speedKn", knots, stage, speed.place(quote));
                row.put("powerKw", kilowatts, stage, power.place(quote));
                rows.add(row);
            }
        }
        rows.sort(Comparator.comparingDouble(row -> row.number("speedKn")));
        return new Series(
                pointer,
                stage,
                rows,
                whole
                        && IntStream.range(1, rows.size())
                                .allMatch(i -> rows.get(i).number("speedKn")
                                                > rows.get(i - 1).number("speedKn")
                                        && rows.get(i).number("powerKw")
                                                > rows.get(i - 1).number("powerKw")));
    }
}
