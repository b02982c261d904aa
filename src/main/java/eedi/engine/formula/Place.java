package eedi.engine.formula;

import eedi.dossier.Dossier;
import eedi.dossier.Field;
import eedi.dossier.Shape;
import eedi.dossier.Shape.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of the dossier.
 *
 * @param key what stands in the brackets of its quantities, as in {@code SFC[ME1]}
 * @param title how a message names it
 * @param item the record, list or value there; null if the dossier leaves it out
 */
public record Place(
        String key,
        String pointer,
        String title,
        @Nullable Object item,
        Class<?> type,
        @Nullable Field field) {

    private record Naming(String key, String title) {}

    private static final Map<String, Naming> ENTRIES = Map.of(
            "/mainEngines", new Naming("ME", "Main engine "),
            "/auxiliaryEngines", new Naming("AE", "Auxiliary engine "),
            "/powerTable/loads", new Naming("", "Power table row "),
            "/fuelTanks", new Naming("tank", "Fuel tank "),
            "/boilers", new Naming("boiler", "Boiler "),
            "/innovativeTechnologies", new Naming("device", "Innovative technology "),
            "/loadCases", new Naming("case", "Load case "));

    public static Place root(@Nullable Dossier dossier) {
        return new Place("", "", "", dossier, Dossier.class, null);
    }

    public Place keyed(String otherKey) {
        return new Place(otherKey, pointer, title, item, type, field);
    }

    public Place child(String name) {
        if (!(item instanceof Record) && item instanceof Map<?, ?> map) {
            return new Place(name, pointer + "/" + name, title, map.get(name), type, field);
        }
        Member member = member(type, name);
        if (member == null) {
            throw new IllegalArgumentException("The dossier has no field " + pointer + "/" + name);
        }
        return new Place(
                key,
                pointer + "/" + name,
                title,
                item == null ? null : member.valueIn(item),
                member.type(),
                member.field());
    }

    public Place follow(List<String> path) {
        Place place = this;
        for (String name : path) {
            place = place.child(name);
        }
        return place;
    }

    /** The same in one step, for formulas, which name a thousand fields in an evaluation. */
    Place follow(Node.Stated stated) {
        Object value = item;
        Class<?> valueType = type;
        Field definition = field;
        for (int i = 0; i < stated.path().size(); i++) {
            Member member = value == null || value instanceof Record ? member(valueType, stated.path().get(i)) : null;
            if (member == null) {
                return follow(stated.path());
            }
            value = value == null ? null : member.valueIn(value);
            valueType = member.type();
            definition = member.field();
        }
        return new Place(key, pointer.isEmpty() ? stated.pointer() : pointer + stated.pointer(), title, value, valueType, definition);
    }

    private static @Nullable Member member(Class<?> type, String name) {
        return Record.class.isAssignableFrom(type) ? Shape.of(type).member(name) : null;
    }

    /** The places at a pointer below this one. A star stands for every entry of a list. */
    public List<Place> find(String path) {
        List<Place> places = List.of(this);
        for (String name : path.substring(1).split("/", -1)) {
            List<Place> below = new ArrayList<>();
            for (Place place : places) {
                below.addAll(place.below(name));
            }
            places = below;
        }
        return places;
    }

    private List<Place> below(String name) {
        if (name.equals("*")) {
            return entries();
        }
        return !name.isEmpty() && Character.isDigit(name.charAt(0))
                ? entries().stream().skip(Long.parseLong(name)).limit(1).toList()
                : List.of(child(name));
    }

    /** The entries of a list, numbered from one as people count them. */
    public List<Place> entries() {
        if (!(item instanceof List<?> list) || list.isEmpty()) {
            return List.of();
        }
        Naming naming = ENTRIES.get(pointer);
        if (naming == null) {
            naming = new Naming("", lead() + label() + ", entry ");
        }
        List<Place> entries = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            entries.add(new Place(
                    naming.key() + (i + 1), pointer + "/" + i, naming.title() + (i + 1), list.get(i), type, field));
        }
        return entries;
    }

    /** The number here, or the gap that its absence leaves. */
    public Term number() {
        if (item instanceof Number number) {
            return new Term.Input(pointer, number.doubleValue());
        }
        String unit = field == null || field.unit().isEmpty() ? "" : " (" + field.unit() + ")";
        return missing(label() + unit + " is not stated. Add " + pointer + ".");
    }

    Term.Gap emptyList() {
        return missing(label() + ": none is listed. Add at least one entry to " + pointer + ".");
    }

    Term.Gap missing(String message) {
        return new Term.Gap(Term.Gap.MISSING_INPUT, pointer, lead() + message);
    }

    public String label() {
        return field == null ? pointer : field.label();
    }

    private String lead() {
        return title.isEmpty() ? "" : title + ": ";
    }
}
