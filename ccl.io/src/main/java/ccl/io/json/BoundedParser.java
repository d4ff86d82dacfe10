package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Limits;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a document that is past a limit before its tree has filled the heap. */
final class BoundedParser extends JsonParserDelegate {
  /** Above what the largest plan needs, and few enough for a small heap. */
  private static final int MOST_VALUES = 1_500_000;

  /** Distances and times for some 1,100 places, which count apart from the other values. */
  private static final int MOST_TABLE_ENTRIES = 2_500_000;

  private static final Set<String> TABLES = Set.of("distances", "times", "durations");

  private static final int MOST_KEYS = 1000;

  private static final Set<String> NAMES = Set.of("id", "item", "name", "stop", "afterStop");

  private int values;
  private int tableEntries;

  private final int mostValues;

  /**
   * Takes the most bytes that the document may have, as a stored result may have more values too.
   */
  BoundedParser(JsonParser parser, int mostBytes) {
    super(parser);
    mostValues = MOST_VALUES * (mostBytes / Limits.BYTES);
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = super.nextToken();
    if (token == null || token == JsonToken.FIELD_NAME || token.isStructEnd()) {
      return token;
    }
    JsonStreamContext context = getParsingContext();
    require(context.getNestingDepth(), Limits.NESTING, "levels of nesting");
    JsonStreamContext holder = token.isStructStart() ? context.getParent() : context;
    if (holder.inArray() && holder.getCurrentIndex() >= Limits.STOPS) {
      int entries = holder.getCurrentIndex() + 1;
      switch (String.valueOf(holder.getParent().getCurrentName())) {
        case "items", "left" -> require(entries, Limits.ITEMS, "item rows");
        case "route", "stops" -> require(entries, Limits.STOPS, "stops");
        case "placements" -> require(entries, Limits.BOXES, "boxes");
        default -> {}
      }
    }
    require(holder.inObject() ? holder.getCurrentIndex() + 1 : 0, MOST_KEYS, "keys in one object");
    if (token.isScalarValue() && isRowOfTable(holder)) {
      require(++tableEntries, MOST_TABLE_ENTRIES, "distances and travel times");
    } else {
      require(++values, mostValues, "values in one JSON document");
    }
    return token;
  }

  private static boolean isRowOfTable(JsonStreamContext context) {
    return context.inArray()
        && context.getParent().inArray()
        && TABLES.contains(String.valueOf(context.getParent().getParent().getCurrentName()));
  }

  /** A number that is a name keeps its digits: 1.10 is another id than 1.1. */
  @Override
  public NumberTypeFP getNumberTypeFP() throws IOException {
    JsonStreamContext context = getParsingContext();
    String outer = String.valueOf(context.getParent().getCurrentName());
    boolean isName =
        context.inArray()
            ? outer.equals("route")
            : outer.equals(Item.DATA) || NAMES.contains(String.valueOf(context.getCurrentName()));
    return isName && !getText().equals(Double.toString(getDoubleValue()))
        ? NumberTypeFP.BIG_DECIMAL
        : super.getNumberTypeFP();
  }

  private static void require(int count, int limit, String what) {
    if (count > limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "It is past the limit of %,d %s. Make it smaller.", limit, what));
    }
  }
}
