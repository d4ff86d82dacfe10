package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.rule.Property;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.words.English;
import ccl.io.words.Heading;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the columns about handling, and those of rules' attributes. Of two cells that disagree, the
 * stricter counts. Under a heading that was only suggested, a cell that is not understood gets a
 * warning; under any other it is refused.
 */
final class Handling {

  private static final Pattern PHRASES =
      Pattern.compile("\\s*+(?:[,;|+&/\\n]|\\.\\s|\\s(?:and|og|und|y|et|en)\\s)\\s*+");

  /** What one row's cells have said so far. */
  private static final class Said {

    boolean carriesNothing;

    boolean fragile;
    boolean upright;
    boolean anySide;
    boolean fixed;
    @Nullable Set<Dimension> vertical;
    final Map<String, Object> attributes = new LinkedHashMap<>();

    /** Of two values, keeps a yes or the lower limit. */
    void set(String attribute, Object value) {
      attributes.merge(
          attribute,
          value,
          (one, other) ->
              one.equals(true)
                      || (one instanceof Number a
                          && other instanceof Number b
                          && a.doubleValue() < b.doubleValue())
                  ? one
                  : other);
    }
  }

  private final Header header;
  private final Vocabulary vocabulary;
  private final AttributeCells attributeCells;

  /** For a column of stackable boxes, whether any of its cells says no, and any is a count. */
  private final Set<Header.Column> withNo = new HashSet<>();

  private final Set<Header.Column> withYes = new HashSet<>();
  private final Set<Header.Column> withLayers = new HashSet<>();

  /** Columns such as "Loose" that turn out to count boxes, so that a 1 in them is no yes. */
  private final Set<Header.Column> withCounts = new HashSet<>();

  private final Map<Header.Column, List<Grid.Row>> unread = new LinkedHashMap<>();
  private final List<Line> lines;

  Handling(Header header, Vocabulary vocabulary, AttributeCells attributeCells, List<Line> lines) {
    this.header = header;
    this.vocabulary = vocabulary;
    this.attributeCells = attributeCells;
    this.lines = lines;
    header.handling.forEach(
        (column, role) ->
            lines.stream()
                .filter(line -> role == Role.STACKABLE)
                .forEach(line -> survey(column, line.row.cell(column.index()))));
    header.handling.forEach(
        (column, role) -> {
          if (role == Role.AS_IS
              && column.doubt() >= Vocabulary.SUGGESTED
              && cells(column)
                  .anyMatch(
                      cell ->
                          cell.text().matches("[\\d.,]+")
                              && Flags.answer(cell, header.translator).isEmpty())) {
            withCounts.add(column);
          }
        });
  }

  private Stream<Grid.Cell> cells(Header.Column column) {
    return lines.stream().map(line -> line.row.cell(column.index()));
  }

  private void survey(Header.Column column, Grid.Cell cell) {
    Said said = new Said();
    if (layers(cell) > 1) {
      withLayers.add(column);
    } else if (!cell.isVoid() && read(column, Role.STACKABLE, cell, said)) {
      (said.carriesNothing || said.fragile ? withNo : withYes).add(column);
    }
  }

  /** Where only some rows are ticked, the others are not stackable. */
  private boolean hasOnlyTicks(Header.Column column) {
    return withYes.contains(column) && !withNo.contains(column) && !withLayers.contains(column);
  }

  Item applyTo(Item plain, Line line) {
    Said said = new Said();
    header.handling.forEach(
        (column, role) ->
            line.at(
                column,
                cell -> {
                  said.carriesNothing |= cell.isVoid() && hasOnlyTicks(column);
                  if (!cell.isVoid() && !read(column, role, cell, said)) {
                    notUnderstood(
                        column,
                        line,
                        Sources.quote(cell.text()) + " is neither yes nor no. Write one of those");
                  }
                  return said;
                }));
    header.attributes.forEach(
        (column, attribute) ->
            line.at(column, cell -> readAttribute(column, attribute, line, said)));
    Item item = plain.turn(!said.fixed);
    if (said.vertical != null && !said.upright) {
      item = item.vertical(said.vertical);
    } else if (said.anySide && !said.upright) {
      item = item.vertical(EnumSet.allOf(Dimension.class));
    }
    item =
        said.fragile ? item.with("fragile", true) : said.carriesNothing ? unstackable(item) : item;
    return said.attributes.isEmpty() ? item : item.with(said.attributes);
  }

