package eedi.benchmark;

import eedi.process.Archive;
import eedi.process.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Whole processes, from the call of the {@code eedi} script. */
final class Starts {
    private Starts() {}

    static void verify(Report report) throws Exception {
        List<String> command = Archive.eedi("verify", Archive.sample().toString());
        // The first run makes the class archive.
        Archive.run(command, Map.of()).succeeded();
        double median = median(5, () -> {
            long start = System.nanoTime();
            Archive.run(command, Map.of()).succeeded();
            return Timings.since(start);
        });
        report.add("`eedi verify`, one file, whole process", "2.5 s or less", median <= 2.5, "median %.2f s", median);
    }

    static void serve(Node node, Report report) throws Exception {
        double median = median(3, () -> {
            node.close();
            long start = System.nanoTime();
            node.start();
            return Timings.since(start);
        });
        report.add("`eedi serve` ready, after the first start", "10 s", median <= 10, "median %.1f s", median);
    }

    private static double median(int runs, Callable<Double> run) throws Exception {
        double[] seconds = new double[runs];
        for (int n = 0; n < runs; n++) {
            seconds[n] = run.call();
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }
}
