package eedi.pdf.reading;

import eedi.dossier.Stage;
import eedi.pdf.layout.Place;
import java.util.List;
import java.util.Optional;

/** Turns a displacement in tonnes into the volume that a dossier holds, where the water's density is known. */
public final class Displacement {
    public static final String VOLUME = "/ship/displacementM3";
    public static final String TONNES = "/ship/displacementT";
    public static final String DENSITY = "/ship/waterDensity";

    private static final double KG_PER_TONNE = 1000;
    private static final double TENTHS = 10;

    private Displacement() {}

    /** The volumes are not firm, so one that the file states itself comes first. */
    public static List<Statement> volumes(List<Statement> all) {
        List<Double> stated = all.stream()
                .filter(one -> one.field().equals(DENSITY) && !one.value().equals(Value.UNREAD))
                .map(one -> one.value().number())
                .distinct()
                .toList();
        return all.stream()
                .filter(one -> one.field().equals(TONNES))
                .map(tonnes -> volume(tonnes, stated))
                .filter(one -> one.stage() == Stage.FINAL || !one.value().equals(Value.UNREAD))
                .toList();
    }

    private static Statement volume(Statement tonnes, List<Double> stated) {
        String quote = tonnes.place().text();
        Optional<Double> density = stated.isEmpty()
                ? Lexicon.meanings("water", quote).stream()
                        .filter(water -> !water.equals("other"))
                        .findFirst()
                        .map(Double::valueOf)
                : Optional.of(stated.get(0));
        if (density.isEmpty()
                || stated.size() > 1
                || Lexicon.meanings("water", quote).contains("other")
                || tonnes.value().equals(Value.UNREAD)) {
            return tonnes.about(VOLUME, Value.UNREAD);
        }
        double perTonne = KG_PER_TONNE / density.get();
        String how = (stated.isEmpty() ? "sea water at " : "the file's density of ") + density.get() / KG_PER_TONNE
                + " t/m³";
        return new Statement(
                VOLUME,
                Value.of(
                        Math.round(tonnes.value().number() * perTonne * TENTHS) / TENTHS,
                        tonnes.value().rounding() * perTonne),
                Part.NONE,
                tonnes.units(),
                tonnes.section(),
                tonnes.stage(),
                false,
                new Place(
                        tonnes.place().page(),
                        quote + " (as a volume, with " + how + ")",
                        tonnes.place().box()));
    }
}
