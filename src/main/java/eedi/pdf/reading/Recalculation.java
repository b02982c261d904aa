package eedi.pdf.reading;

import eedi.dossier.Stage;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the final figures from the design stage's in a file that gives both and does not label them. */
final class Recalculation {
    private static final Pattern REWORKED =
            Pattern.compile("/declared/.*|/referenceSpeedKn|/ship/(deadweightT|lightweightT)");
    private static final Pattern MEASURED = Pattern.compile("/referenceSpeedKn|/ship/deadweightT|/declared/capacity");
    private static final String INDEX = "/declared/attainedEedi";

    private int trialAt = -1;

    /** Notes the first heading at which the file, having given an index, has come to the sea trial. */
    void note(Label heading, List<Statement> above) {
        if (trialAt >= 0) {
            return;
        }
        List<Statement> sinceIndex = above.stream()
                .dropWhile(one -> !one.field().equals(INDEX) || one.stage() == Stage.FINAL)
                .toList();
        boolean trial = heading.part == Part.TRIAL
                || heading.stage == Stage.FINAL
                || sinceIndex.stream().anyMatch(one -> one.field().startsWith("/seaTrial"));
        if (trial && !sinceIndex.isEmpty()) {
            trialAt = above.size();
        }
    }

    List<Statement> staged(List<Statement> all) {
        List<Statement> staged = afterTrial(all);
        Map<String, List<Statement>> byField =
                staged.stream().filter(Recalculation::isReworked).collect(Collectors.groupingBy(Statement::field));
        return staged.stream()
                .map(one -> one.stage() == null && repeatsFinal(one, byField.getOrDefault(one.field(), List.of()))
                        ? one.asFinal()
                        : one)
                .toList();
    }

    /** Another index after the trial is the final one only if it has another speed or weight. Else the file errs. */
    private List<Statement> afterTrial(List<Statement> all) {
        if (trialAt < 0) {
            return all;
        }
        List<Statement> before = all.subList(0, trialAt);
        List<Statement> after = all.subList(trialAt, all.size());
        List<String> changed = after.stream()
                .filter(one -> isReworked(one) && isNew(one, before))
                .map(Statement::field)
                .toList();
        if (after.stream().anyMatch(one -> one.field().equals(INDEX) && one.stage() != null)
                || !changed.contains(INDEX)
                || changed.stream().noneMatch(MEASURED.asMatchPredicate())) {
            return all;
        }
        return Stream.concat(
                        before.stream(),
                        after.stream().map(one -> one.stage() == null && isReworked(one) ? one.asFinal() : one))
                .toList();
    }

    private static boolean isNew(Statement one, List<Statement> before) {
        List<Statement> old = before.stream()
                .filter(other -> other.field().equals(one.field()))
                .toList();
        return !old.isEmpty() && old.stream().noneMatch(other -> other.value().agrees(one.value()));
    }

    /** A summary gives the final figure and no stage, where the design stage has another. */
    private static boolean repeatsFinal(Statement one, List<Statement> same) {
        return same.stream()
                        .anyMatch(other ->
                                other.stage() == Stage.FINAL && other.value().agrees(one.value()))
                && same.stream()
                        .anyMatch(other ->
                                other.stage() != Stage.FINAL && !other.value().agrees(one.value()));
    }

    private static boolean isReworked(Statement one) {
        return REWORKED.matcher(one.field()).matches();
    }
}