  private Said readAttribute(Header.Column column, Property<?> attribute, Line line, Said said) {
    Grid.Cell cell = line.row.cell(column.index());
    boolean limitless =
        !Attributes.takes(attribute, "any words")
            && Attributes.takes(attribute, "unlimited")
            && header.translator.isAny(cell.text(), "unlimited");
    try {
      if (!cell.isVoid() && !limitless) {
        said.set(attribute.name(), attributeCells.read(attribute, column, line.row));
      }
    } catch (BadInputException e) {
      notUnderstood(column, line, String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
    }
    return said;
  }

  private void notUnderstood(Header.Column column, Line line, String refusal) {
    if (column.doubt() < Vocabulary.SUGGESTED && header.handling.get(column) != Role.HANDLING) {
      throw new BadInputException(
          refusal + ". To leave the column out, give " + column.as("ignore") + ".");
    }
    unread.computeIfAbsent(column, key -> new ArrayList<>()).add(line.row);
  }

  private int layers(Grid.Cell cell) {
    return header.translator.readings(cell.text()).stream()
        .map(English.pattern("says.layers")::matcher)
        .filter(count -> count.matches() && vocabulary.attributes.named("maxstack").isPresent())
        .mapToInt(count -> Integer.parseInt(count.group(1)))
        .findFirst()
        .orElse(0);
  }

  /** Returns whether the cell was understood. */
  private boolean read(Header.Column column, Role role, Grid.Cell cell, Said said) {
    if (withCounts.contains(column)) {
      return false;
    }
    if (withLayers.contains(column) && layers(cell) > 0) {
      said.set("maxStack", layers(cell));
      return true;
    }
    Optional<Boolean> answer = Flags.answer(cell, header.translator);
    // A number under "Orientation" is some program's code, and no yes.
    boolean code =
        column.heading().key().contains("orient") && Character.isDigit(cell.text().charAt(0));
    if (answer.isPresent() && role != Role.VERTICAL && role != Role.HANDLING && !code) {
      say(role, answer.get(), said);
      return true;
    }
    String key = Heading.of(cell.text()).key();
    boolean anyWay = header.translator.isAny(cell.text(), "any-way");
    boolean flat = header.translator.isAny(cell.text(), "flat");
    boolean fixed = header.translator.isAny(cell.text(), "fixed");
    if (role == Role.VERTICAL && !flat && !anyWay) {
      said.vertical = sides(cell);
      return true;
    }
    boolean ofSides = EnumSet.range(Role.UPRIGHT, Role.NO_TURN).contains(role);
    if (ofSides
        && (anyWay
            || flat
            || (fixed
                && role != Role.UPRIGHT
                && !(header.translator.isAny(key, "plain") && role == Role.NO_TURN)))) {
      said.anySide |= anyWay;
      said.upright |= flat;
      said.fixed |= fixed && role != Role.TILTABLE;
      return true;
    }
    boolean understood = true;
    for (String phrase : PHRASES.split(cell.text(), -1)) {
      understood &= phrase.isEmpty() || readPhrase(phrase, said);
    }
    return understood;
  }

  /** A cell may answer with what could be a heading: "non-stackable", "floor only". */
  private boolean readPhrase(String phrase, Said said) {
    Vocabulary.Meaning meaning = instruction(phrase).orElse(null);
    if (meaning == null) {
      return header.translator.isAny(phrase, "plain");
    }
    if (meaning.attribute() == null) {
      say(meaning.role(), true, said);
    } else {
      said.set(meaning.word(), true);
    }
    return true;
  }

  /** Returns what a phrase tells a crew, if it is one that a yes or a no could answer. */
  private Optional<Vocabulary.Meaning> instruction(String phrase) {
    return vocabulary
        .read(phrase)
        .meaning()
        .filter(
            meaning ->
                meaning.attribute() == null
                    ? Role.OF_HANDLING.contains(meaning.role())
                        && meaning.role() != Role.HANDLING
                        && meaning.role() != Role.VERTICAL
                    : Attributes.takes(meaning.attribute(), "true")
                        && !Attributes.takes(meaning.attribute(), "any words"));
  }

  private static void say(Role role, boolean yes, Said said) {
    switch (role) {
      case FRAGILE -> said.fragile |= yes;
      case UNSTACKABLE -> said.carriesNothing |= yes;
      case STACKABLE -> said.carriesNothing |= !yes;
      case UPRIGHT, TILTABLE -> {
        said.upright |= yes == (role == Role.UPRIGHT);
        said.anySide |= yes != (role == Role.UPRIGHT);
      }
      case AS_IS, PALLETISE -> {
        if (yes == (role == Role.AS_IS)) {
          said.set(Item.AS_IS, true);
        }
      }
      default -> said.fixed |= yes == (role == Role.NO_TURN);
    }
  }

  private static Set<Dimension> sides(Grid.Cell cell) {
    return Pattern.compile("[\\s,;+|]+")
        .splitAsStream(cell.text().toLowerCase(Locale.ROOT))
        .map(Dimension::of)
        .collect(Collectors.toSet());
  }

  /** Warns of each cell that was not understood or was left empty, once all rows are read. */
  void warn(Remarks remarks) {
    header.handling.forEach(
        (column, role) -> {
          if (role == Role.PALLETISE
              && cells(column)
                  .map(cell -> Flags.answer(cell, header.translator))
                  .flatMap(Optional::stream)
                  .distinct()
                  .toList()
                  .equals(List.of(true))) {
            remarks.warn(
                lines.stream()
                    .map(line -> line.row)
                    .filter(row -> row.cell(column.index()).isVoid())
                    .toList(),
                "Nothing says whether %s is to be palletised, so it is read as yes. Write no for"
                    + " what travels as it is.");
          }
        });
    unread.forEach(
        (column, rows) ->
            remarks.warn(
                rows,
                "The column "
                    + Sources.quote(column.text())
                    + " is about handling, but "
                    + Sources.quote(rows.get(0).cell(column.index()).text())
                    + " is not understood, so what it says in %s is not enforced. Mend the cells,"
                    + " or give the column another meaning with --column."));
    header.handling.keySet().stream()
        .filter(column -> withYes.contains(column) || withNo.contains(column))
        .forEach(
            column ->
                remarks.warn(
                    lines.stream()
                        .map(line -> line.row)
                        .filter(row -> row.cell(column.index()).isVoid())
                        .toList(),
                    "Nothing says whether %s may be stacked, so it is read as "
                        + (hasOnlyTicks(column)
                            ? "no, as the column has only ticks. Write yes or no."
                            : "yes.")));
  }

  /** The rules treat it as fragile, and the papers say why. */
  static Item unstackable(Item item) {
    return item.with("fragile", true).data("handling", "do not stack");
  }
}
