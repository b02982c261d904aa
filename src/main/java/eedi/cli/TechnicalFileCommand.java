package eedi.cli;

import eedi.dossier.Dossier;
import eedi.dossier.Refusal;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import eedi.intake.DossierReader;
import eedi.report.Calculation;
import eedi.report.paper.TechnicalFile;
import eedi.report.pdf.Typesetter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a dossier's technical file with no database or server. */
@Command(
        name = "technical-file",
        description = "Writes the EEDI technical file of a dossier (JSON or workbook) as a PDF.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:it was written, and the dossier passes",
            "1:it was written, and the dossier is non-compliant, incomplete or has an error finding",
            "2:the dossier cannot be read, or the file cannot be written"
        })
final class TechnicalFileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DOSSIER")
    private Path from;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The PDF to make; technical-file.pdf if not given.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        try {
            RuleBook book = RuleBook.load();
            Dossier dossier =
                    book.withDefaults(DossierReader.read(Inputs.read(from)).dossier());
            RuleSet rules = book.ruleSetOf(dossier);
            return write(new Calculation(dossier, rules.evaluate(dossier)), rules.title());
        } catch (Refusal refusal) {
            return Inputs.refuse(spec, false, from, refusal.kind(), refusal.faults());
        } catch (UncheckedIOException fault) {
            spec.commandLine().getErr().println(fault.getMessage());
            return Inputs.UNREADABLE;
        }
    }

    private int write(Calculation calculation, String guidelines) {
        String font = System.getenv().getOrDefault("EEDI_PDF_FONT", "");
        byte[] pdf = TechnicalFile.of(
                        calculation,
                        guidelines,
                        calculation.headline(false),
                        "Edition of " + LocalDate.now(ZoneOffset.UTC))
                .print(new Typesetter(font.isBlank() ? null : Path.of(font)));
        int status = Outputs.write(spec, file == null ? Path.of("technical-file.pdf") : file, pdf, false);
        if (status != 0 || calculation.result().passes()) {
            return status;
        }
        spec.commandLine()
                .getErr()
                .println("The dossier does not pass: "
                        + calculation.headline(false).text() + ". `eedi verify` says why.");
        return 1;
    }
}
