package ccl.runtime;

import ccl.api.BadInputException;
import ccl.api.shipment.Shipment;
import ccl.runtime.host.Services;
import ccl.runtime.option.OptionValues;
import ccl.runtime.option.Options;
import ccl.runtime.text.NoticeText;
import ccl.runtime.text.Phrases;
import ccl.runtime.text.Selection;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The language, the date and the choice of papers that a result is written with. */
public final class Printing {
  private final Optional<Phrases> language;
  private final Map<String, String> options = new HashMap<>();

  public Printing(Services services, OptionValues given) {
    language =
        given
            .one(Options.LANG)
            .map(
                code ->
                    services.all(Phrases.class).stream()
                        .filter(deployed -> deployed.code().equals(code))
                        .findFirst()
                        .orElseGet(() -> Phrases.shipped(code)));
    language.ifPresent(
        phrases -> options.putAll(Map.of("lang", phrases.code(), "phrases", phrases.file())));
    given.one(Options.DATE).ifPresent(date -> options.put("date", date(date).toString()));
    options.put("print", String.join(",", given.all(Options.PRINT)));
    given.one(Options.ONLY).ifPresent(number -> options.put("only", number));
    Selection.parse(options.getOrDefault("print", ""));
  }

  public static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new BadInputException("--date " + text + " is no date. Write it as in 2027-03-31.");
    }
  }

  /** Returns a result with its notices in the language that was asked for, if any was. */
  public Shipment worded(Shipment result) {
    return language.map(phrases -> NoticeText.translate(result, phrases)).orElse(result);
  }

  public Content content(Shipment result) {
    return content(result, () -> result);
  }

  /**
   * Returns what writes one vehicle of a fleet. Its papers are made from the whole, as they say
   * what its stops get by other vehicles.
   */
  public Content content(Shipment shown, Supplier<Shipment> whole) {
    return (exporter, out) ->
        Content.of(worded(Formats.ending(exporter).matches("html|pdf") ? whole.get() : shown))
            .write(exporter.with(options), out);
  }
}
