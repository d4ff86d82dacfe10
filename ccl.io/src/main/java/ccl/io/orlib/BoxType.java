package ccl.io.orlib;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.io.Lines;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a line {@code type length up width up height up quantity}. */
final class BoxType {
  private static final int WHOLE = 8;

  private BoxType() {}

  static Item read(Lines.Line line, Consumer<String> warnings) {
    int lacking = line.size() == WHOLE ? -1 : sideWithoutFlag(line);
    double[] sides = new double[3];
    Set<Dimension> vertical = EnumSet.noneOf(Dimension.class);
    int next = 1;
    int side = 0;
    for (Dimension dimension : Dimension.values()) {
      sides[side] = line.positive(next++);
      if (side++ == lacking) {
        vertical.add(dimension);
        warnings.accept(
            "Line "
                + line.number()
                + " does not say whether the "
                + dimension.word()
                + " may point up. It is read as yes.");
      } else if (line.flag(next++)) {
        vertical.add(dimension);
      }
    }
    if (vertical.isEmpty()) {
      throw line.wrong("No side may point up. Set one of the three flags to 1.");
    }
    return Item.of(line.word(0), sides[0], sides[1], sides[2])
        .vertical(vertical)
        .quantity(line.count(next));
  }

  /** Some published lines lack a flag. That is mended only where one reading alone is possible. */
  private static int sideWithoutFlag(Lines.Line line) {
    List<Integer> possible = new ArrayList<>();
    for (int lacking = 0; lacking < 3; lacking++) {
      boolean fits = true;
      for (int side = 0; side < 3; side++) {
        fits &=
            side == lacking || line.word(2 + 2 * side - (side > lacking ? 1 : 0)).matches("[01]");
      }
      if (fits) {
        possible.add(lacking);
      }
    }
    if (possible.size() != 1) {
      throw line.wrong(
          "A number is missing. Write: type, length, up, width, up, height, up, quantity.");
    }
    return possible.get(0);
  }
}
