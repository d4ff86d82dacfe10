package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.Importer;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.api.routing.RoutingImporter;
import ccl.api.routing.RoutingProblem;
import ccl.api.shipment.Planner;
import ccl.api.shipment.Shipment;
import ccl.runtime.host.Services;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.option.StopChanges;
import ccl.runtime.stage.StagedPlanner;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a user can do with an order: read it with options, change it, search, and judge a result. It
 * keeps no state, and throws {@link BadInputException} with the words that every face shows.
 */
public record Application(Services services) {
  /** Returns the importers and exporters. */
  public Formats formats() {
    return new Formats(services);
  }

  /** Returns a container by a preset's name or by its size. */
  public Preset container(String text) {
    return services.one(Presets.class).named(text);
  }

  /** Tells a source what the options say of it. */
  public Source prepare(Source source, OptionValues given) {
    Source prepared = given.applyTo(source, Options.READING);
    return Vehicles.firstContainer(given)
        .map(this::container)
        .map(prepared::container)
        .orElse(prepared);
  }

  /** Reads an order, and changes it as the options say. */
  public Order read(Source source, OptionValues given) {
    return read(source, given, Optional::empty);
  }

  /** Reads an order, with a container for when neither its format nor the options name one. */
  public Order read(Source content, OptionValues given, Supplier<Optional<Preset>> usual) {
    return read(formats().importer(content), content, given, usual);
  }

  /** Reads an order whose format is known. */
  public Order read(
      Importer importer, Source content, OptionValues given, Supplier<Optional<Preset>> usual) {

    Source source = prepare(content, given).options(given.all(Options.IMPORTER_OPTION), importer);
    boolean isSheet = !importer.namesContainer();
    if (!isSheet && given.has(Options.PRODUCTS)) {
      throw new BadInputException(
          source.name() + " is no sheet, and has its items' sizes itself. Leave out --products.");
    }
    if (isSheet && Vehicles.firstContainer(given).isEmpty()) {
      source =
          usual
              .get()
              .or(() -> pallet(given).flatMap(PalletText::asContainer))
              .map(source::container)
              .orElse(source);
    }
    Optional<PalletText> pallet = pallet(given).filter(text -> !text.isNone());
    if (!isSheet && pallet.isPresent()) {
      source = pallet.get().tell(source);
    }
    Problem problem = importer.read(source);
    if (isSheet && !problem.units().equals(Units.DEFAULT) && given.has(Options.RULE)) {
      source.note(
          "A length or a weight in --rule that has no unit is in the sheet's: "
              + problem.units().length().symbol()
              + " or "
              + problem.units().weight().symbol()
              + ".");
    }
    return new Order(Shipment.of(changed(problem, isSheet, given)), source.name(), isSheet);
  }

  /** Returns a shipment's container, for a sheet that is to go into the same. */
  public static Preset containerOf(Shipment shipment) {
    Problem cargo = shipment.cargo();
    return new Preset("", "", cargo.container(), Optional.of(cargo.units()));
  }

  /**
   * Reads the order for a search, and has it start from an earlier result if there is one. The
   * source may be a stored result, whose pallets then stay built.
   *
   * @param usual the container for when neither the order, the options nor the earlier result name
   *     one
   */
  public Order open(
      Operation operation,
      Source content,
      Optional<Shipment> from,
      OptionValues given,
      Supplier<Optional<Preset>> usual) {
    Optional<Shipment> stored =
        stored()
            .asStored(content)
            .filter(result -> result.fleet().isPresent() || result.pallets().isPresent());
    Order order =
        stored
            .map(result -> change(new Order(result.unloaded(), content.name(), false), given))
            .orElseGet(() -> readAfter(from, operation == Operation.ROUTE, content, given, usual));
    return continuing(order, from, given);
  }

  /**
   * Reads an order that is to be judged against a stored result, from which it takes what it does
   * not say itself.
   */
  Order readLike(Shipment stored, Source content, OptionValues given) {
    boolean routed = stored.fleet().filter(fleet -> fleet.distance().isPresent()).isPresent();
    if (stored.fleet().filter(fleet -> fleet.problem().isEmpty()).isPresent()) {
      return readAfter(Optional.empty(), routed, content, given, Optional::empty);
    }
    return new EarlierResult(services.solver(), given)
        .like(stored, readAfter(Optional.of(stored), routed, content, given, Optional::empty));
  }

  /**
   * Reads an order. A sheet gets the container, the speed and the depot of an earlier result, if it
   * needs them.
   */
  private Order readAfter(
      Optional<Shipment> earlier,
      boolean withPlaces,
      Source content,
      OptionValues given,
      Supplier<Optional<Preset>> usual) {
    Supplier<Optional<Preset>> container = () -> earlier.map(Application::containerOf).or(usual);
    return withPlaces
        ? readRouting(content, given, container, earlier.flatMap(Shipment::places))
        : read(content, given, container);
  }

  /** Reads an order with its depot and its distances. */
  public Order readRouting(Source content, OptionValues given) {
    return readRouting(content, given, Optional::empty, Optional.empty());
  }

