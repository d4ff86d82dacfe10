package ccl.shell.command;

import ccl.api.Problem;
import ccl.api.Solver;
import ccl.shell.host.Session;
import ccl.shell.text.RuleText;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tries a rule or a preference on random loads, for where it disagrees with itself.",
      "Status: 0 if it finds nothing, else 1."
    })
final class TestRuleCommand extends Action {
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

  @Mixin OrderOptions order = new OrderOptions();

  @Override
  int run(Session session) {
    RuleText rule = RuleText.parse(text);
    Solver solver = session.platform().solver();
    boolean preference =
        solver.catalog().preferences().stream()
            .anyMatch(entry -> entry.value().name().equals(rule.name()));
    UnaryOperator<Problem> adding =
        preference ? problem -> problem.toBuilder().prefer(text).build() : rule::applyTo;
    List<String> findings =
        file == null
            ? solver.testRule(rule.name(), rule.settings())
            : solver.testRule(rule.name(), adding.apply(order.read(session, file)));
    session.print(
        findings.isEmpty()
            ? rule.name()
                + (preference
                    ? ": its costs tell loads apart, and are the same for the same load."
                    : ": allows, the hints and the audit agree.")
            : String.join("\n\n", findings));
    return findings.isEmpty() ? 0 : 1;
  }
}
