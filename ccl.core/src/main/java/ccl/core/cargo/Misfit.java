package ccl.core.cargo;

import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Leftover;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a box cannot be loaded even alone. */
public enum Misfit {
  TOO_LARGE("it is larger than the container in every orientation that it allows"),
  NEEDS_TIPPING(
      "it is too large for the container unless another side may point up or it may turn"),
  DOOR("it does not pass the door in any orientation that fits the container"),
  TOO_HEAVY("one box alone is heavier than the payload"),
  OTHER_VEHICLES("only other kinds of vehicle may carry it");

  private final String reason;

  Misfit(String reason) {
    this.reason = reason;
  }

  /** Returns the cause, as the end of a sentence. */
  public String reason() {
    return reason;
  }

  /** Returns the cause as a finding's code. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns that so many boxes of an item are left for this cause. */
  public Finding left(Item item, int quantity) {
    return Finding.of(code(), new Leftover(item.id(), quantity, reason));
  }

  /** Returns why no box of an item can be loaded, or null if nothing so simple forbids it. */
  public static @Nullable Misfit of(Item item, Hold hold) {
    if (!item.mayGoIn(hold.kind())) {
      return OTHER_VEHICLES;
    }
    List<Pose> poses = Pose.allowedBy(item);
    boolean enclosed = false;
    for (Pose pose : poses) {
      if (hold.encloses(pose) && hold.admits(pose)) {
        return item.weight() > hold.payload() ? TOO_HEAVY : null;
      }
      enclosed |= hold.encloses(pose);
    }
    if (enclosed) {
      return DOOR;
    }
    return fitsSomeWay(poses.get(0), hold) ? NEEDS_TIPPING : TOO_LARGE;
  }

  private static boolean fitsSomeWay(Pose pose, Hold hold) {
    for (int first = 0; first < 3; first++) {
      int a = pose.along(first);
      int b = pose.along((first + 1) % 3);
      int c = pose.along((first + 2) % 3);
      if (hold.encloses(new Pose(a, b, c)) || hold.encloses(new Pose(a, c, b))) {
        return true;
      }
    }
    return false;
  }
}
