package ccl.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Units;
import ccl.api.io.Source;
import ccl.io.json.JsonImporter;
import ccl.io.json.PresetShelf;
import ccl.io.orlib.OrLibraryImporter;
import ccl.io.routing.InstanceImporter;
import ccl.io.sheet.SheetImporter;
import ccl.runtime.option.RuleText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Jazzer's target: every parser that ccl has. Any outcome but a result or a clear error is a fault.
 */
public final class Fuzz {
  private static final Solver SOLVER = Solver.create();
  private static final PresetShelf PRESETS = new PresetShelf();
  private static final SheetImporter SHEETS = new SheetImporter();
  private static final Problem SMALL =
      Problem.builder().container(Container.of(10, 10, 10)).item(Item.of("a", 1, 1, 1)).build();

  /** A parser, and a valid input to start from. An input's first byte picks its parser. */
  private record Target(Consumer<byte[]> parser, String seed) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target(
              bytes -> new OrLibraryImporter().read(source(bytes).problem(1)),
              """
              2
              1 77
              587 233 220
              2
              1 108 0 76 0 30 1 40
              2 6 1 9 12 1 20
              2
              10 10 10
              1
              1 1 1 1 1 1 1 1
              """),
          new Target(
              bytes -> new InstanceImporter().readRouting(source(bytes)),
              """
              Name x
              Number_of_Customers 1
              Number_of_Vehicles 2
              TimeWindows 0
              Mass_Capacity 90
              CargoSpace_Length 60
              CargoSpace_Width 25
              CargoSpace_Height 30
              CUSTOMERS
              i x y
              0 3 4 0 0 0 0 0 0
              1 7 2 1 0 0 0 7 9
              ITEMS
              Type
              A 30 5 7 3.5 1 0.9
              DEMANDS
              i
              1 A 2
              """),
          new Target(
              bytes -> SHEETS.read(source(bytes).container(PRESETS.named("van"))),
              """
              Order in mm
              Vare;Antal;Længde (mm);Bredde;Højde;Vægt (kg);Stop;Kunde;Skrøbelig;maxLoad;maxPressure (kg/cm2);Value;Vertical
              A;2;2.400;1.200;650;9,75;3;Ry;ja;1 t;0,5;4 kr;any
              I alt;2
              """),
          new Target(
              bytes -> SHEETS.read(source(bytes).container(PRESETS.named("7x2x2m"))),
              """
              sep=,
              Item,Pcs,Size (W x H x D),Total weight,Drop,Stackable,Unit
              "a,b",3,12 x 8.5 x 6 in,5 lb,Oslo,N,cm
              """),
          new Target(
              bytes -> SOLVER.verify(new JsonImporter().readPlan(source(bytes))),
              """
              {"format":"ccl-plan/1","verdict":"fits","fill":0.5,"placements":[{"item":"1","x":0,"y":0,"z":0,"dx":1,"dy":2,"dz":2}],"left":[{"item":"1","quantity":1}],
               "problem":{"units":{"length":"m"},"profile":"fog","rules":{"balance":{"along":[0,1]},"reach":{"max":2}},"route":["a"],"vehicles":[{"container":"van","cost":2}],
               "container":{"length":2,"width":2,"height":2,"door":{"width":2,"height":2},"obstacles":[{"x":1,"y":0,"z":0,"length":1,"width":1,"height":1}]},
               "items":[{"length":1,"width":2,"height":2,"stop":"a","vertical":["width"],"maxLoad":3}]}}\
              """),
          new Target(
              bytes -> new JsonImporter().readRouting(source(bytes)),
              "{\"container\":\"van\",\"depot\":{\"x\":0,\"y\":0},\"stops\":[{\"name\":\"a\",\"x\":1,\"y\":2}],\"distances\":[[0,1],[1,0]],\"items\":[]}"),
          new Target(
              bytes ->
                  SOLVER.verify(Plan.builder(RuleText.parse(text(bytes)).applyTo(SMALL)).build()),
              "axle-load:front.x=-1m,front.max=2t,rear.x=8,rear.max=9e3,rear.min=1"),
          new Target(bytes -> Budget.of(Budget.parseTime(text(bytes))), "2.5s"),
          new Target(
              bytes ->
                  SMALL.toBuilder().container(PRESETS.named(text(bytes)).in(Units.DEFAULT)).build(),
              "7.2x2.45x2.4m"),
          new Target(
              bytes ->
                  Stream.of("units", "decimal", "column")
                      .forEach(
                          option ->
                              SHEETS.read(
                                  source("l,w,h,n\n1,2,3,4".getBytes(UTF_8))
                                      .container(PRESETS.named("van"))
                                      .option(option, text(bytes)))),
              "mm,kg"));

  private Fuzz() {}

  private static Source source(byte[] bytes) {
    return Source.of("input", bytes);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  /** Jazzer calls this with each input. */
  public static void fuzzerTestOneInput(byte[] input) {
    try {
      if (input.length > 0) {
        TARGETS
            .get(Math.floorMod(input[0], TARGETS.size()))
            .parser
            .accept(Arrays.copyOfRange(input, 1, input.length));
      }
    } catch (BadInputException e) {
      if (String.valueOf(e.getMessage()).length() < 10) {
        throw new IllegalStateException("The error says nothing", e);
      }
    }
  }

  /**
   * Runs Jazzer with libFuzzer's options, such as {@code -max_total_time=60}, and returns its
   * status.
   */
  static int run(String... options) throws IOException, InterruptedException {
    Path corpus = Files.createTempDirectory("ccl-fuzz");
    for (int i = 0; i < TARGETS.size(); i++) {
      Files.writeString(corpus.resolve("seed" + i), (char) i + TARGETS.get(i).seed);
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzz.class.getName(),
                "--instrumentation_includes=ccl.**",
                "--custom_hook_includes=ccl.**",
                // These look for injections, not for crashes, and make each run twenty times
                // slower.
                "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.RegexInjection:com.code_intelligence.jazzer.sanitizers.RegexRoadblocks",
                "--reproducer_path=" + corpus,
                "-artifact_prefix=" + corpus + "/",
                "-timeout=10",
                "-print_final_stats=1",
                "-verbosity=0"));
    command.addAll(List.of(options));
    command.add(corpus.toString());
    Process jazzer = new ProcessBuilder(command).redirectErrorStream(true).start();
    jazzer
        .inputReader(UTF_8)
        .lines()
        .filter(line -> !line.startsWith("INFO"))
        .forEach(System.out::println);
    return jazzer.waitFor();
  }
}
