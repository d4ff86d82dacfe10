package ccl.shell.command;

import ccl.shell.host.Session;
import ccl.shell.text.RuleText;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tries a rule on random loads, and reports where it disagrees with itself.",
      "Status: 0 if allows, the hints and the audit agree, else 1."
    })
final class TestRuleCommand extends Action {
  @Parameters(
      paramLabel = "NAME[:key=value,...]",
      description = "A deployed rule, with any settings.")
  String text = "";

  @Override
  int run(Session session) {
    RuleText rule = RuleText.parse(text);
    List<String> findings = session.platform().solver().testRule(rule.name(), rule.settings());
    session.print(
        findings.isEmpty()
            ? rule.name() + ": allows, the hints and the audit agree."
            : String.join("\n\n", findings));
    return findings.isEmpty() ? 0 : 1;
  }
}
