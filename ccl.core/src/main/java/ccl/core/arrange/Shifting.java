package ccl.core.arrange;

import ccl.core.flat.Boxes;
import ccl.core.flat.Dice;
import ccl.core.flat.Slider;
import ccl.core.flat.Stow;

/** The changes that move boxes and take none out. */
final class Shifting {
  /** How often a shift is across the container, where most of the free play is. */
  private static final double ACROSS = 0.7;

  /** How often it goes as far as it can. Else it is most likely short, to tune the balance. */
  private static final double ALL_THE_WAY = 0.4;

  private final Boxes boxes;
  private final Dice dice;
  private final Slider slider;

  Shifting(Boxes boxes, Dice dice) {
    this.boxes = boxes;
    this.dice = dice;
    slider = new Slider(boxes, dice);
  }

  /** Returns where a load begins. */
  static int front(Stow stow) {
    int front = Integer.MAX_VALUE;
    for (int slot = stow.first; slot < stow.size; slot++) {
      front = Math.min(front, stow.geo[Stow.STRIDE * slot + Stow.X]);
    }
    return front;
  }

  /** Gathers the free length at one point. */
  void openAt(Stow stow, long point) {
    slider.slideFrom(stow, Stow.X, point, 1);
  }

  /** Closes the gaps toward the cab, and moves the whole load back to begin at about a point. */
  void settle(Stow stow, int front) {
    slider.slideFrom(stow, Stow.X, boxes.hold.length(), 1);
    if (front > front(stow)) {
      slider.slideFrom(stow, Stow.X, 0, (float) (front - front(stow) - 1) / boxes.hold.length());
    }
  }

  /** Moves a slot's stack, the box alone, or the whole load. */
  void shift(Stow stow, int slot) {
    int axis = dice.chance(ACROSS) ? Stow.Y : Stow.X;
    boolean onward = dice.chance(0.5);
    float most = dice.chance(ALL_THE_WAY) ? 1 : dice.next() * dice.next() * dice.next();
    int way = dice.below(5);
    if (way < 2) {
      slider.slideStack(stow, slot, axis, onward, most);
    } else if (way < 4 && !boxes.hasColumns) {
      slider.push(stow, slot, way == 2 ? Stow.X : Stow.Y, way == 3 && onward);
    } else if (axis == Stow.X && onward) {
      settle(stow, dice.chance(ALL_THE_WAY) ? 0 : dice.below(boxes.hold.length() / 2));
    } else {
      slider.slideFrom(stow, axis, onward ? 0 : Integer.MAX_VALUE, most);
    }
  }
}
