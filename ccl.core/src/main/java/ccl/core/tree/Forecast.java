package ccl.core.tree;

import ccl.core.cargo.Kind;
import ccl.core.search.Hashes;
import ccl.core.search.Job;

/**
 * Tells what a state will come to, from the room and the cargo that it has left. Stops are loaded
 * in turn, so this ranks states better than a greedy completion does, and at a fraction of the
 * cost. It is changed only between the depths of a search.
 */
final class Forecast {
  /** So many forecasts count as one trial load. */
  static final int PER_TRIAL = 8;

  /** A load's last moves are judged by their completions, which are short by then. */
  private static final int EXACT_MOVES = 5;

  // What room and cargo are expected to add, were there plenty of the other: the room by its yield
  // in the best load so far, and the cargo by its worth.
  private static final double ROOM = 1.2;
  private static final double CARGO = 0.95;

  private final Kind[] kinds;
  private final Batch[] batches;

  /** For each batch, the worth of those after it. */
  private final double[] later;

  private final double emptyRoom;

  // Of the best finished load.
  private double bestWorth;
  private int bestBlocks;

  // Of this pass.
  private int exactMoves = EXACT_MOVES;
  private int blocks;
  private double perRoom;
  private long memoOffset;
  private int uncounted;

  Forecast(Kind[] kinds, Batch[] batches, double emptyRoom) {
    this.emptyRoom = emptyRoom;
    this.kinds = kinds;
    this.batches = batches;
    later = new double[batches.length];
    for (int i = batches.length - 1; i > 0; i--) {
      later[i - 1] = later[i];
      for (int kind = batches[i].firstKind; kind < batches[i].endKind; kind++) {
        later[i - 1] += kinds[kind].worth * kinds[kind].quantity();
      }
    }
  }

  /** Returns whether a job has stops in order, and nothing but room that limits its load. */
  static boolean suits(Job job, SpacePolicy policy) {
    return policy.byStop
        && !job.guarantees.wholeLoad()
        && job.cargo.weight <= policy.hold.payload();
  }

  /** Takes a finished load, the best so far, as the measure of the next pass. */
  void learn(State finished) {
    bestWorth = finished.worth;
    bestBlocks = finished.count;
  }

  /**
   * Sets what room is expected to yield in this pass.
   *
   * @param score of the job's best load, which another search may have found
   * @param broadest whether no pass can be broader, so that more is better left to completions
   */
  void beginPass(double score, boolean broadest) {
    if (broadest) {
      exactMoves = Math.min(2 * exactMoves, blocks);
    }
    blocks = bestBlocks;
    perRoom = emptyRoom > 0 ? ROOM * Math.max(bestWorth, score) / emptyRoom : 0;
    memoOffset = Hashes.mix(memoOffset + 1);
    uncounted = 0;
  }

  /** Returns what to add to a state's hash, as each pass's forecasts are memorised apart. */
  long memoOffset() {
    return memoOffset;
  }

  /** Counts a forecast, and returns the trial loads that it completes: one or none. */
  int count() {
    uncounted = (uncounted + 1) % PER_TRIAL;
    return uncounted == 0 ? 1 : 0;
  }

  /** Returns whether a state is far enough from the end for its moves to be judged by forecasts. */
  boolean covers(State state) {
    return perRoom > 0 && state.count < blocks - exactMoves;
  }

  double of(State state, double room) {
    int first = batches[state.batch].firstKind;
    double cargo = later[state.batch];
    for (int kind = first; kind < batches[state.batch].endKind; kind++) {
      cargo += kinds[kind].worth * state.remaining[kind - first];
    }
    return state.worth + smoothMinimum(perRoom * room, CARGO * cargo);
  }

  /** The scarcer of the two decides, but plenty of the other leaves more to choose from. */
  private static double smoothMinimum(double a, double b) {
    double least = Math.min(a, b);
    if (least == 0) {
      return 0;
    }
    double ratio = least / Math.max(a, b);
    return least / StrictMath.cbrt(1 + ratio * ratio * ratio);
  }
}
