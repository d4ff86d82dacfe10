package ccl.core.change;

/** The tuned numbers of changing a plan. */
final class Tuning {
  private Tuning() {}

  /** How the phases share the budget, and when they end. */
  static final class Phases {
    /** Past this many boxes, placing them one by one takes too long. */
    static final int MOST_BOXES = 10_000;

    /** The attempts at supports for pinned boxes. */
    static final int SUPPORT_ATTEMPTS = 60;

    /** The steps in which further boxes may mend what the audit finds in the fixed ones. */
    static final int HOPELESS_STEPS = 200;

    // The shares of what is left of the budget: for mending, for loading the rest of an earlier
    // plan afresh, for loading afresh where there is none, and for improving a complete load.
    static final double MENDING = 0.15;
    static final double AFRESH = 0.2;
    static final double FIRST_LOAD = 0.6;
    static final double IMPROVING = 0.2;

    /** Improving ends after this many steps with no gain, for each box that has moved or is new. */
    static final int PATIENCE = 60;

    private Phases() {}
  }

  /** Which steps are taken and accepted. */
  static final class Steps {
    // Temperatures, in mean boxes: while boxes are left, and after. Hotter moves more on the way.
    static final double HEAT = 0.03;
    static final double COMPLETE_HEAT = 0.003;

    /**
     * What a box that costs 1 by the preferences counts for, in mean boxes: far less than a move.
     */
    static final double PREFERRING = 0.01;

    /**
     * What a box costs more, as a factor, if its stop must go whole because part of it is fixed.
     */
    static final double BEGUN_STOP = 20;

    /** With rules about the whole, how often an item stays out by choice. */
    static final double ABSTAIN = 0.15;

    /** Of the items that were out before a step, about this many get a try in it. */
    static final int TRIES = 8;

    /**
     * How often the earlier places are tried first, and how often free-standing ones where a rule
     * may want them.
     */
    static final double EARLIER_FIRST = 0.85;

    static final double FREE_STANDING = 0.25;

    /** The weights by which a box is drawn to the cab, among a load that is complete. */
    static final float DEEPEST = 4;

    private Steps() {}
  }

  /** Which boxes are taken out. */
  static final class Removing {
    // While boxes are left: how often the least is taken out that frees a place for one, and how
    // often the rear of the load is moved to open a gap.
    static final double EVICT = 0.4;
    static final double SHIFT = 0.1;

    /** Once none is left, how often an earlier place is cleared for its box. */
    static final double RETURN = 0.4;

    /** The most boxes that are taken out by choice from a complete load. */
    static final int MOST = 6;

    private Removing() {}
  }

  /** How boxes are put back. */
  static final class Inserting {
    // The places that the rules may refuse a box before it stays out, and with free-standing ones.
    static final int PATIENCE = 12;
    static final int FREE_STANDING_PATIENCE = 60;

    /** The allowed places among which the preferences choose, and what their cost counts for. */
    static final int CHOICES = 10;

    static final float CARE = 3;

    private Inserting() {}
  }

  /** How boxes are chosen to carry a pinned one. */
  static final class Pins {
    /**
     * The most boxes that are put under the pinned ones by choice, and that are looked at for each.
     */
    static final int MOST_CHOSEN = 200;

    static final int MOST_KINDS = 40;

    /**
     * How much more a box is liked that reaches something to stand on, and one that its like can
     * carry there.
     */
    static final double REACHING = 4;

    static final double STACKING = 3;

    private Pins() {}
  }
}
