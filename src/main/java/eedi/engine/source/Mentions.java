package eedi.engine.source;

import eedi.engine.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that a rule writes in quotes, which the rule compiler takes for plain text. */
public final class Mentions {
    /** What a quoted name stands for. */
    enum Kind {
        STEP,
        /** A quantity that the rule states. */
        STATED,
        /** A quantity that the rule reads. */
        QUANTITY,
        /** A quantity's name without its key. */
        SYMBOL,
        FORMULA,
        CODE,
        POINTER,
        /** A quantity or a pointer. */
        INPUT,
        TABLE,
        COLUMN,
        RELATION
    }

    record Mention(Kind kind, String text, int offset, Call call) {}

    private record Position(int index, Kind kind) {}

    private static final int EVERY = Integer.MAX_VALUE;
    private static final List<Position> STATING = List.of(at(0, Kind.STATED), at(-1, Kind.FORMULA));
    private static final List<Position> FINDING = List.of(at(0, Kind.CODE), at(1, Kind.POINTER));
    private static final List<Position> ALTERING = List.of(at(-2, Kind.QUANTITY), at(-1, Kind.FORMULA));

    private static final Map<String, List<Position>> CALLS = Map.ofEntries(
            Map.entry("sheet\\.(conclude|offer|report)", STATING),
            Map.entry("sheet\\.(raise|itemise)|\\.noting", FINDING),
            Map.entry("sheet\\.withhold", List.of(at(0, Kind.STATED), at(1, Kind.CODE), at(2, Kind.POINTER))),
            Map.entry("sheet\\.notCovered", List.of(at(0, Kind.STATED), at(1, Kind.POINTER))),
            Map.entry("sheet\\.adopt", List.of(at(0, Kind.STATED), at(-1, Kind.QUANTITY))),
            Map.entry("sheet\\.seek", List.of(at(0, Kind.STATED))),
            Map.entry("sheet\\.(stated|unread)|\\.(at|setting)", List.of(at(0, Kind.POINTER))),
            Map.entry("sheet\\.measure", List.of(at(0, Kind.RELATION), at(1, Kind.FORMULA))),
            Map.entry("sheet\\.due|tables\\.(rows|row|keys)", List.of(at(0, Kind.TABLE))),
            Map.entry("\\.(from|suspecting)", List.of(at(EVERY, Kind.INPUT))),
            Map.entry("\\.(keeping|value)|value|sheet\\.known", List.of(at(EVERY, Kind.QUANTITY))),
            Map.entry("\\.with|Mistake\\.of", ALTERING),
            Map.entry("Mistake\\.ofEach", List.of(at(1, Kind.SYMBOL), at(-1, Kind.FORMULA))),
            Map.entry("Search\\.(lowest|highest)", List.of(at(-1, Kind.QUANTITY))),
            Map.entry("\\.?excludes", List.of(at(0, Kind.COLUMN), at(1, Kind.COLUMN))),
            Map.entry("\\.?(risePct|mayHaveRisen)", List.of(at(0, Kind.FORMULA))),
            Map.entry("\\.?(number|text|lists|fits|reachedBy)", List.of(at(0, Kind.COLUMN))));

    /** The fields of facts that hold such names. */
    private static final Map<String, Kind> FIELDS = Map.of(
            "Step.name", Kind.STEP,
            "Value.name", Kind.QUANTITY,
            "Value.symbol", Kind.SYMBOL,
            "Used.symbol", Kind.SYMBOL,
            "Used.quantity.name", Kind.QUANTITY,
            "Declared.name", Kind.QUANTITY,
            "Accepted.factor", Kind.QUANTITY,
            "Raised.code", Kind.CODE,
            "Raised.pointer", Kind.POINTER,
            "Duty.table", Kind.TABLE);

    private static final Pattern COMPARISON =
            Pattern.compile("([\\w.]+)\\s*(?:[=!]=\\s*(\"[^\"]*\")(?!\\s*\\+)|(?:not\\s+)?in\\s*\\(([^)]*)\\))");
    private static final Pattern QUOTED = Pattern.compile(Call.STRING);

    private Mentions() {}

    private static Position at(int index, Kind kind) {
        return new Position(index, kind);
    }

    /** Each formula of a rule, after the name of its quantity or relation, as in "P_AE = 0.05 * T". */
    public static List<String> formulas(Clause rule) {
        return in(Call.in(rule.text())).stream()
                .filter(mention ->
                        mention.kind() == Kind.FORMULA && mention.call().name().startsWith("sheet."))
                .map(formula -> nameOf(formula.call()) + formula.text())
                .toList();
    }

    private static String nameOf(Call call) {
        Call.Argument name = call.literal(0);
        return name == null ? "" : name.literal() + " = ";
    }

    /** The tables that a rule reads. */
    public static List<String> tables(Clause rule) {
        return in(Call.in(rule.text())).stream()
                .filter(mention -> mention.kind() == Kind.TABLE || mention.kind() == Kind.RELATION)
                .map(mention -> mention.kind() == Kind.TABLE ? mention.text() : "bands")
                .distinct()
                .toList();
    }

    static List<Mention> in(List<Call> calls) {
        List<Mention> mentions = new ArrayList<>();
        for (Call call : calls) {
            CALLS.forEach((names, positions) -> {
                if (call.name().matches(names)) {
                    positions.forEach(position -> arguments(call, position, mentions));
                }
            });
            call.arguments().forEach(constraint -> comparisons(call, constraint, mentions));
        }
        return mentions;
    }

    private static void arguments(Call call, Position position, List<Mention> mentions) {
        int count = position.index() == EVERY ? call.arguments().size() : 1;
        for (int i = 0; i < count; i++) {
            Call.@Nullable Argument argument = call.literal(position.index() == EVERY ? i : position.index());
            if (argument != null) {
                mentions.add(new Mention(
                        position.kind(), Objects.requireNonNull(argument.literal()), argument.offset(), call));
            }
        }
    }

    private static void comparisons(Call pattern, Call.Argument constraint, List<Mention> mentions) {
        for (Matcher comparison = COMPARISON.matcher(constraint.text()); comparison.find(); ) {
            Kind kind = FIELDS.get(pattern.name() + "." + comparison.group(1));
            Matcher quoted = QUOTED.matcher(comparison.group(comparison.group(2) == null ? 3 : 2));
            while (kind != null && quoted.find()) {
                mentions.add(new Mention(kind, quoted.group(1), constraint.offset() + comparison.start(), pattern));
            }
        }
    }
}
