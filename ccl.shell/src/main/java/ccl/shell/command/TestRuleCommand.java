package ccl.shell.command;

import ccl.api.Solver;
import ccl.shell.host.Session;
import ccl.shell.text.RuleText;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tries a rule on random loads, and reports where it disagrees with itself.",
      "Status: 0 if allows, the hints and the audit agree, else 1."
    })
final class TestRuleCommand extends Action {
  @Parameters(
      paramLabel = "NAME[:key=value,...]",
      index = "0",
      description = "A deployed rule, with any settings.")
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
    List<String> findings =
        file == null
            ? solver.testRule(rule.name(), rule.settings())
            : solver.testRule(rule.name(), rule.applyTo(order.read(session, file)));
    session.print(
        findings.isEmpty()
            ? rule.name() + ": allows, the hints and the audit agree."
            : String.join("\n\n", findings));
    return findings.isEmpty() ? 0 : 1;
  }
}
