package eedi.pdf.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.dossier.Dossier;
import eedi.dossier.Stage;
import eedi.intake.dossier.DossierJson;
import eedi.intake.text.Words;
import eedi.pdf.reading.Displacement;
import eedi.pdf.reading.Reading;
import eedi.pdf.reading.Row;
import eedi.pdf.reading.Series;
import eedi.pdf.reading.Statement;
import eedi.pdf.text.PdfText;
import eedi.pdf.text.UnreadablePdf;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a dossier's inputs in one document. A figure counts only beside its label or in its table. */
public final class InputFinder {
    private static final Pattern MACHINE = Pattern.compile("(/\\w+(?:/cranes)?/\\d+)/(.*)");
    private static final Pattern SFC = Pattern.compile("((?:gasMode/)?sfc)/\\d+/(\\w+)");
    private static final Pattern ROW =
            Pattern.compile("(/powerTable/loads|/speedPower/\\w+|/seaTrial/points)/(\\d+)/(\\w+)");

    /** Names are spelt in too many ways for another spelling to be a difference. */
    private static final Pattern NAME =
            Pattern.compile(".*/(name|builder|owner|maker|model|description|notes|tag|circuit|standard)");

    private final JsonNode dossier;
    private final Stage stage;
    private final Reading reading;
    private final Map<String, List<Statement>> byField;
    private final MachineMatcher machines;
    private final Map<String, List<Row>> rows = new HashMap<>();
    private final Map<List<Object>, Map<String, List<Row>>> names = new HashMap<>();

    private InputFinder(PdfText text, Dossier dossier) throws UnreadablePdf {
        this.dossier = DossierJson.tree(dossier);
        stage = dossier.stageOrDefault();
        reading = Reading.of(text);
        byField = reading.statements().stream().collect(Collectors.groupingBy(Statement::field));
        machines = new MachineMatcher(reading.statements(), this.dossier);
    }

    /** Every value that the dossier states, by its JSON pointer. The document is gone through once. */
    public static Map<String, Evidence> findAll(PdfText text, Dossier dossier) throws UnreadablePdf {
        InputFinder finder = new InputFinder(text, dossier);
        boolean searchable = text.hasText();
        Map<String, Evidence> all = new LinkedHashMap<>();
        leaves(
                "",
                finder.dossier,
                pointer -> all.put(pointer, searchable ? finder.evidence(pointer) : Evidence.NO_TEXT));
        return all;
    }

    /** One value. For more than one, {@link #findAll} costs no more. */
    public static Evidence find(PdfText text, Dossier dossier, String pointer) throws UnreadablePdf {
        return findAll(text, dossier).getOrDefault(pointer, text.hasText() ? Evidence.NOT_FOUND : Evidence.NO_TEXT);
    }

