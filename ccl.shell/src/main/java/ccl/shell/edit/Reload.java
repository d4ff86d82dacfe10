package ccl.shell.edit;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.runtime.Application;
import ccl.runtime.Order;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.shell.host.Origin;
import ccl.shell.host.Work;
import ccl.shell.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads a file while another order is loaded: what is kept if it is an edited version, and what is
 * dropped if it is not.
 */
public final class Reload {
  private final Application application;
  private final Work work;
  private final Adjustments adjustments;

  /**
   * Reads the loaded order's file again, as it was then, to learn what the operator has changed.
   */
  public Reload(Application application, Work work) {
    this.application = application;
    this.work = work;
    Origin origin = work.origin();
    adjustments =
        new Adjustments(
            origin.isPlan()
                ? Optional.empty()
                : attempt(origin.content(), only(Options.READING, origin.options()::all)),
            work.problem());
  }

  private Optional<Problem> attempt(Source source, OptionValues options) {
    try {
      return Optional.of(application.read(source, options, this::container).problem());
    } catch (BadInputException e) {
      return Optional.empty(); // It is then read as a new order, which reports what is wrong.
    }
  }

  private static OptionValues only(
      List<? extends Option<?>> options, Function<Option<?>, List<String>> values) {
    return new OptionValues(List.copyOf(options), values);
  }

  /** Returns the loaded order's container, for a sheet. */
  public Optional<Preset> container() {
    return Optional.of(containerOf(work.problem()));
  }

  /** Returns an order's container, for reading another order into. */
  public static Preset containerOf(Problem problem) {
    return new Preset("", "", problem.container(), Optional.of(problem.units()));
  }

  /**
   * Returns how to read an edited version: as the options say, and else as the loaded order was
   * read.
   */
  public OptionValues reading(OptionValues given) {
    return only(
        Options.READING,
        option ->
            given.has(option) || option.equals(Options.CONTAINER) || option.equals(Options.PROBLEM)
                ? given.all(option)
                : work.origin().options().all(option));
  }

  /** Returns whether a file holds an edited version of the loaded order. */
  public boolean isEdited(Path file, Source content, OptionValues given) {
    // The problems of one file number their items alike.
    boolean same =
        file.toAbsolutePath().normalize().equals(work.origin().file().toAbsolutePath().normalize())
            && given.one(Options.PROBLEM).equals(work.origin().options().one(Options.PROBLEM));
    return attempt(content, reading(given))
        .filter(other -> adjustments.isEditedAs(other, same))
        .isPresent();
  }

  /**
   * Goes on with an edited version, read by {@link #reading}, and says what is kept and what is
   * not.
   */
  public Work keep(Order edited, Origin origin, OptionValues given, Consumer<String> notes) {
    if (!edited.problem().units().equals(work.problem().units())) {
      throw new BadInputException(
          origin.file()
              + " has other units than the loaded order, so nothing can be kept. Leave out"
              + " --keep.");
    }
    List<String> kept = adjustments.names();
    Problem merged = adjustments.applyTo(FixedBoxes.NONE.in(edited.problem()));
    if (!given.has(Options.CONTAINER)
        && (edited.isSheet()
            || adjustments.hasContainer()
            || work.origin().options().has(Options.CONTAINER))) {
      merged = merged.toBuilder().container(work.problem().container()).build();
      kept.add("the container");
    }
    merged = application.change(edited.with(merged), only(Options.CHANGES, given::all)).problem();
    // What the operator has heard from the dock is newer than what a file says.
    FixedBoxes fixed =
        FixedBoxes.of(work.problem()).isEmpty()
            ? FixedBoxes.of(edited.problem())
            : FixedBoxes.of(work.problem());
    try {
      merged = fixed.carryTo(merged, work.latest(), notes);
    } catch (BadInputException e) {
      throw new BadInputException(
          origin.file() + ": " + e.getMessage() + "\nFor a new load, give --afresh.");
    }
    if (!FixedBoxes.of(work.problem()).isEmpty()) {
      kept.addAll(fixedBoxes(merged));
    }
    Work next = work.changed(merged);
    next.start().ifPresent(any -> kept.add("the plan, as the start of the next solve"));
    if (!kept.isEmpty()) {
      notes.accept(
          "This is taken as an edited version of the loaded order; load --afresh keeps nothing.\n"
              + "Kept: "
              + String.join("; ", kept)
              + ".");
    }
    List<String> lines = adjustments.linesNotIn(edited.problem());
    if (!lines.isEmpty()) {
      notes.accept("NOT kept: your changes to " + Text.few(lines) + ". The lines are the file's.");
    }
    return new Work(
        edited.with(merged),
        origin,
        Optional.empty(),
        next.latest(),
        next.start(),
        next.builtPallets());
  }

  /** Names what the operator has made of the loaded order, but for its plan. */
  public List<String> adjustments() {
    List<String> lost = new ArrayList<>(adjustments.names());
    List<String> lines = adjustments.linesNotIn(adjustments.read().orElse(work.problem()));
    if (!lines.isEmpty()) {
      lost.add("your changes to " + Text.few(lines));
    }
    lost.addAll(fixedBoxes(work.problem()));
    return lost;
  }

  private static List<String> fixedBoxes(Problem problem) {
    List<String> names = new ArrayList<>();
    if (!problem.aboard().isEmpty()) {
      names.add(Text.count(problem.aboard().size(), "box", "boxes") + " aboard");
    }
    if (!problem.pinned().isEmpty()) {
      names.add(Text.count(problem.pinned().size(), "pin", "pins"));
    }
    return names;
  }
}
