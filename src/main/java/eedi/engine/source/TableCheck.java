package eedi.engine.source;

import eedi.dossier.Coded;
import eedi.dossier.Dossier;
import eedi.dossier.IceClass;
import eedi.dossier.Propulsion;
import eedi.dossier.Shape;
import eedi.dossier.ShipType;
import eedi.dossier.Stage;
import eedi.engine.BrokenRules;
import eedi.engine.facts.Row;
import eedi.engine.formula.FieldPath;
import eedi.engine.result.Severity;
import eedi.engine.result.Verdict;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks the cells of a table that the engine itself reads, or that name something of the dossier. */
final class TableCheck {
    private static final List<String> EFFECTS = List.of("incomplete", "waivable", "note");

    /** The columns that the engine reads, by table. */
    private static final Map<String, String> HEADERS = Map.of(
            "findings",
            "code,severity,effect,meaning",
            "quantities",
            "name,label,symbol,unit,part",
            "defaults",
            "field,value",
            "bands",
            "relation,shipTypes,kind,lowest,low,usual,high,highest",
            "names",
            "value,kind,names");

    private final TableFile table;
    private final Row row;

    private TableCheck(TableFile table, Row row) {
        this.table = table;
        this.row = row;
    }

    static void check(TableFile table, Collection<String> quantities) {
        table.rows().forEach(row -> new TableCheck(table, row).checkRow(quantities));
    }

    private void checkRow(Collection<String> quantities) {
        String name = RuleFiles.stemOf(table.path());
        String header = HEADERS.get(name);
        if (header != null && !row.cells().keySet().containsAll(List.of(header.split(",", -1)))) {
            throw broken("The table needs the columns " + header + ".");
        }
        switch (name) {
            case "findings" -> checkFinding();
            case "bands" -> checkBand();
            case "unused" -> checkField();
            case "defaults" -> checkDefault();
            case "verdicts" -> {
                need(
                        "verdict",
                        Arrays.stream(Verdict.values()).map(Verdict::code).toList());
                need("approvable", List.of("yes", "no"));
            }
            case "imo-report" -> {
                need("stage", codes(Stage.class));
                need("quantity", quantities);
            }
            case "names" -> {
                need("kind", List.of("fuel", "choice"));
                if (row.text("kind").equals("choice")) {
                    need("value", choices(Dossier.class).toList());
                }
            }
            case "documents", "survey-points" -> needEach("always", codes(Stage.class));
            case "reductions", "reference-lines", "minimum-power", "ice-power", "ice-block", "lines" -> {
                need("type", codes(ShipType.class));
                needStart("from", "below");
                needStart("firstPhase", "lastPhase");
            }
            default -> {}
        }
        need("iceClass", codes(IceClass.class));
        needEach("shipTypes", codes(ShipType.class));
    }

    private void checkFinding() {
        need("severity", Arrays.stream(Severity.values()).map(Severity::code).toList());
        need("effect", EFFECTS);
        if (!row.text("severity").equals("error") && row.text("effect").equals("waivable")) {
            throw broken("Only an error can be waived. Make the severity \"error\", or the effect \"note\".");
        }
    }

    private void checkBand() {
        double[] figures = Stream.of("lowest", "low", "usual", "high", "highest")
                .mapToDouble(row::number)
                .filter(Double::isFinite)
                .toArray();
        if (!(row.number("usual") > 0)
                || !Arrays.equals(figures, Arrays.stream(figures).sorted().toArray())) {
            throw broken("A band needs a usual value above zero, and its figures must rise from lowest to highest.");
        }
    }

    private void checkField() {
        try {
            FieldPath.resolve(
                    List.of(Dossier.class),
                    List.of(row.key().replaceFirst("^/", "").split("/", -1)));
        } catch (IllegalArgumentException e) {
            throw broken(String.valueOf(e.getMessage()));
        }
    }

    private void checkDefault() {
        Map<String, List<String>> choices = new TreeMap<>(Map.of(
                "count", List.of("1", "none"), "propulsion", codes(Propulsion.class), "stage", codes(Stage.class)));
        need("field", choices.keySet());
        need("value", choices.getOrDefault(row.key(), List.of()));
    }

    private void need(String column, Collection<String> valid) {
        Stream.ofNullable(row.cells().get(column)).forEach(cell -> need(column, cell, valid));
    }

    private void needStart(String column, String end) {
        if (row.isFigure(end) && !row.isFigure(column)) {
            throw broken("The column " + column + " needs a number. Write 0 for a range with no lower end.");
        }
    }

    private void needEach(String column, Collection<String> valid) {
        Manifest.words(row.cells().get(column)).forEach(word -> need(column, word, valid));
    }

    private void need(String column, String word, Collection<String> valid) {
        if (!valid.contains(word)) {
            throw broken(RuleNames.unknown(word, "value of the column " + column, valid));
        }
    }

    private BrokenRules broken(String message) {
        return new BrokenRules(table.path(), table.lines().get(table.rows().indexOf(row)), message);
    }

    private static List<String> codes(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(value -> ((Coded) value).code())
                .toList();
    }

    /** The codes of every enumerated field of a record, and of the records in it. */
    private static Stream<String> choices(Class<?> record) {
        return Shape.of(record).members().stream()
                .map(Shape.Member::type)
                .flatMap(type -> type.isEnum() ? codes(type).stream() : type.isRecord() ? choices(type) : Stream.of());
    }
}
