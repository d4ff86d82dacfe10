package ccl.api;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Exact lengths, and numbers as messages show them.
 *
 * <p>Lengths are exact to three decimals. Rules see them as whole <em>ticks</em>: thousandths of
 * the problem's length unit. The longest side allowed fits an {@code int} and any area fits a
 * {@code long}; a volume may fit neither.
 */
public final class Numbers {
  /** Ticks in one unit of length. */
  public static final int TICKS = 1000;

  /** Enough digits for any length, and few enough to hide the noise of a sum. */
  private static final MathContext SHOWN = new MathContext(12);

  private Numbers() {}

  /** Returns the number of ticks nearest to a length, within the range of an {@code int}. */
  public static int toTicks(double length) {
    return (int) Math.rint(length * TICKS);
  }

  /** Returns the length of a number of ticks. */
  public static double fromTicks(long ticks) {
    return ticks / (double) TICKS;
  }

  /** Writes a number plainly in any locale: {@code 12.5} or {@code 240}. */
  public static String format(double number) {
    if (!Double.isFinite(number) || Math.abs(number) >= 1e21) {
      return Double.toString(number);
    }
    return BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
  }
}
