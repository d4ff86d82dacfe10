package ccl.core.tree;

import ccl.api.rule.Region;
import ccl.core.cargo.Kind;
import java.util.List;

/**
 * Finds the best blocks for a space: goes through those that are in stock and fit, has a {@link
 * Corner} place them and a {@link BlockScorer} score them, and puts the winners to the rules.
 */
final class Chooser {
  private final SpacePolicy policy;
  private final StateView view;
  private final boolean firstFit;
  private final Corner corner;
  private final BlockScorer scorer;
  private final SpaceParts spaceParts;
  private final Refusals refusals;
  private long[] groupStock = new long[0];

  /** Whether a space's other corners are tried, as a rule may mind where a box is. */
  private final boolean slides;

  Chooser(SpacePolicy policy, StateView view, Kind[] kinds, boolean firstFit, boolean slides) {
    this.policy = policy;
    this.view = view;
    this.firstFit = firstFit;
    this.slides = slides;
    corner = new Corner(policy);
    scorer = new BlockScorer(policy, corner);
    spaceParts = new SpaceParts(policy);
    refusals = new Refusals(view, kinds);
  }

  /**
   * Adds a space's best moves to the list.
   *
   * @param ask whether to keep only moves that the rules allow
   * @return false if no block can go there
   */
  boolean rate(State state, Batch batch, int space, Moves moves, boolean ask) {
    if (batch.groups.length == 0) {
      return corner.enter(state, state.spaces, space)
          && rateCorners(state, batch, state.stock, policy.spacing.closed, moves, ask);
    }
    boolean usable = false;
    for (int group = 0; group < batch.groups.length; group++) {
      if (takeStock(state.stock, batch.groups[group])) {
        spaceParts.find(state, space, group);
        for (int part = 0; part < spaceParts.parts.count; part++) {
          usable |=
              corner.enter(state, spaceParts.parts, part)
                  && rateCorners(state, batch, groupStock, spaceParts.bounds, moves, ask);
        }
      }
    }
    return usable;
  }

  /** Narrows the stock to one group's blocks, and returns whether any is left. */
  private boolean takeStock(long[] stock, long[] group) {
    groupStock = groupStock.length < group.length ? new long[group.length] : groupStock;
    long any = 0;
    for (int word = 0; word < group.length; word++) {
      groupStock[word] = stock[word] & group[word];
      any |= groupStock[word];
    }
    return any != 0;
  }

  /** Rates the usual corner, and the others if the rules refuse all there. */
  private boolean rateCorners(
      State state, Batch batch, long[] stock, List<Region> bounds, Moves moves, boolean ask) {
    scorer.begin(bounds);
    for (int number = 0; number < Corner.COUNT; number++) {
      refusals.clear();
      corner.turnTo(number);
      if (rateBlocks(state, batch, stock, moves, ask)) {
        return true;
      }
      if (!slides || refusals.count == 0) {
        break;
      }
    }
    return false;
  }

  /** Goes through the blocks that fit, best merit first, until none can beat the moves so far. */
  private boolean rateBlocks(State state, Batch batch, long[] stock, Moves moves, boolean ask) {
    int roomX = corner.roomX;
    int roomY = corner.roomY;
    int roomZ = corner.roomZ;
    long[] fitX = batch.byLength.sets;
    long[] fitY = batch.byWidth.sets;
    long[] fitZ = batch.byHeight.sets;
    int offsetX = batch.byLength.offset(roomX);
    int offsetY = batch.byWidth.offset(roomY);
    int offsetZ = batch.byHeight.offset(roomZ);
    int looseX = batch.byLength.offsetOfLoose(roomX);
    int looseY = batch.byWidth.offsetOfLoose(roomY);
    int looseZ = batch.byHeight.offsetOfLoose(roomZ);
    int[] sizes = batch.sizes;
    double payload = policy.hold.payload() - state.weight;
    boolean weighed = payload < Double.POSITIVE_INFINITY;
    float nearest = scorer.forDepth(corner.x);
    float mostIfLoose = firstFit ? 1 : nearest * scorer.forCornerAlone();
    float bar = moves.bar();
    boolean usable = false;
    for (int word = 0; word < batch.words; word++) {
      long bits = stock[word] & fitX[offsetX + word] & fitY[offsetY + word] & fitZ[offsetZ + word];
      if (bits != 0 && batch.merits[word << 6] * mostIfLoose <= bar) {
        // From here on, only a block that nearly fills the space along some axis can win.
        if (batch.merits[word << 6] * nearest <= bar) {
          return true;
        }
        usable = true;
        bits &= ~(fitX[looseX + word] & fitY[looseY + word] & fitZ[looseZ + word]);
      }
      for (; bits != 0; bits &= bits - 1) {
        int block = (word << 6) + Long.numberOfTrailingZeros(bits);
        int dx = sizes[3 * block];
        int dy = sizes[3 * block + 1];
        int dz = sizes[3 * block + 2];
        if (((roomX - dx) | (roomY - dy) | (roomZ - dz)) < 0
            || (weighed && batch.blocks[block].weight > payload)) {
          continue;
        }
        float merit = batch.merits[block];
        if (merit * nearest <= bar) {
          return true;
        }
        if ((refusals.count > 0 && refusals.ruleOut(batch.blocks[block]))
            || !corner.supports(dx, dy)) {
          continue;
        }
        if (!firstFit && !scorer.mayBeat(bar, batch, block, dx, dy, dz)) {
          usable = true;
          continue;
        }
        float score = firstFit ? merit : scorer.score(state, dx, dy, dz);
        if (score <= bar) {
          usable = true;
        } else if (offer(state, batch, block, score, moves, ask)) {
          usable = true;
          bar = moves.bar();
        }
      }
    }
    return usable;
  }

  /** Adds a move to the list. Returns false if the rules refuse it. */
  private boolean offer(
      State state, Batch batch, int index, float score, Moves moves, boolean ask) {
    Block block = batch.blocks[index];
    int x = corner.xFor(block.dx);
    int y = corner.yFor(block.dy);
    int z = corner.zFor(block.dz);
    if (ask && !view.allows(state, block, x, y, z)) {
      refusals.add(state, block, corner.columnX(block), corner.columnY(block), z);
      return false;
    }
    moves.add(score, index, x, y, z);
    return true;
  }
}
