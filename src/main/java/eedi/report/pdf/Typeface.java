package eedi.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** The TrueType fonts on the class path. */
public enum Typeface {
    REGULAR("SourceSansPro/SourceSansPro-Regular.ttf"),
    SEMIBOLD("SourceSansPro/SourceSansPro-SemiBold.ttf"),
    /** The unified ideographs, simplified and traditional, and both kana. */
    HAN("NotoSansSC/NotoSansSC-Regular.ttf");

    private final String path;
    private @Nullable BitSet coverage;

    Typeface(String path) {
        this.path = "/fonts/ttf/" + path;
    }

    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(path), path);
    }

    synchronized boolean has(int codePoint) {
        if (coverage == null) {
            try (InputStream file = open()) {
                coverage = coverage(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return coverage.get(codePoint);
    }

    /** With no ligatures, which would keep "Draft" and "Efficiency" from being searched for or copied. */
    static PDFont embed(PDDocument document, InputStream file) throws IOException {
        try (file) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return PDType0Font.load(document, font, true);
        }
    }

    static BitSet coverage(InputStream file) throws IOException {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            BitSet covered = new BitSet();
            IntStream.range(0, 0x32400).filter(c -> glyphs.getGlyphId(c) != 0).forEach(covered::set);
            return covered;
        }
    }
}
