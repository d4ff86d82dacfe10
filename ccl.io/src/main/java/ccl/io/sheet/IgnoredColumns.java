package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Spelling;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.places.WrittenTimes;
import ccl.io.words.English;
import ccl.io.words.Heading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Sees to the columns that are not read. One that looks as if it could change the verdict is
 * refused or named, and the rest share one warning.
 */
record IgnoredColumns(Header header, Body body, Vocabulary vocabulary, Consumer<String> warnings) {
  private List<Header.Column> filled() {
    return header.ignored.stream()
        .filter(column -> !column.isSaid() && cells(column).findAny().isPresent())
        .toList();
  }

  private Stream<Grid.Cell> cells(Header.Column column) {
    return body.items.stream().map(row -> row.cell(column.index())).filter(cell -> !cell.isVoid());
  }

  private boolean isAbout(Header.Column column, String what) {
    return header.translator.readings(Heading.spaced(column.text())).stream()
        .map(text -> text.replaceAll("[\\W_]+", " "))
        .anyMatch(English.pattern("says." + what + "-column").asMatchPredicate());
  }

  private boolean lacks(Role... roles) {
    return Stream.of(roles).noneMatch(header.roles::containsKey);
  }

  /** "From" and "To" may be places, and "Deliver to" a time, so their cells decide. */
  void settleTimes() {
    for (Role role : List.of(Role.FROM, Role.UNTIL)) {
      Optional.ofNullable(header.roles.get(role))
          .filter(
              column ->
                  !column.isSaid()
                      && cells(column).findAny().isPresent()
                      && cells(column).noneMatch(cell -> cell.text().matches(".*\\d.*")))
          .ifPresent(header::ignore);
    }
    header.columns.stream()
        .filter(
            column ->
                lacks(Role.UNTIL)
                    && column.is(Role.CUSTOMER)
                    && !column.isSaid()
                    && cells(column).findAny().isPresent()
                    && cells(column).allMatch(cell -> WrittenTimes.isTime(cell.text())))
        .findFirst()
        .ifPresent(
            column -> {
              header.ignore(column);
              header.ignored.removeIf(column::equals);
              header.roles.put(Role.UNTIL, column);
            });
  }

  /** Refuses a column that looks like a weight, a quantity or a time that no other gives. */
  void requireNoneThatCounts(boolean forRouting) {
    for (Header.Column column : filled()) {
      boolean numbers = cells(column).allMatch(Body::hasAmount);
      if (numbers && lacks(Role.WEIGHT, Role.ROW_WEIGHT) && isAbout(column, "weight")) {
        throw asking(column, "a weight", "weight", ", or row-weight for a whole row's");
      }
      if (numbers
          && lacks(Role.QUANTITY)
          && column.heading().unit().isEmpty()
          && isAbout(column, "quantity")
          && cells(column).anyMatch(cell -> Body.rough(cell) > 1)) {
        throw asking(column, "a quantity", "quantity", "");
      }
      if (forRouting
          && numbers
          && lacks(Role.SERVICE)
          && column.meaning().isEmpty()
          && isAbout(column, "service")) {
        throw asking(column, "the time at a stop", "service", "");
      }
      if (forRouting
          && lacks(Role.WINDOW)
          && (lacks(Role.FROM) || lacks(Role.UNTIL))
          && cells(column).allMatch(cell -> WrittenTimes.isTime(cell.text()))) {
        throw asking(column, "a time of delivery", "until", ", or from, or window for both");
      }
    }
  }

  private static BadInputException asking(
      Header.Column column, String what, String meaning, String others) {
    return new BadInputException(
        "The column "
            + Sources.quote(column.text())
            + " looks like "
            + what
            + ". If it is, give "
            + column.as(meaning)
            + others
            + "; if not, "
            + column.as("ignore")
            + ".");
  }

  /** Takes the rows out that are to be collected on the way, as they are not at the depot. */
  void dropPickUps() {
    for (Header.Column column : filled()) {
      List<Grid.Row> rows =
          body.items.stream()
              .filter(row -> header.translator.isAny(row.cell(column.index()).text(), "pick-up"))
              .toList();
      if (!rows.isEmpty() && rows.size() == body.items.size()) {
        throw new BadInputException(
            "Every row says "
                + Sources.quote(rows.get(0).cell(column.index()).text())
                + ", and ccl plans deliveries. To load them all the same, give "
                + column.as("ignore")
                + ".");
      }
      if (body.items.removeAll(new HashSet<>(rows))) {
        warnings.accept(
            "NOT LOADED: "
                + Remarks.rows(rows)
                + ", marked "
                + Sources.quote(rows.get(0).cell(column.index()).text())
                + ". ccl plans no pick-ups, so keep room for them. To load them at the depot, give "
                + column.as("ignore")
                + ".");
      }
    }
  }

  private boolean warnOfWords(Header.Column column, String words, String mend) {
    Optional<Grid.Row> row =
        body.items.stream()
            .filter(
                each ->
                    Double.isNaN(each.cell(column.index()).number())
                        && header.translator.mentions(each.cell(column.index()).text(), words))
            .findFirst();
    row.ifPresent(
        first ->
            warnings.accept(
                "The column "
                    + Sources.quote(column.text())
                    + " says "
                    + Sources.quote(first.cell(column.index()).text())
                    + " in row "
                    + first.number()
                    + ", which is not enforced. "
                    + mend));
    return row.isPresent();
  }

  void warn() {
    // A name may be of a stackable chair, so only a plain order counts, and only where no column
    // gives such.
    header.columns.stream()
        .filter(column -> header.handling.isEmpty() && column.is(Role.ID))
        .forEach(
            column ->
                warnOfWords(
                    column, "handling-name", "Add a column headed Handling with such words."));
    List<String> others = new ArrayList<>();
    for (Header.Column column : filled()) {
      boolean unknown = column.meaning().isEmpty();
      String name = Sources.quote(column.text());
      String spelling =
          unknown ? Spelling.suggestion(column.heading().key(), vocabulary.known()) : "";
      if (column.meaning().map(Vocabulary.Meaning::attribute).isPresent()
          || (unknown
              && header.translator.readings(column.text()).stream()
                  .map(text -> Heading.of(text).key())
                  .anyMatch(English.pattern("says.handling-column").asPredicate()))) {
        warnings.accept(
            "The column "
                + name
                + " looks as if it is about handling, and is not enforced."
                + spelling
                + " To enforce it, give "
                + column.as("MEANING")
                + "; ccl rules lists the attributes.");
      } else if (unknown
          && lacks(Role.STOP, Role.CUSTOMER)
          && isAbout(column, "stop")
          && cells(column).distinct().count() > 1) {
        warnings.accept(
            "All boxes are loaded for one stop, though the column "
                + name
                + " looks as if it names several. If it does, give "
                + column.as("customer")
                + ".");
      } else if (unknown
          && !warnOfWords(
              column,
              "handling-note",
              "To enforce such words, give " + column.as("handling") + ".")) {
        others.add(name + (spelling.isEmpty() ? "" : " (" + spelling.strip() + ")"));
      }
    }
    if (!others.isEmpty()) {
      warnings.accept(
          (others.size() == 1
                  ? "The column " + others.get(0) + " is"
                  : "The columns " + String.join(", ", others) + " are")
              + " ignored in planning, and carried to the papers. --column MEANING=HEADING gives"
              + " one a meaning, and ignore=HEADING leaves it out.");
    }
  }
}
