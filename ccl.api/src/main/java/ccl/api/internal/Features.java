package ccl.api.internal;

/** Starts the parts that most commands do without. The launcher provides it. */
public interface Features {
  /** Starts the bundles in a folder of {@code bundles/}, such as {@code web}, unless they run. */
  void start(String feature);
}
