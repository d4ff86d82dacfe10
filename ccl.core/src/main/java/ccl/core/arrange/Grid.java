package ccl.core.arrange;

import ccl.core.cargo.Hold;
import ccl.core.cargo.Pose;
import ccl.core.flat.Boxes;
import ccl.core.flat.Dice;

/** A block of like boxes in one pose. */
record Grid(int pose, int deep, int across, int high) {
  /** How often the width is drawn before the height, which gives walls and not columns. */
  private static final double WIDE = 0.6;

  /** How often a row is as long as it can be. */
  private static final double FULL = 0.6;

  /** What is done for each box of a block. */
  interface BoxAction {
    void at(int number, int x, int y, int z);
  }

  /** Draws a grid of at most so many boxes. */
  static Grid draw(Dice dice, Hold hold, Boxes.Shape shape, int pose, int most) {
    if (most == 1) {
      return new Grid(pose, 1, 1, 1);
    }
    Pose box = shape.poses[pose];
    int widest = hold.width() / box.dy();
    int highest = shape.carriesItself ? hold.height() / box.dz() : 1;
    int across;
    int high;
    if (dice.chance(WIDE)) {
      across = row(dice, Math.min(most, widest));
      int layers = Math.min(most / across, highest);
      high = 1 + Math.max(dice.below(layers), dice.below(layers));
    } else {
      high = 1 + dice.below(Math.min(most, highest));
      across = row(dice, Math.min(most / high, widest));
    }
    return new Grid(
        pose, row(dice, Math.min(most / across / high, hold.length() / box.dx())), across, high);
  }

  private static int row(Dice dice, int most) {
    return dice.chance(FULL) ? most : 1 + dice.below(most);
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
          action.at(number++, x + i * box.dx(), y + j * box.dy(), z + k * box.dz());
        }
      }
    }
  }
}
