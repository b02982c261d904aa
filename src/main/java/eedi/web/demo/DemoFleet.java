package eedi.web.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import eedi.access.Caller;
import eedi.engine.RuleBook;
import eedi.engine.SurveyPlan;
import eedi.engine.result.Figures;
import eedi.engine.result.Result;
import eedi.intake.DossierReader;
import eedi.intake.dossier.DossierJson;
import eedi.report.pdf.Typesetter;
import eedi.store.query.Paging;
import eedi.survey.checklist.SurveyPoints;
import eedi.survey.decision.Decisions;
import eedi.survey.document.Attachments;
import eedi.survey.revision.Dossiers;
import eedi.survey.revision.Submission;
import eedi.survey.revision.Submissions;
import eedi.web.Examples;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The example ships, taken through submission, survey and decision. */
@Singleton
class DemoFleet {
    private final Dossiers dossiers;
    private final Submissions submissions;
    private final Attachments attachments;
    private final SurveyPoints points;
    private final Decisions decisions;
    private final RuleBook book;
    private final Typesetter typesetter = new Typesetter(null);

    DemoFleet(
            Dossiers dossiers,
            Submissions submissions,
            Attachments attachments,
            SurveyPoints points,
            Decisions decisions,
            RuleBook book) {
        this.dossiers = dossiers;
        this.submissions = submissions;
        this.attachments = attachments;
        this.points = points;
        this.decisions = decisions;
        this.book = book;
    }

    void launch(Caller yard, Caller surveyor) {
        if (!dossiers.list(yard, Dossiers.Filter.NONE, Paging.FIRST).items().isEmpty()) {
            return;
        }
        ObjectNode sister = example("tanker-after-trials");
        ship(sister)
                .put("name", "Example Hanbit 한빛")
                .put("hullNumber", "T-1041")
                .put("imoNumber", "0010419")
                .put("owner", "Exemple Maritime Côte d'Azur");
        Case delivered = new Case(yard, surveyor, design(sister)).complete().approve();
        delivered.revise(sister).attach(Set.of("as-built-lines")).survey().approve();

        ObjectNode tanker = example("tanker-after-trials");
        new Case(yard, surveyor, design(tanker))
                .complete()
                .approve()
                .revise(withWrongCarbonFactor(tanker))
                .attach(Set.of("stability-file"))
                .tick("witness-sea-trial");

        ObjectNode carrier = example("lng-carrier");
        ship(carrier).put("flag", Demo.FLAG);
        new Case(yard, surveyor, carrier)
                .complete()
                .approve()
                .decide("withdraw", "The engine maker has corrected the gas consumption in its test report.");

        ObjectNode containership = example("dual-fuel-containership");
        ship(containership).put("flag", Demo.FLAG);
        new Case(yard, surveyor, containership).complete().approve();

        new Case(yard, surveyor, example("passenger-ship"))
                .decide(
                        "return",
                        "Please attach the technical file, and the speed-power curves on which the reference speed rests.");

        ObjectNode late = example("bulk-carrier");
        ship(late)
                .put("name", "Example Cormorant")
                .put("hullNumber", "B-55")
                .put("contractDate", "2021-03-01")
                .put("deliveryDate", "2023-09-01")
                .remove("imoNumber");
        new Case(yard, surveyor, late);

        // The one figure that differs: the dossier says 179 g/kWh, and the engine's NOx technical file 183.
        ObjectNode tested = example("roro-ferry");
        tested.withObject("/mainEngines/0/sfc/1").put("gPerKwh", 183);
        new Case(yard, surveyor, example("roro-ferry"))
                .attach("nox-technical-files"::equals, tested)
                .complete();
        new Case(yard, surveyor, example("vlcc-study"))
                .decide("reject", "A study under a proposal cannot be verified. Submit under the guidelines in force.");
    }

    private static ObjectNode example(String name) {
        return DossierJson.tree(Examples.named(name).dossier());
    }

    private static ObjectNode ship(ObjectNode dossier) {
        return dossier.withObjectProperty("ship");
    }

    private static byte[] bytes(ObjectNode dossier) {
        return dossier.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The same ship before its sea trial. */
    private static ObjectNode design(ObjectNode built) {
        ObjectNode design = built.deepCopy();
        design.remove(List.of("stage", "seaTrial"));
        return design;
    }

    /** Declares what a yard would get by pricing diesel as heavy fuel oil, so that there is a likely cause to find. */
    private ObjectNode withWrongCarbonFactor(ObjectNode dossier) {
        ObjectNode mistaken = dossier.deepCopy();
        mistaken.findParents("fuel").forEach(engine -> ((ObjectNode) engine).put("fuel", "hfo"));
        Result result = book.evaluate(DossierReader.read(bytes(mistaken)).dossier());
        for (String name : List.of("V_ref", "P_ME", "P_AE", Result.ATTAINED, Result.REQUIRED)) {
            dossier.withObjectProperty("declared")
                    .put(
                            name,
                            Figures.significant(
                                    Objects.requireNonNull(result.value(name)), name.endsWith("Eedi") ? 3 : 4));
        }
        return dossier;
    }

    /** One dossier on its way. */
    private final class Case {
        private final Caller yard;
        private final Caller surveyor;
        private final UUID id;
        private ObjectNode latest;

        Case(Caller yard, Caller surveyor, ObjectNode dossier) {
            this.yard = yard;
            this.surveyor = surveyor;
            this.latest = dossier;
            this.id = submissions
                    .submit(yard, Submission.of(bytes(dossier)))
                    .summary()
                    .id();
        }

        Case revise(ObjectNode dossier) {
            submissions.revise(yard, id, Submission.of(bytes(dossier)));
            latest = dossier;
            return this;
        }

        Case complete() {
            return attach(Set.of()).survey();
        }

        Case attach(Set<String> except) {
            return attach(kind -> !except.contains(kind), latest);
        }

        /** Attaches the documents of these kinds that are due, stating these figures. */
        Case attach(Predicate<String> kinds, ObjectNode figures) {
            for (SurveyPlan.Due due : points.survey(yard, id).documents()) {
                if (!due.met() && kinds.test(due.id())) {
                    byte[] pdf = typesetter.pdf(DemoDocuments.xhtml(due.id(), due.title(), figures), Map.of());
                    attachments.attach(
                            yard,
                            id,
                            new Attachments.Attachment(due.id(), due.id() + ".pdf", null),
                            new ByteArrayInputStream(pdf));
                }
            }
            return this;
        }

        Case survey() {
            points.survey(surveyor, id).points().forEach(point -> tick(point.id()));
            return this;
        }

        void tick(String point) {
            points.mark(
                    surveyor,
                    id,
                    new SurveyPoints.NewMark(
                            point, LocalDate.now(ZoneOffset.UTC).toString(), "No remarks.", true));
        }

        Case approve() {
            decide("approve", "The calculation agrees with the technical file.");
            return this;
        }

        void decide(String decision, String reason) {
            SurveyPoints.Survey survey = points.survey(surveyor, id);
            List<Decisions.@Nullable NewWaiver> waivers = new ArrayList<>();
            survey.blockers()
                    .forEach(blocker -> waivers.add(new Decisions.NewWaiver(
                            blocker.code(), blocker.pointer(), "Examined at the yard and found in order.")));
            decisions.decide(
                    surveyor,
                    id,
                    new Decisions.NewDecision(survey.revision(), decision, reason, waivers, survey.seen()));
        }
    }
}
