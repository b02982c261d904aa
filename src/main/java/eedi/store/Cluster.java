package eedi.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** The embedded database's files in a data directory. */
record Cluster(Path dataDir) {

    Path files() {
        return dataDir.resolve("postgres");
    }

    Path log() {
        return dataDir.resolve("postgres.log");
    }

    Path passwordFile() {
        return dataDir.resolve("database-password");
    }

    Path pidFile() {
        return files().resolve("postmaster.pid");
    }

    boolean exists() {
        return Files.isDirectory(files());
    }

    Login login(int port) throws IOException {
        Path file = passwordFile();
        if (exists() && !Files.exists(file)) {
            throw new SetupFault(file + " is missing. Put it back, or restore a backup into a new data directory.");
        }
        String password = PrivateFiles.secret(file, () -> {
            byte[] random = new byte[32];
            new SecureRandom().nextBytes(random);
            return HexFormat.of().formatHex(random);
        });
        return new Login("jdbc:postgresql://127.0.0.1:" + port + "/eedi", "eedi", password.strip());
    }

    /** Builds the cluster aside and moves it into place, so that a kill halfway leaves nothing to trip on. */
    void create(PostgresPrograms programs, Login login) throws IOException {
        Path draft = dataDir.resolve("postgres.new");
        PrivateFiles.deleteTree(draft);
        programs.run(
                "",
                "initdb",
                "--pgdata=" + draft,
                "--username=postgres",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--auth=reject",
                "--data-checksums");
        // The superuser gets no password and no way in. The service is an ordinary role that owns one database.
        String setup = "CREATE ROLE eedi LOGIN PASSWORD '" + login.password() + "'\nCREATE DATABASE eedi OWNER eedi\n";
        programs.run(setup, "postgres", "--single", "-D", draft.toString(), "-c", "exit_on_error=on", "postgres");
        Path access = draft.resolve("pg_hba.conf");
        PrivateFiles.sync(Files.writeString(access, "host eedi eedi 127.0.0.1/32 scram-sha-256\n"));
        Files.move(draft, files(), StandardCopyOption.ATOMIC_MOVE);
        PrivateFiles.sync(dataDir);
    }

    /** A line of postmaster.pid, counted from 1, or nothing when the server has not written it. */
    Optional<String> pidFileLine(int number) {
        try {
            return Files.readAllLines(pidFile(), StandardCharsets.ISO_8859_1).stream()
                    .skip(number - 1L)
                    .findFirst()
                    .map(String::strip);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** The process in postmaster.pid, if its command line names this cluster: the number may have been reused. */
    Optional<ProcessHandle> postmaster() {
        return pidFileLine(1)
                .filter(pid -> pid.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> commandLine(process).contains(files().toString()));
    }

    private static String commandLine(ProcessHandle process) {
        try {
            byte[] line = Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
            return new String(line, StandardCharsets.UTF_8);
        } catch (IOException notLinux) {
            return process.info().commandLine().orElse("");
        }
    }
}
