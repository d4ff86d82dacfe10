package ccl.api;

/** The units of a problem. Its plan uses the same. */
public record Units(LengthUnit length, WeightUnit weight) {
  /** Centimetres and kilograms. */
  public static final Units DEFAULT = new Units(LengthUnit.CM, WeightUnit.KG);
}
