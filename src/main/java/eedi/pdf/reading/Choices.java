package eedi.pdf.reading;

import eedi.dossier.Coded;
import eedi.dossier.Compressor;
import eedi.dossier.IceClass;
import eedi.dossier.PolarCategory;
import eedi.dossier.Propulsion;
import eedi.dossier.SfcSource;
import eedi.dossier.ShipType;
import eedi.dossier.TechnologyCategory;
import eedi.intake.text.Dates;
import eedi.intake.text.Misread;
import eedi.intake.text.Synonyms;
import eedi.intake.text.Vocabulary;
import eedi.intake.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values that are not numbers: names, dates, types, fuels and notations. */
final class Choices {
    private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)");
    private static final Pattern NOTHING = Pattern.compile(
            "(?i)\\W*(none|nil|n\\.?/?a\\.?|not .*|no|t\\.?b\\.?[adcn]|ditto|idem|same|(?-i:do\\.)|pending|unnamed|see .*|to be .*|x+)?\\W*");
    private static final Pattern CYCLE = Pattern.compile("\\b(E2|E3|D2|C1)\\b");
    private static final Pattern ICE =
            Pattern.compile("(?i)\\bice[- (]*(?:class[- (]*)?(?:FS[- ]*)?([I1]A[- ]?(?:super|\\*|S\\b)|[I1][ABC]\\b)");
    private static final Pattern SIZE = Pattern.compile("(?i)^[\\d,. ]+(dwt|teu|m3|cbm|gt|t)\\b");
    private static final Pattern CITED =
            Pattern.compile("(?i),? (as per|as defined in|according to|acc\\. to|under|per) (reg|MARPOL).*");
    private static final Pattern DENIAL = Pattern.compile("(?i)\\b(no|non|not|without)\\b");
    private static final Pattern STANDARD =
            Pattern.compile("ISO ?15016(?: ?: ?\\d{4})?|ITTC[\\w ]{0,30}7\\.5-04-01-01\\.1");

    private static final Pattern DESIGNATION = Pattern.compile("\\d[-/. ]?\\p{Lu}|\\p{Lu}[-/. ]?\\d|\\d{3}|\\d/\\d");
    private static final Pattern TRAIT =
            Pattern.compile("(?i)\\d|(ice|IMO|type|class|with|built|double|single|twin)\\b");
    private static final Pattern AFTER_TYPE = Pattern.compile("(?i) ?[,;] | [-–] | (?=(with|for|under) )");
    private static final Pattern AROUND_DATE = Pattern.compile(
            "(?i)^(\\p{L}{3,6}day,|(planned|scheduled|expected|signed|due)( for| on)?|on) |,? (planned|scheduled|expected|contractual)$");
    private static final Pattern ICE_RULES =
            Pattern.compile("(?i)finnish[-/ ]swedish|swedish[-/ ]finnish|FSICR|\\b(ice|FS|baltic|rules)\\b|class|,");
    private static final Pattern WRAP = Pattern.compile("(?<=\\w-) (?=\\w)(?!and |or )");

    private Choices() {}

    static boolean isNothing(String text) {
        return NOTHING.matcher(text).matches();
    }

    /** Whether the text names a model, as "6S50ME" does and "two-stroke diesel" does not. */
    static boolean isDesignation(String text) {
        return text.length() <= 100 && DESIGNATION.matcher(text).find();
    }

    /** The text without the space that a line's end leaves after a hyphen. */
    static String unwrapped(String text) {
        return WRAP.matcher(text).replaceAll("");
    }

    static @Nullable Value read(String field, String printed) {
        String text = unwrapped(printed);
        String plain = BRACKETS.matcher(text).replaceAll(" ").strip();
        try {
            return switch (field) {
                case "/ship/csr",
                        "/ship/chemicalTanker",
                        "/ship/shuttleTanker",
                        "/ship/domesticOnly",
                        "/ship/carriesLng",
                        "/lngCargo/boilOffAsFuel",
                        "/seaTrial/atEediDraught",
                        "/conversion/regardedAsNew",
                        "sfcIsoCorrected" ->
                    Value.of(Vocabulary.truth(
                            Lexicon.meaning("truth", plain).orElse(plain.replaceFirst("[,;] .*| [-–] .*", ""))));
                case "/ship/contractDate",
                        "/ship/keelDate",
                        "/ship/deliveryDate",
                        "/seaTrial/date",
                        "/conversion/date" ->
                    Value.of(Dates.read(
                                    AROUND_DATE.matcher(plain).replaceAll("").replaceFirst("(?<=st|nd|rd|th) of ", " "))
                            .toString());
                case "/ship/flag" ->
                    isNothing(plain)
                            ? null
                            : Value.of(Vocabulary.country(Lexicon.meaning("flag", plain)
                                    .orElse(plain)
                                    .replaceFirst("(?i)^(the )?republic of (the )?(?!korea)|^the ", "")
                                    .replaceFirst("(?i) (flag|registry)$", "")));
                case "/ship/imoNumber" ->
                    plain.matches("(IMO ?)?\\d{7}") ? Value.of(plain.replaceAll("\\D", "")) : null;
                case "/ship/hullNumber" -> Names.hull(text);
                case "/ship/name" -> Names.ship(text);
                case "/ship/type" -> shipType(text);
                case "/ship/iceClass" ->
                    coded(
                            IceClass.class,
                            ICE_RULES.matcher(plain).replaceAll("").strip());
                case "/ship/polarCategory" -> coded(PolarCategory.class, plain);
                case "category" -> coded(TechnologyCategory.class, plain);
                case "sfcSource" -> coded(SfcSource.class, plain);
                case "/propulsion" ->
                    coded(
                            Propulsion.class,
                            plain.replaceAll(
                                    "(?i)propulsion|conventional|direct |\\bdrive\\b|dual[- ]fuel|, (?!.*electric).*",
                                    ""));
                case "/lngCargo/compressor" -> coded(Compressor.class, plain.replaceAll("(?i)compressors?|type", ""));
                case "/seaTrial/standard" -> only(STANDARD, text.replaceAll("(?<=15016) ?: ?", ":"));
                case "model" -> Names.model(text);
                case "testCycle" -> only(CYCLE, text);
                default -> Names.plain(text);
            };
        } catch (Misread e) {
            return null;
        }
    }

    private static @Nullable Value only(Pattern pattern, String text) {
        List<String> found = pattern.matcher(text)
                .results()
                .map(match -> match.group())
                .distinct()
                .toList();
        return found.size() == 1 ? Value.of(found.get(0)) : null;
    }

    private static @Nullable Value coded(Class<? extends Coded> type, String text) {
        return Vocabulary.find(type, text)
                .map(choice -> Value.of(choice.code()))
                .orElse(null);
    }

    static @Nullable Value shipType(String text) {
        String plain = SIZE.matcher(
                        CITED.matcher(BRACKETS.matcher(text).replaceAll(" ")).replaceFirst(""))
                .replaceFirst("")
                .strip();
        Value whole = namedType(text);
        if (whole != null) {
            return whole;
        }
        String[] halves = AFTER_TYPE.split(plain, 2);
        Value type = namedType(plain);
        if (type == null
                && halves.length == 2
                && ((TRAIT.matcher(halves[1]).lookingAt() && plain.startsWith(",", halves[0].length()))
                        || Lexicon.meanings("type-word", halves[1]).isEmpty())) {
            type = namedType(halves[0]);
        }
        Matcher aside = BRACKETS.matcher(text);
        if (type == null || !aside.find()) {
            return type;
        }
        // "Passenger ship (cruise)" is another type than its first words.
        Value narrower = namedType(aside.group() + plain);
        Value other = namedType(aside.group());
        return narrower != null ? narrower : other == null || other.equals(type) ? type : null;
    }

    /** By its name, or by its name among words that change nothing, as in "Suezmax crude oil tanker". */
    private static @Nullable Value namedType(String text) {
        Value type = exactType(text);
        if (type != null) {
            return type;
        }
        StringBuilder rest = new StringBuilder();
        Lexicon.terms(text, Set.of("size")).stream()
                .filter(term -> term.senses().isEmpty() && !term.key().matches("\\d+"))
                .forEach(term -> rest.append(term.key()));
        Value named = exactType(rest.toString());
        return named != null ? named : byItsWords(text);
    }

    /** A tanker's cargoes come in any order, as in "Product oil/chemical tanker". */
    private static @Nullable Value byItsWords(String text) {
        List<String> types = Lexicon.meanings("cargo-word", text);
        boolean known = Lexicon.terms(text, Set.of("cargo-word", "size")).stream()
                .allMatch(term -> !term.senses().isEmpty() || term.key().matches("\\d+"));
        return known && types.size() == 1 && Words.key(text).contains(Words.key(types.get(0)))
                ? Value.of(types.get(0))
                : null;
    }

    private static @Nullable Value exactType(String text) {
        Value type = coded(ShipType.class, text);
        return type != null
                ? type
                : Lexicon.meaning("type", text).map(Value::of).orElse(null);
    }

    /** What a class notation, or the wording of a ship's type, shows. Its silence shows nothing. */
    static Map<String, Value> notations(String text) {
        Map<String, Value> shown = new LinkedHashMap<>();
        if (!DENIAL.matcher(text.replaceAll("(?i)\\bno\\.? ?(\\d|MP)", "")).find()) {
            Lexicon.meanings("notation", text).forEach(field -> shown.put(field, Value.of(true)));
            Matcher ice = ICE.matcher(text);
            Value iceClass = ice.find() ? coded(IceClass.class, ice.group(1)) : null;
            if (iceClass != null) {
                shown.put("/ship/iceClass", iceClass);
            }
        }
        return shown;
    }

    /** The fuels that a value names. */
    static List<String> fuels(String text) {
        String whole = Synonyms.current().fuels().get(Words.key(text));
        if (whole != null) {
            return List.of(whole);
        }
        // A blend is not the fuel that it holds.
        return Lexicon.meanings("blend", text).isEmpty() ? Lexicon.meanings("fuel", text) : List.of();
    }

    static boolean isGas(String fuel) {
        return Lexicon.meaning("gas-fuel", fuel).isPresent();
    }
}
