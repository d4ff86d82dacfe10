package ccl.core.guess;

import ccl.api.internal.search.Clock;
import ccl.core.bind.BoundRule;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Pose;
import ccl.core.search.LiveLoad;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An empty container in which one rule is asked about made-up loads. */
final class Questions {
  // The places on the floor that are tried for a box: so many along, and so many across.
  private static final int ALONG = 5;
  private static final int ACROSS = 3;

  record Spot(int x, int y) {}

  final Hold hold;
  final Kind[] kinds;
  private final BoundRule rule;
  private final LiveLoad load;
  private final Clock clock;

  Questions(Cargo cargo, BoundRule rule, Clock clock) {
    this.rule = rule;
    this.clock = clock;
    hold = cargo.hold;
    kinds = cargo.kinds;
    load = new LiveLoad(cargo);
  }

  boolean isLate() {
    return clock.isTimeUp();
  }

  /** Takes boxes out, down to so many. */
  void keep(int boxes) {
    load.truncate(boxes);
  }

  /** Adds a box, and returns whether the rule allows it. */
  boolean add(int kind, int x, int y, int z, Pose size) {
    load.push(kind, kinds[kind].item(0), x, y, z, size.dx(), size.dy(), size.dz());
    return rule.allows(load, load.size() - 1);
  }

  /** Returns whether the rule allows a box with no other in the container. */
  boolean alone(int kind, int x, int y, int z, Pose size) {
    keep(0);
    return add(kind, x, y, z, size);
  }

  /** Returns the first of a few places for something of this size that passes a test. */
  @Nullable Spot find(long dx, long dy, Predicate<Spot> test) {
    if (dx > hold.length() || dy > hold.width()) {
      return null;
    }
    for (int i = 0; i < ALONG; i++) {
      for (int j = 0; j < ACROSS; j++) {
        Spot spot =
            new Spot(
                (int) ((hold.length() - dx) * i / (ALONG - 1)),
                (int) ((hold.width() - dy) * j / (ACROSS - 1)));
        if (test.test(spot)) {
          return spot;
        }
      }
    }
    return null;
  }

  /** Returns a kind's pose with the least extent along an axis. */
  Pose least(int kind, int axis) {
    Pose least = kinds[kind].poses.get(0);
    for (Pose pose : kinds[kind].poses) {
      least = pose.along(axis) < least.along(axis) ? pose : least;
    }
    return least;
  }

  /** Returns the least number above one for which a test fails, up to one for which it holds. */
  static int bisect(int fails, int holds, IntPredicate test) {
    int low = fails;
    int high = holds;
    while (high - low > 1) {
      int middle = low + (high - low) / 2;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
