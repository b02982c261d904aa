package eedi.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * The standard Korean font of PDF (the Adobe-Korea1 collection, ISO 32000-1 section 9.7.5), whose glyphs the reader
 * supplies. PDFBox writes only embedded composite fonts, so the dictionary is made here.
 */
final class HangulFont extends PDFont {
    private static final String NAME = "HYGoThic-Medium";
    private static final float EM = 1000;

    HangulFont() {
        super(new COSDictionary());
        PDFontDescriptor descriptor = new PDFontDescriptor(dictionary(COSName.FONT_DESC));
        descriptor.setFontName(NAME);
        descriptor.setSymbolic(true);
        descriptor.setFontBoundingBox(new PDRectangle(0, -145, EM, 1025));
        descriptor.setItalicAngle(0);
        descriptor.setAscent(880);
        descriptor.setDescent(-120);
        descriptor.setCapHeight(720);
        descriptor.setStemV(93);
        setFontDescriptor(descriptor);

        COSDictionary collection = new COSDictionary();
        collection.setString(COSName.REGISTRY, "Adobe");
        collection.setString(COSName.ORDERING, "Korea1");
        collection.setInt(COSName.SUPPLEMENT, 1);

        COSDictionary glyphs = dictionary(COSName.FONT);
        glyphs.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE0);
        glyphs.setName(COSName.BASE_FONT, NAME);
        glyphs.setItem(COSName.CIDSYSTEMINFO, collection);
        glyphs.setItem(COSName.FONT_DESC, descriptor);
        glyphs.setInt(COSName.DW, (int) EM);

        dict.setItem(COSName.TYPE, COSName.FONT);
        dict.setItem(COSName.SUBTYPE, COSName.TYPE0);
        dict.setName(COSName.BASE_FONT, NAME + "-UniKS-UCS2-H");
        dict.setName(COSName.ENCODING, "UniKS-UCS2-H");
        dict.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(glyphs)));
    }

    private static COSDictionary dictionary(COSName type) {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setItem(COSName.TYPE, type);
        return dictionary;
    }

    /** The syllables, the letters on their own, and the bracketed signs such as ㈜ for a company. */
    static boolean has(int c) {
        return c >= 0xAC00 && c <= 0xD7A3 || c >= 0x3131 && c <= 0x318E || c >= 0x3200 && c <= 0x321C;
    }

    @Override
    protected byte[] encode(int c) {
        if (!has(c)) {
            throw new IllegalArgumentException("Not Hangul");
        }
        return new byte[] {(byte) (c >> 8), (byte) c};
    }

    @Override
    public int readCode(InputStream in) throws IOException {
        return in.read() << 8 | in.read();
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public BoundingBox getBoundingBox() {
        return new BoundingBox(0, -145, EM, 880);
    }

    @Override
    public float getWidth(int code) {
        return EM;
    }

    @Override
    public float getWidthFromFont(int code) {
        return EM;
    }

    @Override
    protected float getStandard14Width(int code) {
        return EM;
    }

    @Override
    @SuppressWarnings("deprecation")
    public float getHeight(int code) {
        return EM;
    }

    @Override
    public boolean hasExplicitWidth(int code) {
        return true;
    }

    @Override
    public boolean isEmbedded() {
        return false;
    }

    @Override
    public boolean isDamaged() {
        return false;
    }

    @Override
    public boolean isVertical() {
        return false;
    }

    @Override
    public boolean willBeSubset() {
        return false;
    }

    @Override
    public void addToSubset(int codePoint) {
        throw new IllegalStateException("This font is not embedded");
    }

    @Override
    public void subset() {
        throw new IllegalStateException("This font is not embedded");
    }
}
