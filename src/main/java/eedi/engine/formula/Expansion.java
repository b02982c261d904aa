package eedi.engine.formula;

import java.util.ArrayList;
import java.util.List;

/** Turns a parsed formula into a term: {@code key} fills {@code [i]}, and fields are read at {@code place}. */
record Expansion(Scope scope, String key, Place place) {

    Term of(Node node) {
        if (node instanceof Node.Operation operation) {
            return operation(operation);
        } else if (node instanceof Node.Name name) {
            return scope.quantity(name.name().with(key));
        } else if (node instanceof Node.Literal literal) {
            return new Term.Constant(literal.value());
        } else if (node instanceof Node.Stated) {
            Place field = placeOf(node);
            return field.item() == null && field.pointer().endsWith("/count") && scope.countsOneByDefault()
                    ? Term.ONE
                    : field.number();
        } else if (node instanceof Node.Column column) {
            double cell = scope.cell(column.name());
            return Double.isNaN(cell)
                    ? place.missing("The rule's table has no " + column.name() + " for this case.")
                    : new Term.Constant(cell);
        } else if (node instanceof Node.Lookup lookup) {
            return lookup(lookup.reader(), lookup.arguments());
        }
        throw new IllegalArgumentException("A family or \"these\" can stand only inside a function that gathers it");
    }

    private Term operation(Node.Operation operation) {
        List<Term> operands = new ArrayList<>(operation.operands().size());
        for (Node operand : operation.operands()) {
            if (operand instanceof Node.Family family) {
                operands.addAll(scope.family(family.symbol()));
            } else {
                operands.add(of(operand));
            }
        }
        return apply(operation.operator(), operands);
    }

    /** Applies an operator, leaving out what would only clutter the working: an empty sum or an unstated count. */
    static Term apply(Operator operator, List<Term> operands) {
        if (operator.arity != 0) {
            return new Term.Applied(operator, operands);
        }
        List<Term> kept = new ArrayList<>(operands.size());
        for (Term operand : operands) {
            boolean neutral = operator == Operator.TIMES
                    ? operand == Term.ONE
                    : operator == Operator.PLUS && operand == Nothing.ZERO;
            if (!neutral) {
                kept.add(operand);
            }
        }
        if (kept.isEmpty()) {
            return switch (operator) {
                case PLUS -> Nothing.ZERO;
                case TIMES -> Term.ONE;
                default -> throw new IllegalArgumentException("There is no " + operator.sign + " of nothing");
            };
        }
        return kept.size() == 1 ? kept.get(0) : new Term.Applied(operator, kept);
    }

    static Term apply(Operator operator, Term... operands) {
        return apply(operator, List.of(operands));
    }

    private Term lookup(Node.Reader reader, List<Node> arguments) {
        Node list = arguments.get(0);
        Node each = arguments.get(1);
        return switch (reader) {
            case EITHER -> either(of(list), each);
            case TOTAL -> apply(Operator.PLUS, over(list, each));
            case SUM -> gather(Operator.PLUS, list, each);
            case MEAN -> mean(list, each, arguments.get(2));
            case AT ->
                Readings.atLoad(placeOf(list), of(each), point -> within(point).of(arguments.get(2)));
            case BETWEEN ->
                Readings.betweenLoads(
                        placeOf(list), of(each), point -> within(point).of(arguments.get(2)));
            case LOWEST -> gather(Operator.MIN, list, each);
            case HIGHEST -> gather(Operator.MAX, list, each);
            case SPEED_AT -> Curve.of(placeOf(list), "powerKw", "speedKn").at(of(each), 0);
            case POWER_AT -> Curve.of(placeOf(list), "speedKn", "powerKw").at(of(each), 0);
            case POWER_NEAR ->
                Curve.of(placeOf(list), "speedKn", "powerKw")
                        .at(of(each), of(arguments.get(2)).value());
            case SPEED_THROUGH ->
                new Curve(placeOf(list), "kW", family(arguments.get(2)), family(each)).at(of(arguments.get(3)), 0);
        };
    }

    /** The first that is complete. If neither is, the one that the yard began to state shows what is missing. */
    private Term either(Term first, Node otherwise) {
        if (!first.contains(Term.Gap.class)) {
            return first;
        }
        Term second = of(otherwise);
        boolean begun = second.contains(Term.Input.class) && !first.contains(Term.Input.class);
        return begun || !second.contains(Term.Gap.class) ? second : first;
    }

    private List<Term> family(Node node) {
        if (node instanceof Node.Family family) {
            return scope.family(family.symbol());
        }
        throw new IllegalArgumentException("Expected a family, such as trialSpeed[*]");
    }

    private Term gather(Operator operator, Node list, Node each) {
        List<Term> terms = over(list, each);
        return terms.isEmpty() ? placeOf(list).emptyList() : apply(operator, terms);
    }

    private Term mean(Node list, Node each, Node weight) {
        List<Term> values = over(list, each);
        List<Term> weights = over(list, weight);
        if (values.isEmpty()) {
            return placeOf(list).emptyList();
        }
        if (values.size() == 1 && !weights.get(0).contains(Term.Gap.class)) {
            return values.get(0);
        }
        if (weight instanceof Node.Literal) {
            return apply(Operator.OVER, apply(Operator.PLUS, values), new Term.Constant(values.size()));
        }
        List<Term> weighted = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            weighted.add(apply(Operator.TIMES, weights.get(i), values.get(i)));
        }
        return apply(Operator.OVER, apply(Operator.PLUS, weighted), apply(Operator.PLUS, weights));
    }

    private List<Term> over(Node list, Node each) {
        List<Term> terms = new ArrayList<>();
        for (Place entry :
                list instanceof Node.These ? scope.these() : placeOf(list).entries()) {
            terms.add(new Expansion(scope, entry.key(), entry).of(each));
        }
        return terms;
    }

    private Expansion within(Place point) {
        return new Expansion(scope, key, point);
    }

    private Place placeOf(Node node) {
        if (node instanceof Node.Stated stated) {
            return (stated.absolute() ? scope.dossier() : place).follow(stated);
        }
        throw new IllegalArgumentException("Expected a list of the dossier, such as {/mainEngines}");
    }

    /** The sum of nothing, told from a stated zero by identity. */
    private static final class Nothing {
        static final Term ZERO = new Term.Constant(0);
    }
}
