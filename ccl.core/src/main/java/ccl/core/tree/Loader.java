package ccl.core.tree;

import static ccl.core.tree.Spaces.STRIDE;

import ccl.api.rule.Region;
import ccl.core.bind.BoundRule;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Packing;
import ccl.core.search.Hashes;
import ccl.core.search.Job;
import ccl.core.search.RuleChecker;
import ccl.core.search.SelfCheck;

/** Makes moves on states, and completes them greedily. Each thread has its own. */
final class Loader {
  /** This many spaces compete for a branch, and more with stops, where a batch has few blocks. */
  private static final int BRANCH_SPACES = 2;

  private static final int BRANCH_SPACES_BY_STOP = 12;

  /** A completion looks at the clock once in this many moves. */
  private static final int MOVES_PER_LOOK = 16;

  /** With more boxes than this a move can be slow, and it looks after each. */
  private static final int MANY_BOXES = 2000;

  private final Job job;
  private final SpacePolicy policy;
  private final BlockCatalog catalog;
  private final SpaceCutter cutter;
  private final StateView view;
  private final Chooser chooser;
  private final Moves greedy = new Moves();
  private final int[] visited = new int[BRANCH_SPACES_BY_STOP];
  private final long[] visitedRanks = new long[BRANCH_SPACES_BY_STOP];

  Loader(Job job, int worker, SpacePolicy policy, BlockCatalog catalog, boolean firstFit) {
    this.job = job;
    this.policy = policy;
    this.catalog = catalog;
    cutter = new SpaceCutter(policy);
    view = new StateView(job.cargo, policy, job.rules(worker));
    chooser =
        new Chooser(
            policy,
            view,
            job.cargo.kinds,
            firstFit,
            job.rules(worker).list().stream().anyMatch(BoundRule::isHintFree));
  }

  /** Returns the empty container. */
  State root() {
    State state = new State(catalog);
    Hold hold = policy.hold;
    state.spaces.add(policy, 0, 0, 0, hold.length(), hold.width(), hold.height());
    for (Region o : policy.barriers) {
      cutter.cut(state.spaces, o.x(), o.y(), o.z(), o.endX(), o.endY(), o.endZ());
    }
    for (Region shelf : hold.shelves()) {
      if (policy.levels) {
        cutter.addLevel(
            state.spaces, shelf.x(), shelf.y(), shelf.endZ(), shelf.endX(), shelf.endY());
      }
    }
    restock(state);
    return state;
  }

