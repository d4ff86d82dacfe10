package ccl.core.arrange;

/** The tuned numbers of rearranging. */
final class Tuning {
  private Tuning() {}

  /** How the phases share the budget, and when they end. */
  static final class Phases {
    /** Past this many boxes, one change takes too long to be worth it. */
    static final int MOST_BOXES = 3000;

    /** A load that fills more than this share of the room is not worth any overtime. */
    static final double FULL = 0.75;

    /** The lines of a search that must be repeatable. */
    static final int FIXED_LINES = 2;

    /** The share of the budget for making a load short, where that is wanted. */
    static final double SHORTENING = 0.8;

    // A first, short annealing spares an easy load the next phase. It gets this share of the
    // search, or so many changes for each box if that is less.
    static final double FIRST_ANNEALING = 0.2;
    static final int FIRST_CHANGES_PER_BOX = 3;

    /** The share of what is then left for avoiding severe costs. */
    static final double AVOIDING = 0.85;

    /** Nobody could tell a load of this cost from a perfect one. */
    static final double GOOD_ENOUGH = 0.002;

    /** The search ends after this many changes, times the square of the boxes and a few more. */
    static final double CHANGES = 60;

    static final int FEW = 3;

    /** It also ends once this many changes for each box have not gained this share of the cost. */
    static final int PATIENCE = 400;

    static final double GAIN = 0.01;

    /** A round has this many changes, times boxes, which is a few milliseconds. */
    static final int ROUND_WORK = 2000;

    // A change to a large load counts as several trial loads, so that an effort takes about as long
    // as in the other searches: one for so many boxes looked at, and more past each so many aboard.
    static final int WORK_PER_EFFORT = 500;
    static final int LARGE = 300;

    private Phases() {}
  }

  /** How a load is made shorter. */
  static final class Cuts {
    /**
     * It is tried if a box costs this much more at the door than at the cab. Being loose costs 1.
     */
    static final double WORTH_IT = 5;

    // Each try cuts this share off at first. After a failure it cuts less, down to the least.
    static final double FIRST_CUT = 0.08;
    static final double LEAST_CUT = 0.002;

    // Each try has this share of what is left at first, and more after each failure.
    static final double FIRST_SHARE = 0.04;
    static final double GROWTH = 2;

    private Cuts() {}
  }

  /** How severe costs are avoided. */
  static final class Limits {
    /** It is tried while the boxes that are charged severely add this much to a load's cost. */
    static final double WORTH_IT = 0.15;

    /** The share of the budget for one search. What it leaves is for mending its load. */
    static final double HUNT = 0.3;

    /** A search or a mending gives up after this many trial loads for each box. */
    static final long PATIENCE = 200;

    /**
     * Mending begins anew after about this many steps, as a longer one has scrambled the load
     * anyway.
     */
    static final int MENDING_STEPS = 20;

    // So many mended loads are tried, within this share of what is left once there is one.
    static final int MENDINGS = 16;
    static final double CHOOSING = 0.5;

    private Limits() {}
  }

  /** Which changes are made and accepted. */
  static final class Steps {
    /** The temperature at the start, in the cost of one box. */
    static final double HEAT = 0.7;

    // What it costs to miss a rule about the whole: at all, and for each share of excess.
    static final double OUTSIDE = 0.2;
    static final double STERNNESS = 20;

    // The most boxes on the near side of a swap, and by what the width is divided for half a slice.
    // Larger changes escape more, and fail more often.
    static final int MOST_SWAPPED = 3;
    static final int SLICES_PER_WIDTH = 3;

    /** The most boxes that are taken out around one. */
    static final int MOST_NEAR = 5;

    /** A change is made at the costliest of up to this many boxes. */
    static final int SUSPECTS = 10;

    // How often the load is parted to make room for a change, and how often else its gaps are
    // closed.
    static final double OPEN = 0.25;
    static final double SETTLE = 0.6;

    private Steps() {}
  }

  /** Which boxes are taken out. */
  static final class Removing {
    static final int DRAWS = 3;

    // The least that a step along the floor, or up, counts for. Less clears longer, thinner shapes.
    static final double LEAST_STRETCH = 0.2;
    static final double LEAST_STRETCH_UP = 0.1;

    private Removing() {}
  }

  /** How boxes are put back. */
  static final class Inserting {
    /**
     * The most places of one block whose cost is asked for, and that while the rules refuse all.
     */
    static final int PLACES = 10;

    static final int PLACES_IF_REFUSED = 40;

    /** The most poses that are tried for one block, unless none of them has a place. */
    static final int POSES = 3;

    /** With a block that costs less than this for each box, no smaller one is tried. */
    static final float GOOD = 0.15f;

    /** With one that costs more than this, a place is looked for everywhere. */
    static final float BAD = 1.5f;

    /**
     * How far around the stretch that was cleared places are looked for, in widths of the
     * container. Further finds better places, and slows each block.
     */
    static final float AROUND = 0.35f;

    /** How often a block is tried everywhere. */
    static final double FAR = 0.05;

    /** How much earlier a box goes in that others can stand on. */
    static final float CARRIER = 0.5f;

    static final float NOISE = 0.03f;

    /** Where a rule may want gaps, how often free-standing places are tried, which is slow. */
    static final double FREE_STANDING = 0.5;

    private Inserting() {}
  }

  /** Which blocks are tried. */
  static final class Blocks {
    /** How often the width is drawn before the height, which gives walls and not columns. */
    static final double WIDE = 0.6;

    /** How often a row is as long as it can be. */
    static final double FULL = 0.6;

    private Blocks() {}
  }

  /** How boxes are slid. */
  static final class Shifts {
    /** How often a shift is across the container, where most of the free play is. */
    static final double ACROSS = 0.7;

    /** How often it goes as far as it can. Else it is most likely short, to tune the balance. */
    static final double ALL_THE_WAY = 0.4;

    /** Up to so many boxes may all be put in one row along the middle. */
    static final int FEW = 12;

    /**
     * How often such a load is closed up in the middle. One at both ends is balanced, so no small
     * step gains.
     */
    static final double GATHER = 0.15;

    private Shifts() {}
  }
}
