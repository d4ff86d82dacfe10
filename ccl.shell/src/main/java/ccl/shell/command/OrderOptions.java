package ccl.shell.command;

import ccl.api.io.Importer;
import ccl.shell.text.RuleText;

import ccl.api.Problem;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.shell.host.Disk;
import ccl.shell.host.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how an order is read, and change it. */
final class OrderOptions {
  @Option(names = "--container", paramLabel = "PRESET|LxWxH", description = "The container: a preset (see containers), or a size such as 720x245x240 or 7.2x2.45x2.4m.")
  @Nullable String container;

  @Option(names = "--profile", paramLabel = "NAME", description = "The profile, in place of the order's.")
  @Nullable String profile;

  @Option(names = "--rule", paramLabel = "NAME[:key=value,...]", description = "Adds a rule or changes its settings. NAME:false removes it. Repeatable.")
  List<String> rules = new ArrayList<>();

  @Option(names = "--problem", paramLabel = "N", description = "Picks one problem from a file of many, from 1.")
  @Nullable Integer number;

  /** How the last file was read. */
  final List<String> notes = new ArrayList<>();

  /** Reads a file; without one, takes the session's order. Either way the options apply. */
  Problem read(Session session, @Nullable Path file) {
    if (file == null) {
      Problem problem = session.problem();
      if (container != null) {
        problem = problem.toBuilder().container(chosen(session, container).in(problem.units())).build();
      }
      return change(problem);
    }
    Source source = prepare(session, Disk.read(file)).notesTo(notes::add);
    Importer importer = session.formats().importer(source);
    if (container == null && session.container().isPresent() && !importer.namesContainer()) {
      OptionValues.Chosen chosen = chosen(session, session.container().get());
      source = source.container(chosen.container(), chosen.units());
    }
    return change(importer.read(source));
  }

  /** Tells a source what the options say of it. */
  Source prepare(Session session, Source source) {
    Source prepared = number == null ? source : source.problem(number);
    if (container != null) {
      OptionValues.Chosen chosen = chosen(session, container);
      prepared = prepared.container(chosen.container(), chosen.units());
    }
    return prepared;
  }

  /** Applies the profile and the rules. */
  Problem change(Problem problem) {
    Problem changed = profile == null ? problem : problem.toBuilder().profile(profile).build();
    for (String rule : rules) {
      changed = RuleText.parse(rule).applyTo(changed);
    }
    return changed;
  }

  static OptionValues.Chosen chosen(Session session, String container) {
    return OptionValues.container(container, () -> session.platform().one(Presets.class));
  }

  /** Returns how the file was read, as a paragraph to put before a summary. */
  String preface() {
    return notes.isEmpty() ? "" : String.join("\n", notes) + "\n\n";
  }
}
