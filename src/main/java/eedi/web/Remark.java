package eedi.web;

import eedi.engine.result.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A finding, with the likely causes that explain it. */
public record Remark(Finding finding, List<Finding> causes) {
    private static final String CAUSE = "likely-cause";

    /** Gravest first. A likely cause stands under the mismatch at its place, or alone if there is none. */
    static List<Remark> of(List<Finding> findings) {
        List<Finding> causes = new ArrayList<>(findings.stream()
                .filter(finding -> finding.code().equals(CAUSE))
                .toList());
        List<Remark> remarks = new ArrayList<>();
        for (Finding finding : findings) {
            if (!finding.code().equals(CAUSE)) {
                List<Finding> own = causes.stream()
                        .filter(cause -> cause.pointer().equals(finding.pointer()))
                        .toList();
                causes.removeAll(own);
                remarks.add(new Remark(finding, own));
            }
        }
        causes.forEach(cause -> remarks.add(new Remark(cause, List.of())));
        remarks.sort(Comparator.comparing(remark -> remark.finding().severity()));
        return remarks;
    }
}
