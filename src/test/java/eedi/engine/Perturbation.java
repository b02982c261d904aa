package eedi.engine;

import eedi.engine.facts.Row;
import eedi.engine.facts.Tables;
import eedi.engine.sheet.CompiledRuleSet;
import eedi.engine.sheet.SessionPool;
import eedi.engine.source.CompiledPackages;
import eedi.engine.source.RuleFiles;
import eedi.engine.source.RuleSetResolver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The shipped rules with one number changed: a date by a day, a whole number below ten by one, and any other by 2%.
 *
 * @param source the rule or the table
 * @param place which of its numbers
 * @param bearer what a test must use to notice it: a rule's id, a row's cells, or the name of a band or slip
 */
record Perturbation(String source, String place, Object bearer, Function<RuleSet, CompiledRuleSet> rules) {
    /** Marks, comments and messages hold no number that counts, so these come first and are passed over. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?m)^rule .*|^\\s*@.*|//.*|\"(?=[^\"]*(?:[a-z] [a-z]{2,} |\\{}))(?:[^\"\\\\]|\\\\.)*\"|\"/[^\"]*\"|(?:size\\(\\)|get\\(|\\$\\w+) *[<>=]* *0\\b|(?<![\\w.\\[])(\\d+(?:\\.\\d+)?(?:e\\d+)?)(?![\\w\\]])");

    private static final Pattern FIGURE = Pattern.compile("\\d+(\\.\\d+)?");

    static List<Perturbation> ofTables() {
        Map<String, Perturbation> all = new LinkedHashMap<>();
        for (RuleSet set : Ships.BOOK.ruleSets()) {
            set.text()
                    .tables()
                    .forEach((table, rows) -> rows.forEach(row -> row.forEach((column, cell) -> {
                        String place = Row.keyOf(row) + " " + column + " " + cell;
                        for (String changed : changedCells(cell)) {
                            all.putIfAbsent(
                                    table + row + column + changed,
                                    new Perturbation(
                                            "table " + table,
                                            place,
                                            table.matches("bands|slips") ? Row.keyOf(row) : row,
                                            other -> withCell(other, table, row, column, changed)));
                        }
                    })));
        }
        return List.copyOf(all.values());
    }

    private static List<String> changedCells(String cell) {
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return List.of(LocalDate.parse(cell).plusDays(1).toString());
        }
        return cell.matches("[\\d.]+(-[\\d.]+)?")
                ? FIGURE.matcher(cell)
                        .results()
                        .map(figure -> cell.substring(0, figure.start())
                                + changed(figure.group())
                                + cell.substring(figure.end()))
                        .toList()
                : List.of();
    }

    private static String changed(String number) {
        BigDecimal value = new BigDecimal(number);
        return (number.matches("\\d") ? value.add(BigDecimal.ONE) : value.multiply(new BigDecimal("1.02")))
                .toPlainString();
    }

    private static CompiledRuleSet withCell(
            RuleSet set, String table, Map<String, String> row, String column, String cell) {
        Map<String, List<Map<String, String>>> tables = new HashMap<>(set.text().tables());
        Map<String, String> changed = new LinkedHashMap<>(row);
        changed.put(column, cell);
        tables.computeIfPresent(
                table,
                (name, rows) -> rows.stream()
                        .map(each -> each.equals(row) ? changed : each)
                        .toList());
        CompiledRuleSet own = set.compiled();
        return new CompiledRuleSet(
                own.edition(), own.sessions(), own.clauses(), Tables.of(BuiltInTables.added(tables)), own.formulas());
    }

    /** All changed rules are compiled at once, each under a new id beside the shipped one. */
    static List<Perturbation> ofRules(Path directory) throws IOException {
        RulesCopy copy = RulesCopy.ofToday(directory);
        Map<String, Clause> originals = new LinkedHashMap<>();
        Map<String, String> places = new HashMap<>();
        for (Clause rule : Ships.BOOK.ruleSets().stream()
                .flatMap(set -> set.text().rules().stream())
                .distinct()
                .toList()) {
            StringBuilder more = new StringBuilder(Files.readString(directory.resolve(rule.file())));
            for (Matcher number = NUMBER.matcher(rule.text()); number.find(); ) {
                if (number.group(1) != null) {
                    String id = "changed-" + originals.size();
                    String text = rule.text().substring(0, number.start())
                            + changed(number.group(1))
                            + rule.text().substring(number.end());
                    more.append('\n')
                            .append(text.replaceFirst("\"[^\"]+\"", '"' + id + '"')
                                    .replaceFirst("@replaces\\([^)]*\\)", ""))
                            .append('\n');
                    originals.put(id, rule);
                    places.put(id, number.group(1));
                }
            }
            copy.write(rule.file(), more.toString());
        }
        RuleSetResolver resolver = new RuleSetResolver(RuleFiles.in(directory));
        Map<String, Clause> changed = resolver.ruleSets().stream()
                .flatMap(set -> set.rules().stream())
                .collect(Collectors.toMap(Clause::id, rule -> rule, (a, b) -> a));
        Map<RuleSet, CompiledRuleSet> whole = new HashMap<>();
        Function<RuleSet, CompiledRuleSet> withAll =
                set -> whole.computeIfAbsent(set, key -> withAll(set, originals, changed, resolver.packages()));
        List<Perturbation> all = new ArrayList<>();
        originals.forEach((id, rule) -> all.add(new Perturbation(
                "rule " + rule.id(),
                places.get(id),
                rule.id(),
                set -> set.text().rule(rule.id()) == null
                        ? set.compiled()
                        : Bases.only(withAll.apply(set), match -> {
                            String name = match.getRule().getName();
                            return name.equals(id) || !(name.equals(rule.id()) || originals.containsKey(name));
                        }))));
        return all;
    }

    private static CompiledRuleSet withAll(
            RuleSet set, Map<String, Clause> originals, Map<String, Clause> changed, CompiledPackages packages) {
        Map<String, Clause> rules = new LinkedHashMap<>(set.compiled().clauses());
        originals.forEach((id, rule) -> {
            if (set.text().rule(rule.id()) != null) {
                rules.put(id, changed.get(id));
            }
        });
        return new CompiledRuleSet(
                set.compiled().edition(),
                new SessionPool(packages.baseOf(List.copyOf(rules.values())), false),
                rules,
                set.compiled().tables());
    }
}
