package ccl.exact.mip;

import java.util.LinkedHashMap;
import java.util.Map;

/** A linear expression: a constant, and a coefficient for each variable. Immutable. */
record Sum(double constant, Map<String, Double> terms) {
  static Sum of(double constant) {
    return new Sum(constant, Map.of());
  }

  static Sum of(String variable) {
    return new Sum(0, Map.of(variable, 1.0));
  }

  Sum plus(Sum other) {
    return plus(1, other);
  }

  Sum plus(double factor, Sum other) {
    Map<String, Double> all = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (variable, coefficient) -> all.merge(variable, factor * coefficient, Double::sum));
    all.values().removeIf(coefficient -> Math.abs(coefficient) < 1e-12);
    return new Sum(constant + factor * other.constant, all);
  }
}
