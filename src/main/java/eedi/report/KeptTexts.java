package eedi.report;

import eedi.service.RecentlyUsed;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Keeps what a rewording made of short texts, since the same labels and symbols stand on every dossier's page.
 *
 * @param <T> what is reworded
 */
final class KeptTexts<T> {
    private static final int MOST_KEPT = 2000;
    private static final int LONGEST = 600;

    private final RecentlyUsed<T, String> kept = new RecentlyUsed<>(MOST_KEPT);
    private final Function<T, String> rewording;
    private final ToIntFunction<T> length;

    KeptTexts(Function<T, String> rewording, ToIntFunction<T> length) {
        this.rewording = rewording;
        this.length = length;
    }

    static KeptTexts<String> madeBy(Function<String, String> rewording) {
        return new KeptTexts<>(rewording, String::length);
    }

    String of(T text) {
        return length.applyAsInt(text) > LONGEST ? rewording.apply(text) : kept.get(text, () -> rewording.apply(text));
    }
}