    private static void leaves(String pointer, JsonNode node, Consumer<String> visit) {
        if (node.isValueNode()) {
            visit.accept(pointer);
        }
        node.properties().forEach(field -> leaves(pointer + "/" + field.getKey(), field.getValue(), visit));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            leaves(pointer + "/" + i, node.get(i), visit);
        }
    }

    private Evidence evidence(String pointer) {
        Matcher row = ROW.matcher(pointer);
        if (row.matches()) {
            List<Row> same = rows.computeIfAbsent(
                    row.group(1) + "/" + row.group(2), key -> rows(row.group(1), Integer.parseInt(row.group(2))));
            return compare(
                    pointer,
                    same.stream()
                            .map(one -> one.fields().get(row.group(3)))
                            .filter(Objects::nonNull)
                            .toList(),
                    Statement::firm);
        }
        if (pointer.equals(Displacement.VOLUME) && !byField.containsKey(pointer)) {
            // Tonnes include the shell, and the dossier's volume is moulded: a small gap between them is no difference.
            return compare(pointer, due(Displacement.volumes(reading.statements())), one -> false);
        }
        Matcher machine = MACHINE.matcher(pointer);
        return machine.matches()
                ? ofMachine(pointer, machine.group(1), machine.group(2))
                : compare(pointer, due(byField.getOrDefault(pointer, List.of())), one -> !isOutdated(one));
    }

    /** A result of the design stage says nothing against a final one, in a file that goes on to work the index again. */
    private boolean isOutdated(Statement one) {
        return stage != Stage.PRELIMINARY
                && one.stage() == Stage.PRELIMINARY
                && one.field().startsWith("/declared")
                && byField.getOrDefault("/declared/attainedEedi", List.of()).stream()
                        .anyMatch(index -> index.stage() == Stage.FINAL);
    }

    /** A document with final figures alone is still the proof of a design-stage dossier. */
    private List<Statement> due(List<Statement> all) {
        List<Statement> due = Statement.at(stage, all);
        return due.isEmpty() ? Statement.at(Stage.FINAL, all) : due;
    }

    private Evidence ofMachine(String pointer, String machine, String field) {
        Matcher sfc = SFC.matcher(field);
        String stated = field.matches("mcrKw|rated\\w*Kw") ? "power" : field;
        if (sfc.matches()) {
            String load = dossier.at(pointer.substring(0, pointer.lastIndexOf('/')) + "/loadPct")
                    .asText();
            stated = sfc.group(1) + "/" + load + "/" + (sfc.group(2).equals("loadPct") ? "" : sfc.group(2));
        }
        String wanted = stated;
        List<MachineMatcher.Claim> claims = machines.about(machine).stream()
                .filter(claim -> wanted.endsWith("/")
                        ? claim.statement().field().startsWith(wanted)
                        : claim.statement().field().equals(wanted))
                .toList();
        List<Statement> due =
                due(claims.stream().map(MachineMatcher.Claim::statement).toList());
        if (wanted.endsWith("/")) {
            return Evidence.of(due.stream()
                    .map(one -> new Evidence.Mention(dossier.at(pointer), true, one.place()))
                    .toList());
        }
        // A figure that may be another engine's does not tell against this one.
        return compare(pointer, due, one -> claims.contains(new MachineMatcher.Claim(one, true)));
    }

    private Evidence compare(String pointer, List<Statement> statements, Predicate<Statement> certain) {
        JsonNode value = dossier.at(pointer);
        boolean name = NAME.matcher(pointer).matches();
        String key = Words.key(value.asText());
        List<Evidence.Mention> mentions = new ArrayList<>();
        for (Statement statement : statements) {
            boolean agrees = statement.value().prints(value)
                    || (name
                            && key.length() > 2
                            && Words.key(wording(statement)).contains(key));
            if (agrees || (!name && certain.test(statement))) {
                mentions.add(new Evidence.Mention(statement.value().json(), agrees, statement.place()));
            }
        }
        return Evidence.of(mentions);
    }

    /** A dossier may have the maker in the model, or "M/T" in the name, as the document's cell has. */
    private static String wording(Statement name) {
        return name.field().matches("model|/ship/name")
                ? name.place().text()
                : name.value().json().asText();
    }

    /** The rows of the document's tables that stand for one entry of the dossier's list. */
    private List<Row> rows(String list, int index) {
        List<Series> tables = Series.at(stage, list, reading.series());
        JsonNode entries = dossier.at(list);
        return (tables.isEmpty() ? Series.at(Stage.FINAL, list, reading.series()) : tables)
                .stream()
                        .flatMap(table -> (list.equals(Series.LOADS)
                                        ? load(table.rows(), entries, index)
                                        : point(table.rows(), entries, index))
                                .stream())
                        .toList();
    }

    private static Optional<Row> point(List<Row> curve, JsonNode points, int index) {
        JsonNode point = points.get(index);
        return Stream.of("speedKn", "powerKw")
                .flatMap(field -> curve.stream().filter(row -> agrees(row, point, field)))
                .findFirst();
    }

    /** By its tag or description; failing both, by its place in a table of the same length. */
    private Optional<Row> load(List<Row> table, JsonNode loads, int index) {
        JsonNode load = loads.get(index);
        boolean inStep = table.size() == loads.size();
        for (String field : List.of("tag", "description")) {
            if (inStep && agrees(table.get(index), load, field)) {
                return Optional.of(table.get(index));
            }
            String key = Words.key(load.path(field).asText());
            List<Row> named = key.isEmpty() || table.isEmpty()
                    ? List.of()
                    : names.computeIfAbsent(
                                    List.of(field, table.get(0)),
                                    unused -> table.stream()
                                            .collect(Collectors.groupingBy(row -> Words.key(row.text(field)))))
                            .getOrDefault(key, List.of());
            if (!named.isEmpty()) {
                return named.stream().max(Comparator.comparingLong(row -> agreeing(row, load)));
            }
        }
        return inStep && agreeing(table.get(index), load) * 2 >= load.size()
                ? Optional.of(table.get(index))
                : Optional.empty();
    }

    private static long agreeing(Row row, JsonNode load) {
        return row.fields().keySet().stream()
                .filter(field -> agrees(row, load, field))
                .count();
    }

    private static boolean agrees(Row row, JsonNode entry, String field) {
        Statement statement = row.fields().get(field);
        return statement != null && entry.has(field) && statement.value().prints(entry.get(field));
    }
}
