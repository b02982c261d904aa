package eedi.engine.facts;

import eedi.dossier.LoadGroup;
import eedi.engine.formula.Place;
import java.util.List;

/** The rows of one group of the electric power table. */
public record TableGroup(Place at, LoadGroup group, List<TableRow> rows) implements Subject, Reason {
    @Override
    public String reason() {
        return "group " + group.code() + " has " + rows.size() + (rows.size() == 1 ? " row" : " rows");
    }
}
