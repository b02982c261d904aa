package eedi.engine.source;

import eedi.engine.BrokenRules;
import eedi.engine.facts.Row;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of every file under {@code rules/}, by its path there. */
public record RuleFiles(SortedMap<String, String> texts) {
    static final String COMPILED = "rules-compiled/";
    static final String INDEX = COMPILED + "index.txt";
    private static final Pattern RULE_FILE = Pattern.compile("([^./][^/]*/)+[^.~/][^/]*\\.(drl|csv|properties)");

    /** The directory that EEDI_RULES_DIR names, if it is set. */
    public static Optional<Path> configured() {
        return Optional.ofNullable(System.getenv("EEDI_RULES_DIR"))
                .filter(text -> !text.isBlank())
                .map(Path::of);
    }

    /** The rows of all built-in tables of one name. */
    public static List<Map<String, String>> builtInRows(String table) {
        return builtIn(path -> path.endsWith("/" + table + ".csv")).rows(table);
    }

    /** The rows of all tables of one name. */
    public List<Map<String, String>> rows(String table) {
        return ending("/" + table + ".csv").entrySet().stream()
                .flatMap(file -> TableFile.parse(file.getKey(), file.getValue()).rows().stream())
                .map(Row::cells)
                .toList();
    }

    public static RuleFiles builtIn() {
        return builtIn(path -> true);
    }

    private static RuleFiles builtIn(Predicate<String> wanted) {
        byte[] index = resource(INDEX);
        if (index == null) {
            throw new BrokenRules("This build holds no rules. Build it again with: mvn package");
        }
        SortedMap<String, String> texts = new TreeMap<>();
        decode(INDEX, index)
                .lines()
                .filter(wanted)
                .forEach(path -> texts.put(path, decode(path, Objects.requireNonNull(resource("rules/" + path)))));
        return new RuleFiles(texts);
    }

    public static RuleFiles in(Path directory) {
        if (!Files.isDirectory(directory)) {
            throw new BrokenRules(directory + " is not a directory. EEDI_RULES_DIR must name a copy of rules/.");
        }
        SortedMap<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(directory, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = directory.relativize(file).toString().replace('\\', '/');
                if (RULE_FILE.matcher(path).matches()) {
                    texts.put(path, decode(path, Files.readAllBytes(file)));
                } else if (path.endsWith(".drl") && !path.contains("/") && !path.startsWith(".")) {
                    throw new BrokenRules(path, 1, "A rule file must lie in a folder that a rule set includes.");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BrokenRules("The rules in " + directory + " cannot be read: " + e.getMessage());
        }
        return new RuleFiles(texts);
    }

    /** The files with this ending, by path. */
    SortedMap<String, String> ending(String suffix) {
        SortedMap<String, String> found = new TreeMap<>(texts);
        found.keySet().removeIf(path -> !path.endsWith(suffix));
        return found;
    }

    static String folderOf(String path) {
        return path.substring(0, path.indexOf('/'));
    }

    static String stemOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }

    static boolean hasResource(String name) {
        return RuleFiles.class.getClassLoader().getResource(name) != null;
    }

    static byte @Nullable [] resource(String name) {
        try (InputStream in = RuleFiles.class.getClassLoader().getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A byte-order mark and Windows line endings change neither the meaning nor the digest. */
    private static String decode(String path, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
            String text = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(buffer)
                    .toString();
            return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (CharacterCodingException e) {
            long line = 1
                    + IntStream.range(0, buffer.position())
                            .filter(i -> bytes[i] == '\n')
                            .count();
            throw new BrokenRules(path, line, "The file is not in UTF-8. Save it again as UTF-8.");
        }
    }
}
