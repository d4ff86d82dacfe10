package ccl.runtime.text;

import ccl.api.BadInputException;
import ccl.api.Spelling;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which papers to print. An empty set is no limit.
 *
 * @param pallets their keys, such as P3
 */
public record Selection(Set<String> papers, Set<Integer> vehicles, Set<String> pallets) {
  public static final List<String> PAPERS =
      List.of("overview", "loading", "delivery", "packing", "pallets");

  /** Reads the values of {@code --print}, parted by commas. */
  public static Selection parse(String text) {
    Selection selection = new Selection(new HashSet<>(), new TreeSet<>(), new TreeSet<>());
    for (String part : text.split(",", -1)) {
      String word = part.strip().toLowerCase(Locale.ROOT);
      if (PAPERS.contains(word)) {
        selection.papers.add(word);
      } else if (word.matches("\\d{1,9}")) {
        selection.vehicles.add(Integer.parseInt(word));
      } else if (word.matches("p\\d+")) {
        selection.pallets.add(word.toUpperCase(Locale.ROOT));
      } else if (!word.isEmpty()) {
        throw new BadInputException(
            "--print "
                + part
                + " names no paper. Give "
                + String.join(", ", PAPERS)
                + ", a vehicle's number, or a pallet such as P3."
                + Spelling.suggestion(word, PAPERS));
      }
    }
    return selection;
  }

  /**
   * Returns whether a paper is wanted, given the vehicles that it is about and its pallet's key, if
   * any.
   */
  public boolean takes(String paper, Set<Integer> itsVehicles, String pallet) {
    return (papers.isEmpty() || papers.contains(paper))
        && (vehicles.isEmpty() || !Collections.disjoint(vehicles, itsVehicles))
        && (pallets.isEmpty() || pallets.contains(pallet));
  }
}
