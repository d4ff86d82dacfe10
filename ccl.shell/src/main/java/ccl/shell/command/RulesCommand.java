package ccl.shell.command;

import ccl.api.Catalog;
import ccl.api.rule.Profile;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import picocli.CommandLine.Command;

@Command(description = "Lists the deployed rules, preferences, profiles and strategies.")
final class RulesCommand extends Action {
  @Override
  int run(Session session) {
    Catalog catalog = session.solver().catalog();
    session.print("Rules");
    catalog
        .rules()
        .forEach(
            entry ->
                describe(
                    session,
                    new Catalog.Entry<>(
                        entry.value(), catalog.versionOf(entry.value().name()).orElseThrow())));
    session.print("\nPreferences");
    catalog.preferences().forEach(entry -> describe(session, entry));
    session.print("\nProfiles");
    for (Catalog.Entry<Profile> entry : catalog.profiles()) {
      Profile profile = entry.value();
      session.print("  " + profile.name() + "  [" + entry.bundle() + "]");
      session.print(
          "      " + (profile.summary() + " Rules: " + Text.rules(profile.rules())).strip());
      if (!profile.preferences().isEmpty()) {
        session.print("      Preferences: " + Text.preferences(profile.preferences()));
      }
    }
    session.print("\nStrategies");
    catalog
        .strategies()
        .forEach(entry -> session.print("  " + entry.value() + "  [" + entry.bundle() + "]"));
    return 0;
  }

  private static void describe(Session session, Catalog.Entry<RuleSpec> entry) {
    RuleSpec spec = entry.value();
    session.print(
        "  "
            + spec.name()
            + spec.role().map(role -> " (" + role + ")").orElse("")
            + "  ["
            + entry.bundle()
            + "]");
    session.print("      " + spec.summary());
    spec.settings().forEach(setting -> describe(session, "setting", setting));
    spec.attributes().forEach(attribute -> describe(session, "attribute", attribute));
    spec.vehicleAttributes()
        .forEach(attribute -> describe(session, "vehicle's attribute", attribute));
  }

  private static void describe(Session session, String kind, Property<?> property) {
    session.print(
        "      "
            + kind
            + " "
            + property.name()
            + ": "
            + property.summary()
            + " ("
            + property.describe()
            + ")");
  }
}
