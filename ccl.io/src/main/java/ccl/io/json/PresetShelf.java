package ccl.io.json;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.LengthUnit;
import ccl.api.Pallet;
import ccl.api.Spelling;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.io.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The typical containers and pallets, which are a file of the same form as a user's, and the
 * deployed ones.
 */
@Component
public final class PresetShelf implements Presets {
  /** A comma before three digits might part thousands, and is refused. */
  private static final String NUMBER = "(\\d++(?:\\.\\d++|,\\d{1,2}+)?|\\.\\d++) ?";

  private static final Pattern SIZE =
      Pattern.compile(NUMBER + "[x×*] ?" + NUMBER + "[x×*] ?" + NUMBER + "([a-z]*+)");

  private final List<Preset> deployed = new CopyOnWriteArrayList<>();
  private final List<PalletPreset> deployedPallets = new CopyOnWriteArrayList<>();

  /** Read when first asked for, as most problems name no preset. */
  private static final class Typical {
    static final PresetFile ALL = load();

    private static PresetFile load() {
      try (InputStream in =
          Objects.requireNonNull(
              PresetShelf.class.getResourceAsStream("typical.containers.json"))) {
        return PresetFile.read(Source.of("typical.containers.json", in.readAllBytes()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPreset(Preset preset) {
    deployed.add(preset);
  }

  void removePreset(Preset preset) {
    deployed.remove(preset);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPallet(PalletPreset pallet) {
    deployedPallets.add(pallet);
  }

  void removePallet(PalletPreset pallet) {
    deployedPallets.remove(pallet);
  }

  @Override
  public List<Preset> all() {
    return List.copyOf(containersByName().values());
  }

  @Override
  public List<PalletPreset> pallets() {
    return List.copyOf(palletsByName().values());
  }

  @Override
  public Preset named(String name) {
    return sized(name).orElseGet(() -> find(name, containersByName(), "container", "720x245x240"));
  }

  @Override
  public PalletPreset pallet(String name) {
    return sized(name)
        .map(
            size -> {
              Container space = size.container();
              return new PalletPreset(
                  name, "", Pallet.of(space.length(), space.width(), space.height()), size.units());
            })
        .orElseGet(() -> find(name, palletsByName(), "pallet", "120x80x160"));
  }

  private static Optional<Preset> sized(String name) {
    Matcher size = SIZE.matcher(name.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Preset(
            name,
            "",
            Container.of(
                Double.parseDouble(size.group(1).replace(',', '.')),
                Double.parseDouble(size.group(2).replace(',', '.')),
                Double.parseDouble(size.group(3).replace(',', '.'))),
            Optional.of(size.group(4))
                .filter(unit -> !unit.isEmpty())
                .map(unit -> new Units(LengthUnit.of(unit), WeightUnit.KG))));
  }

  private static <T> T find(String name, Map<String, T> all, String noun, String someSize) {
    T preset = all.get(name.toLowerCase(Locale.ROOT));
    if (preset == null) {
      throw new BadInputException(
          "There is no "
              + noun
              + " "
              + Sources.quote(name)
              + "."
              + Spelling.suggestion(name, all.keySet())
              + " Give its size, as in "
              + someSize
              + ", or one of: "
              + String.join(", ", all.keySet())
              + ".");
    }
    return preset;
  }

  private Map<String, Preset> containersByName() {
    return byName(Typical.ALL.containers(), deployed, Preset::name);
  }

  private Map<String, PalletPreset> palletsByName() {
    return byName(Typical.ALL.pallets(), deployedPallets, PalletPreset::name);
  }

  private static <T> Map<String, T> byName(List<T> typical, List<T> own, Function<T, String> name) {
    Map<String, T> all = new LinkedHashMap<>();
    Stream.concat(typical.stream(), own.stream())
        .forEach(preset -> all.put(name.apply(preset).toLowerCase(Locale.ROOT), preset));
    return all;
  }

  @Override
  public List<Preset> read(Source source) {
    return PresetFile.read(source).containers();
  }

  @Override
  public List<PalletPreset> readPallets(Source source) {
    return PresetFile.read(source).pallets();
  }
}
