package ccl.api;

import java.util.Locale;

/** The unit of every length in a problem and its plan. */
public enum LengthUnit {
  MM(1),
  CM(10),
  M(1000),
  IN(25.4),
  FT(304.8);

  private final double millimetres;

  LengthUnit(double millimetres) {
    this.millimetres = millimetres;
  }

  /** Returns the symbol that files use, such as {@code cm}. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Converts a length in another unit to this one. */
  public double from(double length, LengthUnit unit) {
    return unit == this ? length : length * unit.millimetres / millimetres;
  }

  /** Returns the unit with this symbol, or throws {@link BadInputException}. */
  public static LengthUnit of(String symbol) {
    return Checks.oneOf(values(), LengthUnit::symbol, symbol, "length unit");
  }
}
