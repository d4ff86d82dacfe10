package ccl.io.sheet;

import ccl.api.Spelling;
import ccl.io.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Warns of the columns that are not read: of each that may be about handling, and of the rest at
 * once.
 */
record IgnoredColumns(Header header, Body body, Vocabulary vocabulary, Consumer<String> warnings) {
  private static final Pattern ABOUT_HANDLING =
      Pattern.compile(
          "stack|stapel|stabel|stables|fragil|rotat|tilt|orient|upright|floor|boden|gulv|bottom|ontop|topload|bearing|crush|layer|tiers|lagen"
              + "|hazard|hazmat|danger|gefahr|farlig|^adr$|imdg|apart|segreg|compat|clearance|handling|overhang|sideup|wayup|kipp|dreh|drej"
              + "|maxload|loadlimit|weightlimit|maxweight");
  private static final Pattern IN_A_NOTE =
      Pattern.compile(
          "(?i)stack|stapel|stabel|stables|fragil|upright|side up|way up|on top|floor"
              + " only|zerbrech|skrøbelig|kipp|do not (tip|tilt)");
  private static final Pattern IN_A_NAME =
      Pattern.compile("(?i)fragile|\\b(no|not|non|nicht|ikke).?sta[cpb]|(side|way) up|floor only");

  /**
   * A name may be of a stackable chair, so only a plain order counts, and only where no column
   * gives such.
   */
  private void warnOfNames() {
    for (Header.Column column :
        header.handling.isEmpty() ? header.columns : List.<Header.Column>of()) {
      if (column.meaning().filter(meaning -> meaning.role() == Role.ID).isPresent()) {
        warnOfWords(column, IN_A_NAME, "Add a column headed Handling with such words.");
      }
    }
  }

  private boolean warnOfWords(Header.Column column, Pattern words, String mend) {
    Optional<Grid.Row> row =
        body.items.stream()
            .filter(
                each ->
                    Double.isNaN(each.cell(column.index()).number())
                        && words.matcher(each.cell(column.index()).text()).find())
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
    warnOfNames();
    List<String> others = new ArrayList<>();
    for (Header.Column column : header.ignored) {
      boolean attribute = column.meaning().map(Vocabulary.Meaning::attribute).isPresent();
      if (column.isSaid()
          || body.items.stream().allMatch(row -> row.cell(column.index()).isVoid())) {
        continue;
      }
      String name = Sources.quote(column.text());
      String spelling =
          column.meaning().isPresent()
              ? ""
              : Spelling.suggestion(column.heading().key(), vocabulary.known());
      if (attribute
          || (column.meaning().isEmpty()
              && ABOUT_HANDLING.matcher(column.heading().key()).find())) {
        warnings.accept(
            "The column "
                + name
                + " looks as if it is about handling, and is not enforced."
                + spelling
                + " To enforce it, give "
                + column.as("MEANING")
                + "; ccl rules lists the attributes.");
      } else if (column.meaning().isEmpty()
          && !warnOfWords(
              column, IN_A_NOTE, "To enforce such words, give " + column.as("handling") + ".")) {
        others.add(name + (spelling.isEmpty() ? "" : " (" + spelling.strip() + ")"));
      }
    }
    if (!others.isEmpty()) {
      warnings.accept(
          (others.size() == 1
                  ? "The column " + others.get(0) + " is"
                  : "The columns " + String.join(", ", others) + " are")
              + " ignored. --column MEANING=HEADING gives one a meaning, and data=HEADING carries"
              + " it to the loading list.");
    }
  }
}
