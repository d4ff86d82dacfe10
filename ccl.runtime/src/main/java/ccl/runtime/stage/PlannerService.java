package ccl.runtime.stage;

import ccl.api.shipment.Planner;
import ccl.runtime.host.Platform;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The planner as a service. */
@Component(service = Planner.class)
public final class PlannerService extends StagedPlanner {

  /** Creates one with the bundles of a running framework. */
  @Activate
  public PlannerService(BundleContext context) {
    super(new Platform(context));
  }
}
