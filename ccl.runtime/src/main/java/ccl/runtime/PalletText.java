package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.api.rule.Property;
import ccl.runtime.option.Options;
import java.util.Optional;

/** A pallet as people type it: {@code euro}, {@code 120x100x150:deck=15,overhang=2cm} or none. */
record PalletText(String text, Presets presets) {
  boolean isNone() {
    return text.strip().equalsIgnoreCase("none");
  }

  /** Returns its load space, which stands in for the vehicle of a sheet that has none. */
  Optional<Preset> asContainer() {
    if (isNone()) {
      return Optional.empty();
    }
    PalletPreset preset = preset();
    return Optional.of(new Preset("", "", preset.pallet().loadSpace(), preset.units()));
  }

  private PalletPreset preset() {
    return presets.pallet(name());
  }

  private String name() {
    return text.split(":", 2)[0].strip();
  }

  /** Names it to the importer, so that an order in JSON needs no container either. */
  Source tell(Source source) {
    return isNone() ? source : source.option(Options.PALLET.name(), name());
  }

  /** Returns an order's problem with this pallet. A sheet's bare numbers are in cm and kg. */
  Problem applyTo(Problem problem, boolean isSheet) {
    if (isNone()) {
      return problem.toBuilder().withoutPallet().build();
    }
    Units typed = isSheet ? Units.DEFAULT : problem.units();
    PalletPreset preset = preset();
    Pallet pallet =
        new PalletPreset("", "", preset.pallet(), preset.units().or(() -> Optional.of(typed)))
            .in(problem.units());
    boolean hasNoVehicle =
        problem.container().equals(pallet.loadSpace())
            || problem.pallet().map(Pallet::loadSpace).equals(Optional.of(problem.container()));
    String[] parts = text.split(":", 2);
    for (String setting : parts.length == 1 ? new String[0] : parts[1].split(",", -1)) {
      try {
        pallet = with(pallet, setting, typed, problem.units());
      } catch (BadInputException e) {
        throw e.at("--pallet " + text);
      }
    }
    return problem.toBuilder()
        .pallet(pallet)
        .container(hasNoVehicle ? pallet.loadSpace() : problem.container())
        .build();
  }

  private static Pallet with(Pallet pallet, String setting, Units typed, Units units) {
    String[] pair = setting.split("=", 2);
    String key = pair.length < 2 ? "" : pair[0].strip();
    return switch (key) {
      case "height" -> pallet.height(length(key, pair[1], typed, units));
      case "deck" -> pallet.deck(length(key, pair[1], typed, units));
      case "overhang" -> pallet.overhang(length(key, pair[1], typed, units));
      case "maxWeight" -> pallet.maxWeight(weight(key, pair[1], typed, units));
      case "tare" -> pallet.tare(weight(key, pair[1], typed, units));
      case "stackable" -> pallet.stackable(Property.flag(key, "").read(pair[1].strip(), units));
      default ->
          throw new BadInputException(
              "\""
                  + setting
                  + "\" is not understood. Write it as in euro:height=120cm,maxWeight=800; also"
                  + " deck, tare, overhang and stackable.");
    };
  }

  private static double length(String key, String value, Units typed, Units units) {
    return Numbers.fromTicks(
        Property.length(key, "").read(withUnit(value, typed.length().symbol()), units));
  }

  private static double weight(String key, String value, Units typed, Units units) {
    return Property.weight(key, "").read(withUnit(value, typed.weight().symbol()), units);
  }

  private static String withUnit(String value, String unit) {
    return value.strip().matches("[\\d.]+") ? value.strip() + " " + unit : value;
  }
}
