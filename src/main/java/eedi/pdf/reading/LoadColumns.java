package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells which field of a load each column of a power table holds, and reads its cells. */
final class LoadColumns {
    private static final List<String> SYMBOLS = List.of("pm", "pr", "kl", "kd", "kt", "ku", "pload");
    static final Set<String> TEXTS = Set.of("description", "tag", "circuit", "notes");
    private static final Set<String> FRACTIONS = Set.of("efficiency", "kl", "kd", "kt", "ku");
    private static final Set<String> FACTORS = Set.of("kl", "kd", "kt", "ku");
    private static final Lexicon.Item FRACTION = new Lexicon.Item("factor", "", 0, 1);
    static final Lexicon.Item POWER = new Lexicon.Item("load", "kW", 0, 100_000);

    private LoadColumns() {}

    /** A symbol settles a column. Failing that, its longest known phrase does. */
    private static String field(String title) {
        return Lexicon.terms(title, Set.of("loads")).stream()
                .filter(term -> !term.senses().isEmpty())
                .max(Comparator.comparingInt(
                        term -> SYMBOLS.contains(term.key()) ? 100 : term.key().length()))
                .map(term -> term.senses().get(0).meaning())
                .orElse("");
    }

    /** A bare "Load" is the consumer's name before the figures, and its power after them. */
    static List<String> fields(List<String> titles) {
        List<String> fields =
                new ArrayList<>(titles.stream().map(LoadColumns::field).toList());
        for (int i = 0; i < titles.size(); i++) {
            String meant = fields.subList(0, i).stream().anyMatch(FACTORS::contains) ? "loadKw" : "description";
            String bare = meant.equals("loadKw")
                    ? "(?i)(electric(al)? )?(load|power|P)( [(\\[]?kW[)\\]]?)?|[(\\[]?kW[)\\]]?"
                    : "(?i)(electric(al)? )?loads?";
            if (fields.get(i).isEmpty()
                    && titles.get(i).matches(bare)
                    && (meant.equals("description") || !fields.contains(meant))) {
                fields.set(i, meant);
            }
        }
        byPlace(titles, fields);
        return fields;
    }

    /** Around two or more of IMO's factors, the order of the columns tells those whose titles are not known. */
    private static void byPlace(List<String> titles, List<String> fields) {
        List<Integer> factors = IntStream.range(0, fields.size())
                .filter(i -> FACTORS.contains(fields.get(i)))
                .boxed()
                .toList();
        if (factors.size() < 2 || factors.get(0) < 2) {
            return;
        }
        fill(
                fields,
                factors.get(0) - 1,
                "ratedKw",
                titles.get(factors.get(0) - 1).contains("kW") && !fields.contains("efficiency"));
        int after = factors.get(factors.size() - 1) + 1;
        if (after < fields.size()) {
            fill(
                    fields,
                    after,
                    "loadKw",
                    titles.get(after).contains("kW")
                            && titles.stream().skip(after + 1L).noneMatch(title -> title.contains("kW")));
        }
        int name = IntStream.range(0, titles.size())
                        .filter(i -> titles.get(i).contains("kW"))
                        .findFirst()
                        .orElse(0)
                - 1;
        if (name >= 0) {
            fill(fields, name, "description", titles.get(name).matches("[\\p{L} ]{5,}"));
        }
    }

    private static void fill(List<String> fields, int column, String field, boolean suits) {
        if (suits && fields.get(column).isEmpty() && !fields.contains(field)) {
            fields.set(column, field);
        }
    }

    static @Nullable Value value(Figures figures, String field, Phrase cell, String title) {
        if (TEXTS.contains(field)) {
            return Value.of(Choices.unwrapped(cell.text()));
        }
        if (field.equals("group")) {
            return LoadLines.group(cell.text(), cell.text())
                    .map(named -> Value.of(named.code()))
                    .orElse(null);
        }
        return FRACTIONS.contains(field)
                ? figures.cell(cell, title.contains("%") ? Unit.named("%") : null, FRACTION)
                : figures.cell(
                        cell, title.matches(".*(\\bW\\b|kVA).*") ? Unit.named("other") : Unit.inLabel(title), POWER);
    }
}
