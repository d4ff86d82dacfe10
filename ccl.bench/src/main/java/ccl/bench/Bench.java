package ccl.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs one measurement: {@code java -jar bench.jar NAME [ARGUMENTS]}. */
public final class Bench {
  private Bench() {}

  /** Runs the measurement that the first argument names. */
  public static void main(String[] arguments) throws Exception {
    String[] rest = Arrays.stream(arguments).skip(1).toArray(String[]::new);
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "jmh" -> org.openjdk.jmh.Main.main(rest);
      case "ablation" -> SwitchingLoader.run(rest);
      case "peer" -> Peer.run();
      case "twins" -> Twins.run();
      case "late-call" -> LateCall.run();
      case "fleet-late-call" -> FleetLateCall.run();
      case "many-stops" -> ManyStops.run();
      case "move" -> PageRequests.against(Path.of(rest[0]), MoveByHand::run);
      case "day" ->
          PageRequests.against(
              Path.of(rest[0]),
              service -> MoveAStop.run(service, Stream.of(rest).skip(1).map(Path::of).findFirst()));
      case "questions" -> RouterQuestions.run(rest);
      case "overhead" -> RuleOverhead.run();
      case "row" -> LongRow.run();
      case "scale" -> Scale.run();
      case "service" ->
          ServiceLoad.run(Path.of(rest[0]), rest.length > 1 ? Integer.parseInt(rest[1]) : 60);
      case "clients" ->
          ServiceLoad.askEasily(
              rest[0], rest.length > 1 ? Integer.parseInt(rest[1]) : 60, () -> "");
      case "soak" -> Soak.run(rest.length > 0 ? Integer.parseInt(rest[0]) : 100_000);
      case "fuzz" -> System.exit(Fuzz.run(rest));
      default ->
          System.err.println(
              "Give one of: jmh [OPTIONS], ablation [PROBLEMS [WORKLOAD...]], peer, row, scale,"
                  + " twins, overhead, service LAUNCHER [SECONDS], clients URL [SECONDS], move"
                  + " LAUNCHER, day LAUNCHER [FLEET], late-call, fleet-late-call, many-stops,"
                  + " questions INSTANCE..., soak [PROBLEMS], fuzz [OPTIONS].");
    }
  }
}
