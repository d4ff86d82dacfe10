package ccl.shell.command;

import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Units;
import ccl.api.routing.RoundRule;
import ccl.api.rule.Rule;
import ccl.runtime.option.RuleText;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tries a rule or a preference on random loads, for where it disagrees with itself.",
      "It also names the hints that a rule seems to keep.",
      "Status: 0 if it finds nothing, else 1."
    })
final class TestRuleCommand extends OrderAction {
  @Parameters(
      paramLabel = "NAME[:key=value,...]",
      index = "0",
      description = "A deployed rule or preference, with any settings.")
  String text = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "An order whose items are tried, in place of random ones.")
  @Nullable Path file;

  @Override
  int run(Session session) {
    RuleText rule = RuleText.parse(text);
    Solver solver = session.solver();
    boolean preference =
        solver.catalog().preferences().stream()
            .anyMatch(entry -> entry.value().name().equals(rule.name()));
    UnaryOperator<Problem> adding =
        preference ? problem -> problem.toBuilder().prefer(text).build() : rule::applyTo;
    Problem own =
        file == null ? null : adding.apply(open(session, file, orderIn(file)).order().problem());
    List<String> findings =
        own == null
            ? solver.testRule(rule.name(), rule.settings())
            : solver.testRule(rule.name(), own);
    session.print(
        findings.isEmpty()
            ? rule.name()
                + (preference
                    ? ": its costs tell loads apart, and are the same for the same load."
                    : session.services().all(Rule.class).stream()
                            .anyMatch(
                                each ->
                                    each instanceof RoundRule
                                        && each.spec().name().equals(rule.name()))
                        ? ": it tells rounds apart, and says the same of the same round."
                        : ": allows, the hints and the audit agree.")
            : String.join("\n\n", findings));
    List<String> hints =
        own == null
            ? solver.suggestHints(rule.name(), rule.settings())
            : solver.suggestHints(rule.name(), own);
    if (!hints.isEmpty()) {
      session.print(
          "\n"
              + "It seems to keep hints that it does not give. The search guesses them, but only"
              + " given ones\n"
              + "prove that a load does not fit. If they hold for every load, add this to its"
              + " Constraint,\n"
              + "and test it again. Lengths are in ticks of "
              + (own == null ? Units.DEFAULT : own.units()).length().symbol()
              + ", and any length, width or height is the container's.\n\n"
              + "  @Override\n  public Hints hints() {\n    return Hints.NONE\n        "
              + String.join("\n        ", hints)
              + "\n        ;\n  }"
                  .substring(
                      hints.get(hints.size() - 1).contains("//") ? 0 : "\n        ".length()));
    }
    return findings.isEmpty() ? 0 : 1;
  }
}
