package eedi.engine;

import eedi.engine.result.Finding;
import java.util.List;

/** The documents and survey points that are due, and the findings on those still open. */
public record SurveyPlan(List<Due> documents, List<Due> points, List<Finding> findings) {

    /** One document or point, and the rule that makes it due. */
    public record Due(String id, String title, String rule, String clause, boolean met) {}
}
