package ccl.runtime.option;

import static ccl.runtime.option.Option.Form.FLAG;
import static ccl.runtime.option.Option.Form.NUMBER;
import static ccl.runtime.option.Option.Form.REPEATABLE;
import static ccl.runtime.option.Option.Form.TEXT;

import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.io.Source;
import ccl.api.rule.Property;
import java.util.ArrayList;
import java.util.List;

/**
 * Every option about an order or a search. One that is added to {@link #READING}, {@link #CHANGES}
 * or {@link #BUDGET} is then a flag, a parameter and a line of help in all three faces.
 */
public final class Options {
  // These have names because the application, or a face, asks for them by themselves.
  public static final Option<Source> CONTAINER =
      Option.plain(
          "container",
          "PRESET|LxWxH",
          TEXT,
          "The container: a preset (see containers), or a size such as 720x245x240 or"
              + " 7.2x2.45x2.4m.");
  public static final Option<Problem> VEHICLE =
      Option.plain(
          "vehicle",
          "PRESET|LxWxH[:key=value,...]",
          REPEATABLE,
          "A kind of vehicle, in place of the order's, with cost=120, count=3, payload=3000kg and"
              + " tare=3900; for route also per-km=0.9, hours=07:00-16:00, longest=8:00, trips=2,"
              + " reload=30, break=4:30/0:45, depot=NAME and end=anywhere. Or a .vehicles file with"
              + " one kind a line, or the name of a deployed one.");
  public static final Option<Problem> VEHICLE_COUNT =
      Option.plain(
          "vehicle-count",
          "N|any",
          TEXT,
          "How many there are of each kind of vehicle, whatever the order says.");
  public static final Option<Problem> PALLET =
      Option.plain(
          "pallet",
          "PRESET|LxWxH[:key=value,...]",
          TEXT,
          "Builds the boxes onto this pallet first: a preset (see containers) or the size of its"
              + " load space, with any of height, maxWeight, deck, tare, overhang and stackable."
              + " none loads them loose.");
  public static final Option<Source> TABLE =
      Option.plain(
          "table",
          "FILE",
          TEXT,
          "Distances and travel times, as OSRM's table service gives them: the depot first, then"
              + " the stops.");
  public static final Option<Source> IMPORTER_OPTION =
      Option.plain(
          "option", "KEY=VALUE", REPEATABLE, "An option of the importer that reads the order.");
  public static final Option<Source> PROBLEM =
      new Option<>(
          "problem",
          "N",
          NUMBER,
          "Picks one problem from a file of many, from 1.",
          (source, n) -> source.problem(small(n)));
  public static final Option<Problem> PROFILE =
      new Option<>(
          "profile",
          "NAME",
          TEXT,
          "The profile, in place of the order's.",
          (problem, name) -> problem.toBuilder().profile(name).build());
  public static final Option<Problem> RULE =
      new Option<>(
          "rule",
          "NAME[:key=value,...]",
          REPEATABLE,
          "Adds a rule or changes its settings. NAME:false removes it.",
          (problem, text) -> RuleText.parse(text).applyTo(problem));
  public static final Option<Problem> PREFER =
      new Option<>(
          "prefer",
          "NAME[:WEIGHT]",
          REPEATABLE,
          "Adds a preference, or changes its weight or its key=value settings. NAME:false removes"
              + " it, and none all.",
          (problem, text) -> problem.toBuilder().prefer(text).build());
  public static final Option<Problem> DROP =
      new Option<>(
          "drop",
          "STOP",
          REPEATABLE,
          "Takes a stop and its boxes out of the order.",
          StopChanges::drop);
  public static final Option<Problem> MOVE =
      new Option<>(
          "move",
          "STOP=PLACE",
          REPEATABLE,
          "Moves a stop in the route; place 1 is visited first.",
          StopChanges::move);
  public static final Option<Problem> FROM =
      Option.plain(
          "from", "PLAN", TEXT, "An earlier plan or fleet, of which as much as possible is kept.");

  public static final Option<Problem> ABOARD =
      Option.plain(
          "aboard",
          "[VEHICLE=]N|all",
          REPEATABLE,
          "The first N boxes of the earlier plan, or of one vehicle of a fleet, are loaded"
              + " already.");

  public static final Option<Problem> AT_STEP =
      Option.plain(
          "at-step",
          "[VEHICLE=]N",
          REPEATABLE,
          "The crew is about to load step N of the earlier plan's sheet: all steps before it are"
              + " aboard.");
  public static final Option<Problem> GONE =
      Option.plain(
          "gone",
          "VEHICLE",
          REPEATABLE,
          "This vehicle of the earlier fleet has left, and stays as it is.");
  public static final Option<Problem> ASSIGN =
      Option.plain(
          "assign",
          "STOP=VEHICLE|new",
          REPEATABLE,
          "Moves a stop to the vehicle with this number, or to one more vehicle.");
  public static final Option<Problem> AFRESH =
      Option.plain(
          "afresh",
          "",
          FLAG,
          "Keeps nothing of the earlier plan but the boxes that are aboard or pinned.");
  public static final Option<Problem> FILL_UP =
      Option.plain(
          "fill-up",
          "ITEM",
          TEXT,
          "Once the order is loaded, adds as many more of this item as fit, and says how many.");

  public static final Option<Source> PRODUCTS =
      ofSheet(
          "products",
          "FILE|NAME",
          TEXT,
          "A sheet of articles with their sizes, weights and handling, for an order of article"
              + " numbers and quantities; or the name of a deployed one.");

  public static final Option<Problem> SETUP =
      Option.plain(
          "setup",
          "NAME",
          TEXT,
          "A saved set-up: vehicles, pallet, rules, columns and language. Other options go on top"
              + " of it.");

