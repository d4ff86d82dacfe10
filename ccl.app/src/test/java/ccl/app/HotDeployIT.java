package ccl.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deploys rules into one running Felix. */
class HotDeployIT {
  private static final Budget EFFORT = Budget.ofEffort(30);
  private static final Problem TOWER =
      Problem.builder()
          .container(Container.of(10, 10, 30))
          .item(Item.of("cube", 10, 10, 10).quantity(3).weight(40))
          .build();

  private final Queue<WeakReference<?>> loaders = new ConcurrentLinkedQueue<>();
  private final ByteArrayOutputStream reports = new ByteArrayOutputStream();
  private final PrintStream standardError = System.err;
  private Path scratch;
  private Path deploy;
  private Embedded ccl;
  private Solver solver;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    scratch = folder;
    deploy = Files.createDirectory(folder.resolve("deploy"));
    System.getProperties().put(RuleJars.LOADERS, loaders);
    System.setErr(new PrintStream(reports, true, UTF_8));
    ccl = Embedded.start(Launcher.HOME, deploy);
    solver = ccl.solver();
  }

  @AfterEach
  void stop() {
    ccl.close();
    System.setErr(standardError);
    System.getProperties().remove(RuleJars.LOADERS);
  }

  /** Returns how many cubes a rule lets in; -1 if it is not deployed. */
  private int loadedUnder(String rule) {
    try {
      return solver.solve(TOWER.toBuilder().rule(rule).build(), EFFORT).placements().size();
    } catch (BadInputException e) {
      assertThat(e).hasMessageContainingAll("is not deployed", "full-support");
      return -1;
    }
  }

  private byte[] upTo(String rule, int cubes) throws IOException {
    return RuleJars.jar(scratch, rule, "box.z() < " + cubes * 10 * Numbers.TICKS, "");
  }

  private void awaitReport(String words) {
    Launcher.await(words, () -> reports.toString(UTF_8).contains(words));
  }

  @Test
  void aGeneratedRuleIsBuiltDeployedReplacedAndRemoved() throws IOException {
    Launcher launcher = new Launcher(scratch);
    Path project = scratch.resolve("lift-limit");
    Path jar = deploy.resolve("lift-limit.jar");
    Function<String, Launcher.Run> build =
        option ->
            launcher.exec(
                "",
                List.of(
                    Launcher.ROOT.resolve("mvnw").toString(),
                    "-B",
                    "-f",
                    project.toString(),
                    option,
                    "package"));
    assertThat(launcher.run("new-rule", "lift-limit").status()).isZero();
    assertThat(build.apply("-ntp").out()).contains("Tests run: 3, Failures: 0", "BUILD SUCCESS");
    assertThat(solver.solve(TOWER, EFFORT).placements()).hasSize(3);

    Files.copy(project.resolve("target/lift-limit.jar"), jar);
    Launcher.await("the first version", () -> loadedUnder("lift-limit") == 1);

    Path source = project.resolve("src/main/java/customer/rules/LiftLimitRule.java");
    Files.writeString(
        source, Files.readString(source).replace("box.z() == 0", "box.z() <= 10_000"));
    assertThat(build.apply("-DskipTests").status()).isZero();
    Files.copy(project.resolve("target/lift-limit.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    Launcher.await("the second version", () -> loadedUnder("lift-limit") == 2);

    Files.delete(jar);
    Launcher.await("the refusal", () -> loadedUnder("lift-limit") == -1);
  }

  @Test
  void aGeneratedPreferenceIsDeployedAndChangesThePlanWithNoBoxLost() throws IOException {
    Launcher launcher = new Launcher(scratch);
    Path project = scratch.resolve("heavy-low");
    assertThat(launcher.run("new-rule", "heavy-low", "--preference").status()).isZero();
    assertThat(
            launcher
                .exec(
                    "",
                    List.of(
                        Launcher.ROOT.resolve("mvnw").toString(),
                        "-B",
                        "-ntp",
                        "-f",
                        project.toString(),
                        "package"))
                .out())
        .contains("Tests run: 2, Failures: 0", "BUILD SUCCESS");
    Problem plain =
        TOWER.toBuilder()
            .item(Item.of("pillow", 10, 10, 15))
            .container(Container.of(10, 10, 45))
            .prefer("none")
            .build();
    assertThat(solver.solve(plain, EFFORT).placements())
        .map(Placement::item)
        .containsExactly("pillow", "cube", "cube", "cube");

    Files.copy(project.resolve("target/heavy-low.jar"), deploy.resolve("heavy-low.jar"));
    Files.writeString(
        deploy.resolve("ours.profile"), "full-support\nprefer heavy-low:weight=2,heavy=30\n");
    Launcher.await(
        "the profile",
        () ->
            solver.catalog().profiles().stream()
                .anyMatch(each -> each.value().name().equals("ours")));
    for (Problem.Builder asked :
        List.of(
            plain.toBuilder().prefer("heavy-low"),
            plain.toBuilder().clearPreferences().profile("ours"))) {
      assertThat(solver.solve(asked.build(), EFFORT).placements())
          .map(Placement::item)
          .containsExactly("cube", "cube", "cube", "pillow");
    }
    assertThat(launcher.run("rules").out())
        .contains("heavy-low  [heavy-low]", "Preferences: heavy-low (");
    assertThat(launcher.run("test-rule", "heavy-low").status()).isZero();
  }

  @Test
  void aHundredSwapsDuringSolvesGiveOnlyValidPlansAndLeakNoClassLoader() throws Exception {
    List<byte[]> versions = List.of(upTo("own", 1), upTo("own", 2));
    Files.write(deploy.resolve("own.jar"), versions.get(1));
    Launcher.await("the rule", () -> loadedUnder("own") == 2);
    AtomicBoolean done = new AtomicBoolean();
    Callable<Set<Integer>> solving =
        () -> {
          Set<Integer> seen = new HashSet<>();
          while (!done.get()) {
            Plan plan =
                solver.solve(
                    TOWER.toBuilder().rule("own").build(),
                    Budget.of(Duration.ofMillis(40)).threads(1).cancelWhen(HotDeployIT::pause));
            assertThat(
                    solver.verify(
                        Plan.builder(TOWER)
                            .placements(plan.placements())
                            .left(plan.left())
                            .build()))
                .isEmpty();
            seen.add(plan.placements().size());
          }
          return seen;
        };
    List<FutureTask<Set<Integer>>> tasks =
        List.of(new FutureTask<>(solving), new FutureTask<>(solving));
    tasks.forEach(task -> new Thread(task).start());
    try {
      for (int swap = 0; swap < 100; swap++) {
        int cubes = 1 + swap % 2;
        Files.write(deploy.resolve("own.jar"), versions.get(swap % 2));
        Launcher.await("swap " + swap, () -> loadedUnder("own") == cubes);
      }
    } finally {
      done.set(true);
    }

    for (FutureTask<Set<Integer>> task : tasks) {
      assertThat(task.get()).containsExactlyInAnyOrder(1, 2);
    }
    Files.delete(deploy.resolve("own.jar"));
    assertThat(loaders).hasSizeGreaterThan(100);
    Launcher.await(
        "every class loader to be collected",
        () -> {
          System.gc();
          return loaders.stream().allMatch(loader -> loader.get() == null);
        });
  }

  @Test
  void aBadJarIsReportedWithItsCauseAndTheLastGoodVersionStays() throws IOException {
    byte[] two = upTo("own", 2);
    Files.write(deploy.resolve("own.jar"), upTo("own", 1));
    Launcher.await("the rule", () -> loadedUnder("own") == 1);

    Files.write(deploy.resolve("own.jar"), Arrays.copyOf(two, two.length / 2));
    awaitReport("half copied. Copy it again. The last good version stays.");
    Files.write(
        deploy.resolve("own.jar"), RuleJars.jar(scratch, "own", "true", ",com.acme.missing"));
    awaitReport("needs the package com.acme.missing");
    Files.write(deploy.resolve("twin.jar"), two);
    awaitReport("The rule own is already deployed by acme.own");
    assertThat(loadedUnder("own")).isEqualTo(1);

    Files.delete(deploy.resolve("own.jar"));
    Launcher.await("the twin to take over", () -> loadedUnder("own") == 2);
  }

  @Test
  void aCallUnderWayKeepsARuleThatIsRemovedBeforeItsClassesAreLoaded() throws IOException {
    Files.write(deploy.resolve("own.jar"), upTo("own", 1));
    Launcher.await(
        "the rule",
        () ->
            solver.catalog().rules().stream().anyMatch(rule -> rule.value().name().equals("own")));
    try (RouteChecker checker =
        solver.routeChecker(TOWER.toBuilder().rule("own").build(), EFFORT)) {
      Files.move(deploy.resolve("own.jar"), scratch.resolve("gone.jar"));
      Launcher.await(
          "the removal",
          () ->
              solver.catalog().rules().stream()
                  .noneMatch(rule -> rule.value().name().equals("own")));

      assertThat(checker.check(1).plan().placements()).hasSize(1);
    }
  }

  @Test
  void aRuleThatThrowsIsStatusSeventyAndNamesItsBundle() throws IOException {
    Files.write(deploy.resolve("own.jar"), RuleJars.jar(scratch, "own", "1 / box.z() > 0", ""));

    Launcher.Run run = new Launcher(scratch).run("solve", Launcher.EXAMPLE, "--rule", "own");

    assertThat(run.status()).isEqualTo(70);
    assertThat(run.err()).hasLineCount(1).contains("acme.own", "by zero");
  }

  @Test
  void aMisspeltProfileIsReportedAndTheLastGoodVersionStays() throws IOException {
    Path profile = Files.writeString(deploy.resolve("ours.profile"), "fragility\n");
    Launcher.await(
        "the profile",
        () ->
            solver.catalog().profiles().stream()
                .anyMatch(each -> each.value().name().equals("ours")));

    Files.writeString(profile, "fragilty\n");
    awaitReport("Did you mean \"fragility\"?");
    Files.writeString(profile, "partial-support:min=7\n");
    awaitReport("from 0 to 1. The last good version stays.");
    Files.writeString(profile, "partial-support\nfull-support\n");
    awaitReport("have the same role");
    assertThat(solver.solve(TOWER.toBuilder().profile("ours").build(), EFFORT).problem().rules())
        .containsOnlyKeys("fragility");
  }

  @Test
  void whatARulePrintsStaysOutOfAStream() throws IOException {
    Files.write(
        deploy.resolve("own.jar"),
        RuleJars.jar(scratch, "own", "System.out.printf(\"debug%n\") != null", ""));

    Launcher.Run run =
        new Launcher(scratch).exec(Launcher.cubes(2), Launcher.ccl("check", "-", "--rule", "own"));

    assertThat(run.out()).hasLineCount(1).startsWith("{");
    assertThat(run.err()).contains("debug");
  }

  @Test
  void aSolverThatOutlivesItsRuntimeSaysSo() {
    ccl.close();

    assertThatThrownBy(() -> solver.solve(TOWER, EFFORT)).isInstanceOf(IllegalStateException.class);
  }

  /** Keeps a solve under way for longer, without taking a core from the other tests. */
  private static boolean pause() {
    LockSupport.parkNanos(1_000_000);
    return false;
  }
}
