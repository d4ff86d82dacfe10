package ccl.bench;

import ccl.api.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures what each {@link Device} gains. Each fresh problem is run with all devices, and then
 * without each in turn, in the same time. It is public for {@link SwitchingLoader}'s sake.
 */
public final class Ablation {
  static final Solver SOLVER = Solver.create();

  private static final int PROBLEMS = 24;

  /** The problems that are run first and not counted, while Java compiles. */
  private static final int WARM_UP = 3;

  private static volatile int off = -1;
  private static volatile boolean reached;

  private Ablation() {}

  /** Returns whether a device, by its position, is switched off. */
  public static boolean isOff(int device) {
    if (device == off && !reached) {
      reached = true;
    }
    return device == off;
  }

  /** Takes the number of problems, and the workloads to run if not all. */
  public static void run(String[] arguments) {
    int problems = arguments.length > 0 ? Integer.parseInt(arguments[0]) : PROBLEMS;
    List<Workload> chosen = Arrays.stream(arguments).skip(1).map(Workload::valueOf).toList();
    long seed = System.currentTimeMillis();
    System.out.println("First seed: " + seed);
    System.out.println("| Problems | With all | Device | Without it |\n|---|---|---|---|");
    for (Workload workload : chosen.isEmpty() ? List.of(Workload.values()) : chosen) {
      measure(workload, seed, problems);
    }
  }

  private static void measure(Workload workload, long seed, int problems) {
    int[] devices =
        IntStream.range(0, Device.ALL.size())
            .filter(i -> Device.ALL.get(i).workloads().contains(workload))
            .toArray();
    double[] whole = new double[problems];
    double[][] changes = new double[devices.length][problems];
    boolean[] used = new boolean[devices.length];
    for (int problem = -WARM_UP; problem < problems; problem++) {
      int slot = Math.max(0, problem);
      double[] scores = new double[devices.length + 1];
      // The turns rotate, so that none always runs first.
      for (int turn = 0; turn < scores.length; turn++) {
        int which = (turn + slot) % scores.length;
        off = which < devices.length ? devices[which] : -1;
        reached = false;
        scores[which] = workload.score(seed + problem);
        if (reached) {
          used[which] = true;
        }
      }
      whole[slot] = scores[devices.length];
      for (int i = 0; i < devices.length; i++) {
        changes[i][slot] = scores[i] - whole[slot];
      }
    }
    for (int i = 0; i < devices.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %s |%n",
          i > 0 ? "" : workload.title,
          i > 0 ? "" : String.format(Locale.ROOT, "%.2f", mean(whole)),
          Device.ALL.get(devices[i]).name(),
          used[i] ? meanAndError(changes[i]) : "Never reached");
    }
  }

  /** Gives two standard errors: a smaller change may be noise. */
  private static String meanAndError(double[] values) {
    double mean = mean(values);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return String.format(
        Locale.ROOT,
        "%+.2f ± %.2f",
        mean,
        2 * Math.sqrt(squares / (values.length - 1) / values.length));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }
}
