package eedi.pdf.reading;

import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** Under the heading of other equipment, "DG 1" or "Main engine" may only say which engine each piece serves. */
final class Served {
    private static final Pattern MAIN_ALONE = Pattern.compile("(?i)(^|, )main(,|$)");
    private static final Pattern SEVERAL = Pattern.compile("(?i)\\b(and|engines?)\\b|[&,/]");

    private Served() {}

    /** The label, made that of the heading's equipment where it is so. */
    static Label by(Label label, Label context, BooleanSupplier enginesElsewhere) {
        if (!label.part.isEngine() || label.part == context.part || !isOfHeading(label, context, enginesElsewhere)) {
            return label;
        }
        Label equipment = label.copy();
        equipment.part = context.part;
        return equipment;
    }

    private static boolean isOfHeading(Label label, Label context, BooleanSupplier enginesElsewhere) {
        boolean main = MAIN_ALONE.matcher(label.text).find();
        return switch (context.part) {
            // The main sets, as against the emergency one.
            case AUXILIARY_ENGINE -> main;
            case GENERATOR ->
                main
                        || (label.part == Part.AUXILIARY_ENGINE
                                && !label.units.isEmpty()
                                && (context.text.matches("(?i).*alternator.*") || enginesElsewhere.getAsBoolean()));
            case SHAFT_GENERATOR, SHAFT_MOTOR, OTHER ->
                isNamedByColumn(label)
                        && !SEVERAL.matcher(context.text).find()
                        && (Label.of(context.text).part == context.part || Headings.isAccessory(context.text));
            default -> false;
        };
    }

    /** Only where the row could be any equipment's, as a maker or a number could. */
    private static boolean isNamedByColumn(Label label) {
        return label.item != null
                && label.item.field().matches("maker|model|count|power")
                && !label.clause.isEmpty()
                && !label.clause.contains("MCR")
                && label.text.startsWith(label.clause + ", ")
                && Label.of(label.clause).part == Part.NONE;
    }
}
