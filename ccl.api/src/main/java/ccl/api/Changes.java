package ccl.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a plan differs from the one that it started from. Boxes of one item are alike, so one counts
 * as moved only if no box of its item now stands there.
 *
 * @param kept how many boxes stand where they stood
 * @param added the positions of the new boxes in the plan's placements, from 1
 * @param moved the boxes that stand elsewhere
 * @param gone where the boxes stood that the plan no longer has
 */
public record Changes(int kept, List<Integer> added, List<Move> moved, List<Placement> gone) {
  /**
   * One box that stands elsewhere.
   *
   * @param box its position in the plan's placements, from 1
   * @param from where it stood
   */
  public record Move(int box, Placement from) {}

  /** Copies the lists. */
  public Changes {
    added = List.copyOf(added);
    moved = List.copyOf(moved);
    gone = List.copyOf(gone);
  }

  /** Compares two loads in the same length unit, with items matched by id. */
  public static Changes between(List<Placement> before, List<Placement> after) {
    Set<Placement> stood = new HashSet<>(before);
    Set<Placement> stands = new HashSet<>(after);
    Map<String, Deque<Placement>> vacated = new LinkedHashMap<>();
    for (Placement box : before) {
      if (!stands.contains(box)) {
        vacated.computeIfAbsent(box.item(), id -> new ArrayDeque<>()).add(box);
      }
    }
    List<Integer> added = new ArrayList<>();
    List<Move> moved = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      if (!stood.contains(after.get(i))) {
        Deque<Placement> places = vacated.get(after.get(i).item());
        if (places == null || places.isEmpty()) {
          added.add(i + 1);
        } else {
          moved.add(new Move(i + 1, places.remove()));
        }
      }
    }
    return new Changes(
        after.size() - added.size() - moved.size(),
        added,
        moved,
        vacated.values().stream().flatMap(Deque::stream).toList());
  }

  /** Returns the load that a plan with these changes started from, in no particular order. */
  public List<Placement> before(List<Placement> after) {
    Set<Integer> changed = new HashSet<>(added);
    moved.forEach(move -> changed.add(move.box));
    List<Placement> before = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      if (!changed.contains(i + 1)) {
        before.add(after.get(i));
      }
    }
    moved.forEach(move -> before.add(move.from));
    before.addAll(gone);
    return before;
  }
}
