package eedi.engine.sheet;

import eedi.dossier.ShipType;
import eedi.engine.Clause;
import eedi.engine.facts.Doubt;
import eedi.engine.facts.Duty;
import eedi.engine.facts.Met;
import eedi.engine.facts.Reworked;
import eedi.engine.facts.Value;
import eedi.engine.formula.Place;
import eedi.engine.formula.Term;
import eedi.engine.result.Figures;
import eedi.engine.result.Verdict;
import eedi.engine.sheet.Entry.Need;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The global {@code sheet} of every rule file: all that a rule's consequence can do, besides inserting facts. */
public final class Worksheet {
    private final RuleSession session;

    Worksheet(RuleSession session) {
        this.session = session;
    }

    /** A quantity that the result needs. Whatever it lacks makes the dossier incomplete. */
    public Entry conclude(String name, String formula) {
        return conclude(name, unitOf(name), formula);
    }

    /** The form for a quantity that no table declares. Each verb that states a quantity has one. */
    public Entry conclude(String name, String unit, String formula) {
        return enter(Need.NEEDED, name, unit, formula);
    }

    /** A quantity for other formulas to use. It is shown, and its inputs are asked for, only if one does. */
    public Entry offer(String name, String formula) {
        return offer(name, unitOf(name), formula);
    }

    public Entry offer(String name, String unit, String formula) {
        return enter(Need.OFFERED, name, unit, formula);
    }

    /** A quantity that is shown if it can be worked out, and otherwise not missed. */
    public Entry report(String name, String formula) {
        return report(name, unitOf(name), formula);
    }

    public Entry report(String name, String unit, String formula) {
        return enter(Need.WELCOME, name, unit, formula);
    }

    /** A quantity that cannot be had. The finding is raised if the result needs it. */
    public Entry withhold(String name, String code, String pointer, String message, @Nullable Object... values) {
        return fix(Need.OFFERED, name, "", new Term.Gap(code, pointer, Figures.fill(message, values)));
    }

    /** A quantity for which the rule set has no formula. The dossier is incomplete. */
    public Entry notCovered(String name, String pointer, String message, @Nullable Object... values) {
        return fix(Need.NEEDED, name, "", new Term.Gap(Term.Gap.NOT_COVERED, pointer, Figures.fill(message, values)));
    }

    /** Raises a finding, filling each {@code {}} of the message in turn. */
    public void raise(String code, String pointer, String message, @Nullable Object... values) {
        session.findings().raise(session.rule(), code, pointer, Figures.fill(message, values), null);
    }

    /** Adds an item to a finding that lists several, in place of the {@code {}} of its message. */
    public void itemise(String code, String pointer, String message, String item, @Nullable Object... values) {
        session.findings().raise(session.rule(), code, pointer, message, Figures.fill(item, values));
    }

    /** Works the dossier again with some quantities changed. */
    public Rework rework() {
        return new Rework(session);
    }

    /** Concludes a quantity as another working came to it. What that working lacks, this one lacks too. */
    public Entry adopt(String name, Rework rework, String quantity) {
        return adopt(name, unitOf(name), rework, quantity);
    }

    public Entry adopt(String name, String unit, Rework rework, String quantity) {
        return fix(Need.NEEDED, name, unit, new Term.Ref(rework.graph().cell(quantity)));
    }

    /** Reports the limit that a search finds, if there is one. */
    public void seek(String name, Search search) {
        seek(name, unitOf(name), search);
    }

    public void seek(String name, String unit, Search search) {
        Term.Found found = search.run(session.graph());
        if (found != null) {
            fix(Need.WELCOME, name, unit, found);
        }
    }

    /** The number at a pointer into the dossier; NaN where none is stated. */
    public double stated(String pointer) {
        return session.dossier()
                .follow(List.of(pointer.substring(1).split("/")))
                .number()
                .value();
    }

    /** A relation between the ship's figures, to be held to its row of the table of bands. */
    public Relation measure(String relation, String formula) {
        return session.relations()
                .add(new Relation(new Entry(session.rule(), Need.OFFERED, relation, "", session.parse(formula), null)));
    }

    /** The worst that the ship comes to with ordinary figures in place of these. It needs the verdict. */
    public Reworked withOrdinaryValues(List<Doubt> doubts) {
        return new OrdinaryShip(session).worst(doubts);
    }

    /** The stated fields at a pointer that no number and no check rests on. A star stands for every entry. */
    public List<Place> unread(String pointer) {
        List<Place> unread = new ArrayList<>();
        for (Place place : session.dossier().find(pointer)) {
            Object item = place.item();
            boolean stated =
                    item != null && !Boolean.FALSE.equals(item) && !List.of().equals(item);
            if (stated && !session.hasRead(place.pointer())) {
                unread.add(place);
            }
        }
        return unread;
    }

    /** The quantity, if it is known by now. For a name in a variable, this is quicker than matching every value. */
    public List<Value> known(String quantity) {
        QuantityNode cell = session.graph().cell(quantity);
        return cell.known() ? List.of(cell.fact()) : List.of();
    }

    /** The field that chose a quantity's formula, or else the first that the formula reads. */
    public String fieldBehind(String quantity) {
        return session.graph().cell(quantity).firstField();
    }

    /** Makes a document or survey point of a table due. */
    public void due(String table, String id) {
        Clause rule = session.rule();
        session.add(new Duty(table, id, session.tables().row(table, id).text("title"), rule.id(), rule.clause()));
    }

    /** Lets a document or point count as in or done. */
    public void met(String table, String id) {
        session.add(new Met(table, session.tables().row(table, id).key()));
    }

    /** Has the whole evaluation begun again, with the ship taken as this type. */
    public void workAs(ShipType type) {
        session.workAs(type);
    }

    public void decide(Verdict verdict) {
        session.decide(verdict);
    }

    private String unitOf(String name) {
        return session.unitOf(name);
    }

    private Entry enter(Need need, String name, String unit, String formula) {
        return session.enter(new Entry(session.rule(), need, name, unit, session.parse(formula), null));
    }

    private Entry fix(Need need, String name, String unit, Term term) {
        return session.enter(new Entry(session.rule(), need, name, unit, null, term));
    }
}
