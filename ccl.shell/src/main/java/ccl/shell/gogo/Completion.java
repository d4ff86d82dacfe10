package ccl.shell.gogo;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.pallets.BuiltPallet;
import ccl.api.rule.RuleSpec;
import ccl.deploy.Deployer;
import ccl.runtime.edit.LineFields;
import ccl.runtime.host.Messages;
import ccl.runtime.option.StopChanges;
import ccl.shell.command.Commands;
import ccl.shell.host.Session;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options, files, and the names that the deployment and the order give. */
record Completion(Session session, Supplier<Set<String>> commands) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    Optional<Stream<String>> words;
    try {
      words = words(line);
    } catch (BadInputException | SolverException e) {
      return; // There is no order or no solver to take names from.
    }
    words.ifPresentOrElse(
        found ->
            found.forEach(
                word ->
                    candidates.add(
                        new Candidate(
                            Messages.safe(word),
                            Messages.safe(word),
                            null,
                            null,
                            null,
                            null,
                            !word.endsWith("=")))),
        () -> new Completers.FileNameCompleter().complete(reader, line, candidates));
  }

  /** Returns the words that may stand here; nothing where a file's name does. */
  private Optional<Stream<String>> words(ParsedLine line) {
    if (line.wordIndex() == 0) {
      return Optional.of(commands.get().stream());
    }
    String command = line.words().get(0).replaceFirst("^ccl:", "");
    if (line.word().startsWith("-")) {
      return Optional.ofNullable(Commands.of(true).get(command))
          .map(spec -> spec.get().getCommandSpec().optionsMap().keySet().stream());
    }
    String before = line.words().get(line.wordIndex() - 1);
    Catalog catalog = session.solver().catalog();
    Stream<RuleSpec> rules = catalog.rules().stream().map(Catalog.Entry::value);
    Stream<String> preferences = catalog.preferences().stream().map(entry -> entry.value().name());
    if (command.equals("rule") && line.wordIndex() > 1) {
      return Optional.of(
          Stream.concat(
              Stream.of("off"),
              rules
                  .filter(rule -> rule.name().equals(line.words().get(1)))
                  .flatMap(rule -> rule.settings().stream())
                  .map(setting -> setting.name() + "=")));
    }
    if ((command.equals("add") || command.equals("change"))
        && line.wordIndex() > 1
        && !before.startsWith("--")) {
      Problem problem = session.order().problem();
      return Optional.of(
          line.word().startsWith("stop=")
              ? stops().map(stop -> "stop=" + stop)
              : new LineFields(problem, catalog).keys().stream().map(key -> key + "="));
    }
    return Optional.ofNullable(
        switch (before.startsWith("--") ? before.substring(2) : command) {
          case "help" -> commands.get().stream();
          case "rule" -> rules.map(RuleSpec::name);
          case "test-rule" -> Stream.concat(rules.map(RuleSpec::name), preferences);
          case "prefer" -> Stream.concat(Stream.of("none"), preferences);
          case "profile" -> catalog.profiles().stream().map(profile -> profile.value().name());
          case "strategy" -> catalog.strategies().stream().map(Catalog.Entry::value);
          case "container" ->
              session.services().one(Presets.class).all().stream().map(Preset::name);
          case "pallet" ->
              Stream.concat(
                  Stream.of("none"),
                  session.services().one(Presets.class).pallets().stream().map(PalletPreset::name));
          case "layers" ->
              session.requireResult().pallets().map(BuiltPallet::in).orElse(List.of()).stream()
                  .map(BuiltPallet::name);
          case "move", "drop", "view" -> stops();
          case "lines", "change", "remove", "like", "boxes" ->
              session.order().problem().items().stream().map(Item::id);
          case "at" -> line.wordIndex() == 1 ? Stream.of("step") : Stream.<String>empty();
          case "aboard" -> Stream.of("all", "none");
          case "pin", "unpin" -> Stream.of("all");
          case "place" -> line.wordIndex() == 2 ? Stream.of("on") : Stream.<String>empty();
          case "up" -> Stream.of("length", "width", "height");
          case "require" -> Stream.of("fits", "valid");
          case "add", "turn", "undo", "step", "at-step", "new-stop" -> Stream.<String>empty();
          case "why" -> session.requireResult().left().stream().map(Leftover::item);
          case "undeploy" ->
              session.services().one(Deployer.class).statuses().stream()
                  .map(status -> String.valueOf(status.file().getFileName()));
          default -> null;
        });
  }

  private Stream<String> stops() {
    Problem problem = session.order().problem();
    return StopChanges.of(problem).stream().map(problem::stopName);
  }
}
