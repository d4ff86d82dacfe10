package ccl.api;

import java.util.Locale;

/** The unit of every weight in a problem and its plan. */
public enum WeightUnit {
  KG(1000),
  G(1),
  T(1_000_000),
  LB(453.59237);

  private final double grams;

  WeightUnit(double grams) {
    this.grams = grams;
  }

  /** Returns the symbol that files use, such as {@code kg}. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Converts a weight in another unit to this one. */
  public double from(double weight, WeightUnit unit) {
    return unit == this ? weight : weight * unit.grams / grams;
  }

  /** Returns the unit with this symbol, or throws {@link BadInputException}. */
  public static WeightUnit of(String symbol) {
    return Checks.oneOf(values(), WeightUnit::symbol, symbol, "weight unit");
  }
}
