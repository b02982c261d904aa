package eedi.dossier;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of one dossier record, in their declared order. */
public final class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final Constructor<?> constructor;
    private final List<Member> ordered;
    private final Map<String, Member> members = new LinkedHashMap<>();

    private Shape(Class<?> type) {
        for (RecordComponent component : type.getRecordComponents()) {
            members.put(component.getName(), Member.of(component));
        }
        ordered = List.copyOf(members.values());
        try {
            constructor = type.getDeclaredConstructor(
                    ordered.stream().map(m -> m.accessor().getReturnType()).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("Not a record: " + type.getSimpleName(), e);
        }
    }

    public static Shape of(Class<?> recordType) {
        return SHAPES.get(recordType);
    }

    public List<Member> members() {
        return ordered;
    }

    /**
     * In the order in which people read them. A field that a later release added is declared last, so that the cells
     * of the workbook keep their places, but is shown beside the field that it belongs with.
     */
    public List<Member> membersAsShown() {
        List<Member> shown = new ArrayList<>(ordered);
        for (Member member : ordered) {
            Member before = members.get(member.field().shownAfter());
            if (before != null) {
                shown.remove(member);
                shown.add(shown.indexOf(before) + 1, member);
            }
        }
        return shown;
    }

    public @Nullable Member member(String name) {
        return members.get(name);
    }

    /** Builds the record from one value per member, in order. */
    public Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build " + constructor.getName(), e);
        }
    }

    /** Whether a member holds one value, a list of them, or a map from names to them. */
    public enum Arity {
        ONE,
        LIST,
        MAP
    }

    /** One field. For a list or map, {@code type} is that of its elements. */
    public record Member(String name, Field field, Arity arity, Class<?> type, Method accessor) {
        private static Member of(RecordComponent component) {
            // Spares each of the many reads a check of the caller.
            component.getAccessor().setAccessible(true);
            Field field = component.getAnnotation(Field.class);
            if (component.getGenericType() instanceof ParameterizedType generic) {
                Type[] arguments = generic.getActualTypeArguments();
                Arity arity = component.getType() == Map.class ? Arity.MAP : Arity.LIST;
                return new Member(
                        component.getName(),
                        field,
                        arity,
                        (Class<?>) arguments[arguments.length - 1],
                        component.getAccessor());
            }
            return new Member(component.getName(), field, Arity.ONE, component.getType(), component.getAccessor());
        }

        public @Nullable Object valueIn(Object owner) {
            try {
                return accessor.invoke(owner);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Cannot read " + name, e);
            }
        }
    }
}
