package ccl.io.json;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.Spelling;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.io.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The typical containers, which are a file of the same form as a user's, and the deployed ones. */
@Component
public final class PresetShelf implements Presets {
  /** A comma before three digits might part thousands, and is refused. */
  private static final String NUMBER = "(\\d++(?:\\.\\d++|,\\d{1,2}+)?|\\.\\d++) ?";

  private static final Pattern SIZE =
      Pattern.compile(NUMBER + "[x×*] ?" + NUMBER + "[x×*] ?" + NUMBER + "([a-z]*+)");

  private final List<Preset> deployed = new CopyOnWriteArrayList<>();

  /** Read when first asked for, as most problems name no preset. */
  private static final class Typical {
    static final List<Preset> ALL = load();

    private static List<Preset> load() {
      try (InputStream in =
          Objects.requireNonNull(
              PresetShelf.class.getResourceAsStream("typical.containers.json"))) {
        return new PresetShelf().read(Source.of("typical.containers.json", in.readAllBytes()));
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

  @Override
  public List<Preset> all() {
    return List.copyOf(byName().values());
  }

  @Override
  public Preset named(String name) {
    Matcher size = SIZE.matcher(name.strip().toLowerCase(Locale.ROOT));
    if (size.matches()) {
      Container container =
          Container.of(
              Double.parseDouble(size.group(1).replace(',', '.')),
              Double.parseDouble(size.group(2).replace(',', '.')),
              Double.parseDouble(size.group(3).replace(',', '.')));
      return new Preset(
          name,
          "",
          container,
          Optional.of(size.group(4))
              .filter(unit -> !unit.isEmpty())
              .map(unit -> new Units(LengthUnit.of(unit), WeightUnit.KG)));
    }
    Map<String, Preset> all = byName();
    Preset preset = all.get(name.toLowerCase(Locale.ROOT));
    if (preset == null) {
      throw new BadInputException(
          "There is no container "
              + Sources.quote(name)
              + "."
              + Spelling.suggestion(name, all.keySet())
              + " Give its size, as in 720x245x240, or one of: "
              + String.join(", ", all.keySet())
              + ".");
    }
    return preset;
  }

  private Map<String, Preset> byName() {
    Map<String, Preset> all = new LinkedHashMap<>();
    Typical.ALL.forEach(preset -> all.put(preset.name(), preset));
    deployed.forEach(preset -> all.put(preset.name().toLowerCase(Locale.ROOT), preset));
    return all;
  }

  @Override
  public List<Preset> read(Source source) {
    // A deployed file has no plan to carry a warning, so a stray key is an error.
    Consumer<String> strict =
        warning -> {
          throw new BadInputException(warning);
        };
    return JsonImporter.with(
        source,
        root -> {
          root.requireFormat("ccl-containers/1");
          Units units = ContainerJson.units(root, strict);
          Set<String> names = new HashSet<>();
          List<Preset> presets =
              root.objects(
                  "containers",
                  "container",
                  row -> {
                    String name = row.requireName("name");
                    if (!names.add(name.toLowerCase(Locale.ROOT))) {
                      throw new BadInputException(
                          "Two containers are named " + Sources.quote(name) + ". Rename one.");
                    }
                    String summary = row.name("summary").orElse("");
                    Container checked =
                        Problem.builder()
                            .units(units)
                            .container(ContainerJson.read(row, strict))
                            .build()
                            .container();
                    return new Preset(name, summary, checked, Optional.of(units));
                  });
          root.warnOfRest(strict);
          return presets;
        });
  }
}
