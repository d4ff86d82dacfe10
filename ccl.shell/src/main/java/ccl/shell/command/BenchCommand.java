package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Item;
import ccl.api.Limits;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Verdict;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.runtime.Operation;
import ccl.runtime.Order;
import ccl.runtime.option.Options;
import ccl.runtime.text.Text;
import ccl.shell.host.Interruption;
import ccl.shell.host.Session;
import ccl.shell.host.Terminals;
import ccl.shell.text.CargoText;
import ccl.shell.text.ProgressLine;
import ccl.shell.text.Table;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Solves each problem in files of many, and prints the fill for each class.",
      "The default time is 1s a problem. A class is a file, or what names have before a slash."
    })
final class BenchCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "OR-Library files, or JSON with one problem a line.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--first",
      paramLabel = "N",
      description = "Takes only the first N problems of each file.")
  int first = Integer.MAX_VALUE;

  @Option(
      names = "--stops",
      paramLabel = "N",
      description = "Deals the boxes at random, by --seed, to N stops.")
  @Nullable Integer stops;

  @Option(
      names = "--pack",
      description = "Counts the vehicles that pack needs, in place of the fill that solve reaches.")
  boolean pack;

  @Override
  List<ccl.runtime.option.Option<?>> options() {
    return Operation.SOLVE.options();
  }

  private static final class Tally {
    int problems;
    int fits;
    int vehicles;
    double fill;
    long effort;
    long nanos;
  }

  @Override
  int run(Session session) {
    if (first < 1 || (stops != null && (stops < 1 || stops > Limits.STOPS))) {
      throw new BadInputException(
          "--first and --stops count from 1, and there are at most 10,000 stops. Mend the number.");
    }
    Map<String, Tally> classes = new LinkedHashMap<>();
    Tally all = new Tally();
    try (Interruption interruption = session.interruption();
        ProgressLine progress = new ProgressLine(Terminals.showsProgress())) {
      Budget budget = given.budget(Duration.ofSeconds(1)).cancelWhen(interruption);
      for (Path file : files) {
        Source source = orderIn(file);
        Importer importer = session.application().formats().importer(source);
        int count = given.has(Options.PROBLEM) ? 1 : Math.min(first, importer.count(source));
        for (int number = 1; number <= count && !interruption.getAsBoolean(); number++) {
          progress.show(
              file
                  + ": problem "
                  + number
                  + " of "
                  + count
                  + (all.problems == 0
                      ? ""
                      : ", " + Text.percent(all.fill / all.problems) + " full so far"));
          Order order =
              session.application().read(importer, source.problem(number), given, Optional::empty);
          Problem problem = deal(order.problem(), budget.seed());
          Tally one = measure(session, order.with(order.shipment().order(problem)), budget);
          String name =
              problem.name().contains("/")
                  ? problem.name().substring(0, problem.name().indexOf('/'))
                  : String.valueOf(file.getFileName());
          if (!interruption.getAsBoolean()) {
            add(one, classes.computeIfAbsent(name, key -> new Tally()));
            add(one, all);
          }
        }
      }
      progress.show("");
      Table table =
          new Table("lrrrrr")
              .row(
                  "Class",
                  "Problems",
                  "Fill",
                  pack ? "Vehicles" : "Fits",
                  "Mean ms",
                  pack ? "" : "Trials/s");
      classes.forEach((name, tally) -> row(table, name, tally));
      if (classes.size() > 1) {
        row(table, "All", all);
      }
      session.print(table.toString());
    }
    return 0;
  }

  private Tally measure(Session session, Order order, Budget budget) {
    Tally one = new Tally();
    long start = System.nanoTime();
    List<Plan> plans =
        CargoText.plans(
            session.application().run(pack ? Operation.PACK : Operation.SOLVE, order, budget));
    one.nanos = System.nanoTime() - start;
    one.vehicles = plans.size();
    one.fill = plans.stream().mapToDouble(Plan::fill).average().orElse(0);
    one.effort = plans.stream().mapToLong(Plan::effort).sum();
    one.fits = plans.stream().allMatch(plan -> plan.verdict() == Verdict.FITS) ? 1 : 0;
    return one;
  }

  private static void add(Tally one, Tally sum) {
    sum.problems++;
    sum.fits += one.fits;
    sum.vehicles += one.vehicles;
    sum.fill += one.fill;
    sum.effort += one.effort;
    sum.nanos += one.nanos;
  }

  private void row(Table table, String name, Tally tally) {
    table.row(
        name,
        tally.problems,
        String.format(Locale.ROOT, "%.2f%%", 100 * tally.fill / tally.problems),
        pack ? tally.vehicles : tally.fits,
        tally.nanos / tally.problems / 1_000_000,
        pack ? "" : Text.amount(Math.rint(tally.effort * 1e9 / tally.nanos)));
  }

  private Problem deal(Problem problem, long seed) {
    if (stops == null) {
      return problem;
    }
    SplittableRandom random = new SplittableRandom(seed);
    List<Item> dealt = new ArrayList<>();
    for (Item item : problem.items()) {
      Map<Integer, Integer> counts = new TreeMap<>();
      random
          .ints(item.quantity(), 1, stops + 1)
          .forEach(stop -> counts.merge(stop, 1, Integer::sum));
      counts.forEach(
          (stop, count) ->
              dealt.add(item.renamed(item.id() + "@" + stop).quantity(count).stop(stop)));
    }
    return problem.toBuilder().route(List.of()).items(dealt).build();
  }
}
