package eedi.intake.powertable;

import eedi.dossier.LoadGroup;
import eedi.intake.table.Cell;
import eedi.intake.table.Row;
import eedi.intake.text.Phrase;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a row suggest that it is: a heading, a total, an allowance or a signature. */
final class LineWording {
    private static final Pattern GROUP_LETTER = Pattern.compile("\\b[A-N]\\b(?![/.]\\p{L})");
    private static final Pattern ALL_GROUPS = Pattern.compile("\\bA ?(-|–|to|\\.\\.\\.?) ?[ILMN]\\b");
    private static final Set<Term> OF_FOOTERS = EnumSet.of(
            Term.TOTAL,
            Term.SUBTOTAL,
            Term.GRAND,
            Term.DIVERSITY,
            Term.SIMULTANEITY,
            Term.LOSS,
            Term.MARGIN,
            Term.SIZING,
            Term.SIGNATURE);

    private final LoadLine line;
    private final List<String> words;
    private final Phrase<Term> phrase;

    LineWording(LoadLine line, List<String> words, Phrase<Term> phrase) {
        this.line = line;
        this.words = words;
        this.phrase = phrase;
    }

    /** Whether its first words are all those of a total, an allowance or a signature, before its columns are known. */
    static boolean isPlainlyNoLoad(Row row) {
        return row.cells().stream()
                .filter(Cell::isWords)
                .filter(cell -> cell.text().length() > 1 || cell.text().charAt(0) > 127)
                .findFirst()
                .map(cell -> Term.read(cell.text()))
                .filter(phrase -> phrase.isKnown() && phrase.hasAny(OF_FOOTERS))
                .isPresent();
    }

    /** "Prepared by" and the names and dates beside it. */
    boolean isSignature() {
        return !phrase.words().isEmpty()
                && phrase.words().get(0).meanings().contains(Term.SIGNATURE)
                && LoadColumn.POWERS.stream().noneMatch(role -> line.cell(role).isNumber());
    }

    /** Whether its words name a group, and nothing else. */
    boolean onlyNamesGroup() {
        return line.label().length() > 1
                && words.stream().allMatch(text -> GroupName.of(text).isPresent());
    }

    boolean mentionsTotal() {
        return phrase.hasAny(Term.TOTALS) || namesTheLoad();
    }

    /** "Required power" or "Continuous load", with no word of any equipment. */
    private boolean namesTheLoad() {
        return phrase.isKnown()
                && (phrase.has(Term.DEMAND) || phrase.hasAny(Term.KINDS))
                && line.hasFigure(LoadColumn.OPERATING)
                && !line.isWorked();
    }

    /** "Total" and "Subtotal group A" can be nothing else; "Total flooding system" may be a load. */
    boolean isPlainTotal() {
        return namesTheLoad()
                || (phrase.hasAny(Term.TOTALS)
                        && words.stream()
                                .map(Term::read)
                                .anyMatch(text -> text.has(Term.SUBTOTAL)
                                        || (text.hasAny(Term.TOTALS) && text.isKnown() && !namesEquipment(text))));
    }

    private boolean namesEquipment(Phrase<Term> text) {
        return line.isWorked()
                && (text.has(Term.EQUIPMENT)
                        || text.has(Term.UNRELATED)
                        || text.has(Term.RUNNING)
                        || text.has(Term.SIZING));
    }

    /** A diversity factor, a network loss or a margin, which changes the sum of the loads. */
    boolean isAllowance() {
        boolean scalesKind = (phrase.isKnown() || line.fillsOneCell())
                && phrase.hasAny(Term.KINDS)
                && !Allowance.numbersIn(line.label()).isEmpty();
        boolean named = phrase.hasAny(Term.SHARES) || phrase.hasAny(Term.ADDITIONS) || scalesKind;
        boolean bareFactor = phrase.isKnown() && phrase.hasAny(Term.FACTORS);
        boolean rated =
                line.hasFigure(LoadColumn.RATINGS) && (!phrase.isKnown() || line.hasFigure(LoadColumn.OPERATING));
        return (named || bareFactor) && !phrase.has(Term.SIZING) && (!rated || isPlainTotal());
    }

    /** Whether it is about the generators that carry the load, by its words alone. */
    boolean isSizing() {
        return phrase.has(Term.SIZING) && (phrase.isKnown() || !line.isWorked());
    }

    /** A total of the installed power, of kVA or of current, which is not the load in kW. */
    boolean totalsSomethingElse() {
        return !phrase.has(Term.KW) && (phrase.has(Term.OTHER_POWER_UNIT) || phrase.has(Term.UNRELATED))
                || phrase.has(Term.INSTALLED) && !phrase.has(Term.DEMAND);
    }

    boolean isGrand() {
        return phrase.has(Term.GRAND) || ALL_GROUPS.matcher(line.label()).find();
    }

    boolean isPartial() {
        boolean ofGroup = phrase.has(Term.GROUP)
                || (!phrase.hasAny(Term.KINDS)
                        && !line.label().contains("+")
                        && GROUP_LETTER.matcher(line.label()).find());
        return LoadKind.in(phrase).isPresent() || (!isGrand() && (phrase.has(Term.SUBTOTAL) || ofGroup));
    }

    /** The group that the row names as a heading would, in any of its cells. */
    Optional<LoadGroup> headedGroup() {
        return words.stream().flatMap(text -> GroupName.of(text).stream()).findFirst();
    }

    boolean declaresCargoGroup() {
        return words.stream().anyMatch(GroupName::declaresCargo) && GroupName.fitsCargo(line.label());
    }
}
