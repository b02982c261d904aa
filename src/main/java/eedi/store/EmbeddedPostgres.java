package eedi.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** A durable, password-protected PostgreSQL on loopback, which is started again whenever it dies. */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration RETRY = Duration.ofMillis(500);
    private static final int START_ATTEMPTS = 20;
    private static final List<String> CONFIGURATION = List.of(
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "timezone=UTC",
            "jit=off",
            "random_page_cost=1.1",
            "log_checkpoints=off");

    private final Cluster cluster;
    private final PostgresPrograms programs;
    private final FileChannel lock;
    private final int port;
    private final Login login;
    private volatile boolean closing;

    private EmbeddedPostgres(Cluster cluster, PostgresPrograms programs, FileChannel lock) throws IOException {
        this.cluster = cluster;
        this.programs = programs;
        this.lock = lock;
        this.port = freePort();
        this.login = cluster.login(port);
    }

    public static EmbeddedPostgres start(Path dataDir) {
        return start(dataDir, dataDir.resolve("programs"));
    }

    /** Starts the database of a data directory, making it first if there is none. */
    public static EmbeddedPostgres start(Path dataDir, Path programsDir) {
        try {
            Cluster cluster = new Cluster(PrivateFiles.directory(dataDir).toRealPath());
            FileChannel lock = lock(cluster.dataDir());
            try {
                var postgres = new EmbeddedPostgres(cluster, PostgresPrograms.in(programsDir.toAbsolutePath()), lock);
                postgres.open();
                return postgres;
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new SetupFault(
                    "Cannot use the data directory " + dataDir + " (" + e + "). Set EEDI_DATA_DIR to a folder"
                            + " that this user can write.",
                    e);
        }
    }

    /** The way into the database of a data directory, if another process has it running. */
    public static Optional<Login> running(Path dataDir) throws IOException {
        if (!Files.isDirectory(dataDir)) {
            return Optional.empty();
        }
        Cluster cluster = new Cluster(dataDir.toRealPath());
        Optional<String> port = cluster.postmaster().flatMap(alive -> cluster.pidFileLine(4));
        return port.isEmpty() ? Optional.empty() : Optional.of(cluster.login(Integer.parseInt(port.get())));
    }

    public Login login() {
        return login;
    }

    /** Leaves the server running, but lets it stay down if it stops. Ctrl-C reaches it before it reaches us. */
    public void stopWatching() {
        closing = true;
    }

    @Override
    public void close() {
        stopWatching();
        synchronized (this) {
            try (lock) {
                stop();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void open() throws IOException {
        if (!cluster.exists()) {
            cluster.create(programs, login);
        }
        // The backends of a killed server take a moment to notice, and no new one starts until they have gone.
        for (int attempt = 1; !launch(); attempt++) {
            if (attempt == START_ATTEMPTS) {
                List<String> log = Files.readAllLines(cluster.log(), StandardCharsets.ISO_8859_1);
                throw new SetupFault("The embedded PostgreSQL does not start. " + cluster.log() + " ends:\n"
                        + String.join("\n", log.subList(Math.max(0, log.size() - 4), log.size())));
            }
            LockSupport.parkNanos(RETRY.toNanos());
        }
    }

    /** Starts the server and waits out its recovery, however long. False if it gave up. */
    private synchronized boolean launch() throws IOException {
        if (closing) {
            return true;
        }
        stop();
        Files.deleteIfExists(cluster.pidFile());
        // A copy, or a volume mounted with a group, loosens the mode that PostgreSQL insists on.
        Files.setPosixFilePermissions(cluster.files(), PosixFilePermissions.fromString("rwx------"));
        List<String> arguments = new ArrayList<>(List.of("-D", cluster.files().toString(), "-p", "" + port));
        CONFIGURATION.forEach(setting -> arguments.addAll(List.of("-c", setting)));
        Process server = programs.command("postgres", arguments.toArray(String[]::new))
                .redirectOutput(Redirect.appendTo(cluster.log().toFile()))
                .start();
        while (!cluster.pidFileLine(8).orElse("").equals("ready")) {
            if (!server.isAlive()) {
                return false;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        server.onExit().thenRunAsync(this::relaunch, task -> {
            Thread watcher = new Thread(task, "postgres-restart");
            watcher.setDaemon(true);
            watcher.start();
        });
        return true;
    }

    private void relaunch() {
        boolean up = false;
        while (!up) {
            LockSupport.parkNanos(RETRY.toNanos());
            if (closing) {
                return;
            }
            System.Logger log = System.getLogger(EmbeddedPostgres.class.getName());
            log.log(Level.WARNING, "The embedded PostgreSQL has stopped; starting it again. See " + cluster.log());
            try {
                up = launch();
            } catch (IOException | SetupFault e) {
                log.log(Level.WARNING, "It did not start: " + e);
            }
        }
    }

    /** Stops this cluster's server, whether ours or one that outlived a killed service. */
    private void stop() throws IOException {
        Optional<ProcessHandle> server = cluster.postmaster();
        if (server.isPresent()) {
            // SIGINT is PostgreSQL's fast shutdown. Java sends only SIGTERM, which waits for every client.
            new ProcessBuilder("sh", "-c", "kill -INT " + server.get().pid())
                    .start()
                    .onExit()
                    .join();
            while (cluster.postmaster().isPresent()) {
                LockSupport.parkNanos(POLL.toNanos());
            }
        }
    }

    private static FileChannel lock(Path dataDir) throws IOException {
        FileChannel channel =
                FileChannel.open(dataDir.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held;
        try {
            held = channel.tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            held = false;
        }
        if (!held) {
            channel.close();
            throw new SetupFault(
                    "Another eedi is using " + dataDir + ". Stop it, or set EEDI_DATA_DIR to another folder.");
        }
        return channel;
    }

    /** Below the range that outgoing connections draw from, so that none takes it while the server restarts. */
    private static int freePort() throws IOException {
        for (int attempt = 1; ; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(20_000, 32_000);
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
                return probe.getLocalPort();
            } catch (IOException taken) {
                if (attempt == START_ATTEMPTS) {
                    throw taken;
                }
            }
        }
    }
}
