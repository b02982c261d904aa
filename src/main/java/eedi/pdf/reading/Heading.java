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

    /** The 3 of 3.1, or 0 for a heading that is not numbered in digits. */
    int chapter() {
        return depth > PART && !Headings.isAnnex(text) && numeral.matches("\\d.*")
                ? Integer.parseInt(numeral.split("[.-]", -1)[0])
                : 0;
    }
}
