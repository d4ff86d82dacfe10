package ccl.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Checks many routes over one problem's stops, as a router does. Thread-safe. It keeps the rules
 * that it began with until it is closed, and calls them on the caller's thread, with no guard
 * against a rule that hangs.
 *
 * <p>Answers are kept in a bounded cache, and reused for the very same route alone. A part of a
 * route that fits need not fit, because boxes hold each other up.
 */
@ProviderType
public interface RouteChecker extends AutoCloseable {
  /** The answer for one route. Immutable. */
  @ProviderType
  interface Result {
    /**
     * Returns whether the route's boxes fit. A load that fits has been judged again, apart from the
     * search.
     */
    Verdict verdict();

    /** Returns whether the verdict is {@link Verdict#FITS}. */
    default boolean fits() {
      return verdict() == Verdict.FITS;
    }

    /** Returns the proof behind {@link Verdict#DOES_NOT_FIT}. */
    Optional<String> reason();

    /**
     * Returns how near the route came, from 0 if it fits up to 1: the share of its volume that the
     * best load left out. For a route that was refused at sight, it is the share by which it is too
     * heavy or too large, or 1 if a box fits no way.
     */
    double left();

    /**
     * Returns an estimate of how far a longer search would be from a load: 0 if the route fits, and
     * infinite if it is proved not to. From 1 on, the checker gives a route up as "unknown" without
     * using the rest of its budget, unless that is {@link Budget#patient()}.
     */
    double hopelessness();

    /**
     * Makes the plan, for a problem of this route's stops alone. Call it before the checker is
     * closed.
     */
    Plan plan();
  }

  /**
   * Checks a route.
   *
   * @param route the numbers that the stops have in the problem, in visiting order
   * @throws BadInputException if a stop is not in the problem, or is visited twice
   */
  Result check(int... route);

  /**
   * Checks a route, starting from the load of one that differs by a stop or two, which is quicker.
   *
   * @param neighbour an answer of this checker; null to start from nothing
   */
  Result check(int[] route, @Nullable Result neighbour);

  /** Checks a route with a budget of its own, such as a longer one for a route that matters. */
  Result check(int[] route, @Nullable Result neighbour, Budget budget);

  /** Returns the number of its last stop. */
  int stops();

  /**
   * Returns a checker with one more stop, whose number is one more than {@link #stops()}. It knows
   * what this one has found, and takes this one's answers as neighbours. Close both.
   *
   * @param items the new stop's, whatever stop they name
   * @throws BadInputException if the name or an item's id is in use
   */
  RouteChecker withStop(String name, List<Item> items);

  /** Empties the cache. Answers that were handed out stay good, also as neighbours. */
  void forget();

  /** Lets go of the cache and the rules. */
  @Override
  void close();
}
