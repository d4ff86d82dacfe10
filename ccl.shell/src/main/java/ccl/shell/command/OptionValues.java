package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of options. */
final class OptionValues {
  private static final String NUMBER = "(\\d++(?:\\.\\d++)?|\\.\\d++)";
  private static final Pattern TIME = Pattern.compile(NUMBER + " ?(ms|s|m|min|h)");
  private static final Pattern SIZE = Pattern.compile(NUMBER + " ?[x×*] ?" + NUMBER + " ?[x×*] ?" + NUMBER + " ?([a-z]*+)");

  /** A container as an option gives it, with its units unless it is a bare size. */
  record Chosen(Container container, @Nullable Units units) {
    Container in(Units wanted) {
      return units == null ? container : container.convert(units, wanted);
    }
  }

  private OptionValues() {}

  static Duration time(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      throw new BadInputException("--time \"" + text + "\" is not a time. Write a number and its unit, such as 250ms or 2s.");
    }
    double millis = switch (time.group(2)) {
      case "ms" -> 1;
      case "s" -> 1000;
      case "h" -> 3_600_000;
      default -> 60_000;
    };
    return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * millis * 1e6));
  }

  static Chosen container(String text, Supplier<Presets> presets) {
    Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      Preset preset = presets.get().named(text);
      return new Chosen(preset.container(), preset.units());
    }
    Container container = Container.of(Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2)), Double.parseDouble(size.group(3)));
    return new Chosen(container, size.group(4).isEmpty() ? null : new Units(LengthUnit.of(size.group(4)), WeightUnit.KG));
  }

}
