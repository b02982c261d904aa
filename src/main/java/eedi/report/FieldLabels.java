package eedi.report;

import eedi.dossier.Coded;
import eedi.dossier.Dossier;
import eedi.dossier.GasSfcPoint;
import eedi.dossier.Load;
import eedi.dossier.SfcPoint;
import eedi.dossier.Shape;
import eedi.dossier.Shape.Arity;
import eedi.dossier.Shape.Member;
import eedi.dossier.SpeedPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON pointer into a dossier, in the words of the form. */
public final class FieldLabels {
    private static final Map<String, String> BY_NAME = labels(Dossier.class, new HashMap<>());

    private static final KeptTexts<String> NAMES = KeptTexts.madeBy(FieldLabels::lookUp);

    private FieldLabels() {}

    /** For example "Main engines 1 › MCR". A pointer to no field of a dossier is given as it stands. */
    public static String name(String pointer) {
        return NAMES.of(pointer);
    }

    private static String lookUp(String pointer) {
        if (pointer.matches("/(documents|surveyPoints)/[\\w-]+")) {
            return TextExtensions.words(pointer.substring(pointer.lastIndexOf('/') + 1));
        }
        if (pointer.matches("/comments/\\d+")) {
            return pointer.replace("/comments/", "Comment ");
        }
        List<String> words = new ArrayList<>();
        return walk(pointer, words) == null ? pointer : String.join(" › ", words);
    }

    /** The name of the field, or of the nearest part around it that a dossier has. Empty if there is none. */
    public static String nearest(String pointer) {
        String place = pointer;
        while (place.startsWith("/") && name(place).equals(place)) {
            place = place.substring(0, place.lastIndexOf('/'));
        }
        return place.startsWith("/") ? name(place) : "";
    }

    public static String unit(String pointer) {
        Member member = walk(pointer, new ArrayList<>());
        return member == null ? "" : member.field().unit();
    }

    /** The label of the code that a field holds. Any other text is given as it stands. */
    public static String choice(String pointer, String code) {
        Member member = walk(pointer, new ArrayList<>());
        Object[] choices = member == null ? null : member.type().getEnumConstants();
        for (Object choice : choices == null ? new Object[0] : choices) {
            if (choice instanceof Coded coded && coded.code().equals(code)) {
                return coded.label();
            }
        }
        return code;
    }

    /** The label of the first field of this name, wherever it stands, or else the name. */
    static String ofName(String name) {
        return BY_NAME.getOrDefault(name, name);
    }

    private static Map<String, String> labels(Class<?> type, Map<String, String> labels) {
        for (Member member : Shape.of(type).members()) {
            labels.putIfAbsent(member.name(), member.field().label());
            if (member.type().isRecord()) {
                labels(member.type(), labels);
            }
        }
        return labels;
    }

    /** What one entry of a list is called, before its number. */
    private static String entry(Class<?> type, String list) {
        if (type == Load.class) {
            return "Row";
        }
        if (type == SfcPoint.class || type == GasSfcPoint.class) {
            return "Test point";
        }
        if (type == SpeedPoint.class && !list.endsWith("points")) {
            return list + ", point";
        }
        return list.replaceFirst("ies$", "y").replaceFirst("s$", "");
    }

    private static @Nullable Member walk(String pointer, List<String> words) {
        Iterator<String> steps = Arrays.stream(pointer.split("/")).skip(1).iterator();
        Class<?> type = Dossier.class;
        Member member = null;
        while (steps.hasNext()) {
            member = type.isRecord() ? Shape.of(type).member(steps.next()) : null;
            if (member == null) {
                return null;
            }
            type = member.type();
            String label = member.field().label();
            if (member.arity() == Arity.ONE || !steps.hasNext()) {
                words.add(label);
            } else if (member.arity() == Arity.MAP) {
                words.addAll(List.of(label, QuantityLabels.title(steps.next())));
            } else {
                String index = steps.next();
                String number = index.matches("\\d{1,5}") ? String.valueOf(Integer.parseInt(index) + 1) : index;
                // In the rules' tables, a star stands for every entry.
                words.add(index.equals("*") ? label : entry(type, label) + " " + number);
            }
        }
        return member;
    }
}
