package eedi.process;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.store.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** One real {@code eedi serve} process on loopback, which keeps its port when it is started again. */
public final class Node implements AutoCloseable {
    public static final String ADMIN_TOKEN = "the-administrators-token-for-process-tests";

    private final Map<String, String> settings = new HashMap<>();
    private final List<String> command;
    private final Path output;
    private final int port = freePort();
    private Process process;

    public Node(Map<String, String> settings) throws IOException {
        this(Archive.eedi("serve"), settings);
    }

    public Node(List<String> command, Map<String, String> given) throws IOException {
        this.command = command;
        Path folder = Archive.folder();
        output = Files.createTempFile(Files.createDirectories(Path.of("target", "node-logs")), port + "-", ".log");
        settings.put("EEDI_PORT", Integer.toString(port));
        settings.put("EEDI_DATA_DIR", folder.resolve("data").toString());
        settings.put("EEDI_ADMIN_TOKEN", ADMIN_TOKEN);
        // These processes live for seconds, which is too short to repay the optimising compiler.
        settings.put("EEDI_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m");
        settings.putAll(given);
    }

    public Map<String, String> settings() {
        return settings;
    }

    public Path dataDir() {
        return Path.of(settings.get("EEDI_DATA_DIR"));
    }

    public Api as(String token) {
        return new Api("http://127.0.0.1:" + port, token);
    }

    public Api admin() {
        return as(ADMIN_TOKEN);
    }

    public Node launch() throws IOException {
        process = Archive.process(command, settings)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(output.toFile()))
                .start();
        return this;
    }

    public Node start() throws IOException {
        return launch().ready();
    }

    public Node ready() {
        until("the service is ready", () -> {
            assertThat(process.isAlive()).as(this::output).isTrue();
            return as(null).get("/q/health/ready").status() == 200;
        });
        return this;
    }

    public long pid() {
        return process.pid();
    }

    /** {@code kill -9}. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** {@code kill -9} of the embedded PostgreSQL's main process, and of its backends too if asked. */
    public void killDatabase(boolean withBackends) throws IOException {
        ProcessHandle postmaster = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
        List<ProcessHandle> backends = withBackends ? postmaster.children().toList() : List.of();
        postmaster.destroyForcibly();
        backends.forEach(ProcessHandle::destroyForcibly);
    }

    public String output() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        if (process != null) {
            process.destroy();
            if (!process.waitFor(30, TimeUnit.SECONDS)) {
                kill();
            }
        }
        if (EmbeddedPostgres.running(dataDir()).isPresent()) {
            killDatabase(true);
        }
    }

    /** Waits for something that another process does. The limit only ends a test that would hang. */
    public static void until(String what, Callable<Boolean> condition) {
        Instant limit = Instant.now().plus(Duration.ofSeconds(90));
        try {
            while (!condition.call()) {
                assertThat(Instant.now()).as("Waiting until " + what).isBefore(limit);
                Thread.sleep(50);
            }
        } catch (Exception e) {
            throw new IllegalStateException(what, e);
        }
    }

    /** Below the range that outgoing connections draw from, so that none takes it between two starts. */
    public static int freePort() {
        for (int port : new Random().ints(100, 10_000, 18_000).toArray()) {
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (IOException taken) {
                continue;
            }
        }
        throw new IllegalStateException("No free port");
    }

    private Path pidFile() {
        return dataDir().resolve("postgres/postmaster.pid");
    }
}
