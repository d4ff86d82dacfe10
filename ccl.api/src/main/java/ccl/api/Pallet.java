package ccl.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of empty pallet, and how high and heavy it may be built. Immutable: each method that takes
 * a value returns a changed copy, or throws {@link BadInputException}.
 */
public final class Pallet {
  /** The room straight above the deck. */
  private final Container space;

  private final double deck;
  private final double tare;
  private final double overhang;

  private final boolean stackable;

  private Pallet(Container space, double deck, double tare, double overhang, boolean stackable) {
    this.stackable = stackable;
    this.space = space;
    this.deck = deck;
    this.tare = tare;
    this.overhang = overhang;
  }

  /**
   * Returns a pallet with a deck of no height or weight, no overhang and no limit on weight.
   *
   * @param height the most that its boxes may reach above the deck
   */
  public static Pallet of(double length, double width, double height) {
    return new Pallet(
        Container.of(
            Checks.positive("pallet: length", length),
            Checks.positive("pallet: width", width),
            Checks.positive("pallet: height", height)),
        0,
        0,
        0,
        true);
  }

  /** Returns the deck's length. */
  public double length() {
    return space.length();
  }

  /** Returns the deck's width. */
  public double width() {
    return space.width();
  }

  /** Returns the most that its boxes may reach above the deck. */
  public double height() {
    return space.height();
  }

  /** Sets the most that its boxes may reach above the deck. */
  public Pallet height(double height) {
    return new Pallet(
        of(length(), width(), height).space.maxWeight(maxWeight()),
        deck,
        tare,
        overhang,
        stackable);
  }

  /** Returns the most weight on the deck, which is infinite unless set. */
  public double maxWeight() {
    return space.maxWeight();
  }

  /** Sets the most weight on the deck. */
  public Pallet maxWeight(double maxWeight) {
    if (maxWeight != Double.POSITIVE_INFINITY) {
      Checks.notNegative("pallet: maxWeight", maxWeight);
    }
    return new Pallet(space.maxWeight(maxWeight), deck, tare, overhang, stackable);
  }

  /** Returns the height of the empty pallet. */
  public double deck() {
    return deck;
  }

  /** Sets the height of the empty pallet. */
  public Pallet deck(double deck) {
    return new Pallet(space, Checks.notNegative("pallet: deck", deck), tare, overhang, stackable);
  }

  /** Returns the weight of the empty pallet. */
  public double tare() {
    return tare;
  }

  /** Sets the weight of the empty pallet. */
  public Pallet tare(double tare) {
    return new Pallet(space, deck, Checks.summable("pallet: tare", tare), overhang, stackable);
  }

  /** Returns how far a box may stand out over each edge of the deck. */
  public double overhang() {
    return overhang;
  }

  /** Sets how far a box may stand out over each edge of the deck. */
  public Pallet overhang(double overhang) {
    return new Pallet(
        space, deck, tare, Checks.notNegative("pallet: overhang", overhang), stackable);
  }

  /** Returns whether a built one may carry another, or stand on one. A roll cage may not. */
  public boolean isStackable() {
    return stackable;
  }

  /** Sets whether a built one may carry another, or stand on one. By default it may. */
  public Pallet stackable(boolean stackable) {
    return new Pallet(space, deck, tare, overhang, stackable);
  }

  /**
   * Returns the room for its boxes, with the overhang all round. It is the container of a built
   * pallet's plan, in which the deck thus begins at the overhang along x and y.
   */
  public Container loadSpace() {
    return Container.of(
            Rounding.down(length() + 2 * overhang), Rounding.down(width() + 2 * overhang), height())
        .maxWeight(maxWeight());
  }

  /** Returns the same pallet in other units. Room that is not a whole tick there is given up. */
  public Pallet convert(Units from, Units to) {
    return new Pallet(
        space.convert(from, to),
        Rounding.up(to.length().from(deck, from.length())),
        to.weight().from(tare, from.weight()),
        Rounding.down(to.length().from(overhang, from.length())),
        stackable);
  }

  private List<Object> parts() {
    return List.of(space, deck, tare, overhang, stackable);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pallet pallet && parts().equals(pallet.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return space.toString();
  }
}
