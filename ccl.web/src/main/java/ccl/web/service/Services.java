package ccl.web.service;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** The framework's services, looked up for each request so that deployments take effect. */
record Services(BundleContext context) {
  <T> Stream<T> all(Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted(Comparator.reverseOrder())
          .map(context::getService)
          .filter(Objects::nonNull);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("No filter was given", e);
    }
  }

  <T> T one(Class<T> type) {
    return all(type)
        .findFirst()
        .orElseThrow(() -> new Refusal(503, "No " + type.getSimpleName() + " is running."));
  }
}
