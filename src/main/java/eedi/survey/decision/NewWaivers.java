package eedi.survey.decision;

import eedi.service.RequestValidator;
import eedi.survey.decision.Decisions.NewWaiver;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates the waivers that come with a decision. */
final class NewWaivers {
    private static final int MOST_WAIVERS = 500;

    private NewWaivers() {}

    static List<Waiver> read(RequestValidator validator, @Nullable List<@Nullable NewWaiver> given) {
        if (given == null) {
            return List.of();
        }
        if (given.size() > MOST_WAIVERS) {
            validator.fault(
                    "/waivers",
                    "A decision takes at most " + MOST_WAIVERS
                            + " waivers. One with no pointer covers every finding of its code.");
            return List.of();
        }
        Set<Waiver> waivers = new LinkedHashSet<>();
        for (int i = 0; i < given.size(); i++) {
            NewWaiver waiver = Objects.requireNonNullElse(given.get(i), new NewWaiver(null, null, null));
            waivers.add(new Waiver(
                    validator.required("/waivers/" + i + "/code", waiver.code(), RequestValidator.NAME),
                    validator.text("/waivers/" + i + "/pointer", waiver.pointer(), RequestValidator.NAME),
                    validator.required("/waivers/" + i + "/reason", waiver.reason(), RequestValidator.PROSE)));
        }
        return List.copyOf(waivers);
    }
}
