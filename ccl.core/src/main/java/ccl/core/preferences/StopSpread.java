package ccl.core.preferences;

import ccl.api.rule.Box;
import ccl.api.rule.Load;
import java.util.Arrays;

/** How far along the vehicle a crew must go to gather each stop's boxes. */
final class StopSpread {
  /** A box this many metres from the middle of its stop's boxes is near enough. */
  private static final double NEAR = 1.5;

  /** What each further metre costs. */
  private static final double PER_METRE = 0.04;

  private final Scale scale;
  private long[] byStop = new long[0];

  StopSpread(Scale scale) {
    this.scale = scale;
  }

  /** Returns the sum over a load's boxes. One stop alone may take the whole length. */
  double of(Load load) {
    int size = load.size();
    byStop = byStop.length < size ? new long[size] : byStop;
    for (int i = 0; i < size; i++) {
      byStop[i] = ((long) load.box(i).stop() << 32) | i;
    }
    Arrays.sort(byStop, 0, size);
    double sum = 0;
    for (int from = 0, to = 0; from < size; from = to) {
      double middles = 0;
      for (; to < size && byStop[to] >> 32 == byStop[from] >> 32; to++) {
        middles += middle(load.box((int) byStop[to]));
      }
      // A stop with much of the cargo needs that share of the length.
      double near = NEAR + 0.5 * (to - from) / size * load.container().dx() * scale.metresPerTick;
      for (int i = from; i < to; i++) {
        sum +=
            Math.max(0, Math.abs(middle(load.box((int) byStop[i])) - middles / (to - from)) - near);
      }
    }
    return PER_METRE * sum;
  }

  private double middle(Box box) {
    return (box.x() + box.dx() / 2.0) * scale.metresPerTick;
  }
}
