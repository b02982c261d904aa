package eedi.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledKoreanTest {
    @Test
    void passesOverFilesThatAreAbsentDamagedOrNotKorean(@TempDir Path folder) throws IOException {
        Path damaged = Files.writeString(folder.resolve("damaged.ttf"), "no font");
        Path latin = folder.resolve("latin.ttf");
        Files.copy(Typeface.REGULAR.open(), latin);
        assertThat(InstalledKorean.among(List.of(folder.resolve("absent.ttf"), damaged, latin)))
                .isEmpty();
    }

    @Test
    void embedsKoreanWhereTheServerHasAFont() throws IOException {
        assumeTrue(Files.exists(InstalledKorean.USUAL_PLACES.get(0)), "NanumGothic is not installed");
        byte[] pdf = new Typesetter(null)
                .pdf("<html><body style='font-family: text, extra, han, korean, hangul'>현대 造船</body></html>", Map.of());
        PDFTextStripper embedded = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition glyph) {
                if (glyph.getFont().isEmbedded()) {
                    super.processTextPosition(glyph);
                }
            }
        };
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(embedded.getText(document)).contains("현대", "造船");
        }
    }
}
