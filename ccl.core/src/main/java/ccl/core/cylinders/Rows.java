package ccl.core.cylinders;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Places for cylinders of one size on a floor, in lines from the cab to the door. The lines are
 * spread to the floor's width, and every other one is shifted. All lengths are in ticks.
 *
 * @param lines how many lines there are across
 * @param shift how far every other line is shifted, which is half the step within a line
 * @param places how many places there are
 */
record Rows(int diameter, int width, int lines, int shift, int places) {
  /**
   * Returns the shortest rows that hold so many, or else those that hold the most. It returns none
   * if square rows do as well.
   */
  static Optional<Rows> staggered(int diameter, int length, int width, int wanted) {
    int abreast = width / diameter;
    if (abreast == 0 || length < diameter) {
      return Optional.empty();
    }
    int squarePlaces = (int) Math.min(wanted, (long) abreast * (length / diameter));
    long squareLength = (long) diameter * ((squarePlaces + abreast - 1) / abreast);
    return IntStream.rangeClosed(abreast + 1, 2 * abreast + 1)
        .mapToObj(lines -> spread(diameter, length, width, lines, wanted))
        .flatMap(Optional::stream)
        .min(Comparator.comparingInt((Rows rows) -> -rows.places).thenComparingInt(Rows::length))
        .filter(
            rows ->
                rows.places > squarePlaces
                    || (rows.places == squarePlaces && rows.length() < squareLength));
  }

  private static Optional<Rows> spread(int diameter, int length, int width, int lines, int wanted) {
    long apart = ((long) width - diameter) / (lines - 1);
    if (lines > 2 && 2 * apart < diameter) {
      return Optional.empty();
    }
    long squared = (long) diameter * diameter - apart * apart;
    long root = (long) Math.sqrt((double) squared);
    int shift = (int) Math.max((diameter + 1) / 2, root * root < squared ? root + 1 : root);
    long rows = 1L + (length - diameter) / shift;
    long places = rows / 2 * lines + rows % 2 * ((lines + 1) / 2);
    return Optional.of(new Rows(diameter, width, lines, shift, (int) Math.min(wanted, places)));
  }

  int length() {
    return x(places - 1) + diameter;
  }

  /** Returns where a place's square begins along the floor. Places are numbered from the cab. */
  int x(int place) {
    return shift * (2 * (place / lines) + line(place) % 2);
  }

  int y(int place) {
    return (int) ((long) line(place) * (width - diameter) / (lines - 1));
  }

  private int line(int place) {
    int within = place % lines;
    int unshifted = (lines + 1) / 2;
    return within < unshifted ? 2 * within : 2 * (within - unshifted) + 1;
  }
}
