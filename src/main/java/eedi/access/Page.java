package eedi.access;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** @param next the key to pass as {@code after} for the following page; null on the last */
public record Page<T>(List<T> items, @Nullable String next) {
    public static <T> Page<T> whole(List<T> items) {
        return new Page<>(items, null);
    }

    /** Every item of a list, fetched a page at a time as the stream is read. */
    public static <T> Stream<T> all(Function<Paging, Page<T>> list) {
        Iterable<T> items = () -> new Iterator<>() {
            private Page<T> page = list.apply(new Paging(null, Paging.MOST));
            private int read;

            @Override
            public boolean hasNext() {
                while (read == page.items().size() && page.next() != null) {
                    page = list.apply(new Paging(page.next(), Paging.MOST));
                    read = 0;
                }
                return read < page.items().size();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new java.util.NoSuchElementException();
                }
                return page.items().get(read++);
            }
        };
        return java.util.stream.StreamSupport.stream(items.spliterator(), false);
    }

    public <R> Page<R> map(Function<T, R> change) {
        return new Page<>(items.stream().map(change).toList(), next);
    }
}
