package ccl.core.ruin;

/** The tuned numbers of ruin and recreate. */
final class Tuning {
  private Tuning() {}

  /** How chains share their rounds. */
  static final class Rounds {
    /** The chains of a search that must be repeatable. */
    static final int FIXED_CHAINS = 2;

    /**
     * Easy loads are done within this many steps, so one chain takes them with no thread's help.
     */
    static final int SOLO_STEPS = 32;

    /** A second chain would begin the mending anew, so it joins later. */
    static final int SOLO_MENDING_STEPS = 160;

    /** A round has this many steps, times boxes, which is a few milliseconds. */
    static final int ROUND_WORK = 4000;

    /** With fewer steps in a round, large loads would keep threads waiting for each other. */
    static final int LEAST_ROUND_STEPS = 4;

    private Rounds() {}
  }

  /** When a step is accepted. */
  static final class Accepting {
    // Temperatures, in mean boxes left out. Hotter wanders further, and settles less.
    static final double HEAT_FOR_ALL = 0.08;
    static final double HEAT_FOR_MOST = 0.05;

    /** For so many steps a box, a neighbouring route's load is mended, and then searched as any. */
    static final int MENDING_STEPS_PER_BOX = 10;

    private Accepting() {}
  }

  /** Which kind of step is taken. */
  static final class Steps {
    // A neighbouring route's load lacks only a few boxes, and random ruins mostly miss their
    // places. While it is mended, this share of steps evicts for one of them. Else that gains no
    // time.
    static final double EVICT = 0.7;

    // How often stacks are slid. The work grows with the square of the boxes, so past a number it
    // is rarer: by their count, and by a further factor.
    static final double SLIDE = 0.3;
    static final int SLIDE_FREELY_UP_TO = 80;
    static final int SLIDE_RARER = 4;

    // Of the slides, the share that opens a gap for a stop; and of the others, the share
    // lengthwise.
    static final double GAP = 0.4;
    static final double ALONG = 0.5;

    // With up to so many boxes, any that finds no place may push others, and in a share of the
    // steps all are placed so. With more, pushing is slower, and only the last share of the steps
    // allows it.
    static final int PUSH_FREELY_UP_TO = 20;
    static final double PUSH_FIRST = 0.5;
    static final double PUSH = 0.3;

    /** How often the early stops of a route are loaded afresh, which undoes a bad start. */
    static final double AFRESH = 0.005;

    // With rules about the whole load: how often a load is only slid, and how often a very heavy
    // box is set down away from the corners. Both move its centre, and neither loads more.
    static final double SLIDE_ONLY = 0.1;
    static final double RESERVE = 0.1;

    /** Where a rule may want gaps, how often free-standing places are tried, which is slow. */
    static final double FREE_STANDING = 0.25;

    private Steps() {}
  }

  /** Which boxes are taken out. */
  static final class Removing {
    /**
     * The most boxes taken out by choice. More escape a dead end sooner, and cost more to put back.
     */
    static final int MOST = 10;

    // How often each way is taken, against the others: around a point, at random, to make room for
    // a box that is out, at an end of the container, and around a stop.
    static final double NEARBY = 6;
    static final double ANY = 1;
    static final double ROOM = 3;
    static final double END = 0.2;
    static final double STOPS = 0.4;

    /**
     * Room is made up to this share of the length from where a stop belongs. Further blocks more.
     */
    static final double STRAY = 0.4;

    private Removing() {}
  }

  /** How room is made for one box. */
  static final class Evicting {
    // The number of places is drawn from this range, with few more likely. Always taking the best
    // of many has the same boxes evict each other for ever.
    static final int FEWEST_PLACES = 4;
    static final int MOST_PLACES = 80;

    /** The share of places that are on top of a box, and not level with it. */
    static final double ON_TOP = 0.4;

    // What evicting any box costs on top of its bulk, and the share by which that varies by chance.
    static final float FLAT = 0.2f;
    static final float NOISE = 0.3f;

    private Evicting() {}
  }

  /** How boxes are put back. */
  static final class Inserting {
    /**
     * Of the boxes that were out before a step, about this many get a try in it. Most fail again.
     */
    static final int TRIES = 8;

    /**
     * With rules about the whole load, how often a box stays out by choice, which may meet them.
     */
    static final double ABSTAIN = 0.1;

    // The places that the rules may refuse a box before it stays out, and with free-standing ones.
    static final int PATIENCE = 10;
    static final int FREE_STANDING_PATIENCE = 60;

    /** The clock is slow to read, and so is read once in this many boxes. */
    static final int BOXES_PER_LOOK = 16;

    private Inserting() {}
  }

  /** What a box costs while it is out. */
  static final class Urgency {
    /** Where the aim is a complete load, what any box that is out costs on top of its size. */
    static final double FLAT = 0.15;

    // A box's cost grows by one share for each step that it is out, by the next while a
    // neighbouring route's load is mended, and fades by the last. Faster growth also gives up good
    // loads.
    static final float URGE = 0.01f;
    static final float MENDING_URGE = 0.05f;
    static final float FADE = 0.0007f;

    /** Fading visits every kind, and so is done once in this many steps. */
    static final int FADE_EVERY = 16;

    private Urgency() {}
  }
}
