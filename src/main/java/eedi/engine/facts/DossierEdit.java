package eedi.engine.facts;

import eedi.dossier.Dossier;
import eedi.dossier.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies of a dossier with one field changed. */
public final class DossierEdit {
    private DossierEdit() {}

    /** A record that states nothing. */
    public static <T> T blank(Class<T> type) {
        Shape shape = Shape.of(type);
        return type.cast(shape.create(shape.members().stream()
                .map(member -> switch (member.arity()) {
                    case LIST -> List.of();
                    case MAP -> Map.of();
                    case ONE -> null;
                })
                .toArray()));
    }

    /** A part of the dossier that is left out is made on the way. A null value removes the field. */
    public static Dossier with(Dossier dossier, String pointer, @Nullable Object value) {
        return (Dossier) Objects.requireNonNull(
                with(dossier, List.of(pointer.substring(1).split("/", -1)), value));
    }

    private static @Nullable Object with(@Nullable Object owner, List<String> path, @Nullable Object value) {
        if (path.isEmpty()) {
            // A count that a supposition has scaled stays a whole number, and at least one.
            return owner instanceof Integer && value instanceof Double scaled
                    ? Integer.valueOf((int) Math.max(1, Math.round(scaled)))
                    : value;
        }
        List<String> rest = path.subList(1, path.size());
        if (owner instanceof List<?> list) {
            List<@Nullable Object> entries = new ArrayList<>(list);
            int index = Integer.parseInt(path.get(0));
            entries.set(index, with(entries.get(index), rest, value));
            return List.copyOf(entries);
        }
        Object record = Objects.requireNonNull(owner);
        Shape shape = Shape.of(record.getClass());
        return shape.create(shape.members().stream()
                .map(member -> {
                    Object own = member.valueIn(record);
                    return member.name().equals(path.get(0))
                            ? with(own == null && !rest.isEmpty() ? blank(member.type()) : own, rest, value)
                            : own;
                })
                .toArray());
    }
}
