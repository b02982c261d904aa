package eedi.report.pdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;

/** Finds a Korean TrueType font on the server, since the product brings none. */
final class InstalledKorean {
    static final List<Path> USUAL_PLACES = Stream.of(
                    "/usr/share/fonts/truetype/nanum/NanumGothic.ttf",
                    "/usr/share/fonts/naver-nanum/NanumGothic.ttf",
                    "/usr/share/fonts/nanum/NanumGothic.ttf",
                    "/usr/share/fonts/truetype/unfonts-core/UnDotum.ttf",
                    "/System/Library/Fonts/Supplemental/AppleGothic.ttf",
                    "C:/Windows/Fonts/malgun.ttf")
            .map(Path::of)
            .toList();

    private InstalledKorean() {}

    static Optional<Path> among(List<Path> files) {
        return files.stream().filter(InstalledKorean::embeds).findFirst();
    }

    /** A font may be damaged, or forbid embedding. That must not stop a statement. */
    private static boolean embeds(Path file) {
        try (PDDocument trial = new PDDocument()) {
            PDFont font = Typeface.embed(trial, Files.newInputStream(file));
            font.encode("한");
            font.addToSubset('한');
            font.subset();
            return true;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }
}
