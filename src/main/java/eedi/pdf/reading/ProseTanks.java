package eedi.pdf.reading;

import eedi.pdf.layout.Phrase;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the bunker volumes in a sentence. Each counts only with its fuel, named just after it or in its clause. */
record ProseTanks(Statements statements, Sentence sentence) {
    private static final Pattern VOLUME =
            Pattern.compile("(?<![\\w.,/])(?<number>" + Figures.NUMBER + ") ?(?<unit>" + Unit.NAME + ")");
    private static final Pattern BEFORE_FUEL = Pattern.compile("( net)?( of| for)? \\(?");
    private static final Pattern NO_BUNKER =
            Pattern.compile("(?i)\\b(cargo|carrier|tanker|service|settling|day|not|gross)\\b");
    private static final Pattern SEVERAL =
            Pattern.compile("(?i)\\b(two|three|four|five|six|[2-9])( ?[x×] $| [^,;]*tanks\\b)");
    private static final Pattern EACH = Pattern.compile("(?i)\\beach\\b|[x×] $");
    private static final Pattern TOGETHER = Pattern.compile("(?i)\\b(total|together|in all|combined)\\b");

    void read() {
        String text = sentence.text();
        boolean ofTanks = statements.context().part == Part.TANK
                || sentence.parts(text.length()).contains(Part.TANK);
        if (!ofTanks || NO_BUNKER.matcher(text).find()) {
            return;
        }
        Matcher figure = VOLUME.matcher(text);
        int clause = 0;
        String fuel = "";
        while (figure.find()) {
            Unit unit = Unit.named(figure.group("unit"));
            Label label = sentence.label(0, 0);
            label.part = Part.TANK;
            label.unit = unit;
            Phrase cell = sentence.phrase().slice(figure.start(), figure.end());
            Lexicon.Term after = fuelAfter(figure.end());
            String words = text.substring(Math.min(clause, figure.start()), figure.start());
            List<String> named = Lexicon.meanings("fuel", after == null ? words : after.key());
            if (unit.base().equals("m3")) {
                fuel = named.size() == 1
                        ? named.get(0)
                        : named.isEmpty() && clause == 0 ? statements.context().fuel : "";
                label.fuel = fuel;
                volume(
                        label,
                        figure.group("number"),
                        tanks(words, text.substring(figure.end()).split("[,;]| and ", -1)[0]),
                        cell);
                clause = after == null ? figure.end() : after.end();
            } else if (!fuel.isEmpty()
                    && named.isEmpty()
                    && (unit.base().equals("kg/m3") || (unit.base().equals("%") && words.contains("fill")))) {
                label.fuel = fuel;
                label.item = Lexicon.item(unit.base().equals("%") ? "fillingRate" : "densityKgM3");
                statements.take(label, cell);
            }
        }
    }

    private void volume(Label label, String number, int tanks, Phrase cell) {
        label.item = Lexicon.item("volumeM3");
        if (!label.fuel.isEmpty() && tanks > 0) {
            statements.take(label, cell.meaning((tanks > 1 ? tanks + " x " : "") + number + " m3"));
        }
    }

    private Lexicon.@Nullable Term fuelAfter(int figureEnd) {
        return Lexicon.terms(sentence.text(), Set.of("fuel")).stream()
                .filter(term -> !term.senses().isEmpty()
                        && term.start() > figureEnd
                        && BEFORE_FUEL
                                .matcher(sentence.text())
                                .region(figureEnd, term.start())
                                .matches())
                .findFirst()
                .orElse(null);
    }

    /** How many tanks have the volume; 0 where it may be that of each or of all. */
    private static int tanks(String before, String after) {
        Matcher several = SEVERAL.matcher(before);
        boolean each = EACH.matcher(before).find() || EACH.matcher(after).find();
        if (!several.find()) {
            return each ? 0 : 1;
        }
        return each
                ? Statements.count(several.group(1))
                : TOGETHER.matcher(before + after).find() ? 1 : 0;
    }
}
