package ccl.runtime.stage;

import ccl.runtime.host.Services;

/** The planner on a plain class path, which need not have OSGi. */
public final class ClassPathPlanner extends StagedPlanner {
  public ClassPathPlanner() {
    super(Services.onClassPath());
  }
}
