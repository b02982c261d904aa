package eedi.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a formula by recursive descent. */
final class Parser {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE]-?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w.]*(\\[[\\w.*-]+])?");
    private static final Pattern FIELD = Pattern.compile("\\{(/?)(\\w+(?:/\\w+)*)}");
    private static final Pattern COLUMN = Pattern.compile("@(\\w+)");
    private static final List<Map.Entry<String, Operator>> COMPARISONS = List.of(
            Map.entry("<=", Operator.AT_MOST),
            Map.entry(">=", Operator.AT_LEAST),
            Map.entry("==", Operator.EQUAL),
            Map.entry("<", Operator.LESS),
            Map.entry(">", Operator.MORE));
    private static final Map<String, Operator> OVER_FAMILY =
            Map.of("sum", Operator.PLUS, "product", Operator.TIMES, "min", Operator.MIN, "max", Operator.MAX);

    private final String text;
    private int at;
    private boolean sawFamily;

    Parser(String text) {
        this.text = text;
    }

    Node parse() {
        Node node = comparison();
        skipSpace();
        if (at < text.length()) {
            throw expected("an operator");
        }
        return node;
    }

    boolean sawFamily() {
        return sawFamily;
    }

    private Node comparison() {
        Node left = sum();
        for (Map.Entry<String, Operator> sign : COMPARISONS) {
            if (take(sign.getKey())) {
                return operation(sign.getValue(), left, sum());
            }
        }
        return left;
    }

    private Node sum() {
        Node node = product();
        while (true) {
            if (take("+")) {
                node = operation(Operator.PLUS, node, product());
            } else if (take("-")) {
                node = operation(Operator.MINUS, node, product());
            } else {
                return node;
            }
        }
    }

    private Node product() {
        Node node = signed();
        while (true) {
            if (take("*")) {
                node = operation(Operator.TIMES, node, signed());
            } else if (take("/")) {
                node = operation(Operator.OVER, node, signed());
            } else {
                return node;
            }
        }
    }

    private Node signed() {
        if (take("-")) {
            return operation(Operator.NEGATIVE, signed());
        }
        Node base = atom();
        return take("^") ? operation(Operator.POWER, base, signed()) : base;
    }

    private Node atom() {
        if (take("(")) {
            Node inner = comparison();
            need(")");
            return inner;
        }
        Matcher token = match(NUMBER);
        if (token != null) {
            return new Node.Literal(Double.parseDouble(token.group()));
        }
        token = match(FIELD);
        if (token != null) {
            return new Node.Stated(
                    !token.group(1).isEmpty(), List.of(token.group(2).split("/")));
        }
        token = match(COLUMN);
        if (token != null) {
            return new Node.Column(token.group(1));
        }
        token = match(WORD);
        if (token == null) {
            throw expected("a number, a name or a field");
        }
        String word = token.group();
        if (take("(")) {
            return call(word);
        }
        if (word.endsWith("[*]")) {
            sawFamily = true;
            return new Node.Family(word.substring(0, word.length() - "[*]".length()));
        }
        return word.equals("these") ? new Node.These() : new Node.Name(QuantityName.of(word));
    }

    private Node call(String word) {
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(comparison());
        } while (take(","));
        need(")");
        Operator gathering = OVER_FAMILY.get(word);
        if (gathering != null && arguments.size() == 1 && arguments.get(0) instanceof Node.Family) {
            return new Node.Operation(gathering, arguments);
        }
        for (Node.Reader reader : Node.Reader.values()) {
            if (reader.word.equals(word) && reader.arity == arguments.size()) {
                return new Node.Lookup(reader, arguments);
            }
        }
        for (Operator operator : Operator.values()) {
            if (operator.sign.equals(word) && (operator.arity == 0 || operator.arity == arguments.size())) {
                return new Node.Operation(operator, arguments);
            }
        }
        throw new IllegalArgumentException(
                "There is no function " + word + " of " + arguments.size() + " arguments, in \"" + text + "\"");
    }

    private static Node operation(Operator operator, Node... operands) {
        return new Node.Operation(operator, List.of(operands));
    }

    private @Nullable Matcher match(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private boolean take(String sign) {
        skipSpace();
        boolean there = text.startsWith(sign, at);
        at += there ? sign.length() : 0;
        return there;
    }

    private void need(String sign) {
        if (!take(sign)) {
            throw expected("\"" + sign + "\"");
        }
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException(
                "Expected " + what + " at character " + (at + 1) + " of the formula \"" + text + "\"");
    }
}
