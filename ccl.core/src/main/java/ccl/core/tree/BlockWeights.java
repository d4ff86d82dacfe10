package ccl.core.tree;

/**
 * What counts in choosing a space and a block for it. The sets for fill were fitted by simultaneous
 * perturbation, on Bischoff and Ratcliff's problems past those of the published figures.
 *
 * @param shape the powers of a block's length, width and height in its merit, beside its volume
 * @param fewBoxes the power of its count that divides its merit, which saves small boxes for gaps
 * @param kept the power of the share of the space that stays usable
 * @param contact the power of the share of its surface that touches something
 * @param stopsShort the factors for a block that leaves room for a box beside it, along each axis.
 *     One that spans its space leaves fewer and larger spaces
 * @param depth how strongly a block that ends near the cab is preferred
 * @param along in ranking spaces, a step along counts as so many sideways
 * @param up and a step up as so many
 */
record BlockWeights(
    Axes shape,
    double fewBoxes,
    int kept,
    int contact,
    Axes stopsShort,
    double depth,
    int along,
    int up) {
  /** A number for each axis. */
  record Axes(float x, float y, float z) {
    static final Axes ZERO = new Axes(0, 0, 0);
    static final Axes ONE = new Axes(1, 1, 1);
  }

  private static final BlockWeights FLOATING =
      new BlockWeights(Axes.ZERO, 0.33, 2, 3, new Axes(0.85f, 0.87f, 1), 0, 1, 1);

  /** With nothing to stand on but tops, tall blocks on the floor come first, and leave few tops. */
  private static final BlockWeights SUPPORTED =
      new BlockWeights(new Axes(0.25f, 0, 0.75f), 0.5, 3, 2, new Axes(0.8f, 0.65f, 1), 0, 2, 32);

  /** A stop has few blocks to choose from, so spoilt room counts most. Walls are filled in turn. */
  private static final BlockWeights BY_STOP =
      new BlockWeights(
          new Axes(0.15f, -0.5f, 0.35f), 0, 6, 2, new Axes(0.45f, 0.45f, 0.7f), 4, 4, 0);

  /** A first load may be handed over as it is, so it keeps near the cab. */
  private static final BlockWeights TIDY =
      new BlockWeights(Axes.ZERO, 0.2, 1, 4, Axes.ONE, 0, 1, 1);

  private static final BlockWeights TIDY_BY_STOP =
      new BlockWeights(Axes.ZERO, 0.2, 3, 3, Axes.ONE, 8, 8, 0);

  /** With open sides, its stops may also lie side by side. */
  private static final BlockWeights TIDY_BY_SIDES =
      new BlockWeights(Axes.ZERO, 0.2, 3, 3, Axes.ONE, 8, 3, 0);

  static BlockWeights forFill(double support, boolean byStop) {
    if (byStop) {
      return BY_STOP;
    }
    return support > 0 ? SUPPORTED : FLOATING;
  }

  static BlockWeights forTidiness(boolean byStop, boolean lengthwise) {
    if (byStop) {
      return lengthwise ? TIDY_BY_STOP : TIDY_BY_SIDES;
    }
    return TIDY;
  }
}
