package eedi.store.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the services behind one page share the rows that each of them asks for. It holds only inside {@link #during},
 * which is for work that writes nothing: a decision must read again after taking its locks.
 */
public final class ReadOnce {
    private static final ThreadLocal<@Nullable Map<Key, List<?>>> READ = new ThreadLocal<>();

    private record Key(Class<?> type, Object id) {}

    private ReadOnce() {}

    public static <T> T during(Supplier<T> reading) {
        READ.set(new HashMap<>());
        try {
            return reading.get();
        } finally {
            READ.remove();
        }
    }

    /** @param id with the type, it must tell this query from every other */
    public static <T> List<T> rows(Class<T> type, Object id, Supplier<List<T>> query) {
        Map<Key, List<?>> read = READ.get();
        if (read == null) {
            return query.get();
        }
        return read.computeIfAbsent(new Key(type, id), key -> query.get()).stream()
                .map(type::cast)
                .toList();
    }
}
