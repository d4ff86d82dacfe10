package ccl.rules.handling;

import ccl.api.Numbers;
import ccl.api.Problem;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A constraint that is wholly said by the gaps between items. */
final class KeptApart implements Constraint {
  private final Hints.Gaps gaps;
  private final int widest;
  private final String unit;

  /** Takes gaps that are the same along and across, and the widest of them. */
  KeptApart(Hints.Gaps gaps, int widest, Problem problem) {
    this.gaps = gaps;
    this.widest = widest;
    unit = problem.units().length().symbol();
  }

  @Override
  public Hints hints() {
    return Hints.NONE.gaps(gaps).sufficient();
  }

  @Override
  public boolean allows(Load load, Box box) {
    for (int i = load.size() - 1; i >= 0; i--) {
      Box other = load.box(i);
      if (i != box.index()
          && distance(box, other) < widest
          && !gaps.between(box.itemIndex(), other.itemIndex()).isKeptBy(box, other)) {
        return false;
      }
    }
    return true;
  }

  private static long distance(Box a, Box b) {
    return Math.max(
        Math.max((long) a.x() - b.endX(), (long) b.x() - a.endX()),
        Math.max((long) a.y() - b.endY(), (long) b.y() - a.endY()));
  }

  @Override
  public void audit(Load load, Findings findings) {
    Box[] along =
        IntStream.range(0, load.size())
            .mapToObj(load::box)
            .sorted(Comparator.comparingInt(Box::x))
            .toArray(Box[]::new);
    for (int i = 0; i < along.length; i++) {
      Box box = along[i];
      for (int j = i + 1; j < along.length && (long) along[j].x() - box.endX() < widest; j++) {
        Box other = along[j];
        long distance = distance(box, other);
        Gap gap = distance < widest ? gaps.between(box.itemIndex(), other.itemIndex()) : Gap.NONE;
        boolean beside = box.z() < other.endZ() && other.z() < box.endZ();
        if (!gap.equals(Gap.NONE) && distance < gap.along() && (beside || gap.up() > 0)) {
          findings.add(
              "too-near",
              List.of(other, box),
              Map.of("gap", Numbers.fromTicks(gap.along())),
              "is "
                  + (distance < 0 ? "in line with " : length(distance) + " from ")
                  + box
                  + ", and must keep "
                  + length(gap.along())
                  + " from it along or across");
        }
      }
    }
  }

  private String length(long ticks) {
    return Numbers.format(Numbers.fromTicks(ticks)) + " " + unit;
  }
}
