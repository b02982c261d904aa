package eedi.cli;

import eedi.engine.Catalogue;
import eedi.engine.Clause;
import eedi.engine.RuleBook;
import eedi.engine.RuleSet;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows the knowledge base. It loads every rule file, and so also checks an edited one. */
@Command(name = "rules", description = "Lists the rule sets, or shows one set's clauses or one rule's text.")
final class RulesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--catalogue", description = "Prints the catalogue of all clauses, in Markdown.")
    private boolean catalogue;

    @Parameters(arity = "0..1", paramLabel = "ID", description = "A rule set or a rule.")
    private @Nullable String id;

    @Override
    public Integer call() {
        RuleBook book = RuleBook.load();
        String text = catalogue ? Catalogue.markdown(book) : id == null ? sets(book) : show(book, id);
        PrintWriter out =
                text == null ? spec.commandLine().getErr() : spec.commandLine().getOut();
        out.print(
                text == null
                        ? Terminal.wrap(0, "There is no rule set or rule " + id + ". The sets are:") + sets(book)
                        : text);
        out.flush();
        return text == null ? Inputs.UNREADABLE : 0;
    }

    private static String sets(RuleBook book) {
        return Terminal.table(
                0,
                book.ruleSets().stream()
                        .map(set -> List.of(set.id(), set.statutory() ? "statutory" : "study", set.title()))
                        .toList());
    }

    private static @Nullable String show(RuleBook book, String name) {
        for (RuleSet set : book.ruleSets()) {
            Clause rule = set.text().rule(name);
            if (rule != null) {
                return "// " + rule.file() + "\n" + rule.text() + "\n";
            }
            if (set.id().equals(name)) {
                return set.title() + "\n" + set.digest() + "\n\n"
                        + set.text().rules().stream()
                                .map(each -> Terminal.wrap(
                                                0,
                                                each.id() + " [" + each.clause() + ", "
                                                        + each.evidence().code() + "]")
                                        + Terminal.wrap(4, each.says()))
                                .collect(Collectors.joining());
            }
        }
        return null;
    }
}
