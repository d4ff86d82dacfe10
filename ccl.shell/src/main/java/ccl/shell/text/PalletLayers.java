package ccl.shell.text;

import ccl.api.Container;
import ccl.api.Numbers;
import ccl.api.Placement;
import ccl.api.Units;
import ccl.api.pallets.BuiltPallet;
import ccl.runtime.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws a built pallet from above, layer by layer, with a letter for each item. */
public final class PalletLayers {
  private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz";
  private static final int COLUMNS = 48;
  private static final int MOST_ROWS = 24;

  private final BuiltPallet pallet;
  private final List<String> items;
  private final Container space;
  private final int rows;

  /** Prepares the drawings of one kind of pallet. */
  public PalletLayers(BuiltPallet pallet) {
    this.pallet = pallet;
    items = List.copyOf(pallet.contents().keySet());
    space = pallet.pallet().loadSpace();
    // A character is about twice as high as it is wide.
    rows =
        (int)
            Math.max(
                2, Math.min(MOST_ROWS, Math.round(COLUMNS * space.width() / space.length() / 2)));
  }

  @Override
  public String toString() {
    Units units = pallet.plan().problem().units();
    String unit = " " + units.length().symbol();
    List<String> parts = new ArrayList<>();
    parts.add(
        pallet.name()
            + ": "
            + Text.count(pallet.count(), "pallet", "pallets")
            + " for stop "
            + pallet.stop()
            + ", "
            + Text.size(pallet.length(), pallet.width(), pallet.height())
            + unit
            + ", "
            + Text.amount(pallet.weight())
            + " "
            + units.weight().symbol());
    Map<List<Placement>, Integer> drawn = new HashMap<>();
    for (List<Placement> layer : pallet.layers()) {
      int number = parts.size();
      double z = layer.get(0).z();
      Integer like =
          drawn.putIfAbsent(layer.stream().map(PalletLayers::onTheDeck).toList(), number);
      parts.add(
          "Layer "
              + number
              + (z == 0 ? ", on the deck: " : ", " + Numbers.format(z) + unit + " above the deck: ")
              + contents(layer)
              + (like == null ? "\n" + draw(layer) : ", as layer " + like));
    }
    return String.join("\n\n", parts);
  }

  private static Placement onTheDeck(Placement box) {
    return new Placement(box.item(), box.x(), box.y(), 0, box.dx(), box.dy(), box.dz());
  }

  private String contents(List<Placement> layer) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    layer.forEach(box -> counts.merge(box.item(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(
            entry ->
                entry.getValue() + " x " + entry.getKey() + " [" + letter(entry.getKey()) + "]")
        .collect(Collectors.joining(", "));
  }

  private char letter(String item) {
    return LETTERS.charAt(items.indexOf(item) % LETTERS.length());
  }

  private String draw(List<Placement> layer) {
    char[][] cells = new char[rows + 1][COLUMNS + 1];
    for (char[] row : cells) {
      Arrays.fill(row, ' ');
    }
    outline(
        cells,
        new Placement("", 0, 0, 0, space.length(), space.width(), space.height()),
        '.',
        '.',
        '.');
    for (Placement box : layer) {
      outline(cells, box, '-', '|', '+');
    }
    for (Placement box : layer) {
      cells[row(box.y() + box.dy() / 2)][column(box.x() + box.dx() / 2)] = letter(box.item());
    }
    return Arrays.stream(cells)
        .map(row -> "  " + new String(row))
        .collect(Collectors.joining("\n"));
  }

  private void outline(char[][] cells, Placement box, char along, char across, char corner) {
    int left = column(box.x());
    int right = column(box.x() + box.dx());
    int top = row(box.y() + box.dy());
    int bottom = row(box.y());
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        boolean onRow = row == top || row == bottom;
        boolean onColumn = column == left || column == right;
        if ((onRow || onColumn) && cells[row][column] != corner) {
          cells[row][column] = onRow && onColumn ? corner : onRow ? along : across;
        }
      }
    }
  }

  private int column(double x) {
    return (int) Math.max(0, Math.min(COLUMNS, Math.round(x / space.length() * COLUMNS)));
  }

  private int row(double y) {
    return rows - (int) Math.max(0, Math.min(rows, Math.round(y / space.width() * rows)));
  }
}
