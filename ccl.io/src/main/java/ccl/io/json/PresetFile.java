package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.io.Sources;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What a {@code ccl-containers/1} file holds. */
record PresetFile(List<Preset> containers, List<PalletPreset> pallets) {
  static PresetFile read(Source source) {
    return JsonImporter.with(
        source,
        root -> {
          root.requireFormat("ccl-containers/1");
          Units units = ContainerJson.units(root, PresetFile::refuse);
          PresetFile file =
              new PresetFile(
                  named(root, "container", row -> container(row, units)),
                  named(root, "pallet", row -> pallet(row, units)));
          root.warnOfRest(PresetFile::refuse);
          return file;
        });
  }

  private static <T> List<T> named(Fields root, String noun, Function<Fields, T> reader) {
    Set<String> names = new HashSet<>();
    return root.objects(
        noun + "s",
        noun,
        row -> {
          String name = row.requireName("name");
          if (!names.add(name.toLowerCase(Locale.ROOT))) {
            throw new BadInputException(
                "Two " + noun + "s are named " + Sources.quote(name) + ". Rename one.");
          }
          return reader.apply(row);
        });
  }

  private static Preset container(Fields row, Units units) {
    return new Preset(
        row.requireName("name"),
        row.name("summary").orElse(""),
        Problem.builder()
            .units(units)
            .container(ContainerJson.read(row, PresetFile::refuse))
            .build()
            .container(),
        Optional.of(units));
  }

  private static PalletPreset pallet(Fields row, Units units) {
    return new PalletPreset(
        row.requireName("name"),
        row.name("summary").orElse(""),
        Problem.builder()
            .units(units)
            .container(Container.of(1, 1, 1))
            .pallet(PalletJson.read(row, PresetFile::refuse))
            .build()
            .pallet()
            .orElseThrow(),
        Optional.of(units));
  }

  /** A deployed file has no plan to carry a warning, so a stray key is an error. */
  private static void refuse(String warning) {
    throw new BadInputException(warning);
  }
}
