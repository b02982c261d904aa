package eedi.engine;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Exactly the text that a rule set uses. Its JSON form is what the digest covers, and what is stored beside a result.
 *
 * @param preambles the imports and functions of each rule file
 * @param tables the rows of each table, as cells by column
 */
public record RuleText(
        String id,
        String title,
        @Nullable String parent,
        boolean statutory,
        List<Clause> rules,
        Map<String, String> preambles,
        Map<String, List<Map<String, String>>> tables) {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    public static RuleText fromJson(byte[] json) {
        try {
            return JSON.readValue(json, RuleText.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] toJson() {
        try {
            return JSON.writeValueAsBytes(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public @Nullable Clause rule(String ruleId) {
        return rules.stream()
                .filter(rule -> rule.id().equals(ruleId))
                .findFirst()
                .orElse(null);
    }
}
