package eedi.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The figures, each beside its target. */
final class Report {
    private final List<String> lines = new ArrayList<>();

    void add(String work, String target, boolean met, String format, Object... figures) {
        String line = "| " + work + " | " + String.format(Locale.ROOT, format, figures) + " | " + target + " | "
                + (met ? "yes" : "no") + " |";
        lines.add(line);
        System.out.println(line);
    }

    void print() {
        System.out.printf(
                "%n%s %s, %d processors, Java %s%n%n| Work | Measured | Target | Met |%n|---|---|---|---|%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"));
        lines.forEach(System.out::println);
    }
}
