package ccl.exact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.io.Exporter;
import ccl.api.search.Search;
import ccl.api.search.Strategy;
import ccl.exact.mip.ModelExporter;
import ccl.exact.sat.ExactStrategy;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactTest {
  private static final Solver SOLVER = Solver.create();
  private static final Budget EXACT = Budget.ofEffort(200_000).strategy("exact");

  private static Problem tiny(int seed) {
    Random random = new Random(seed);
    Problem.Builder problem =
        Problem.builder()
            .profile("basic")
            .container(Container.of(5, 4, 3 + random.nextInt(2)).maxWeight(seed % 3 == 0 ? 9 : 99));
    for (int row = 0; row < 4; row++) {
      problem.item(
          Item.of(
                  "item " + row,
                  1 + random.nextInt(row == 0 ? 7 : 4),
                  2 + random.nextInt(3),
                  2 + random.nextInt(2))
              .quantity(row == 1 ? 2 : 1)
              .weight(1 + random.nextInt(4))
              .turn(random.nextInt(3) > 0)
              .vertical(
                  row == 3
                      ? EnumSet.allOf(Dimension.class)
                      : EnumSet.of(List.of(Dimension.values()).get(random.nextInt(3)))));
    }
    return problem.build();
  }

  private static String export(Exporter exporter, Problem problem) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    exporter.write(problem, out);
    return out.toString(UTF_8);
  }

  @Test
  void exactFindsAndProvesTheOptimumThatEnumerationDoes() {
    for (int seed = 0; seed < 50; seed++) {
      Plan plan = SOLVER.solve(tiny(seed), EXACT.effort(20_000));

      assertThat(plan.value()).as("seed %d", seed).isEqualTo(Enumerator.optimum(tiny(seed)));
      assertThat(plan.isOptimal()).as("seed %d is proved", seed).isTrue();
    }
  }

  @Test
  void cbcFindsThatOptimumInEachFormAndFormat(@TempDir Path folder) throws IOException {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(path -> new File(path, "cbc").canExecute());
    if (!installed) {
      System.out.println("SKIPPED: a test of the exported models, for want of cbc on the PATH.");
    }
    assumeTrue(installed);
    for (int seed = 0; seed < 50; seed++) {
      double optimum = Enumerator.optimum(tiny(seed));
      List<Exporter> forms =
          seed % 2 == 0
              ? List.of(new ModelExporter.Lp(SOLVER), new ModelExporter.ReducedMps(SOLVER))
              : List.of(new ModelExporter.Mps(SOLVER), new ModelExporter.ReducedLp(SOLVER));
      for (Exporter exporter : forms) {
        Path model =
            Files.writeString(
                folder.resolve("model." + exporter.ending()), export(exporter, tiny(seed)));
        String log =
            new String(
                new ProcessBuilder("cbc", model.toString(), "solve")
                    .redirectErrorStream(true)
                    .start()
                    .getInputStream()
                    .readAllBytes(),
                UTF_8);

        assertThat(log).contains("Optimal solution found");
        assertThat(
                Math.abs(
                    Double.parseDouble(log.replaceFirst("(?s).*Objective value: +(\\S+).*", "$1"))))
            .as("seed %d as %s", seed, exporter.ending())
            .isCloseTo(optimum, within(1e-6));
      }
    }
  }

  @Test
  void theExportSaysWhichRulesItLeavesOut() throws IOException {
    assertThat(
            export(new ModelExporter.Lp(SOLVER), tiny(1).toBuilder().profile("realistic").build()))
        .contains("leaves out: rear-unloading, full-support, fragility.");
  }

  @Test
  void itProvesWhatOnlySupportForbids() {
    Problem problem =
        Problem.builder()
            .container(Container.of(10, 10, 10))
            .item(Item.of("long", 10, 6, 5).turn(false))
            .item(Item.of("wide", 6, 10, 5).turn(false))
            .build();

    assertThat(SOLVER.check(problem, Budget.ofEffort(2000)).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(SOLVER.check(problem, EXACT.effort(2000)).verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(SOLVER.check(problem, Budget.of(Duration.ofSeconds(5))).verdict())
        .as("handed over by auto")
        .isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(
            SOLVER
                .check(problem.toBuilder().rule("partial-support").build(), EXACT.effort(2000))
                .verdict())
        .isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(
            SOLVER
                .check(
                    problem.toBuilder().rule("partial-support", Map.of("min", 0.6)).build(), EXACT)
                .verdict())
        .isEqualTo(Verdict.FITS);
  }

  @Test
  void fragileBoxesThatMayFloatApartAreNotRefused() {
    Problem problem =
        Problem.builder()
            .profile("basic")
            .rule("fragility")
            .container(Container.of(10, 10, 32))
            .item(Item.of("glass", 10, 10, 10).quantity(3).with("fragile", true))
            .build();

    assertThat(SOLVER.check(problem, EXACT.effort(2000)).verdict())
        .isNotEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(SOLVER.solve(problem, EXACT.effort(2000)).bound()).hasValue(3000);
  }

  @Test
  void underARuleThatItDoesNotModelOnlyAuditedLoadsCount() {
    Problem problem =
        Problem.builder()
            .rule("load-bearing")
            .container(Container.of(1, 1, 3))
            .item(Item.of("weak", 1, 1, 1).quantity(3).weight(5).with("maxLoad", 5))
            .build();

    Plan plan = SOLVER.solve(problem, EXACT.effort(2000));

    assertThat(plan.placements()).hasSize(2);
    assertThat(plan.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(plan.isOptimal()).isFalse();
  }

  @Test
  void noLoadThatTheHeuristicFindsIsRefused() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Problem.Builder problem =
          Problem.builder()
              .container(Container.of(14, 9, 9))
              .rule(seed % 2 == 0 ? "partial-support" : "full-support");
      IntStream.range(0, 9)
          .forEach(
              i ->
                  problem.item(
                      Item.of(
                              "box " + i,
                              3 + random.nextInt(6),
                              3 + random.nextInt(4),
                              3 + random.nextInt(3))
                          .stop(1 + i / 3)
                          .with("fragile", random.nextInt(4) == 0)));
      Set<String> loaded =
          SOLVER.solve(problem.build(), Budget.ofEffort(3000)).placements().stream()
              .map(Placement::item)
              .collect(Collectors.toSet());
      Problem fits =
          problem
              .items(
                  problem.build().items().stream()
                      .filter(item -> loaded.contains(item.id()))
                      .toList())
              .build();

      assertThat(
              SOLVER
                  .check(fits, Budget.of(Duration.ofSeconds(3)).strategy("model-alone"))
                  .verdict())
          .as("seed %d", seed)
          .isNotEqualTo(Verdict.DOES_NOT_FIT);
    }
  }

  /** The strategy without its heuristic, which would find these loads before any model is built. */
  public static final class ModelAlone implements Strategy {
    @Override
    public String name() {
      return "model-alone";
    }

    @Override
    public void run(Search search) {
      new ExactStrategy()
          .run(
              (Search)
                  Proxy.newProxyInstance(
                      getClass().getClassLoader(),
                      new Class<?>[] {Search.class},
                      (proxy, method, arguments) ->
                          method.getName().equals("runAuto")
                              ? null
                              : method.invoke(search, arguments)));
    }
  }

  private static Plan checkExactly(Problem.Builder problem) {
    return SOLVER.check(problem.build(), EXACT.effort(20_000));
  }

  @Test
  void gapsAreModelledToTheTick() {
    Item pallet = Item.of("pallet", 120, 80, 150).quantity(3).with("clearance", 7).turn(false);
    Function<Double, Verdict> inLength =
        length ->
            checkExactly(
                    Problem.builder()
                        .container(Container.of(length, 160, 200))
                        .item(pallet)
                        .rule("clearance"))
                .verdict();
    assertThat(inLength.apply(374.0)).isEqualTo(Verdict.FITS);
    assertThat(inLength.apply(373.999)).isEqualTo(Verdict.DOES_NOT_FIT);
  }

  @Test
  void anItemThatIsShunnedByItsIdIsNoTwinOfItsLike() {
    Function<Integer, Verdict> inLength =
        length ->
            checkExactly(
                    Problem.builder()
                        .container(Container.of(length, 100, 100))
                        .item(Item.of("acid", 100, 100, 100).with("apartFrom", "a"))
                        .item(Item.of("a", 100, 100, 100))
                        .item(Item.of("b", 100, 100, 100))
                        .rule("apart", Map.of("gap", 130)))
                .verdict();
    assertThat(inLength.apply(330)).isEqualTo(Verdict.FITS);
    assertThat(inLength.apply(329)).isEqualTo(Verdict.DOES_NOT_FIT);
  }

  @Test
  void floorOnlyIsModelledAndStackHeightIsSaidNotToBe() {
    Problem.Builder tower = Problem.builder().container(Container.of(100, 100, 300));
    Item cubes = Item.of("cube", 100, 100, 100).quantity(3);
    Plan floor =
        checkExactly(tower.items(List.of(cubes.with("floorOnly", true))).rule("floor-only"));
    Plan stack = checkExactly(tower.items(List.of(cubes.with("maxStack", 2))).rule("stack-height"));

    assertThat(floor.verdict()).isEqualTo(Verdict.DOES_NOT_FIT);
    assertThat(floor.warnings()).isEmpty();
    assertThat(stack.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(stack.warnings()).singleElement().asString().contains("does not model stack-height");
  }
}
