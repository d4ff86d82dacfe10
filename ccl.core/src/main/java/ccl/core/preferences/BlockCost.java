package ccl.core.preferences;

import ccl.api.preference.Cost;
import ccl.api.rule.Box;
import ccl.api.rule.Load;

/** A cost that judges a block at once, and a single box as a block of one. */
abstract class BlockCost implements Cost {
  private final Outline outline = new Outline();

  /** Returns the cost of the boxes from {@code first} up to {@code end}, which fill the outline. */
  abstract double ofBoxes(Load load, int first, int end, Outline block);

  @Override
  public final double of(Load load, Box box) {
    outline.around(load, box.index(), box.index() + 1);
    return ofBoxes(load, box.index(), box.index() + 1, outline);
  }

  @Override
  public final double ofBlock(Load load, int first) {
    outline.around(load, first, load.size());
    return ofBoxes(load, first, load.size(), outline);
  }
}
