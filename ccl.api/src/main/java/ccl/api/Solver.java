package ccl.api;

import ccl.api.routing.RoundCost;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Loads containers. Thread-safe. In OSGi it is a service; elsewhere, use {@link #create()}.
 *
 * <p>Each method throws {@link BadInputException} if the problem names a rule, setting, profile or
 * strategy that is not there, if it is to load one that has a {@link Pallet}, or if its pinned
 * boxes or those aboard break a rule, and {@link SolverException} if a rule or ccl itself fails. A
 * call keeps the rules that it began with, whatever is deployed or removed meanwhile.
 */
@ProviderType
public interface Solver {
  /** Returns a solver with the rules, profiles and strategies on the class path. */
  static Solver create() {
    return ServiceLoader.load(Solver.class)
        .findFirst()
        .orElseThrow(
            () -> new SolverException("No solver found. Put ccl.core on the class path.", null));
  }

  /**
   * Loads as much value as it can, and then as well as it can by the problem's preferences. It
   * stops early once the load no longer improves.
   */
  Plan solve(Problem problem, Budget budget);

  /**
   * Answers whether everything fits, as early as it can, with no regard to preferences. After a
   * proof, little or nothing is placed.
   */
  Plan check(Problem problem, Budget budget);

  /**
   * Rearranges the boxes of a plan to suit its problem's preferences, and gives it its notices. The
   * same boxes stay loaded. With pinned boxes or any aboard, nothing moves.
   *
   * @throws BadInputException if the plan is not valid
   */
  Plan improve(Plan plan, Budget budget);

  /**
   * Solves a changed problem, and keeps as much of an earlier plan as it can, with items matched by
   * id. It moves boxes only to load more, or to keep the rules. The result has its {@link
   * Plan#changes()}.
   *
   * @param from any plan, valid or not, in any units
   */
  Plan replan(Problem problem, Plan from, Budget budget);

  /**
   * Judges a plan that was changed by hand, or whose problem was. It moves nothing. Boxes that are
   * no longer ordered go, the others are put in loading order, and what is left is counted anew.
   *
   * @return the plan with its notices; or with its {@link Plan#faults()} and the verdict "unknown"
   */
  Plan review(Plan plan);

  /**
   * Audits a plan from anywhere under its problem's rules, and its pallets if it has any. An empty
   * list means that it is valid.
   */
  List<Violation> verify(Plan plan);

  /**
   * Loads everything into the fewest containers, or into the cheapest mix of {@link
   * Problem#vehicles()}. A stop stays in one vehicle where that is found to cost no more.
   */
  Fleet pack(Problem problem, Budget budget);

  /**
   * Audits each plan of a fleet, and counts them against its order. An empty list means that it is
   * valid.
   */
  List<Violation> verify(Fleet fleet);

  /**
   * Does as {@link #verify(Plan)}, and gives the faults as data. Their texts call a box "box N", as
   * a step of the loading sheet may hold several.
   */
  List<Finding> audit(Plan plan);

  /** Does as {@link #verify(Fleet)}, and gives the faults as {@link #audit(Plan)} does. */
  List<Finding> audit(Fleet fleet);

  /**
   * Prepares a problem's cargo and rules, for checking routes over its stops within a budget each.
   */
  RouteChecker routeChecker(Problem problem, Budget budget);

  /** Tells in a planner's words why a valid plan leaves boxes of an item behind. */
  String explain(Plan plan, String item);

  /**
   * Tries a deployed rule on random loads, always the same ones, for its author.
   *
   * <p>The name may also be a preference's, which must then cost the same for the same load, in any
   * order, and tell some loads apart.
   *
   * @return each way in which its {@code allows}, its hints and its audit disagree, with an
   *     example; or that it refused no load, and so was not really tried
   */
  List<String> testRule(String rule, Map<String, ?> settings);

  /**
   * Tries a deployed rule on random loads of an order's items, with the settings that the order
   * gives it. A rule that looks for certain words or sizes needs this.
   *
   * @return as {@link #testRule(String, Map)}
   */
  List<String> testRule(String rule, Problem order);

  /**
   * Asks a deployed rule about tiny loads, for its author.
   *
   * @return for each hint that it seems to keep and does not give, the call that would add it to
   *     {@code Hints.NONE}. Each is a guess, for the author to confirm
   */
  List<String> suggestHints(String rule, Map<String, ?> settings);

  /** Does as {@link #suggestHints(String, Map)}, with an order's items and settings. */
  List<String> suggestHints(String rule, Problem order);

  /**
   * Returns a problem as its plans hold it, with no search: under the profile {@code basic}, with
   * its rules and preferences written out, the attributes of its items in their plain form, and a
   * warning for each key that nothing reads. Each kind of vehicle keeps its own rules to itself.
   */
  Problem resolve(Problem problem);

  /** Returns what is deployed at this moment. */
  Catalog catalog();

  /**
   * Binds the {@link ccl.api.routing.RoundRule}s among a problem's rules and its container's, for
   * one thread, and returns them by name.
   */
  Map<String, RoundCost> roundRules(Problem problem);
}
