package ccl.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Problem;
import ccl.api.io.ColumnMapping;
import ccl.api.io.Glossary;
import ccl.api.io.Importer;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.ProductList;
import ccl.api.io.Source;
import ccl.api.rule.Profile;
import ccl.runtime.host.Disk;
import ccl.runtime.host.Platform;
import ccl.runtime.option.RuleText;
import ccl.runtime.option.Setup;
import ccl.runtime.option.VehicleList;
import ccl.runtime.text.Phrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.FrameworkUtil;

/** Registers the profile, the containers and pallets, or the columns that a text file describes. */
final class DataFile {
  private static final String PROFILE = ".profile";
  static final String WORDS = ".words";

  /** The name of a list of products. Other sheets in a deploy folder are left alone. */
  static final Pattern PRODUCTS = Pattern.compile("(?i)(?!~)(.*products.*)\\.(csv|tsv|xlsx|xls)");

  /** A line for a preference. One such as "prefer max=3" is for a rule of that name. */
  private static final Pattern PREFER =
      Pattern.compile("prefer\\s+((?!true\\b)[a-z][a-z0-9-]*+(?![^:\\s]|\\s*=).*)");

  private record TextProfile(
      String name,
      String summary,
      Map<String, Map<String, Object>> rules,
      Map<String, Map<String, Object>> preferences)
      implements Profile {}

  private DataFile() {}

  static Deployed register(Platform platform, Path file) {
    Deployed deployed = new Deployed(null);
    String name = String.valueOf(file.getFileName());
    Source source = Disk.read(file);
    Matcher products = PRODUCTS.matcher(name);
    if (products.matches()) {
      ProductList list = new ProductList(products.group(1), source);
      // An importer refuses a list that it cannot read, even for an order with no rows.
      Source empty = Source.of("order.csv", "SKU,Quantity".getBytes(UTF_8)).products(list);
      platform.all(Importer.class).stream()
          .filter(importer -> importer.accepts(empty))
          .forEach(importer -> importer.preview(empty));
      register(platform, deployed, ProductList.class, list, name);
    } else if (name.endsWith(PROFILE)) {
      Profile profile = profile(name.substring(0, name.length() - PROFILE.length()), source);
      ProfileCheck.require(profile, platform.solver().catalog());
      register(platform, deployed, Profile.class, profile, name);
    } else if (name.endsWith(Phrases.ENDING)) {
      register(
          platform,
          deployed,
          Phrases.class,
          Phrases.parse(
              name.substring(0, name.length() - Phrases.ENDING.length()),
              String.join("\n", lines(source))),
          name);
    } else if (name.endsWith(VehicleList.ENDING)) {
      VehicleList list = VehicleList.parse(name, source);

      register(platform, deployed, VehicleList.class, list, name);
    } else if (name.endsWith(Setup.ENDING)) {
      register(
          platform,
          deployed,
          Setup.class,
          Setup.parse(name.substring(0, name.length() - Setup.ENDING.length()), lines(source)),
          name);
    } else if (name.endsWith(WORDS)) {
      register(platform, deployed, Glossary.class, Glossary.parse(name, lines(source)), name);
    } else if (name.endsWith(ColumnsFile.ENDING)) {
      ColumnMapping mapping = ColumnsFile.read(name, lines(source));
      // An importer refuses a meaning that it lacks, even of a sheet with no rows.
      Source empty =
          Source.of("sheet.csv", new byte[0])
              .option("column", mapping.options().getOrDefault("column", ""));
      platform.all(Importer.class).stream()
          .filter(importer -> importer.accepts(empty))
          .forEach(importer -> importer.preview(empty));
      register(platform, deployed, ColumnMapping.class, mapping, name);
    } else {
      Presets presets = platform.one(Presets.class);
      List<PalletPreset> pallets = presets.readPallets(source);
      presets
          .read(source)
          .forEach(preset -> register(platform, deployed, Preset.class, preset, name));
      pallets.forEach(pallet -> register(platform, deployed, PalletPreset.class, pallet, name));
    }
    return deployed;
  }

  private static <T> void register(
      Platform platform, Deployed deployed, Class<T> type, T service, String file) {
    deployed.add(Objects.requireNonNull(service));
    deployed.registrations.add(
        platform
            .context()
            .registerService(
                type, service, FrameworkUtil.asDictionary(Map.of(Deployed.ORIGIN, file))));
  }

  /**
   * Reads a rule a line, written as for {@code --rule}, or "prefer" and a preference. The first
   * comment is the summary.
   */
  private static Profile profile(String name, Source source) {
    List<String> lines = lines(source);
    String summary = "";
    Problem.Builder preferring = Problem.builder().container(Container.of(1, 1, 1));
    Map<String, Map<String, Object>> rules = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("#", 2);
      if (parts[0].isEmpty()) {
        summary = summary.isEmpty() && parts.length > 1 ? parts[1].strip() : summary;
        continue;
      }
      Matcher prefer = PREFER.matcher(parts[0]);
      if (prefer.matches()) {
        preferring.prefer(prefer.group(1));
        continue;
      }
      try {
        RuleText rule = RuleText.parse(parts[0]);
        if (rule.removed() || !rule.name().matches("[a-z][a-z0-9-]*")) {
          throw new BadInputException(
              "This names no rule to apply. Write NAME or NAME:key=value, and save the file as"
                  + " UTF-8.");
        }
        rules.computeIfAbsent(rule.name(), key -> new LinkedHashMap<>()).putAll(rule.settings());
      } catch (BadInputException e) {
        throw e.at("line " + (i + 1));
      }
    }
    Map<String, Map<String, Object>> preferences = preferring.build().preferences();
    if (rules.isEmpty() && preferences.isEmpty()) {
      throw new BadInputException("It lists no rule. Write one a line.");
    }
    return new TextProfile(name, summary, Collections.unmodifiableMap(rules), preferences);
  }

  private static List<String> lines(Source source) {
    try {
      return new String(source.open().readAllBytes(), UTF_8)
          .replace("\uFEFF", "")
          .lines()
          .map(String::strip)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
