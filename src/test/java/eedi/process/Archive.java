package eedi.process;

import static org.assertj.core.api.Assertions.assertThat;

import eedi.store.TestDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The archive that {@code mvn package} made, unpacked once, away from the source tree. */
public final class Archive {
    /** A finished command. */
    public record Run(int exit, String out, String err) {
        public Run succeeded() {
            assertThat(exit).as(out + err).isZero();
            return this;
        }
    }

    private static final Path SCRATCH = makeScratch();
    private static final Path HOME = unpack();

    private Archive() {}

    public static Path file(String path) {
        return HOME.resolve(path);
    }

    /** A new folder that any user can reach, which goes when the JVM ends. */
    public static Path folder() throws IOException {
        Path folder = Files.createTempDirectory(SCRATCH, "run ");
        return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    }

    /** The dossier of IACS PR 38's sample bulk carrier. */
    public static Path sample() {
        return file("docs/examples/bulk-carrier.json");
    }

    public static List<String> eedi(String... arguments) {
        return Stream.concat(Stream.of(file("eedi").toString()), Stream.of(arguments))
                .toList();
    }

    /** The same command as an ordinary user, which it is already unless the build runs as root. */
    public static List<String> unprivileged(List<String> command) {
        List<String> asNobody = List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
        return System.getProperty("user.name").equals("root")
                ? Stream.concat(asNobody.stream(), command.stream()).toList()
                : command;
    }

    /** A process that sees only Java, the system's tools and the given settings. */
    static ProcessBuilder process(List<String> command, Map<String, String> settings) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(SCRATCH.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("HOME", SCRATCH.toString());
        builder.environment().putAll(settings);
        return builder;
    }

    public static Run run(List<String> command, Map<String, String> settings) throws IOException, InterruptedException {
        Path out = Files.createTempFile(SCRATCH, "out", "");
        Path err = Files.createTempFile(SCRATCH, "err", "");
        Process process = process(command, settings)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError(command + " did not end");
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private static Path makeScratch() {
        try {
            Path scratch = Files.createTempDirectory("eedi-");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                TestDatabase.delete(scratch);
            }));
            return Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path unpack() {
        try {
            Path home = Files.createDirectory(SCRATCH.resolve("EEDI Verifier"));
            String archive = System.getProperty("archive");
            run(List.of("tar", "-xzf", archive, "-C", home.toString(), "--strip-components=1"), Map.of())
                    .succeeded();
            return home;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
