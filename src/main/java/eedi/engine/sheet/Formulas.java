package eedi.engine.sheet;

import eedi.engine.Clause;
import eedi.engine.facts.Tables;
import eedi.engine.formula.Formula;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The parsed formulas of one rule set, and their units. Only those written out in a rule are kept, so no dossier can make it grow. */
public final class Formulas {
    private final Map<String, Formula> parsed = new ConcurrentHashMap<>();
    private final Map<String, String> units = new ConcurrentHashMap<>();

    Formula parse(Clause rule, String text) {
        Formula formula = parsed.get(text);
        if (formula == null) {
            formula = Formula.parse(text);
            if (isWrittenIn(rule, text)) {
                parsed.put(text, formula);
            }
        }
        return formula;
    }

    /** As the table of quantities declares it. */
    String unit(Clause rule, String quantity, Tables tables) {
        String unit = units.get(quantity);
        if (unit == null) {
            int key = quantity.indexOf('[');
            unit = tables.row("quantities", key < 0 ? quantity : quantity.substring(0, key)).text("unit");
            if (isWrittenIn(rule, quantity)) {
                units.put(quantity, unit);
            }
        }
        return unit;
    }

    public int size() {
        return parsed.size() + units.size();
    }

    private static boolean isWrittenIn(Clause rule, String text) {
        return rule.text().contains('"' + text + '"');
    }
}
