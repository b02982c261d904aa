package eedi.engine.sheet;

import eedi.engine.facts.Row;
import eedi.engine.facts.Supposition;
import eedi.engine.facts.Tables;
import eedi.engine.formula.Place;
import eedi.engine.result.Figures;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Inputs of a relation that may be wrong together, such as one field or all the speeds of a curve.
 *
 * @param stated the value of each, by pointer or by the name of its quantity
 * @param label what a message calls them, as in "the cargo volume"
 */
record Suspect(Map<String, Double> stated, String pointer, String label, String unit) {
    private static final Pattern CAPITALISED = Pattern.compile("[A-Z][a-z]");

    /** Empty if the relation does not rest on what the rule names. */
    static Optional<Suspect> of(String names, Measurement measurement, Place dossier, Tables tables) {
        Pattern wanted = Pattern.compile(Arrays.stream(names.split(" ", -1))
                .map(name ->
                        Pattern.quote(measurement.relation.entry.resolve(name)).replace("*", "\\E\\d+\\Q"))
                .collect(Collectors.joining("|")));
        Map<String, Double> stated = new LinkedHashMap<>(measurement.inputs());
        stated.keySet().removeIf(input -> !wanted.matcher(input).matches());
        return stated.keySet().stream()
                .findFirst()
                .map(first -> first.startsWith("/")
                        ? ofFields(stated, dossier)
                        : ofQuantity(
                                stated,
                                measurement.relation.pointer,
                                tables.row("quantities", first.replaceFirst("\\[.*", ""))));
    }

    private static Suspect ofFields(Map<String, Double> stated, Place dossier) {
        List<Place> places = stated.keySet().stream()
                .map(field -> dossier.find(field).get(0))
                .toList();
        List<String> labels = places.stream()
                .map(place -> inSentence(place.label()))
                .distinct()
                .toList();
        String label = places.size() == 1
                ? "the " + labels.get(0)
                : labels.size() == 1 ? "each " + labels.get(0) : "the " + listed(labels);
        return new Suspect(
                stated,
                commonParent(stated.keySet().stream().toList()),
                label,
                Objects.requireNonNull(places.get(0).field()).unit());
    }

    private static Suspect ofQuantity(Map<String, Double> stated, String pointer, Row definition) {
        return new Suspect(stated, pointer, "the " + inSentence(definition.text("label")), definition.text("unit"));
    }

    private static String commonParent(List<String> pointers) {
        String parent = pointers.get(0);
        for (String pointer : pointers) {
            while (!(pointer + "/").startsWith(parent + "/")) {
                parent = parent.substring(0, parent.lastIndexOf('/'));
            }
        }
        return parent;
    }

    /** A label with a small first letter, unless it begins with an abbreviation. */
    static String inSentence(String label) {
        return CAPITALISED.matcher(label).lookingAt()
                ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                : label;
    }

    static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    Supposition scaled(double scale) {
        Supposition supposition = Supposition.of(label
                + (stated.size() == 1
                        ? " at " + figure(scale)
                        : " at " + Figures.rough(100 * scale) + "% of what is stated"));
        for (Map.Entry<String, Double> input : stated.entrySet()) {
            double value = Measurement.scaled(input.getValue(), scale);
            supposition = input.getKey().startsWith("/")
                    ? supposition.setting(input.getKey(), value)
                    : supposition.with(input.getKey(), value);
        }
        return supposition;
    }

    /** Names a row of the table of slips, as in "The cargo volume is 3,425,000 m³; in cubic feet it would be 97,000 m³." */
    String slipped(Row slip) {
        String subject = Character.toUpperCase(label.charAt(0)) + label.substring(1);
        if (stated.size() > 1) {
            return subject + " may have been stated " + slip.key() + ".";
        }
        boolean typed = stated.keySet().iterator().next().startsWith("/");
        return subject + " is " + (typed ? withUnit(Figures.grouped(first())) : figure(1)) + "; " + slip.text("undone")
                + " it would be " + figure(1 / slip.number("factor")) + ".";
    }

    boolean isPartOf(Suspect other) {
        return other.stated.size() > stated.size() && other.stated.keySet().containsAll(stated.keySet());
    }

    boolean mayHave(Row slip) {
        String field = stated.keySet().iterator().next().replaceFirst(".*/", "");
        return !stated.containsValue(0.0)
                && !unit.isEmpty()
                && slip.lists("units", unit)
                && (slip.text("fields").isEmpty() || slip.lists("fields", field));
    }

    private double first() {
        return stated.values().iterator().next();
    }

    private String figure(double scale) {
        return withUnit(Figures.rough(Measurement.scaled(first(), scale)));
    }

    private String withUnit(String figure) {
        return figure + (unit.isEmpty() || unit.startsWith("%") ? "" : " ") + unit;
    }
}
