package eedi.engine.formula;

import eedi.engine.result.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a term out, in symbols or with the numbers filled in. */
public final class Printer {
    private static final Pattern ENTRY = Pattern.compile("/(\\d+)/\\w+$");

    /** Fields that the term takes from several entries of a list, and that therefore show the entry's number. */
    private final Set<String> repeated = new HashSet<>();

    private final StringBuilder out = new StringBuilder();
    private final @Nullable Function<Slot, String> names;

    private Printer(@Nullable Function<Slot, String> names) {
        this.names = names;
    }

    public static String symbols(Term term, Function<Slot, String> names) {
        Printer printer = new Printer(names);
        List<Term.Input> inputs = new ArrayList<>();
        term.walk(part -> {
            if (part instanceof Term.Input input) {
                inputs.add(input);
            }
        });
        if (inputs.size() > 1) {
            Map<String, String> firstPointers = new HashMap<>();
            for (Term.Input input : inputs) {
                String first = firstPointers.putIfAbsent(field(input), input.pointer());
                if (first != null && !first.equals(input.pointer())) {
                    printer.repeated.add(field(input));
                }
            }
        }
        return printer.whole(term);
    }

    public static String numbers(Term term) {
        return new Printer(null).whole(term);
    }

    private static String field(Term.Input input) {
        return input.pointer().substring(input.pointer().lastIndexOf('/') + 1);
    }

    private String whole(Term term) {
        print(term, 0);
        return out.toString();
    }

    /** Brackets the term if it binds less tightly than {@code tightness}. */
    private void print(Term term, int tightness) {
        if (term instanceof Term.Applied applied) {
            boolean choice = applied.operator() == Operator.IF;
            boolean bracket = choice ? out.length() > 0 || tightness > 0 : applied.operator().precedence < tightness;
            out.append(bracket ? "(" : "");
            applied(applied);
            out.append(bracket ? ")" : "");
        } else if (term instanceof Term.Picked picked) {
            print(picked.term(), tightness);
        } else if (term instanceof Term.Found found) {
            out.append(names == null ? Figures.text(found.value()) + ", " : "").append(found.text());
        } else if (names != null && term instanceof Term.Ref ref) {
            out.append(names.apply(ref.slot()));
        } else if (names != null && term instanceof Term.Input input) {
            out.append(field(input));
            Matcher entry = repeated.contains(field(input)) ? ENTRY.matcher(input.pointer()) : null;
            if (entry != null && entry.find()) {
                out.append('[').append(Integer.parseInt(entry.group(1)) + 1).append(']');
            }
        } else {
            String figure = Figures.text(term.value());
            out.append(term.value() < 0 && tightness > 0 ? "(" + figure + ")" : figure);
        }
    }

    private void applied(Term.Applied term) {
        Operator operator = term.operator();
        List<Term> operands = term.operands();
        if (operator == Operator.IF) {
            choice(term);
        } else if (operator.precedence == Operator.CALL) {
            out.append(operator.sign).append('(');
            join(operands, ", ", 0, 0);
            out.append(')');
        } else if (operator == Operator.NEGATIVE) {
            out.append(operator.sign);
            print(operands.get(0), operator.precedence);
        } else if (operator == Operator.POWER) {
            join(operands, "^", Operator.CALL, Operator.NEGATIVE.precedence);
        } else {
            int later = operator.precedence + (operator == Operator.PLUS || operator == Operator.TIMES ? 0 : 1);
            join(operands, " " + operator.sign + " ", operator.precedence, later);
        }
    }

    /** Only the branch that was taken is shown, with the reason. */
    private void choice(Term.Applied term) {
        Term test = term.operands().get(0);
        print(term.parts().get(1), 0);
        out.append(", as ");
        if (test.value() == 0
                && test instanceof Term.Applied comparison
                && comparison.operator().precedence == Operator.LESS.precedence) {
            applied(new Term.Applied(comparison.operator().opposite(), comparison.operands()));
        } else {
            print(test, 0);
        }
    }

    private void join(List<Term> terms, String separator, int first, int later) {
        for (int i = 0; i < terms.size(); i++) {
            out.append(i == 0 ? "" : separator);
            print(terms.get(i), i == 0 ? first : later);
        }
    }
}
