package eedi.engine;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A society's own copy of the rules, in a temporary directory. */
public record RulesCopy(Path directory) {
    public static RulesCopy ofToday(Path directory) throws IOException {
        return copy(Ships.RULES, directory);
    }

    static RulesCopy ofFirstRelease(Path directory) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/resources/rules-1.0.0.zip"))) {
            return copy(zip.getPath("/"), directory);
        }
    }

    private static RulesCopy copy(Path from, Path directory) throws IOException {
        RulesCopy copy = new RulesCopy(directory);
        for (Path file : Ships.filesIn(from)) {
            copy.write(from.relativize(file).toString(), Files.readString(file));
        }
        return copy;
    }

    RulesCopy write(String file, String text) throws IOException {
        Files.createDirectories(directory.resolve(file).getParent());
        Files.writeString(directory.resolve(file), text);
        return this;
    }

    /** Replaces the first occurrence. */
    public RulesCopy edit(String file, String from, String to) throws IOException {
        String text = Files.readString(directory.resolve(file));
        if (!text.contains(from)) {
            throw new IllegalArgumentException(file + " does not hold " + from);
        }
        return write(file, text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
    }

    public RuleBook load() {
        return RuleBook.load(directory);
    }
}
