package eedi.pdf.reading;

import eedi.dossier.Stage;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a label, a heading or a column's title says about the figures beside or under it. */
final class Label {
    static final Set<String> ROLES = Set.of("item", "part", "stage", "mode", "fuel", "veto", "filler", "accepted");
    static final Label EMPTY = new Label();
    static final Pattern LOAD =
            Pattern.compile("(?<![\\d+±]|\\d[.,])(\\d{2,3})(?:[.,]0)?\\s?(?:%|per ?cent|pct\\b)(?!\\s?tol)");

    String text = "";

    /** The figure's own words, where the text also quotes a whole sentence or a column's title. */
    String clause = "";

    Lexicon.@Nullable Item item;
    Part part = Part.NONE;

    @Nullable
    Stage stage;

    String mode = "";
    String fuel = "";
    int load;
    Set<String> units = Set.of();

    @Nullable
    Unit unit;

    int unknownWords;
    boolean vague;
    boolean vagueStage;
    boolean vetoed;
    boolean translated;
    boolean accepted;
    boolean partLoaded;
    boolean unknownAside;

    /** How many further items the words name. */
    int others;

    /** What the words say over a column, where that is something else. */
    @Nullable
    Label title;

    private Label() {}

    static Label of(String printed) {
        return Translations.english(printed);
    }

    static Part part(Lexicon.Sense sense) {
        return Part.named(sense.meaning());
    }

    /** This label, with what it leaves open taken from a wider one. */
    Label within(Label wider) {
        Label both = new Label();
        both.text = wider.text.isEmpty() ? text : text + ", " + wider.text;
        both.item = item == null ? wider.item : item;
        both.part = part == Part.NONE || wider.part == Part.FOREIGN ? wider.part : part;
        both.stage = stage == null ? wider.stage : stage;
        both.mode = mode.isEmpty() || wider.mode.equals("pilot") ? wider.mode : mode;
        both.fuel = fuel.isEmpty() ? wider.fuel : fuel;
        both.load = load == 0 ? wider.load : load;
        both.units = units.isEmpty() ? wider.units : units;
        both.unit = unit == null ? wider.unit : unit;
        both.unknownWords = unknownWords;
        both.others = others;
        both.clause = clause;
        both.vague = item == null ? wider.vague : vague && (wider.vague || !item.equals(wider.item));
        both.vagueStage = stage == null ? wider.vagueStage : vagueStage;
        both.vetoed = vetoed || wider.vetoed;
        both.translated = translated;
        both.unknownAside = unknownAside;
        both.partLoaded = partLoaded || wider.partLoaded;
        both.accepted = accepted || wider.accepted;
        return both;
    }

    /** Over a column, a word that is a label only by itself names no item. */
    Label asTitle() {
        return title == null ? this : title;
    }

    Label copy() {
        return within(EMPTY);
    }

    boolean is(String field) {
        return item != null && item.field().equals(field);
    }

    boolean namesNumber() {
        return item != null && item.isNumber() && isKnown();
    }

    /** How many unknown words leave the item certain: more where a ship has only one such figure. */
    int unknownWordsBorne() {
        if (item == null) {
            return 0;
        }
        return !vague && item.field().matches("/declared/requiredEedi|/ship/lppM") ? 2 : 1;
    }

    boolean isKnown() {
        return unknownWords == 0;
    }

    /** Whether it tells one figure from another of the same item. */
    boolean qualifies() {
        return part != Part.NONE || stage != null || !mode.isEmpty() || load > 0 || !units.isEmpty();
    }
}
