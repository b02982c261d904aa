package eedi.intake;

import eedi.dossier.Fault;
import eedi.dossier.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Gathers every fault of one input, so that one reply names them all. */
final class Faults {
    private final List<Fault> faults = new ArrayList<>();
    private int unlisted;

    void add(String pointer, String message) {
        add(new Fault(pointer, message));
    }

    void add(Fault fault) {
        if (full()) {
            unlisted++;
        } else {
            faults.add(fault);
        }
    }

    void addAll(Faults others) {
        others.faults.forEach(this::add);
        unlisted += others.unlisted;
    }

    boolean full() {
        return faults.size() >= Limits.FAULTS;
    }

    void refuseIfAny(Cells cells) {
        if (faults.isEmpty()) {
            return;
        }
        List<Fault> placed = new ArrayList<>();
        faults.forEach(fault -> placed.add(fault.at(cells.of(fault.pointer()))));
        if (unlisted > 0) {
            placed.add(new Fault("", unlisted + " more faults are not listed. Mend those above and try again."));
        }
        throw new Refusal(Refusal.Kind.INVALID, placed);
    }
}
