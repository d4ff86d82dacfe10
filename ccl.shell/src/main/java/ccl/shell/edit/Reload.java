package ccl.shell.edit;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.api.shipment.Shipment;
import ccl.runtime.Application;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.option.Option;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.stage.FixedCargo;
import ccl.runtime.text.Face;
import ccl.runtime.text.Text;
import ccl.shell.host.Origin;
import ccl.shell.host.Work;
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
                : attempt(origin.content(), only(Options.READING, origin.options()::all))
                    .map(this::withLoadedIds),
            work.problem());
  }

  /** A line keeps the id that it has in the loaded order, wherever its row is. */
  private Problem withLoadedIds(Problem read) {
    return work.shipment().order(read).order();
  }

  /**
   * Returns the loaded order with the places in a source, which is read as the order was unless the
   * options say otherwise.
   */
  public static Order withPlaces(
      Application application, Work work, Source content, OptionValues given) {
    OptionValues earlier = work.origin().options();
    return application.withPlaces(
        work.order(),
        content,
        only(
            Options.all(Options.READING, Options.PLACES, Options.FLEET),
            option -> (given.has(option) ? given : earlier).all(option)));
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
    return Optional.of(Application.containerOf(work.shipment()));
  }

  /**
   * Returns how to read an edited version: as the options say, and else as the loaded order was
   * read.
   */
  public OptionValues reading(OptionValues given) {
    return only(
        Options.all(Options.READING, Options.PLACES),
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
    Problem lines = withLoadedIds(edited.problem());
    Problem merged = adjustments.applyTo(lines);
    if (!given.has(Options.CONTAINER)
        && (edited.isSheet()
            || adjustments.hasContainer()
            || work.origin().options().has(Options.CONTAINER))) {
      merged =
          merged.toBuilder()
              .container(work.problem().container())
              .vehicles(edited.isSheet() ? work.problem().vehicles() : merged.vehicles())
              .build();
      kept.add(edited.isSheet() && !merged.vehicles().isEmpty() ? "the vehicles" : "the container");
    }
    merged =
        application
            .change(
                edited.with(Shipment.of(merged)),
                only(Options.all(Options.CHANGES, Options.FLEET), given::all))
            .problem();
    // What the operator has heard from the dock is newer than what a file says.
    if (!work.hasFixedBoxes() && !edited.shipment().trips().isEmpty()) {
      merged = edited.shipment().trip(1).fixIn(merged);
    }
    Work next;
    try {
      next =
          work.changed(
              FixedCargo.carry(
                  work.shipment().order(merged), Face.SHELL, note -> notes.accept(note.text())));
    } catch (BadInputException e) {
      throw new BadInputException(
          origin.file() + ": " + e.getMessage() + "\nFor a new load, give --afresh.");
    }
    if (work.hasFixedBoxes()) {
      kept.addAll(fixedBoxes(next.shipment()));
    }
    if (next.hasLoads()) {
      kept.add(
          "the plan, as the start of the next " + Operation.making(next.shipment().form()).word());
    }
    if (!kept.isEmpty()) {
      notes.accept(
          "This is taken as an edited version of the loaded order; load --afresh keeps nothing.\n"
              + "Kept: "
              + String.join("; ", kept)
              + ".");
    }
    List<String> lost = adjustments.linesNotIn(lines);
    if (!lost.isEmpty()) {
      notes.accept("NOT kept: your changes to " + Text.few(lost) + ". The lines are the file's.");
    }
    Work reloaded =
        new Work(edited.with(next.shipment()), origin, Optional.empty(), true, next.vehicle());
    return next.shipment().places().isEmpty()
        ? reloaded
        : reloaded.knowing(withPlaces(application, reloaded, origin.content(), given));
  }

  /** Names what the operator has made of the loaded order, but for its plan. */
  public List<String> adjustments() {
    List<String> lost = new ArrayList<>(adjustments.names());
    List<String> lines = adjustments.linesNotIn(adjustments.read().orElse(work.problem()));
    if (!lines.isEmpty()) {
      lost.add("your changes to " + Text.few(lines));
    }
    lost.addAll(fixedBoxes(work.shipment()));
    return lost;
  }

  private static List<String> fixedBoxes(Shipment shipment) {
    List<String> names = new ArrayList<>();
    int aboard = shipment.trips().stream().mapToInt(trip -> trip.aboard().size()).sum();
    int pins = shipment.trips().stream().mapToInt(trip -> trip.pinned().size()).sum();
    if (aboard > 0) {
      names.add(Text.count(aboard, "box", "boxes") + " aboard");
    }
    if (pins > 0) {
      names.add(Text.count(pins, "pin", "pins"));
    }
    return names;
  }
}
