package ccl.api.shipment;

import ccl.api.Budget;
import ccl.api.SolverException;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Plans a shipment, or a change to one. Thread-safe. In OSGi it is a service; elsewhere, use {@link
 * #create()}.
 *
 * <p>Each search first builds the order's pallets, if it has a {@link ccl.api.Problem#pallet()}. It
 * keeps every box that is aboard or pinned, and as much else of the shipment's trips as it can. Its
 * result has passed the audit. It throws as a {@link ccl.api.Solver} does, and also if boxes are
 * aboard that are no longer ordered.
 */
@ProviderType
public interface Planner {
  /** Returns one with the bundles on the class path. */
  static Planner create() {
    return ServiceLoader.load(Planner.class)
        .findFirst()
        .orElseThrow(
            () ->
                new SolverException("No planner found. Put ccl.runtime on the class path.", null));
  }

  /** Loads as much as it can into the order's container. */
  Shipment solve(Shipment shipment, Budget budget);

  /** Answers whether everything fits the order's container, as early as it can. */
  Shipment check(Shipment shipment, Budget budget);

  /**
   * Loads everything into the fewest vehicles, or the cheapest. A vehicle that a change does not
   * concern stays as it is.
   */
  Shipment pack(Shipment shipment, Budget budget);

  /**
   * Finds routes whose cargo loads, among {@link Shipment#places()}. A vehicle that a change does
   * not concern stays as it is.
   */
  Shipment route(Shipment shipment, Budget budget);

  /** Builds the pallets alone. */
  Shipment palletise(Shipment shipment, Budget budget);

  /**
   * Judges a shipment whose order or trips were changed by hand, as {@link ccl.api.Solver#review}
   * judges a plan. It moves nothing, and each trip's plan gets its faults.
   */
  Shipment review(Shipment shipment);
}
