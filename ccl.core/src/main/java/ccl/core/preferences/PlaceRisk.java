package ccl.core.preferences;

import ccl.api.rule.Box;
import ccl.api.rule.Load;
import java.util.ArrayList;
import java.util.List;

/**
 * A quick guess at how steady a block would be in a place, from its neighbours so far. It guides
 * the search, and {@link Risks} then judges the whole load.
 */
final class PlaceRisk {
  /** By direction, what a risk counts for. Only toward the cab can no neighbour come later. */
  private static final float[] CERTAINTY = {1, 0.5f, 0.5f, 0.5f};

  /** A gap ahead counts this many times as much as in a finished load, as later gaps add to it. */
  private static final float GAPS = 3;

  private final Scale scale;
  private final int reach;
  private final List<Box> ahead = new ArrayList<>();
  private final int[] gaps = new int[Road.DIRECTIONS];

  PlaceRisk(Scale scale) {
    this.scale = scale;
    reach = scale.ticks(Road.REACH);
  }

  /** Returns the sum of the risks of the boxes from {@code first} up to {@code end}. */
  double of(Load load, int first, int end, Outline block) {
    Box last = load.box(end - 1);
    lookAround(load, first, end, block);
    int bottom = stackBottom(load, load.box(first));
    float metres = scale.metresPerTick;
    float height = (block.endZ - bottom) * metres;
    float kilos = scale.kilos(last);
    float tips = 0;
    for (int way = Road.REAR; way < Road.DIRECTIONS; way++) {
      float lever = (way == Road.REAR ? last.dx() : last.dy()) * metres / 2;
      tips =
          Math.max(
              tips,
              CERTAINTY[way]
                  * Road.tipping(way, lever, height / 2, kilos)
                  * Road.leaning(gaps[way] * metres, height));
    }
    float sum = 0;
    for (int i = first; i < end; i++) {
      Box box = load.box(i);
      if (box.x() == block.x) {
        float gap = gapAhead(box) * metres;
        float above = (box.endZ() - bottom) * metres;
        float falls =
            Road.tipping(Road.FRONT, box.dx() * metres / 2, above / 2, kilos)
                * Road.leaning(gap, above);
        sum += Math.max(tips, Math.max(falls, Road.sliding(gap))) + Steady.ofGap(gap) * GAPS;
      }
    }
    return (double) sum * (block.endX - block.x) / last.dx();
  }

  /** Finds what is ahead of a block, and the gaps from its top layer in the other directions. */
  private void lookAround(Load load, int first, int end, Outline block) {
    Box last = load.box(end - 1);
    int middle = block.endZ - last.dz() / 2;
    gaps[Road.REAR] = load.container().endX() - block.endX;
    gaps[Road.LEFT] = block.y;
    gaps[Road.RIGHT] = load.container().endY() - block.endY;
    ahead.clear();
    for (int i = 0, size = load.size(); i < size; i++) {
      Box other = load.box(i);
      if (other.endX() < block.x - reach
          || other.endZ() <= block.z
          || other.z() >= block.endZ
          || other.stop() < last.stop()
          || (i >= first && i < end)) {
        continue;
      }
      if (other.y() < block.endY && other.endY() > block.y) {
        if (other.x() < block.x) {
          ahead.add(other);
        } else if (other.endZ() >= middle) {
          gaps[Road.REAR] = Math.min(gaps[Road.REAR], other.x() - block.endX);
        }
      } else if (other.x() < block.endX && other.endX() > block.x && other.endZ() >= middle) {
        int way = other.y() < block.y ? Road.LEFT : Road.RIGHT;
        gaps[way] = Math.min(gaps[way], Math.max(block.y - other.endY(), other.y() - block.endY));
      }
    }
  }

  private int gapAhead(Box box) {
    float metres = scale.metresPerTick;
    int gap = box.x();
    for (int i = 0; i < ahead.size(); i++) {
      Box other = ahead.get(i);
      int overlap = Math.min(box.endY(), other.endY()) - Math.max(box.y(), other.y());
      int shared = Math.min(box.endZ(), other.endZ()) - Math.max(box.z(), other.z());
      if (shared * metres >= Road.LEAST_SHARED_HEIGHT
          && Road.stops(
              Road.FRONT,
              box.dx() * metres,
              (box.z() + box.dz() / 2f - other.endZ()) * metres,
              box.dy() * metres,
              overlap * metres)) {
        gap = Math.min(gap, box.x() - other.endX());
      }
    }
    return gap;
  }

  /** Returns where the stack under a box begins, as far down as it is hardly any broader. */
  private static int stackBottom(Load load, Box box) {
    Box lowest = box;
    while (lowest.z() > 0) {
      List<Box> beneath = load.beneath(lowest);
      if (beneath.size() != 1 || beneath.get(0).baseArea() > 2 * box.baseArea()) {
        break;
      }
      lowest = beneath.get(0);
    }
    return lowest.z();
  }
}