  /**
   * Places the most promising block again and again, until none fits.
   *
   * @param first whether this is the search's first load, which may overrun the time a little
   * @return false if the time ran out, though the load so far is valid
   */
  boolean complete(State state, boolean first) {
    view.checker.trusting(true);
    view.forget();
    for (int step = 1; choose(state, greedy, 1, 1); step++) {
      apply(state, greedy.block(0), greedy.x(0), greedy.y(0), greedy.z(0));
      if (SelfCheck.ON) {
        StateCheck.run(state, job.cargo, catalog.batches[state.batch]);
      }
      if ((step % MOVES_PER_LOOK == 0 || state.boxes > MANY_BOXES)
          && (first ? job.isFirstLoadLate() : job.clock.isTimeUp())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes a completion's first move, and ends the batch if that was its last box.
   *
   * @return false if there is no move
   */
  boolean advance(State state) {
    view.checker.trusting(true);
    view.forget();
    if (!choose(state, greedy, 1, 1)) {
      return false;
    }
    apply(state, greedy.block(0), greedy.x(0), greedy.y(0), greedy.z(0));
    if (state.remainingInBatch == 0 && state.batch + 1 < catalog.batches.length) {
      nextBatch(state);
    }
    return true;
  }

  /**
   * Lists the move that a completion would make, and the best few moves. False if there is none.
   */
  boolean branch(State state, Moves next, Moves best, int most) {
    view.checker.trusting(false);
    view.forget();
    return choose(state, next, 1, 1)
        && choose(state, best, most, policy.byStop ? BRANCH_SPACES_BY_STOP : BRANCH_SPACES);
  }

  /** Returns whether giving up the rest of the batch is a move worth trying. */
  boolean maySkip(State state) {
    return !job.allOrNothing && state.batch + 1 < catalog.batches.length;
  }

  private boolean choose(State state, Moves moves, int most, int spaces) {
    while (true) {
      if (state.remainingInBatch > 0) {
        // Rank first, ask lazily: the rules see only the winners, unless they refuse one.
        rate(state, moves, most, spaces, false);
        if (view.isNeeded() && !allAllowed(state, moves)) {
          rate(state, moves, most, spaces, true);
        }
        if (moves.count > 0) {
          return true;
        }
      }
      if (state.batch + 1 == catalog.batches.length) {
        return false;
      }
      nextBatch(state);
    }
  }

  private boolean allAllowed(State state, Moves moves) {
    Block[] blocks = catalog.batches[state.batch].blocks;
    for (int i = 0; i < moves.count; i++) {
      if (!view.allows(state, blocks[moves.block(i)], moves.x(i), moves.y(i), moves.z(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Rates the first few spaces in which something fits, and puts the others before them to sleep.
   */
  private void rate(State state, Moves moves, int most, int wanted, boolean ask) {
    Spaces spaces = state.spaces;
    Batch batch = catalog.batches[state.batch];
    boolean lasting = policy.support > 0 || policy.byStop;
    moves.reset(most);
    int found = 0;
    while (found < wanted) {
      int space = spaces.first();
      if (space < 0) {
        break;
      }
      if (chooser.rate(state, batch, space, moves, ask)) {
        visited[found] = space;
        visitedRanks[found++] = spaces.ranks[space];
      } else if (!lasting && found == 0) {
        spaces.remove(space);
        continue;
      }
      spaces.ranks[space] = Spaces.ASLEEP;
    }
    for (int i = 0; i < found; i++) {
      spaces.ranks[visited[i]] = visitedRanks[i];
    }
  }

  /** Returns the hash that a state would have after a move. */
  long hashAfter(State state, int block, int x, int y, int z) {
    return state.hash
        + (block == Moves.SKIP
            ? Hashes.mix(state.batch)
            : catalog.batches[state.batch].blocks[block].hashAt(x, y, z));
  }

  void apply(State state, int index, int x, int y, int z) {
    if (index == Moves.SKIP) {
      nextBatch(state);
      return;
    }
    Batch batch = catalog.batches[state.batch];
    Block block = batch.blocks[index];
    Spaces spaces = state.spaces;
    int top = z + block.dz;
    state.add(batch, block, x, y, z);
    cutter.cut(spaces, x, y, z, x + block.dx, y + block.dy, top);
    if (policy.levels && block.topDx > 0) {
      if (block.isSpaced()) {
        block.forEachColumn(
            x, y, (atX, atY, endX, endY) -> cutter.addLevel(spaces, atX, atY, top, endX, endY));
      } else {
        cutter.addLevel(spaces, x, y, top, x + block.topDx, y + block.topDy);
      }
    } else if (policy.support > 0) {
      for (int i = 0; i < spaces.count; i++) {
        if (spaces.bounds[STRIDE * i + Spaces.Z] == top) {
          spaces.wake(policy, i); // It may have gained the support that it lacked.
        }
      }
    }
  }

  /** Takes away the room that the finished stop's boxes would block, and starts on the next. */
  private void nextBatch(State state) {
    int[] b = state.bounds;
    for (int at = STRIDE * (state.count - 1); at >= STRIDE * state.batchStart; at -= STRIDE) {
      int y = b[at + Spaces.Y];
      int endY = b[at + Spaces.END_Y];
      int endX = b[at + Spaces.END_X];
      int endZ = b[at + Spaces.END_Z];
      if (policy.blocking.isLengthwise()) {
        cutter.cut(state.spaces, 0, y, b[at + Spaces.Z], endX, endY, endZ);
      }
      if (!policy.levels || !policy.hold.obstacles().isEmpty()) {
        cutter.cut(state.spaces, b[at + Spaces.X], y, 0, endX, endY, endZ);
      }
    }
    for (int i = 0; i < state.spaces.count; i++) {
      if (state.spaces.ranks[i] == Spaces.ASLEEP) {
        state.spaces.wake(policy, i);
      }
    }
    state.hash += Hashes.mix(state.batch++);
    state.batchStart = state.count;
    restock(state);
  }

  private void restock(State state) {
    Batch batch = catalog.batches[state.batch];
    batch.fill(state.stock);
    state.remainingInBatch = 0;
    for (int kind = batch.firstKind; kind < batch.endKind; kind++) {
      int quantity = job.cargo.kinds[kind].quantity();
      state.remaining[kind - batch.firstKind] = quantity;
      state.remainingInBatch += quantity;
    }
  }

  /** Returns whether every rule, trusted or not, allows each of a state's blocks in turn. */
  boolean isAllowed(State state) {
    return view.allowsAll(state);
  }

  RuleChecker checker() {
    return view.checker;
  }

  Packing unpack(State state) {
    return view.unpack(state);
  }

  /** Returns how far a finished state is from the rules about the whole. */
  double excess(State state) {
    return job.guarantees.wholeLoad() ? view.excess(state) : 0;
  }
}
