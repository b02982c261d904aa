package eedi.pdf.draft;

import eedi.dossier.Stage;
import eedi.pdf.reading.Row;
import eedi.pdf.reading.Series;
import eedi.pdf.reading.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Drafts the curves and the power table, each whole or not at all. */
final class SeriesDrafter {
    private static final Map<String, String> SERIES = new TreeMap<>(Map.of(
            Series.LOADS,
            "electric power table",
            "/speedPower/eedi",
            "curve at the EEDI draught",
            "/speedPower/trial",
            "curve at the trial draught",
            "/seaTrial/points",
            "table of trial points"));

    private final Entries entries;
    private final Stage stage;
    private final List<Series> printed;

    SeriesDrafter(Entries entries, Stage stage, List<Series> printed) {
        this.entries = entries;
        this.stage = stage;
        this.printed = printed;
    }

    void draft() {
        SERIES.forEach(this::series);
    }

    private void series(String pointer, String name) {
        List<Series> all = Series.at(stage, pointer, printed).stream()
                .filter(one -> !one.rows().isEmpty())
                .toList();
        if (all.isEmpty()) {
            return;
        }
        Series fullest = all.stream()
                .max(Comparator.comparingInt(one -> one.rows().size()))
                .orElseThrow();
        int page = fullest.rows()
                .get(0)
                .fields()
                .values()
                .iterator()
                .next()
                .place()
                .page();
        if (!fullest.whole()) {
            entries.notes.add("The " + name + " on page " + page + " could not be read in full, and is left out.");
        } else if (all.stream().anyMatch(other -> !isWithin(other, fullest))) {
            entries.notes.add("The file has more than one " + name
                    + ", and they differ. None was taken; one is on page " + page + ".");
            all.stream()
                    .filter(other -> !isWithin(other, fullest))
                    .findFirst()
                    .ifPresent(other -> firstDifference(pointer, fullest, other));
        } else {
            if (!fullest.rows().get(0).fields().values().stream().allMatch(Statement::firm)) {
                entries.notes.add("The " + name + " on page " + page
                        + " is in the yard's own form. Its sea-going loads were converted to IMO's form.");
            }
            for (int i = 0; i < fullest.rows().size(); i++) {
                String row = pointer + "/" + i + "/";
                fullest.rows()
                        .get(i)
                        .fields()
                        .forEach((field, statement) ->
                                entries.put(row + field, statement.value().json(), statement.place()));
            }
        }
    }

    private static boolean isWithin(Series part, Series whole) {
        return part.equals(whole)
                || part.rows().stream()
                        .allMatch(row -> whole.rows().stream()
                                .anyMatch(other -> difference(row, other).isEmpty()));
    }

    private static List<Statement> difference(Row one, Row other) {
        for (Statement statement : one.fields().values()) {
            Statement rival = other.fields().get(statement.field());
            if (rival != null && !rival.value().agrees(statement.value())) {
                return List.of(statement, rival);
            }
        }
        return List.of();
    }

    private void firstDifference(String pointer, Series one, Series other) {
        for (int i = 0; i < Math.min(one.rows().size(), other.rows().size()); i++) {
            List<Statement> rivals = difference(one.rows().get(i), other.rows().get(i));
            if (!rivals.isEmpty()) {
                entries.conflict(pointer + "/" + i + "/" + rivals.get(0).field(), rivals);
                return;
            }
        }
    }
}
