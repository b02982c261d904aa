package eedi.pdf.reading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The capacity in the yard's calculation, and what it shows of the deadweight. */
public final class Capacity {
    public static final String FIELD = "/declared/capacity";
    public static final String DEADWEIGHT = "/ship/deadweightT";

    private static final Pattern IN_DEADWEIGHT = Pattern.compile("(?i)[^%]*\\b(DWT|deadweight)\\b[^%]*");

    private Capacity() {}

    /** Whether the capacity is the deadweight, or the share of it that some type of ship has. */
    public static boolean isOf(Value capacity, Value deadweight) {
        return Conventions.capacityShares().stream()
                .anyMatch(share -> Math.abs(capacity.number() - share * deadweight.number())
                        <= capacity.rounding() + deadweight.rounding());
    }

    /** Some files give the deadweight only as "Capacity (DWT)", which it is for most types of ship. */
    static List<Statement> withDeadweight(List<Statement> all) {
        List<Statement> types =
                all.stream().filter(one -> one.field().equals("/ship/type")).toList();
        if (types.isEmpty()
                || all.stream().anyMatch(one -> one.field().equals(DEADWEIGHT))
                || types.stream()
                        .anyMatch(type -> Lexicon.meaning(
                                        "whole-deadweight", type.value().json().asText())
                                .isEmpty())) {
            return all;
        }
        return Stream.concat(
                        all.stream(),
                        all.stream()
                                .filter(one -> one.field().equals(FIELD)
                                        && IN_DEADWEIGHT
                                                .matcher(one.place().text())
                                                .matches())
                                .map(one -> one.about(DEADWEIGHT, one.value())))
                .toList();
    }
}
