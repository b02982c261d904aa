package eedi.report;

import eedi.engine.result.Finding;
import eedi.engine.result.Severity;
import eedi.engine.result.Verdict;
import java.util.List;

/**
 * The verdict as a page or paper leads with it. A pass is plain and green only while no error stands beside it.
 *
 * @param tone the class that gives it its colour and sign
 */
public record Headline(String text, String tone) {
    /** @param approved whether a surveyor has approved the result, and so has waived its errors */
    public static Headline of(String verdict, boolean hasErrors, boolean approved) {
        String words = TextExtensions.words(verdict);
        return switch (verdict) {
            case "non-compliant" -> new Headline(words, "bad");
            case "incomplete" -> new Headline(words, "warn");
            default ->
                hasErrors
                        ? new Headline(
                                words + (approved ? ", with waivers" : ", with errors"), approved ? "info" : "warn")
                        : new Headline(
                                words,
                                verdict.equals("compliant")
                                        ? "good"
                                        : verdict.equals("out-of-scope") ? "plain" : "info");
        };
    }

    public static Headline of(Verdict verdict, List<Finding> findings, boolean approved) {
        return of(
                verdict.code(), findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR), approved);
    }

    public boolean isPlainPass() {
        return tone.equals("good");
    }

    /** For a revision with no approval behind it, whose survey may have found what its calculation cannot. */
    public Headline unverified() {
        return isPlainPass() ? new Headline(text + ", unverified", "waiting") : this;
    }

    /** For a revision whose record has changed since its approval. */
    public Headline whenApproved() {
        return isPlainPass() ? new Headline(text + " when approved", "info") : this;
    }
}
