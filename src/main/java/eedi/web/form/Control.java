package eedi.web.form;

import eedi.dossier.Coded;
import eedi.dossier.Field;
import eedi.dossier.LoadGroup;
import eedi.dossier.Shape.Member;
import eedi.engine.result.Severity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One input of the form.
 *
 * @param name the field's JSON pointer
 * @param options the choices; empty for a field that is typed
 * @param suggestions the id of a list of usual values, or empty
 * @param when the condition on which it is offered
 * @param sources where the technical file states this very value, or contradicts itself
 */
public record Control(
        String name,
        String label,
        String unit,
        String help,
        String value,
        Kind kind,
        String placeholder,
        List<Option> options,
        String suggestions,
        List<Note> notes,
        String when,
        boolean hidden,
        boolean focused,
        List<Sources.Source> sources) {

    public enum Kind {
        NUMBER,
        TEXT,
        WIDE,
        LINES
    }

    public record Option(String value, String label, boolean selected) {}

    public String needed() {
        return Relevance.needed(name);
    }

    public boolean invalid() {
        return notes.stream().anyMatch(note -> note.severity() == Severity.ERROR);
    }

    public String style() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    public String noteIds() {
        return notes.stream().map(Note::id).collect(Collectors.joining(" "));
    }

    static Kind kind(Member member, String value) {
        if (value.contains("\n")) {
            return Kind.LINES;
        }
        if (Number.class.isAssignableFrom(member.type())) {
            return Kind.NUMBER;
        }
        return member.type() == String.class && member.field().max() >= 500 ? Kind.WIDE : Kind.TEXT;
    }

    static List<Option> options(Member member, String value, String usual, List<String> ruleSets) {
        Map<String, String> labels = new LinkedHashMap<>();
        if (member.type() == Boolean.class) {
            labels.put("true", "Yes");
            labels.put("false", "No");
        } else if (member.field().format() == Field.Format.RULE_SET) {
            ruleSets.forEach(id -> labels.put(id, id));
        } else if (member.type().isEnum()) {
            for (Object constant : member.type().getEnumConstants()) {
                Coded coded = (Coded) constant;
                labels.put(
                        coded.code(),
                        constant instanceof LoadGroup ? coded.code() + " " + coded.label() : coded.label());
            }
        } else {
            return List.of();
        }
        String byDefault = labels.get(usual);
        List<Option> options = new ArrayList<>();
        options.add(new Option("", byDefault == null ? "–" : byDefault + " (default)", value.isEmpty()));
        if (!value.isEmpty()) {
            labels.putIfAbsent(value, value);
        }
        labels.forEach((code, label) -> options.add(new Option(code, label, code.equals(value))));
        return options;
    }
}
