package ccl.api.pallets;

import ccl.api.Budget;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.SolverException;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Stage;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Builds the boxes of a problem that has a {@link Problem#pallet()} onto pallets, and loads those.
 * Thread-safe. In OSGi it is a service; elsewhere, use {@link #create()}.
 *
 * <p>Each method throws as a {@link ccl.api.Solver}'s does, and also if the problem has no pallet,
 * or is to be loaded where no pallet can enter.
 */
@ProviderType
public interface Palletiser {
  /** Returns one with the rules on the class path. */
  static Palletiser create() {
    return ServiceLoader.load(Palletiser.class)
        .findFirst()
        .orElseThrow(
            () ->
                new SolverException(
                    "No palletiser found. Put ccl.pallets on the class path.", null));
  }

  /**
   * Builds the fewest pallets, each for one stop, with no regard to the vehicle.
   *
   * @return a plan for each pallet, which {@link BuiltPallet#in} groups; and as left, the boxes
   *     that travel as they are or that no pallet takes
   */
  Fleet palletise(Problem problem, Budget budget);

  /**
   * Builds pallets to suit the container, and loads as much as it can of them and of the rest.
   *
   * @return a plan with its {@link Plan#pallets()}. It says "does not fit" only if no other pallets
   *     could fit either
   */
  Plan solve(Problem problem, Budget budget);

  /** Does as {@link #solve}, but answers as early as it can. */
  Plan check(Problem problem, Budget budget);

  /**
   * Builds pallets to suit the vehicles, and loads them and the rest into the fewest.
   *
   * @return a fleet with its {@link Fleet#pallets()}. Its lower bounds are for those pallets
   */
  Fleet pack(Problem problem, Budget budget);

  /**
   * Does as {@link #palletise(Problem, Budget)}, and keeps each earlier pallet whose boxes are
   * still ordered.
   */
  Shipment palletise(Shipment shipment, Budget budget);

  /**
   * Returns a stage that builds pallets to suit the vehicles, and has another stage load them. It
   * keeps each earlier pallet whose boxes are still ordered, and does not audit the result.
   */
  Stage before(Stage loading);
}
