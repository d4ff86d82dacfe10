package ccl.deploy;

import ccl.api.BadInputException;
import ccl.api.io.ColumnMapping;
import ccl.api.io.Exporter;
import ccl.api.io.Glossary;
import ccl.api.io.Importer;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.ProductList;
import ccl.api.preference.Preference;
import ccl.api.rule.Profile;
import ccl.api.rule.Rule;
import ccl.api.search.Strategy;
import ccl.runtime.Formats;
import ccl.runtime.host.Platform;
import ccl.runtime.option.Setup;
import ccl.runtime.option.VehicleList;
import ccl.runtime.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** What one version of a file has brought into the framework. */
final class Deployed {
  /** The service property that names the file behind a service that has no bundle of its own. */
  static final String ORIGIN = "ccl.origin";

  private static final List<Class<?>> NAMED =
      List.of(
          Rule.class,
          Preference.class,
          Profile.class,
          Strategy.class,
          Preset.class,
          PalletPreset.class,
          ProductList.class);

  final List<Object> services = new ArrayList<>();
  final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  final @Nullable Bundle bundle;
  private final Set<String> names = new TreeSet<>();

  /** Unlike names, these may repeat another bundle's: the higher service ranking wins. */
  private final Set<String> formats = new TreeSet<>();

  Deployed(@Nullable Bundle bundle) {
    this.bundle = bundle;
  }

  void add(Object service) {
    services.add(service);
    if (service instanceof Importer importer) {
      formats.add("importer " + importer.format());
    }
    if (service instanceof Exporter exporter) {
      formats.add("exporter ." + Formats.ending(exporter));
    }
    Optional<String> name = nameOf(service);
    if (name.isPresent() && !names.add(name.get())) {
      throw new BadInputException("It holds the " + name.get() + " twice. Rename one.");
    }
  }

  private static Optional<String> nameOf(Object service) {
    if (service instanceof Rule rule) {
      return Optional.of("rule " + rule.spec().name());
    }
    if (service instanceof Preference preference) {
      return Optional.of("preference " + preference.spec().name());
    }
    if (service instanceof Profile profile) {
      return Optional.of("profile " + profile.name());
    }
    if (service instanceof ColumnMapping mapping) {
      return Optional.of("mapping " + mapping.name().replace(ColumnsFile.ENDING, ""));
    }
    if (service instanceof Glossary glossary) {
      return Optional.of("words " + glossary.name().replace(DataFile.WORDS, ""));
    }
    if (service instanceof Phrases phrases) {
      return Optional.of("language " + phrases.code());
    }
    if (service instanceof VehicleList list) {
      return Optional.of("vehicles " + list.name());
    }
    if (service instanceof Setup setup) {
      return Optional.of("setup " + setup.name());
    }
    if (service instanceof ProductList list) {
      return Optional.of("products " + list.name());
    }
    if (service instanceof Strategy strategy) {
      return Optional.of("strategy " + strategy.name());
    }
    if (service instanceof PalletPreset pallet) {
      return Optional.of("pallet " + pallet.name());
    }
    return service instanceof Preset preset
        ? Optional.of("container " + preset.name())
        : Optional.empty();
  }

  /** Returns its bundle's name and version, if it is one. */
  Optional<String> version() {
    return Optional.ofNullable(bundle).map(own -> own.getSymbolicName() + " " + own.getVersion());
  }

  /** Refuses a name that anything but the versions being replaced already has. */
  void requireOwnNames(Platform platform, List<Deployed> replaced) {
    for (Class<?> type : NAMED) {
      for (ServiceReference<?> reference : platform.references(type)) {
        Object service = platform.context().getService(reference);
        if (service == null
            || holds(service, reference)
            || replaced.stream().anyMatch(old -> old.holds(service, reference))) {
          continue;
        }
        Optional<String> name = nameOf(service).filter(names::contains);
        if (name.isPresent()) {
          Object origin = reference.getProperty(ORIGIN);
          throw new BadInputException(
              "The "
                  + name.get()
                  + " is already deployed by "
                  + (origin == null ? reference.getBundle().getSymbolicName() : origin)
                  + ". Rename it, or remove the other.");
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two versions of a service may be equal.
  private boolean holds(Object service, ServiceReference<?> reference) {
    // A bundle that an operator has started again has new services.
    return (bundle != null && bundle.equals(reference.getBundle()))
        || services.stream().anyMatch(own -> own == service);
  }

  @Override
  public String toString() {
    List<String> all = Stream.concat(names.stream(), formats.stream()).toList();
    return all.isEmpty() && bundle != null
        ? "bundle " + bundle.getSymbolicName()
        : String.join(", ", all);
  }
}
