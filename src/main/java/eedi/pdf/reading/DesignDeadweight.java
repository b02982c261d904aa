package eedi.pdf.reading;

import eedi.dossier.Stage;
import java.util.List;

/** A "design deadweight" may be the summer one as designed, or the one at the design draught. The file must show which. */
public final class DesignDeadweight {
    /** The field of such a figure, until the file bears it out. */
    public static final String FIELD = "/ship/designDeadweightT";

    private DesignDeadweight() {}

    /** It is the summer deadweight if the calculation uses it, or if the finished ship has nearly the same. */
    static List<Statement> settled(List<Statement> all) {
        return all.stream()
                .map(one -> one.field().equals(FIELD) && all.stream().anyMatch(other -> bearsOut(other, one.value()))
                        ? one.about(Capacity.DEADWEIGHT, one.value())
                        : one)
                .toList();
    }

    private static boolean bearsOut(Statement other, Value design) {
        return other.field().equals(Capacity.FIELD)
                ? Capacity.isOf(other.value(), design)
                : other.field().equals(Capacity.DEADWEIGHT)
                        && other.stage() == Stage.FINAL
                        && other.value().isNear(design);
    }
}
