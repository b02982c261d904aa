package eedi.engine.source;

import eedi.engine.BrokenRules;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code rules/sets/ID.properties} says of a rule set. */
record Manifest(
        String path,
        String text,
        String id,
        String title,
        @Nullable String parent,
        boolean statutory,
        boolean isDefault,
        List<String> include,
        List<String> omit) {
    private static final Set<String> KEYS = Set.of("title", "parent", "statutory", "default", "include", "omit");

    static Manifest parse(String path, String text) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new BrokenRules(path, 1, String.valueOf(e.getMessage()));
        }
        String parent = properties.getProperty("parent", "").strip();
        Manifest manifest = new Manifest(
                path,
                text,
                RuleFiles.stemOf(path),
                properties.getProperty("title", "").strip(),
                parent.isEmpty() ? null : parent,
                flag(properties, "statutory").equals("true"),
                flag(properties, "default").equals("true"),
                words(properties.getProperty("include")),
                words(properties.getProperty("omit")));
        for (String key : new TreeSet<>(properties.stringPropertyNames())) {
            if (!KEYS.contains(key)) {
                throw manifest.broken(
                        key, "\"" + key + "\" is none of " + String.join(", ", new TreeSet<>(KEYS)) + ".");
            }
        }
        if (!manifest.id.matches("[a-z0-9][a-z0-9.-]*")) {
            throw manifest.broken("", "The file's name is the rule set's id. Use small letters, digits and hyphens.");
        }
        if (manifest.title.isEmpty()) {
            throw manifest.broken("title", "The rule set needs a title.");
        }
        for (String key : List.of("statutory", "default")) {
            if (!Set.of("true", "false").contains(flag(properties, key))) {
                throw manifest.broken(key, key + " must be true or false.");
            }
        }
        return manifest;
    }

    private static String flag(Properties properties, String key) {
        return properties.getProperty(key, "false").strip();
    }

    static List<String> words(@Nullable String list) {
        return list == null || list.isBlank() ? List.of() : List.of(list.strip().split("[,\\s]+"));
    }

    /** A fault on the line where a word stands. */
    BrokenRules broken(String word, String message) {
        List<String> lines = text.lines().toList();
        int line = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).startsWith("#") && lines.get(i).contains(word))
                .findFirst()
                .orElse(0);
        return new BrokenRules(path, line + 1L, message);
    }
}
