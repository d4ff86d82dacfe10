package ccl.core.arrange;

import ccl.api.rule.Gap;
import ccl.core.arrange.Tuning.Blocks;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.FastRandom;
import ccl.core.search.Spacing;

/** A block of like boxes in one pose, with the gap that they keep from each other. */
record Grid(int pose, int deep, int across, int high, Gap gap) {
  /** What is done for each box of a block. */
  interface BoxAction {
    void at(int number, int x, int y, int z);
  }

  /** Draws a grid of at most so many boxes. */
  static Grid draw(FastRandom random, Hold hold, Boxes.Shape shape, int pose, int most) {
    if (most == 1) {
      return new Grid(pose, 1, 1, 1, Gap.NONE);
    }
    Pose box = shape.poses[pose];
    Gap gap = shape.ownGap;
    int widest = Spacing.inRow(hold.width(), box.dy(), gap.across());
    int highest = shape.carriesItself && gap.up() == 0 ? hold.height() / box.dz() : 1;
    int across;
    int high;
    if (random.chance(Blocks.WIDE)) {
      across = row(random, Math.min(most, widest));
      int layers = Math.min(most / across, highest);
      high = 1 + Math.max(random.below(layers), random.below(layers));
    } else {
      high = 1 + random.below(Math.min(most, highest));
      across = row(random, Math.min(most / high, widest));
    }
    return new Grid(
        pose,
        row(
            random,
            Math.min(most / across / high, Spacing.inRow(hold.length(), box.dx(), gap.along()))),
        across,
        high,
        gap);
  }

  private static int row(FastRandom random, int most) {
    return random.chance(Blocks.FULL) ? most : 1 + random.below(most);
  }

  int boxes() {
    return deep * across * high;
  }

  /** Goes through the boxes of a block at a corner, each after the one that it rests on. */
  void forEachBox(Pose box, int x, int y, int z, BoxAction action) {
    int number = 0;
    for (int k = 0; k < high; k++) {
      for (int i = 0; i < deep; i++) {
        for (int j = 0; j < across; j++) {
          action.at(
              number++,
              x + Spacing.offset(i, box.dx(), gap.along()),
              y + Spacing.offset(j, box.dy(), gap.across()),
              z + k * box.dz());
        }
      }
    }
  }
}
