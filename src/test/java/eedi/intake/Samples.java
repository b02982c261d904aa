package eedi.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eedi.dossier.Dossier;
import eedi.dossier.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.function.Executable;

/** Small files for the readers' tests. */
public final class Samples {
    public static final String DOSSIER = """
            {"ship": {"name": "Åland Trader", "imoNumber": "9074729", "flag": "MH", "type": "bulk-carrier",
                      "contractDate": "2023-03-14", "deadweightT": 82000, "grossTonnage": 44000, "iceClass": "IA Super"},
             "referenceSpeedKn": 14.2,
             "mainEngines": [{"mcrKw": 9800, "testCycle": "E3", "fuel": "diesel", "sfc": [{"loadPct": 75, "gPerKwh": 163.5}]}],
             "auxiliaryEngines": [{"count": 3, "mcrKw": 700, "testCycle": "D2", "fuel": "diesel",
                                   "sfc": [{"loadPct": 50, "gPerKwh": 212}, {"loadPct": 75, "gPerKwh": 201}]}],
             "generators": [{"count": 3, "ratedKw": 650, "efficiency": 0.94}]}
            """;

    public static final String LOADS = """
            group,description,Pm,e,Pr,kl,kd,kt,Pload
            A,Steering gear,,,45,0.9,1,0.3,12.15
            A,Navigation,,,10,1,1,1,10
            F,Kühlkompressor,1175,0.94,1250,0.8,0.5,1,500
            F,Fans,,,20.5,0.9,1,1,18.45
            """;

    private Samples() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static Refusal refusal(Executable reading) {
        return assertThrows(Refusal.class, reading);
    }

    static Dossier dossier(String json) {
        return DossierReader.read(utf8(json)).dossier();
    }

    public static byte[] workbook(Consumer<Workbook> filling) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
            filling.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static Map<String, String> unzip(byte[] file) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The workbook with a piece of its XML replaced, as an edit in a spreadsheet would. */
    public static byte[] edited(byte[] workbook, String from, String to) {
        Map<String, String> parts = unzip(workbook);
        assertThat(parts.values()).anyMatch(xml -> xml.contains(from));
        parts.replaceAll((name, xml) -> xml.replace(from, to));
        return zip(parts);
    }
}
