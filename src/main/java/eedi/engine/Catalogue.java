package eedi.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue of clauses, written from the rules' own marks. */
public final class Catalogue {
    private static final String INTRODUCTION = """
            # Clause catalogue

            Every rule of the knowledge base. This page is generated: `./eedi rules --catalogue > docs/clauses.md`.
            [Rule sets](rule-sets.md) explains the evidence marks, and lists what is left to the surveyor or not encoded.
            """;

    private Catalogue() {}

    public static String markdown(RuleBook book) {
        StringBuilder out = new StringBuilder(INTRODUCTION);
        for (RuleSet set : book.ruleSets()) {
            out.append("\n## ")
                    .append(set.id())
                    .append("\n\n")
                    .append(set.title())
                    .append(".\n");
            if (set.parent() == null) {
                rules(out, set.text().rules());
                findings(out, set.text());
            } else {
                changes(out, set);
            }
        }
        return out.toString();
    }

    private static void changes(StringBuilder out, RuleSet set) {
        Changes changes = set.changes();
        out.append("\nIt is `").append(set.parent()).append("` with these changes.\n");
        if (!changes.omitted().isEmpty()) {
            out.append("\nRules dropped: ")
                    .append(ids(changes.omitted().stream().map(Clause::id)))
                    .append(".\n");
        }
        Map<String, List<Changes.RowChange>> byTable = changes.rows().stream()
                .collect(Collectors.groupingBy(Changes.RowChange::table, TreeMap::new, Collectors.toList()));
        out.append(byTable.isEmpty() ? "" : "\n");
        byTable.forEach((table, rows) -> out.append("- Table `")
                .append(table)
                .append("`: ")
                .append(
                        set.text().tables().containsKey(table)
                                ? rows.stream().map(Catalogue::row).distinct().collect(Collectors.joining(", "))
                                : "dropped")
                .append(".\n"));
        rules(out, changes.added());
    }

    private static String row(Changes.RowChange row) {
        return row.key() + (row.after() == null ? " dropped" : row.before() == null ? " added" : " replaced");
    }

    private static void rules(StringBuilder out, List<Clause> rules) {
        String file = "";
        for (Clause rule : rules) {
            if (!rule.file().equals(file)) {
                file = rule.file();
                out.append("\n### [")
                        .append(file)
                        .append("](../rules/")
                        .append(file)
                        .append(")\n\n| Rule | Clause | Evidence | Says |\n|---|---|---|---|\n");
            }
            String replaces = rule.replaces().isEmpty() ? "" : " Replaces " + ids(rule.replaces().stream()) + ".";
            line(out, "`" + rule.id() + "`", rule.clause(), rule.evidence().code(), rule.says() + replaces);
        }
    }

    private static void findings(StringBuilder out, RuleText text) {
        out.append("\n### Finding codes\n\n| Code | Severity | Effect | Meaning |\n|---|---|---|---|\n");
        text.tables()
                .getOrDefault("findings", List.of())
                .forEach(row -> line(out, row.values().toArray(String[]::new)));
    }

    private static void line(StringBuilder out, String... cells) {
        out.append(Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String ids(Stream<String> ids) {
        return ids.map(id -> "`" + id + "`").collect(Collectors.joining(", "));
    }
}
