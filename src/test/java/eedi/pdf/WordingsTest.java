package eedi.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import eedi.dossier.Stage;
import eedi.intake.text.Vocabulary;
import eedi.pdf.draft.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The short passages in src/test/resources/wordings. Each is the markup of {@link Papers}, and then one line with
 * "===", a stage and the whole draft. A blank line ends a passage, and "//" says what the next ones have in common.
 */
class WordingsTest {
    private static final String OPENING = "This file describes the ship that is named on its cover.\n";
    private static final ObjectMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    static List<Arguments> passages() throws IOException {
        List<Arguments> passages = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/wordings"))) {
            for (Path file : files.sorted().toList()) {
                for (String passage : Files.readString(file).split("\n\n", -1)) {
                    if (!passage.startsWith("//")) {
                        String[] markupAndDraft = passage.split("\n=== ", 2);
                        String[] stageAndJson = markupAndDraft[1].split(" ", 2);
                        passages.add(Arguments.of(markupAndDraft[0], stageAndJson[0], stageAndJson[1]));
                    }
                }
            }
        }
        return passages;
    }

    @ParameterizedTest
    @MethodSource("passages")
    void draftsExactlyWhatIsListed(String markup, String stage, String json) throws Exception {
        Draft draft = Draft.of(
                Papers.text(OPENING + markup),
                Vocabulary.find(Stage.class, stage).orElseThrow());
        HouseStyle.Score score = HouseStyle.score(LENIENT.readTree(json), draft.dossier());
        assertEquals(List.of(), score.wrong(), markup);
        assertEquals(List.of(), score.missed(), markup);
        assertEquals(List.of(), draft.conflicts(), markup);
    }
}
