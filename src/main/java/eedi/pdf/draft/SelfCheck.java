package eedi.pdf.draft;

import com.fasterxml.jackson.databind.JsonNode;
import eedi.dossier.Stage;
import eedi.intake.text.Words;
import eedi.pdf.reading.Capacity;
import eedi.pdf.reading.Conventions;
import eedi.pdf.reading.Part;
import eedi.pdf.reading.SeparateLoads;
import eedi.pdf.reading.Statement;
import eedi.pdf.reading.Value;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets a draft against the file's own calculation, and takes out what that speaks against. */
final class SelfCheck {
    private static final String MAIN_ENGINES = Part.MAIN_ENGINE.list();
    private static final Pattern OF_ONE = Pattern.compile("(?i)\\b(each|per)\\b|[x×] ?\\d\\b|\\b\\d ?[x×]|\\(i\\)");

    /** A yard rounds each step of its working. */
    private static final double ROUNDING = 0.003;

    private final Entries entries;
    private final JsonNode dossier;

    SelfCheck(Entries entries) {
        this.entries = entries;
        dossier = entries.dossier;
    }

    /** @param used the SFCs in the calculation of the draft's stage, by their field */
    void run(Map<String, List<Statement>> used) {
        deadweight();
        ratings();
        for (Part engines : List.of(Part.MAIN_ENGINE, Part.AUXILIARY_ENGINE)) {
            consumption(engines, used.getOrDefault(SeparateLoads.USED + engines.list(), List.of()));
        }
        larger("/ship/lppM", "/ship/breadthM");
        larger("/ship/breadthM", "/ship/draughtM");
    }

    /** The capacity may also be the gross tonnage, or have its correction factor in it. */
    private void deadweight() {
        Statement capacity = entries.taken(Capacity.FIELD);
        Statement deadweight = entries.taken(Capacity.DEADWEIGHT);
        if (capacity == null || deadweight == null || capacity.place().text().matches("(?i).*\\b(GT|gross)\\b.*")) {
            return;
        }
        double value = capacity.value().number();
        Value uncorrected = Value.of(value / dossier.at("/declared/f_i").asDouble(1), value * ROUNDING);
        if (!Capacity.isOf(capacity.value(), deadweight.value())
                && !(dossier.path("declared").has("f_i") && Capacity.isOf(uncorrected, deadweight.value()))
                && !capacity.value().prints(dossier.at("/ship/grossTonnage"))) {
            contest(Capacity.DEADWEIGHT, capacity);
        }
    }

    private void ratings() {
        Statement declared = entries.taken("/declared/P_ME");
        JsonNode engines = dossier.at(MAIN_ENGINES);
        if (declared != null
                && !dossier.has("propulsionLimitKw")
                && !dossier.has("shaftMotors")
                && engines.findValues("mcrKw").size() == engines.size()
                && Conventions.powerShares().stream().noneMatch(share -> gives(share, engines, declared))) {
            IntStream.range(0, engines.size()).forEach(i -> contest(MAIN_ENGINES + "/" + i + "/mcrKw", declared));
        }
    }

    /** A shaft generator takes up to P_AE off, and more where the shaft's power is limited. */
    private boolean gives(double share, JsonNode engines, Statement declared) {
        double power = declared.value().number();
        double total = 0;
        for (int i = 0; i < engines.size(); i++) {
            double one = share * engines.get(i).path("mcrKw").asDouble();
            Statement rating = entries.taken(MAIN_ENGINES + "/" + i + "/mcrKw");
            boolean ofOne = rating != null
                    && OF_ONE.matcher(rating.place().text() + " "
                                    + declared.place().text())
                            .find();
            boolean uncounted = !engines.get(i).has("count") && isNear(power, one * Math.round(power / one));
            if (uncounted || (ofOne && isNear(power, one))) {
                return true;
            }
            total += one * engines.get(i).path("count").asInt(1);
        }
        double least = dossier.has("shaftGenerators")
                ? total / 2
                : total - dossier.at("/declared/P_AE").asDouble();
        return power >= least * (1 - ROUNDING) && power <= total * (1 + ROUNDING);
    }

    /** Only for one kind of engine on one fuel, whose figures need no correction. The yard may interpolate them. */
    private void consumption(Part part, List<Statement> used) {
        JsonNode engine = dossier.at(part.list()).path(0);
        if (dossier.at(part.list()).size() != 1
                || engine.has("gasMode")
                || !engine.path("sfcIsoCorrected").asBoolean(true)) {
            return;
        }
        JsonNode points = engine.path("sfc");
        DoubleSummaryStatistics stated = points.findValues("gPerKwh").stream()
                .mapToDouble(JsonNode::asDouble)
                .summaryStatistics();
        double tolerance = 1 + engine.path("sfcTolerancePct").asDouble() / 100;
        boolean explained = used.stream()
                .map(Statement::value)
                .anyMatch(sfc -> sfc.number() >= stated.getMin() - sfc.rounding()
                        && sfc.number() <= stated.getMax() * tolerance + sfc.rounding());
        if (!used.isEmpty() && !explained && !engine.has("sfcLcvKjPerKg")) {
            IntStream.range(0, points.size())
                    .filter(i ->
                            Conventions.engineAt(points.get(i).path("loadPct").asText()) == part)
                    .forEach(i -> contest(part.list() + "/0/sfc/" + i + "/gPerKwh", used.get(0)));
        }
    }

    private void larger(String first, String second) {
        Statement large = entries.taken(first);
        Statement small = entries.taken(second);
        if (large != null
                && small != null
                && large.value().number() <= small.value().number()) {
            contest(first, small);
            contest(second, large);
        }
    }

    /** The design stage's calculation says nothing against a final figure. */
    private void contest(String pointer, Statement against) {
        Statement drafted = entries.taken(pointer);
        if (drafted != null && (drafted.stage() != Stage.FINAL || against.stage() == Stage.FINAL)) {
            entries.remove(pointer);
            entries.notes.add("Page " + drafted.place().page() + " gives "
                    + Words.quote(drafted.place().text()) + ", which does not fit "
                    + Words.quote(against.place().text()) + " on page "
                    + against.place().page() + ". The field is left empty.");
        }
    }

    private static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= other * ROUNDING;
    }
}
