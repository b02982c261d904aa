package eedi.pdf.reading;

/**
 * A heading or a caption.
 *
 * @param number its place among the document's headings
 * @param numeral its printed number, such as 3.1 or II, if it has one
 * @param depth 0 if it has no number
 * @param marked whether its type or its number shows it to be a heading
 */
record Heading(
        int number, String text, String numeral, Label label, int depth, float size, boolean caption, boolean marked) {
    static final int PART = 1;
    static final int CHAPTER = 2;

    Heading at(int otherDepth) {
        return new Heading(number, text, numeral, label, otherDepth, size, caption, marked);
    }

    /** The 3 of 3.1 or of C.1. It is 0 for an annex, a part, a Roman numeral or no number. */
    int chapter() {
        if (depth <= PART || Headings.isAnnex(text) || !numeral.matches("(\\d+|[A-HJ-U])([.-].*)?")) {
            return 0;
        }
        String first = numeral.split("[.-]", -1)[0];
        return Character.isDigit(first.charAt(0)) ? Integer.parseInt(first) : first.charAt(0) - 'A' + 1;
    }

    boolean isInCapitals() {
        return text.chars().noneMatch(Character::isLowerCase);
    }
}
