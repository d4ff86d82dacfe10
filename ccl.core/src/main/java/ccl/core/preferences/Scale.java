package ccl.core.preferences;

import ccl.api.LengthUnit;
import ccl.api.Numbers;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.rule.Box;

/** Turns a problem's ticks and weights into the metres and kilograms that a road acts on. */
final class Scale {
  /** In kg/m³: what a box of no stated weight is taken to have. */
  private static final double USUAL_DENSITY = 200;

  final float metresPerTick;
  private final double kilosPerUnit;

  Scale(Units units) {
    metresPerTick = (float) LengthUnit.M.from(Numbers.fromTicks(1), units.length());
    kilosPerUnit = WeightUnit.KG.from(1, units.weight());
  }

  int ticks(double metres) {
    return (int) Math.round(metres / metresPerTick);
  }

  float kilos(Box box) {
    double cubed = (double) metresPerTick * metresPerTick * metresPerTick;
    return (float)
        (box.weight() > 0
            ? box.weight() * kilosPerUnit
            : USUAL_DENSITY * cubed * box.baseArea() * box.dz());
  }
}
