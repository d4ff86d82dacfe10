package ccl.core.flat;

import ccl.core.search.Hashes;

/** Random numbers that are quick, and the same on every machine. */
public final class FastRandom {
  private long state;

  public FastRandom(long seed) {
    state = Hashes.mix(seed);
  }

  /** Returns a number from 0 up to 1. */
  public float next() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (state >>> 40) * 0x1p-24f;
  }

  public float between(double low, double high) {
    return (float) (low + (high - low) * next());
  }

  public int below(int bound) {
    return (int) ((double) next() * bound);
  }

  public boolean chance(double share) {
    return next() < share;
  }

  /** Returns a number with an exponential distribution and a mean of 1. */
  public double tail() {
    return -StrictMath.log(1 - next());
  }
}
