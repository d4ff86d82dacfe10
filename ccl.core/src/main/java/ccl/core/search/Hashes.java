package ccl.core.search;

/** Well-spread 64-bit hashes, which may be summed to hash a set. */
public final class Hashes {
  private Hashes() {}

  /** Scrambles a number, with the finaliser of SplitMix64. */
  public static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Hashes three numbers onto an earlier hash. */
  public static long of(long hash, int a, int b, int c) {
    return mix(mix(hash + (((long) a << 32) | b)) + c);
  }
}
