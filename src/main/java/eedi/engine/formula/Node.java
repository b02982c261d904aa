package eedi.engine.formula;

import java.util.List;

/** A parsed formula, before any dossier is known. */
sealed interface Node {
    record Literal(double value) implements Node {}

    /** {@code P_AE}, {@code f_j[ice]}, or {@code SFC[i]} where i is the key of the rule's subject. */
    record Name(QuantityName name) implements Node {}

    /** {@code f_j[*]}. */
    record Family(String symbol) implements Node {}

    /** {@code {/ship/lppM}} from the top of the dossier, or {@code {mcrKw}} of the rule's subject. */
    record Stated(boolean absolute, List<String> path, String pointer) implements Node {
        Stated(boolean absolute, List<String> path) {
            this(absolute, path, "/" + String.join("/", path));
        }
    }

    /** A column of the rule's table row, written with an at sign. */
    record Column(String name) implements Node {}

    /** The word {@code these}. */
    record These() implements Node {}

    record Operation(Operator operator, List<Node> operands) implements Node {}

    /** A function that reads a list or chooses between fields. */
    record Lookup(Reader reader, List<Node> arguments) implements Node {}

    /** The functions of {@link Lookup}. */
    enum Reader {
        EITHER("either", 2, 2),
        SUM("sum", 2, 1),
        TOTAL("total", 2, 1),
        MEAN("mean", 3, 1),
        AT("at", 3, 2),
        BETWEEN("between", 3, 2),
        SPEED_AT("speedAt", 2, 2),
        POWER_AT("powerAt", 2, 2),
        POWER_NEAR("powerAt", 3, 3),
        SPEED_THROUGH("speedAt", 4, 4),
        LOWEST("lowest", 2, 1),
        HIGHEST("highest", 2, 1);

        final String word;
        final int arity;
        /** The first argument that is worked out at an entry of the list. */
        final int firstPerEntry;

        Reader(String word, int arity, int firstPerEntry) {
            this.word = word;
            this.arity = arity;
            this.firstPerEntry = firstPerEntry;
        }

        boolean readsList() {
            return this != EITHER;
        }
    }
}
