package eedi.cli;

import eedi.dossier.Fault;
import eedi.dossier.Refusal;
import eedi.engine.EngineError;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import eedi.engine.result.Result;
import eedi.engine.result.Results;
import eedi.intake.DossierReader;
import eedi.intake.Intake;
import eedi.intake.LoadTable;
import eedi.intake.PowerTableReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Verifies dossiers with no database or server. */
@Command(
        name = "verify",
        description = "Verifies dossiers (JSON or workbook) and prints a calculation sheet for each.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:every dossier passes",
            "1:one is non-compliant, incomplete or has an error finding",
            "2:one cannot be read"
        })
final class VerifyCommand implements Callable<Integer> {
    private static final int FAILS = 1;

    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "One line per file: its result or its problem.")
    private boolean json;

    @Option(names = "--trace", description = "Adds every other step of the working, and the rules that fired.")
    private boolean trace;

    @Option(
            names = "--rule-set",
            paramLabel = "ID",
            description = "In place of the dossier's own; 'eedi rules' lists them.")
    private @Nullable String ruleSet;

    @Option(
            names = "--power-table",
            paramLabel = "FILE",
            description = "Takes the power table's rows from a CSV or workbook.")
    private @Nullable Path powerTable;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "JSON that says how to read the power table: its condition, columns and rows.")
    private @Nullable Path mapping;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<Path> files = List.of();

    private @Nullable LoadTable table;

    @Override
    public Integer call() {
        if (mapping != null && powerTable == null) {
            throw new ParameterException(
                    spec.commandLine(), "--mapping says how to read a --power-table, and needs one.");
        }
        RuleBook book = RuleBook.load();
        int status = 0;
        for (Path file : files) {
            status = Math.max(status, verify(book, file));
        }
        return status;
    }

    private int verify(RuleBook book, Path file) {
        PrintWriter out = spec.commandLine().getOut();
        try {
            Intake intake = DossierReader.read(Inputs.read(file));
            account(intake.conversions());
            if (powerTable != null) {
                intake = intake.withPowerTable(table(powerTable));
            }
            RuleSet set = ruleSet == null ? book.ruleSetOf(intake.dossier()) : book.ruleSet(ruleSet);
            Result result = set.evaluate(intake.dossier()).located(intake::cell);
            out.println(
                    json
                            ? new String(Results.toJson(result), StandardCharsets.UTF_8)
                            : new CalculationSheet(file, set.withDefaults(intake.dossier()), set, result).text(trace));
            out.flush();
            return result.passes() ? 0 : FAILS;
        } catch (Refusal refusal) {
            return Inputs.refuse(spec, json, file, refusal.kind(), refusal.faults());
        } catch (EngineError error) {
            return Inputs.refuse(
                    spec, json, file, null, List.of(new Fault("", "The rules are at fault: " + error.getMessage())));
        }
    }

    private LoadTable table(Path path) {
        LoadTable read = table;
        if (read == null) {
            read = PowerTableReader.read(Inputs.read(path), Inputs.mapping(mapping));
            table = read;
            account(read.lines());
        }
        return read;
    }

    /** Says how a file was read. With --json, standard output holds one line per file and nothing else. */
    private void account(List<String> lines) {
        if (!lines.isEmpty()) {
            PrintWriter account =
                    json ? spec.commandLine().getErr() : spec.commandLine().getOut();
            lines.forEach(line -> account.println(Terminal.plain(line)));
            account.println();
            account.flush();
        }
    }
}
