package eedi.web.form;

import eedi.dossier.Dossier;
import eedi.dossier.Field;
import eedi.dossier.Shape;
import eedi.dossier.Shape.Arity;
import eedi.dossier.Shape.Member;
import eedi.engine.result.Severity;
import eedi.report.FieldLabels;
import eedi.report.QuantityLabels;
import eedi.web.form.Group.Grid;
import eedi.web.form.Group.Role;
import eedi.web.form.Group.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a draft out as groups of controls, each note beside the nearest field that it concerns. */
public final class FormLayout {
    /** Rows of the power table on one page. */
    static final int PAGE = 25;

    private static final Set<String> USUAL =
            Set.of("/ship", "/mainEngines", "/auxiliaryEngines", "/conversion", "/seaTrial", "/propulsionMotors");
    private static final Pattern LOAD_ROW = Pattern.compile(Draft.LOADS + "/(\\d{1,5})(/.*)?");

    private final Draft draft;
    private final List<Note> notes;
    private final List<Note> unplaced;
    private final RuleChoices choices;
    private final String focus;
    private final Map<String, List<Sources.Source>> sources;
    private boolean focusTaken;

    private FormLayout(Draft draft, List<Note> notes, RuleChoices choices, String focus) {
        this.draft = draft;
        this.notes = Stream.concat(
                        notes.stream(), draft.sources().conflicts().stream().map(Sources.Conflict::note))
                .toList();
        this.unplaced = new ArrayList<>(this.notes);
        this.sources = draft.sources().all().stream().collect(Collectors.groupingBy(Sources.Source::pointer));
        this.choices = choices;
        this.focus = focus;
    }

    /**
     * The sections of the form.
     *
     * @param focus the pointer of the part that was just worked on, or empty
     * @param firstLoad the row of the power table to show, when neither the focus nor an error lies in another
     */
    public static List<Group> of(Draft draft, List<Note> notes, RuleChoices choices, String focus, int firstLoad) {
        int row = Stream.concat(
                        Stream.of(focus),
                        notes.stream()
                                .filter(note -> note.severity() == Severity.ERROR)
                                .map(Note::pointer))
                .map(LOAD_ROW::matcher)
                .filter(Matcher::matches)
                .map(match -> Integer.parseInt(match.group(1)))
                .findFirst()
                .orElse(firstLoad);
        FormLayout layout = new FormLayout(draft, notes, choices, focus);
        List<Control> controls = layout.controls("", Dossier.class);
        List<Group> parts = layout.groups("", Dossier.class, row);
        List<Group> sections = new ArrayList<>();
        sections.add(new Group(
                Role.FIELDS,
                "",
                "Verification",
                "",
                controls,
                List.of(),
                null,
                List.copyOf(layout.unplaced),
                "",
                false,
                true));
        sections.addAll(parts);
        // People think of the ship first, and of the rule set later.
        sections.sort(Comparator.comparing(section -> !section.pointer().equals("/ship")));
        return sections;
    }

    private List<Control> controls(String pointer, Class<?> type) {
        return Shape.of(type).membersAsShown().stream()
                .filter(FormLayout::single)
                .map(member -> control(
                        pointer + "/" + member.name(),
                        member,
                        member.field().label(),
                        member.field().unit()))
                .toList();
    }

    private List<Group> groups(String pointer, Class<?> type, int loadRow) {
        return Shape.of(type).members().stream()
                .filter(member -> !single(member))
                .map(member -> group(pointer + "/" + member.name(), member, loadRow))
                .toList();
    }

    private static boolean single(Member member) {
        return member.arity() == Arity.ONE && !member.type().isRecord();
    }

