package ccl.core.guess;

import ccl.api.rule.Direction;
import ccl.core.cargo.Pose;
import java.util.List;
import java.util.Set;

/** Finds what a rule says of boxes above and behind each other: support, stacking and order. */
final class StackProbe {
  /** No more boxes than this are laid under another. */
  private static final int MOST_UNDER = 16;

  /** So many kinds, or pairs of them, must agree before a guess is made for all. */
  private static final int WITNESSES = 8;

  enum Answer {
    ALLOWED,
    REFUSED,
    UNTRIED
  }

  private final Questions ask;

  StackProbe(Questions ask) {
    this.ask = ask;
  }

  /** Returns the share of a base that seems to need contact; 0 if some box may float. */
  double support() {
    double least = 1;
    int witnesses = 0;
    for (int kind = 0; kind < ask.kinds.length; kind++) {
      int own = kind;
      Pose flat = ask.least(kind, 2);
      if (flat.dz() < ask.hold.height()
          && ask.find(flat.dx(), flat.dy(), at -> ask.alone(own, at.x(), at.y(), 1, flat))
              != null) {
        return 0;
      }
      Questions.Spot spot =
          witnesses == WITNESSES || 2L * flat.dz() > ask.hold.height()
              ? null
              : ask.find(
                  2L * flat.dx(),
                  flat.dy(),
                  at -> ask.alone(own, at.x(), at.y(), 0, flat) && overhangs(own, at, flat, 0));
      if (spot != null) {
        int refused = Questions.bisect(0, flat.dx(), by -> !overhangs(own, spot, flat, by));
        least = Math.min(least, Math.rint(100 * (1 - (refused - 1.0) / flat.dx())) / 100);
        witnesses++;
      }
    }
    return witnesses == 0 ? 0 : Math.max(least, Double.MIN_VALUE);
  }

  private boolean overhangs(int kind, Questions.Spot at, Pose pose, int by) {
    ask.keep(1);
    return ask.add(kind, at.x() + by, at.y(), pose.dz(), pose);
  }

  /** Returns the sides by which boxes seem to leave; none if the order of stops does not matter. */
  Set<Direction> openSides() {
    int count = ask.kinds.length;
    int aboveRefused = 0;
    int behindRefused = 0;
    boolean behindAllowed = false;
    for (int i = 0; i < WITNESSES; i++) {
      int late = i * count / WITNESSES / 2;
      int early = count - 1 - (i * 3 % WITNESSES) * count / WITNESSES / 2;
      if (ask.kinds[late].stop > ask.kinds[early].stop) {
        Answer above = stack(early, late);
        if (above == Answer.ALLOWED) {
          return Set.of();
        }
        aboveRefused += above == Answer.REFUSED && stack(late, early) == Answer.ALLOWED ? 1 : 0;
        Answer behind = behind(early, late);
        behindAllowed |= behind == Answer.ALLOWED;
        behindRefused += behind == Answer.REFUSED && behind(late, early) == Answer.ALLOWED ? 1 : 0;
      }
    }
    if (behindRefused > 0 && !behindAllowed) {
      return Set.of(Direction.REAR);
    }
    return aboveRefused > WITNESSES / 2
        ? Set.of(Direction.REAR, Direction.LEFT, Direction.RIGHT)
        : Set.of();
  }

  private Answer behind(int front, int rear) {
    Pose a = ask.least(front, 0);
    Pose b = ask.least(rear, 0);
    Questions.Spot spot =
        ask.find(
            (long) a.dx() + b.dx(),
            Math.max(a.dy(), b.dy()),
            at ->
                ask.alone(rear, at.x() + a.dx(), at.y(), 0, b)
                    && ask.alone(front, at.x(), at.y(), 0, a));
    if (spot == null) {
      return Answer.UNTRIED;
    }
    return ask.add(rear, spot.x() + a.dx(), spot.y(), 0, b) ? Answer.ALLOWED : Answer.REFUSED;
  }

  /** Asks whether one kind may rest on another: lying flat, and then in a few other poses. */
  Answer stack(int under, int over) {
    Pose flat = ask.least(under, 2);
    Answer answer = stack(under, flat, over, ask.least(over, 2));
    for (int axis = 0; axis < 2 && answer == Answer.REFUSED; axis++) {
      answer =
          stack(under, flat, over, ask.least(over, axis)) == Answer.ALLOWED
              ? Answer.ALLOWED
              : answer;
    }
    for (Pose a : answer == Answer.REFUSED ? ask.kinds[under].poses : List.<Pose>of()) {
      for (Pose b : ask.kinds[over].poses) {
        if (a.dx() == b.dx() && a.dy() == b.dy() && stack(under, a, over, b) == Answer.ALLOWED) {
          return Answer.ALLOWED;
        }
      }
    }
    return answer;
  }

  /** Lays as many boxes under the other as support it wholly. */
  private Answer stack(int under, Pose a, int over, Pose b) {
    int deep = (b.dx() - 1) / a.dx() + 1;
    int across = (b.dy() - 1) / a.dy() + 1;
    if ((long) deep * across > MOST_UNDER || (long) a.dz() + b.dz() > ask.hold.height()) {
      return Answer.UNTRIED;
    }
    Questions.Spot spot =
        ask.find(
            (long) deep * a.dx(),
            (long) across * a.dy(),
            at -> ask.alone(over, at.x(), at.y(), 0, b) && lay(under, a, at, deep, across));
    if (spot == null) {
      return Answer.UNTRIED;
    }
    return ask.add(over, spot.x(), spot.y(), a.dz(), b) ? Answer.ALLOWED : Answer.REFUSED;
  }

  private boolean lay(int kind, Pose pose, Questions.Spot at, int deep, int across) {
    ask.keep(0);
    for (int i = 0; i < deep * across; i++) {
      if (!ask.add(
          kind, at.x() + i / across * pose.dx(), at.y() + i % across * pose.dy(), 0, pose)) {
        return false;
      }
    }
    return true;
  }
}
