package eedi.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How long each of many calls took. */
record Timings(long[] sortedNanos, double seconds) {

    /** Each client makes its next call when its last has ended, until the time is up. */
    static Timings of(int clients, double seconds, Runnable call) {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        long start = System.nanoTime();
        long end = start + (long) (seconds * 1e9);
        try {
            long[] all = IntStream.range(0, clients)
                    .mapToObj(client -> CompletableFuture.supplyAsync(() -> repeat(call, end), threads))
                    .toList()
                    .stream()
                    .flatMapToLong(CompletableFuture::join)
                    .sorted()
                    .toArray();
            return new Timings(all, since(start));
        } finally {
            threads.shutdownNow();
        }
    }

    static double since(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double millis(double percentile) {
        return sortedNanos[(int) Math.ceil(sortedNanos.length * percentile / 100) - 1] / 1e6;
    }

    double perSecond() {
        return sortedNanos.length / seconds;
    }

    private static LongStream repeat(Runnable call, long end) {
        LongStream.Builder times = LongStream.builder();
        for (long before = System.nanoTime(); before < end; before = System.nanoTime()) {
            call.run();
            times.add(System.nanoTime() - before);
        }
        return times.build();
    }
}