    private Group group(String pointer, Member member, int loadRow) {
        Class<?> type = member.type();
        List<Control> controls = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        Grid grid = null;
        if (member.arity() == Arity.ONE) {
            controls.addAll(controls(pointer, type));
            groups.addAll(groups(pointer, type, loadRow));
        } else if (member.arity() == Arity.MAP) {
            for (String key : member.field().keys()) {
                controls.addAll(keyed(pointer + "/" + key, key, member));
            }
        } else if (type.isRecord() && !Shape.of(type).members().stream().allMatch(FormLayout::single)) {
            for (int i = 0; i < draft.at(pointer).size(); i++) {
                String entry = pointer + "/" + i;
                groups.add(new Group(
                        Role.ENTRY,
                        entry,
                        FieldLabels.name(entry),
                        "",
                        controls(entry, type),
                        groups(entry, type, 0),
                        null,
                        take(entry),
                        "",
                        false,
                        true));
            }
        } else {
            grid = grid(pointer, member, pointer.equals(Draft.LOADS) ? loadRow : -1);
        }
        boolean used = used(pointer)
                || draft.at(pointer).isArray() && !draft.at(pointer).isEmpty() && pointer.split("/").length > 2;
        String when = used ? "" : Relevance.when(member.name());
        return new Group(
                member.arity() == Arity.LIST ? Role.LIST : Role.FIELDS,
                pointer,
                member.field().label(),
                member.field().help(),
                controls,
                groups,
                grid,
                take(pointer),
                when,
                !Relevance.holds(when, draft),
                used || USUAL.contains(pointer) || member.name().equals("sfc") || pointer.equals(Draft.LOADS));
    }

    private List<Control> keyed(String pointer, String key, Member map) {
        if (!map.type().isRecord()) {
            return List.of(control(pointer, map, QuantityLabels.title(key), QuantityLabels.unit(key)));
        }
        return Shape.of(map.type()).members().stream()
                .map(member -> control(
                        pointer + "/" + member.name(), member, QuantityLabels.title(key) + ": " + member.name(), ""))
                .toList();
    }

    /** @param around the row whose page to show, or -1 for a list that is shown whole */
    private Grid grid(String pointer, Member member, int around) {
        int total = draft.at(pointer).size();
        int first = around < 0 ? 0 : Math.max(0, Math.min(around, total - 1)) / PAGE * PAGE;
        List<Row> rows = new ArrayList<>();
        for (int i = first; i < (around < 0 ? total : Math.min(total, first + PAGE)); i++) {
            String row = pointer + "/" + i;
            List<Note> rowNotes =
                    unplaced.stream().filter(note -> note.within(row)).toList();
            List<Control> cells =
                    member.type().isRecord() ? controls(row, member.type()) : List.of(control(row, member, "Type", ""));
            take(row);
            rows.add(new Row(row, i + 1, cells, rowNotes));
        }
        return new Grid(rows, first, total);
    }

    private Control control(String pointer, Member member, String label, String unit) {
        Field field = member.field();
        String value = draft.at(pointer).asText();
        String when = used(pointer) ? "" : Relevance.when(member.name());
        boolean focused = !focusTaken && !focus.isEmpty() && (pointer + "/").startsWith(focus + "/");
        focusTaken |= focused;
        return new Control(
                pointer,
                label,
                unit,
                member.arity() == Arity.ONE ? field.help() : "",
                value,
                Control.kind(member, value),
                member.type() == LocalDate.class ? "YYYY-MM-DD" : field.byDefault(),
                Control.options(member, value, choices.byDefault(pointer, member), choices.ruleSets()),
                field.format() == Field.Format.FUEL ? "fuels" : "",
                take(pointer),
                when,
                !Relevance.holds(when, draft),
                focused,
                // A value that has been typed over has no page.
                sources.getOrDefault(pointer, List.of()).stream()
                        .filter(source -> source.disputed() || source.value().equals(value))
                        .toList());
    }

    private boolean used(String pointer) {
        return Draft.filled(draft.at(pointer))
                || (focus + "/").startsWith(pointer + "/")
                || notes.stream().anyMatch(note -> note.within(pointer));
    }

    private List<Note> take(String pointer) {
        List<Note> taken =
                unplaced.stream().filter(note -> note.within(pointer)).toList();
        unplaced.removeIf(note -> note.within(pointer));
        return taken;
    }
}