  /**
   * Returns an order that is already read, with the places of the depot and the stops that its
   * source gives.
   */
  public Order withPlaces(Order order, Source content, OptionValues given) {
    Source source =
        given.applyTo(
            given.applyTo(content, Options.READING).container(containerOf(order.shipment())),
            Options.PLACES);
    RoutingProblem places = routingImporter(source).readRouting(source);
    Shipment named =
        order.problem().route().isEmpty()
            ? order.shipment().order(StopChanges.named(order.problem()))
            : order.shipment();
    return order.with(named.places(Vehicles.haveClockTimes(given) ? places.withClock() : places));
  }

  private Order readRouting(
      Source content,
      OptionValues given,
      Supplier<Optional<Preset>> usual,
      Optional<RoutingProblem> earlier) {
    if (given.has(Options.IMPORTER_OPTION) || given.has(Options.MOVE)) {
      throw new BadInputException(
          "route orders the stops itself, and its formats have no options. Leave out --move and"
              + " --option.");
    }
    Source source = given.applyTo(prepare(content, given), Options.PLACES);
    RoutingImporter importer = routingImporter(source);
    boolean isSheet = importer instanceof Importer ofOrders && !ofOrders.namesContainer();
    if (isSheet && Vehicles.firstContainer(given).isEmpty()) {
      source = usual.get().map(source::container).orElse(source);
    }
    if (isSheet && earlier.isPresent()) {
      source = EarlierResult.withRoads(source, earlier.get());
    }
    RoutingProblem routing = importer.readRouting(source);
    Problem order = changed(routing.cargo(), isSheet, given);
    return new Order(
        Shipment.of(order).places(Vehicles.haveClockTimes(given) ? routing.withClock() : routing),
        source.name(),
        isSheet);
  }

  private RoutingImporter routingImporter(Source source) {
    return formats().all(RoutingImporter.class).stream()
        .filter(each -> each.holdsRouting(source))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    source.name()
                        + " is no routing problem. Give a sheet such as examples/deliveries.csv, or"
                        + " JSON such as examples/tour.json."));
  }

  /**
   * Gives a routing problem's source the table that {@link Options#TABLE} names, which a face has
   * read. Each byte is one character, so that the importer can still tell its encoding.
   */
  public static Source withTable(Source order, Source table) {
    try (InputStream in = table.open()) {
      return order.option(
          Options.TABLE.name(), new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the columns of a table, even if it cannot be read as it is. */
  public Optional<Preview> preview(Source source, OptionValues given) {
    Importer importer = formats().importer(source);
    return importer.preview(
        prepare(source, given).options(given.all(Options.IMPORTER_OPTION), importer));
  }

  /** Changes an order that is already read. */
  public Order change(Order order, OptionValues given) {
    if (!changes(given)) {
      return order;
    }
    Problem problem = order.problem();
    Problem contained =
        Vehicles.firstContainer(given)
            .map(new Vehicles(this, problem, order.isSheet())::inContainer)
            .orElse(problem);
    Shipment changed = order.shipment().order(changed(contained, order.isSheet(), given));
    return order.with(
        changed
            .places()
            .filter(any -> Vehicles.haveClockTimes(given))
            .map(places -> changed.places(places.withClock()))
            .orElse(changed));
  }

  /** Returns whether any of the options changes an order. */
  public static boolean changes(OptionValues given) {
    return Options.all(List.of(Options.CONTAINER), Options.FLEET, Options.CHANGES).stream()
        .anyMatch(given::has);
  }

  private Problem changed(Problem order, boolean isSheet, OptionValues given) {
    Problem loose = given.applyTo(order, Options.CHANGES);
    Problem changed = pallet(given).map(text -> text.applyTo(loose, isSheet)).orElse(loose);
    if (given.has(Options.VEHICLE)) {
      changed = new Vehicles(this, changed, isSheet).withKinds(given.all(Options.VEHICLE));
    }
    return given
        .one(Options.VEHICLE_COUNT)
        .map(new Vehicles(this, changed, isSheet)::withCount)
        .orElse(changed);
  }

  private Optional<PalletText> pallet(OptionValues given) {
    return given.one(Options.PALLET).map(text -> new PalletText(text, services.one(Presets.class)));
  }

  /**
   * Has an order start from an earlier result, or else from its own trips. The options may say how
   * far each vehicle has come, and which takes a stop. Where neither they nor the order say
   * otherwise, what was aboard or pinned stays so.
   */
  public Order continuing(Order order, Optional<Shipment> from, OptionValues given) {
    EarlierResult earlier = new EarlierResult(services.solver(), given);
    return order.with(
        earlier.withOptions(
            from.map(result -> about(order.name(), () -> earlier.withOrder(result, order)))
                .orElse(order.shipment())));
  }

  /** Runs a search. */
  public Shipment run(Operation operation, Order order, Budget budget) {
    Planner planner = planner();
    Shipment shipment = order.shipment();
    return about(
        order.name(),
        () ->
            switch (operation) {
              case SOLVE -> planner.solve(shipment, budget);
              case CHECK -> planner.check(shipment, budget);
              case PACK -> planner.pack(shipment, budget);
              case PALLETISE -> planner.palletise(shipment, budget);
              case ROUTE -> planner.route(shipment, budget);
            });
  }

  /** Returns what plans and reviews shipments. */
  public Planner planner() {
    return new StagedPlanner(services);
  }

  /** Returns what reads and judges stored plans and fleets. */
  public StoredResults stored() {
    return new StoredResults(this);
  }

  /** Puts a file's name before a complaint about its content. */
  static <T> T about(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw name.isEmpty() ? e : e.at(name);
    }
  }
}
