package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.io.ColumnMapping;
import ccl.api.io.Source;
import ccl.io.grid.Grid;
import ccl.io.words.Heading;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the user has said of a sheet's columns: in options, and in a saved mapping beneath them. */
final class Mappings {
  private record Said(Heading heading, String written, Vocabulary.Meaning meaning) {
    boolean isAbout(Heading other) {
      return heading.text().equals(other.text());
    }

    /** "Tiefe" will do for "Tiefe (mm)". */
    boolean isNear(Heading other) {
      return !heading.key().isEmpty()
          && heading.key().equals(other.key())
          && (heading.unit().isEmpty() || heading.unit().equals(other.unit()));
    }
  }

  private final Attributes attributes;
  private final List<ColumnMapping> deployed;
  private final List<Said> own;
  private final List<Said> saved;

  /** The saved mapping that is in use. */
  final Optional<ColumnMapping> used;

  Mappings(Attributes attributes, Source source, List<ColumnMapping> deployed) {
    this.attributes = attributes;
    this.deployed = deployed;
    own = parse(source.option("column").orElse(""));
    saved = List.of();
    used = Optional.empty();
  }

  private Mappings(Mappings plain, ColumnMapping mapping) {
    attributes = plain.attributes;
    deployed = List.of();
    own = plain.own;
    used = Optional.of(mapping);
    List<Said> all;
    try {
      all = plain.parse(columns(mapping));
    } catch (BadInputException e) {
      throw e.at(mapping.name());
    }
    saved =
        all.stream()
            .filter(
                said ->
                    plain.own.stream()
                        .noneMatch(
                            mine ->
                                mine.meaning.equals(said.meaning)
                                    && said.meaning.role() != Role.IGNORE
                                    && said.meaning.role() != Role.DATA))
            .toList();
  }

  private static String columns(ColumnMapping mapping) {
    return mapping.options().getOrDefault("column", "");
  }

  /** Returns each word for a meaning, with what it means. */
  Map<String, String> meanings() {
    Map<String, String> meanings = new LinkedHashMap<>();
    Arrays.stream(Role.values()).forEach(role -> meanings.put(role.word(), role.summary()));
    attributes
        .all()
        .forEach(attribute -> meanings.putIfAbsent(attribute.name(), attribute.summary()));
    return meanings;
  }

  private List<Said> parse(String lines) {
    return lines.lines().filter(line -> !line.isBlank()).map(this::said).toList();
  }

  private Said said(String line) {
    String[] parts = line.split("=", 2);
    String word = parts[0].strip();
    Vocabulary.Meaning meaning =
        Arrays.stream(Role.values())
            .filter(
                role ->
                    role.word().equalsIgnoreCase(word)
                        || (role == Role.AS_IS && word.equalsIgnoreCase("as-is")))
            .map(role -> new Vocabulary.Meaning(role, Vocabulary.SAID))
            .findFirst()
            .or(
                () ->
                    attributes
                        .named(Heading.of(word).key())
                        .map(attribute -> Vocabulary.Meaning.of(attribute, Vocabulary.SAID)))
            .filter(any -> parts.length == 2)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--column "
                            + line
                            + " is not understood. Write MEANING=HEADING, with one of: "
                            + String.join(", ", meanings().keySet())
                            + "."));
    return new Said(Heading.of(Grid.Cell.of(parts[1]).text()), line, meaning);
  }

  Optional<Vocabulary.Meaning> meaning(Heading heading) {
    return Stream.of(
            own.stream().filter(said -> said.isAbout(heading)),
            own.stream().filter(said -> said.isNear(heading)),
            saved.stream().filter(said -> said.isAbout(heading)))
        .flatMap(found -> found.reduce((first, last) -> last).stream())
        .map(Said::meaning)
        .findFirst();
  }

  /** Returns the headings that the user has given a meaning, as they are written. */
  List<String> headings() {
    return Stream.concat(saved.stream(), own.stream())
        .map(said -> said.written.split("=", 2)[1].strip())
        .toList();
  }

  /** Returns the options that name none of these headings. */
  List<String> unused(List<Heading> headings) {
    return own.stream()
        .filter(
            said ->
                headings.stream()
                    .noneMatch(heading -> said.isAbout(heading) || said.isNear(heading)))
        .map(Said::written)
        .toList();
  }

  /**
   * Returns these with the saved mapping that names the most headings, all of which the rows have.
   */
  Optional<Mappings> savedFor(List<Grid.Row> rows) {
    if (deployed.isEmpty()) {
      return Optional.empty();
    }
    // A heading may be put together from two rows, so its words are looked for one by one.
    Set<String> words = new HashSet<>();
    Set<String> texts = new HashSet<>();
    rows.stream()
        .limit(Header.MOST_TITLE_ROWS)
        .flatMap(row -> row.texts().stream())
        .map(text -> Heading.of(text).text())
        .forEach(texts::add);
    texts.forEach(text -> words.addAll(wordsOf(text)));
    Function<ColumnMapping, List<String>> headings =
        mapping ->
            mapping.headings().stream()
                .map(heading -> Heading.of(Grid.Cell.of(heading).text()).text())
                .toList();
    List<ColumnMapping> suited =
        deployed.stream()
            .filter(
                mapping ->
                    headings.apply(mapping).stream()
                        .allMatch(
                            text ->
                                texts.contains(text)
                                    || (texts.stream().anyMatch(part -> text.startsWith(part + " "))
                                        && words.containsAll(wordsOf(text)))))
            .sorted(
                Comparator.comparingInt((ColumnMapping mapping) -> -headings.apply(mapping).size())
                    .thenComparing(ColumnMapping::name))
            .toList();
    if (suited.size() > 1
        && headings.apply(suited.get(0)).size() == headings.apply(suited.get(1)).size()
        && !suited.get(0).options().equals(suited.get(1).options())) {
      throw new BadInputException(
          "Both "
              + suited.get(0).name()
              + " and "
              + suited.get(1).name()
              + " are for its headings. Remove one with ccl undeploy.");
    }
    return suited.stream().findFirst().map(mapping -> new Mappings(this, mapping));
  }

  private static List<String> wordsOf(String text) {
    return Pattern.compile("[ ()\\[\\]]+")
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
