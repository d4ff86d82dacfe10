package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.SolverException;
import ccl.api.io.Exporter;
import ccl.api.io.Source;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Blames whatever an importer or an exporter throws on its bundle, and names the file. */
record FormatGuard(Object service, String bundle, String noun) implements InvocationHandler {
  /** The service is called as it is if it is ours, since a proxy takes a while to make. */
  static <T> T around(Class<T> type, T service, String bundle) {
    if (bundle.startsWith("ccl.io")
        || bundle.startsWith("ccl.web")
        || bundle.startsWith("ccl.papers")) {
      return service;
    }
    String noun = type == Exporter.class ? "exporter" : "importer";
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new FormatGuard(service, bundle, noun)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws IllegalAccessException, IOException {
    try {
      Object result = method.invoke(service, arguments);
      return result instanceof Exporter exporter
          ? around(Exporter.class, exporter, bundle)
          : result;
    } catch (InvocationTargetException e) {
      Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
      String file = arguments != null && arguments[0] instanceof Source source ? source.name() : "";
      if (thrown instanceof BadInputException refusal) {
        throw String.valueOf(refusal.getMessage()).startsWith(file) ? refusal : refusal.at(file);
      }
      if (thrown instanceof IOException failure) {
        throw failure;
      }
      if (thrown instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new SolverException(
          (file.isEmpty() ? "" : file + ": ")
              + "The "
              + noun
              + " of bundle "
              + bundle
              + " threw "
              + thrown
              + ". Tell its author; CCL_TRACE=1 shows where.",
          thrown);
    }
  }
}
