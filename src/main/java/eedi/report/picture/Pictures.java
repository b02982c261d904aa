package eedi.report.picture;

import eedi.dossier.Dossier;
import eedi.engine.RuleBook;
import eedi.engine.result.Result;
import eedi.report.Headline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pictures that a dossier has the figures for. */
public final class Pictures {
    private Pictures() {}

    /** Those that a technical file must hold: the propulsion and electric plant, and the speed-power curves. */
    public static List<Drawing> ofDesign(Dossier dossier, Result result) {
        return Stream.of(PlantPicture.draw(dossier, result), SpeedPicture.draw(dossier, result))
                .flatMap(Optional::stream)
                .toList();
    }

    /** For a calculation with no survey beside it. */
    public static List<Drawing> of(Dossier dossier, Result result, RuleBook book) {
        return of(dossier, result, book, Headline.of(result.verdict(), result.findings(), false));
    }

    /**
     * The phase curves come from the result's rule set as it is loaded today, and are left out if it is gone.
     *
     * @param headline the ship is drawn in green only if this is
     */
    public static List<Drawing> of(Dossier dossier, Result result, RuleBook book, Headline headline) {
        return Stream.of(
                        book.find(result.ruleSet().id())
                                .flatMap(set -> RequirementPicture.draw(dossier, result, set, headline.isPlainPass())),
                        SpeedPicture.draw(dossier, result),
                        PlantPicture.draw(dossier, result),
                        EmissionsPicture.draw(result))
                .flatMap(Optional::stream)
                .toList();
    }
}
