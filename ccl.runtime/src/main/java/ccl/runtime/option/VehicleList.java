package ccl.runtime.option;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import ccl.runtime.host.Services;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A company's own vehicles: a file with one kind a line, as {@code --vehicle} takes it. */
public record VehicleList(String name, List<String> kinds) {
  public static final String ENDING = ".vehicles";

  /** Reads a file's lines, of which those that begin with # are comments. */
  public static VehicleList parse(String file, Source content) {
    String text;
    try (InputStream in = content.open()) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> kinds =
        text.lines()
            .map(line -> line.replace("\uFEFF", "").strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    if (kinds.isEmpty()) {
      throw new BadInputException(
          file + " lists no vehicle. Write one kind a line, as in 7.5t:count=2,trips=2.");
    }
    return new VehicleList(file.replaceFirst("\\.vehicles$", ""), kinds);
  }

  /** Returns some options with the kinds of each list that {@code --vehicle} names. */
  public static OptionValues expand(
      OptionValues given, Function<String, Optional<VehicleList>> lists) {
    return given.has(Options.VEHICLE)
        ? given.with(
            Options.VEHICLE,
            given.all(Options.VEHICLE).stream()
                .flatMap(
                    text ->
                        lists.apply(text).map(VehicleList::kinds).orElse(List.of(text)).stream())
                .toList())
        : given;
  }

  public static Optional<VehicleList> deployed(Services services, String name) {
    return services.all(VehicleList.class).stream()
        .filter(list -> list.name.equals(name))
        .findFirst();
  }
}
