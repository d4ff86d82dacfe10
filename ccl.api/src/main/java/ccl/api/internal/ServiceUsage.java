package ccl.api.internal;

/** What the solver tells the deploy folder. */
public interface ServiceUsage {
  /** Returns whether a call under way uses a removed service, whose bundle must then stay. */
  boolean isInUse(Object service);
}
