package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.Importer;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.api.pallets.Palletiser;
import ccl.api.routing.Router;
import ccl.api.routing.RoutingImporter;
import ccl.api.routing.RoutingProblem;
import ccl.runtime.host.Services;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
      if (stored().withPallets(content).isPresent()) {
        throw new BadInputException(
            source.name()
                + " holds pallets that are built already. Leave out --pallet, or give the order of"
                + " cartons.");
      }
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
    return applyChanges(new Order(problem, source.name(), isSheet, Optional.empty()), given);
  }

  /** Reads an order with its depot and its distances. */
  public Order readRouting(Source content, OptionValues given) {
    if (Stream.of(Options.MOVE, Options.DROP, Options.IMPORTER_OPTION).anyMatch(given::has)) {
      throw new BadInputException(
          "route orders the stops itself, and its formats have no options. Leave out --move, --drop"
              + " and --option.");
    }
    Source source = given.applyTo(prepare(content, given), Options.PLACES);
    RoutingImporter importer =
        formats().all(RoutingImporter.class).stream()
            .filter(each -> each.holdsRouting(source))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        source.name()
                            + " is no routing problem. Give a sheet such as"
                            + " examples/deliveries.csv, or JSON such as examples/tour.json."));
    RoutingProblem routing = importer.readRouting(source);
    boolean isSheet = importer instanceof Importer ofOrders && !ofOrders.namesContainer();
    return applyChanges(
        new Order(
            routing.cargo(),
            source.name(),
            isSheet,
            Optional.of(Vehicles.haveClockTimes(given) ? routing.withClock() : routing)),
        given);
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
    Vehicles vehicles = new Vehicles(this, order);
    return applyChanges(
        Vehicles.firstContainer(given).map(vehicles::inContainer).map(order::with).orElse(order),
        given);
  }

  private Order applyChanges(Order order, OptionValues given) {
    Order changed = order.with(given.applyTo(order.problem(), Options.CHANGES));
    Order loose = changed;
    changed = pallet(given).map(text -> loose.with(text.applyTo(loose))).orElse(loose);
    if (given.has(Options.VEHICLE)) {
      changed = changed.with(new Vehicles(this, changed).withKinds(given.all(Options.VEHICLE)));
    }
    return given
        .one(Options.VEHICLE_COUNT)
        .map(new Vehicles(this, changed)::withCount)
        .map(changed::with)
        .orElse(changed);
  }

  private Optional<PalletText> pallet(OptionValues given) {
    return given.one(Options.PALLET).map(text -> new PalletText(text, services.one(Presets.class)));
  }

  /**
   * Has an order start from an earlier plan, of which the options may say how much is aboard. Where
   * neither they nor the order say otherwise, that plan's pins and its boxes aboard stay so.
   */
  public Order continuing(Order order, Optional<Plan> from, OptionValues given) {
    if (from.isEmpty() && (given.has(Options.ABOARD) || given.has(Options.AT_STEP))) {
      throw new BadInputException(
          "--aboard and --at-step count in an earlier plan. Give that with --from.");
    }
    if (from.isPresent() && order.problem().pallet().isPresent()) {
      throw new BadInputException(
          "The order has a pallet, and new pallets are not those of the earlier plan. To keep"
              + " those, give that plan's file as the order too; to build anew, leave the plan"
              + " out.");
    }
    Cargo earlier = new Cargo(from.flatMap(Plan::pallets));
    if (earlier.hasPallets() && earlier.ordered(order.problem().items()).pallets() == 0) {
      throw new BadInputException(
          "The earlier plan loads built pallets, and the order has none of them. To keep those,"
              + " give that plan's file as the order too; to build anew, give --pallet and leave"
              + " the plan out.");
    }
    return from.map(
            plan ->
                order.with(new EarlierPlan(plan).fixIn(order.problem(), given)).startingFrom(from))
        .orElse(order);
  }

  /** Refuses an order whose rules, preferences or their settings are wrong, without a search. */
  public void requireKnownNames(Order order) {
    services.solver().verify(Plan.builder(order.problem()).build());
    // An audit takes no notice of preferences, and a check of no boxes does.
    services
        .solver()
        .check(
            order.problem().toBuilder()
                .withoutPallet()
                .items(List.of())
                .pinned(List.of())
                .aboard(List.of())
                .build(),
            Budget.ofEffort(1));
  }

  /** Runs a search. One for routes needs an order from {@link #readRouting}. */
  public Result run(Operation operation, Order order, Budget budget) {
    Problem problem = order.problem();
    boolean onPallets = problem.pallet().isPresent();
    return about(
        order.name(),
        () ->
            switch (operation) {
              case SOLVE ->
                  new Result.OfPlan(
                      onPallets
                          ? palletiser().solve(problem, budget)
                          : replan(order, budget)
                              .orElseGet(() -> services.solver().solve(problem, budget)));
              case CHECK ->
                  new Result.OfPlan(
                      onPallets
                          ? palletiser().check(problem, budget)
                          : replan(order, budget)
                              .orElseGet(() -> services.solver().check(problem, budget)));
              case PACK ->
                  new Result.OfFleet(
                      onPallets
                          ? palletiser().pack(problem, budget)
                          : services.solver().pack(problem, budget));
              case PALLETISE -> new Result.OfFleet(palletiser().palletise(problem, budget));
              case ROUTE -> new Result.OfFleet(route(order, budget));
            });
  }

  private Palletiser palletiser() {
    services.start("pallets");
    return services.one(Palletiser.class);
  }

  private Fleet route(Order order, Budget budget) {
    if (order.problem().pallet().isPresent()) {
      throw new BadInputException(
          "route builds no pallets. Give the built pallets as the order's items, or route the boxes"
              + " loose with --pallet none.");
    }
    services.start("routing");
    return services
        .one(Router.class)
        .route(order.routing().orElseThrow().cargo(order.problem()), budget);
  }

  private Optional<Plan> replan(Order order, Budget budget) {
    return order.start().map(from -> services.solver().replan(order.problem(), from, budget));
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