  public static final Option<Problem> ONLY =
      Option.plain(
          "only",
          "VEHICLE",
          NUMBER,
          "Only this vehicle of a fleet, with its own route and pallets.");

  public static final Option<Problem> LANG =
      Option.plain(
          "lang",
          "CODE",
          TEXT,
          "The language of the papers and the notices: en, da, de, or one that is deployed.");
  public static final Option<Problem> DATE =
      Option.plain("date", "YYYY-MM-DD", TEXT, "The date on the papers. Default: today.");
  public static final Option<Problem> PRINT =
      Option.plain(
          "print",
          "WHAT",
          REPEATABLE,
          "Only some of the papers: overview, loading, delivery, packing or pallets; a vehicle's"
              + " number; or a pallet, such as P3.");

  /** What the papers of a result are to be like. */
  public static final List<Option<Problem>> PAPERS = List.of(LANG, DATE, PRINT);

  public static final Option<Budget> EFFORT =
      Option.plain(
          "effort",
          "N",
          NUMBER,
          "A number of trial loads in place of a time: the same plan on any machine.");
  public static final Option<Budget> TIME =
      new Option<>(
          "time",
          "TIME",
          TEXT,
          "The time allowed, such as 250ms or 2s.",
          (budget, text) -> budget.time(Budget.parseTime(text)));
  public static final Option<Budget> THREADS =
      new Option<>(
          "threads",
          "N",
          NUMBER,
          "Threads to search with. Default: all cores.",
          (budget, n) -> budget.threads(small(n)));

  /** How a file is read. */
  public static final List<Option<Source>> READING =
      List.of(
          CONTAINER,
          PROBLEM,
          ofSheet("sheet", "NAME", TEXT, "The sheet of a workbook that holds the order."),
          ofSheet(
              "units",
              "LENGTH,WEIGHT",
              TEXT,
              "A spreadsheet's units where it names none, as in mm,kg."),
          ofSheet("decimal", "point|comma", TEXT, "A spreadsheet's decimal mark."),
          ofSheet(
              "weights",
              "box|row",
              TEXT,
              "Whether a spreadsheet's weights are for one box (the default) or the whole row."),
          ofSheet(
              "encoding", "NAME", TEXT, "A text file's code page, as in cp850 or windows-1250."),
          ofSheet(
              "column",
              "MEANING=HEADING",
              REPEATABLE,
              "Gives a spreadsheet's column a meaning, as in quantity=Ordered or maxLoad=Strength."
                  + " #4 is the fourth column."),
          PRODUCTS,
          IMPORTER_OPTION);

  /** How a routing problem's places are read. */
  public static final List<Option<Source>> PLACES =
      List.of(
          ofSheet("depot", "LAT,LON", TEXT, "Where the depot is, as in 55.68,12.57."),
          ofSheet("speed", "KM/H", TEXT, "The speed, where no table gives travel times."),
          ofSheet(
              "split", "", FLAG, "Shares a stop that no vehicle takes whole among several trips."));

  /** How far the loading of an earlier plan has come. */
  public static final List<Option<Problem>> PROGRESS = List.of(ABOARD, AT_STEP, GONE);

  /** Which vehicles a fleet may use. */
  public static final List<Option<Problem>> FLEET = List.of(VEHICLE, VEHICLE_COUNT);

  /** How an order is changed once it is read, in this order. */
  public static final List<Option<Problem>> CHANGES =
      List.of(
          new Option<>(
              "payload",
              "WEIGHT",
              TEXT,
              "The container's payload, as in 3000kg.",
              (problem, text) ->
                  problem.toBuilder()
                      .container(
                          problem
                              .container()
                              .maxWeight(
                                  Property.weight("--payload", "").read(text, problem.units())))
                      .build()),
          PALLET,
          PROFILE,
          RULE,
          PREFER,
          new Option<>(
              "whole-stops",
              "",
              FLAG,
              "Loads each stop whole or not at all: short for --rule whole-stops.",
              (problem, on) -> problem.toBuilder().rule("whole-stops").build()),
          DROP,
          MOVE);

  /** How long and how a search runs. */
  public static final List<Option<Budget>> BUDGET =
      List.of(
          TIME,
          EFFORT,
          THREADS,
          new Option<>(
              "seed",
              "N",
              NUMBER,
              "The seed of random choices. Default: 0.",
              (budget, n) -> budget.seed(Long.parseLong(n))),
          new Option<>(
              "strategy",
              "NAME",
              TEXT,
              "auto (the default), or another that the rules command lists.",
              Budget::strategy),
          new Option<>(
              "breadth",
              "N",
              NUMBER,
              "Fixes the breadth of the tree search.",
              (budget, n) -> budget.breadth(small(n))));

  /** The options of anything that reads an order. */
  public static final List<Option<?>> ORDER = all(CHANGES, READING);

  private Options() {}

  /** Returns several lists of options as one. */
  @SafeVarargs
  public static List<Option<?>> all(List<? extends Option<?>>... lists) {
    List<Option<?>> all = new ArrayList<>();
    for (List<? extends Option<?>> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  /** The importer asks for such an option by its name, and gets repeated values as lines. */
  private static Option<Source> ofSheet(
      String name, String label, Option.Form form, String description) {
    return new Option<>(
        name,
        label,
        form,
        description,
        (source, value) ->
            source.option(
                name,
                source
                        .option(name)
                        .filter(any -> form == REPEATABLE)
                        .map(earlier -> earlier + "\n")
                        .orElse("")
                    + value));
  }

  /** Holds a huge number at the largest int, which is past every limit. */
  private static int small(String number) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Long.parseLong(number)));
  }
}
