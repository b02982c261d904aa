package eedi.intake;

import eedi.dossier.Dossier;
import java.nio.charset.StandardCharsets;

/** Reads a dossier from JSON or from a workbook. */
public final class DossierReader {
    private DossierReader() {}

    /**
     * Reads the file, whose kind is told from its content.
     *
     * @throws Refusal with every fault of the file
     */
    public static Intake read(byte[] file) {
        if (FileKind.of(file) == FileKind.WORKBOOK) {
            return WorkbookReader.read(file);
        }
        String text = Decoded.unicode(file).text();
        Faults faults = new Faults();
        Dossier dossier = Binder.bind(JsonTree.parse(text, faults), new Numerals(), faults);
        Cells none = new Cells();
        faults.refuseIfAny(none);
        return new Intake(dossier, text.getBytes(StandardCharsets.UTF_8), Intake.Format.JSON, none);
    }
}
