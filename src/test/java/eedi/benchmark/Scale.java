package eedi.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.audit.BundleCheck;
import eedi.audit.Inspection;
import eedi.process.Api;
import eedi.process.Node;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Reads at two sizes of the record, and the jobs that go through all of it, in a service with a 512 MB heap. */
final class Scale {
    private Scale() {}

    static void measure(Node node, boolean reads, boolean bulk, Report report) throws Exception {
        Api surveyor = node.admin().user("surveyor");
        Api auditor = node.admin().user("auditor");
        Api flag = node.admin().user("flag");
        Fleet fleet = new Fleet(node, surveyor);
        Random random = new Random(1);
        Map<String, Supplier<Api.Reply>> calls = new LinkedHashMap<>();
        calls.put("Queue", () -> surveyor.get("/queue"));
        calls.put("Flag history", () -> flag.get("/approvals"));
        calls.put("A ship's trail", () -> auditor.get("/dossiers/" + fleet.any(random) + "/audit"));
        calls.put("Inclusion proof", () -> auditor.get("/dossiers/" + fleet.any(random) + "/revisions/1/receipt"));

        Map<String, Timings> small = Map.of();
        if (reads) {
            fleet.growTo(Benchmark.DOSSIERS / 10);
            // A long warm-up, or the later size would gain from the compiler what it lost to the data.
            time(calls, Benchmark.SECONDS / 2.0);
            small = time(calls, Benchmark.SECONDS / 5.0);
        }
        fleet.growTo(Benchmark.DOSSIERS);
        if (reads) {
            time(calls, Benchmark.SECONDS / 10.0);
            for (var large : time(calls, Benchmark.SECONDS / 5.0).entrySet()) {
                double ratio =
                        large.getValue().millis(50) / small.get(large.getKey()).millis(50);
                double p95 = large.getValue().millis(95);
                report.add(
                        "%s, %,d dossiers against %,d"
                                .formatted(large.getKey(), Benchmark.DOSSIERS, Benchmark.DOSSIERS / 10),
                        "1.5 times at most; p95 under 50 ms",
                        ratio <= 1.5 && p95 < 50,
                        "%.2f times; p95 %.1f ms",
                        ratio,
                        p95);
            }
        }
        if (bulk) {
            impact(auditor, report);
            export(auditor, report);
        }
    }

    private static Map<String, Timings> time(Map<String, Supplier<Api.Reply>> calls, double seconds) {
        Map<String, Timings> timings = new LinkedHashMap<>();
        calls.forEach((name, call) -> {
            assertThat(call.get().json(200).findValues(name.equals("Inclusion proof") ? "leaf" : "items"))
                    .as(name)
                    .anyMatch(found -> found.isTextual() || !found.isEmpty());
            timings.put(name, Timings.of(1, seconds, () -> call.get().expect(200)));
        });
        return timings;
    }

    /** Under imo-2018 a dossier costs what it does today, where an older edition would do less work. */
    private static void impact(Api auditor, Report report) throws InterruptedException {
        long start = System.nanoTime();
        JsonNode run = auditor.post("/impacts", Map.of("ruleSet", "imo-2018")).json(202);
        while (run.get("status").asText().equals("running") && Timings.since(start) < 1_800) {
            Thread.sleep(500);
            run = auditor.get("/impacts/" + run.get("id").asText()).json(200);
        }
        double seconds = Timings.since(start);
        assertThat(run.get("examined").asInt()).isEqualTo(Benchmark.DOSSIERS);
        report.add(
                "Fleet impact of %,d dossiers".formatted(Benchmark.DOSSIERS),
                "512 MB heap; under 3 minutes for 100,000",
                seconds < 180.0 * Benchmark.DOSSIERS / 100_000,
                "%.0f s in a 512 MB heap",
                seconds);
    }

    private static void export(Api auditor, Report report) throws IOException {
        long start = System.nanoTime();
        Inspection found;
        try (InputStream bundle = auditor.stream("/audit/export")) {
            found = BundleCheck.of(bundle, null, null);
        }
        assertThat(found.fault()).isNull();
        report.add(
                "Audit export of %,d dossiers".formatted(Benchmark.DOSSIERS),
                "512 MB heap",
                found.whole(),
                "%,d entries exported and checked in %.0f s, in a 512 MB heap",
                found.entries(),
                Timings.since(start));
    }
}
