package ccl.api.internal;

/** Starts the parts that most commands do without. The launcher provides it. */
public interface Features {
  /**
   * Starts the bundles in a folder of {@code bundles/}, unless they run. {@code distribution.xml}
   * fills the folders: {@code report} (the HTML exporter, and the service's code), {@code web}
   * (Jetty), {@code shell} (Gogo), {@code routing} and {@code poi}.
   */
  void start(String feature);
}
