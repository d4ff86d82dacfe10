package ccl.web.report;

/**
 * How much there is of a palletised order in one place. It is written as JSON.
 *
 * @param cartons the boxes on those pallets
 * @param loose the boxes on no pallet
 */
record Cargo(int pallets, int cartons, int loose) {
  static final Cargo NONE = new Cargo(0, 0, 0);

  Cargo plus(Cargo other) {
    return new Cargo(pallets + other.pallets, cartons + other.cartons, loose + other.loose);
  }
}
