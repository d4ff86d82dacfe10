package ccl.core.search;

import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where each kind of box is not to be, and how far it is to keep from others. Kinds for which all
 * that is the same form a group. Immutable.
 */
public final class Spacing {
  /** Past this many kinds, asking for the gap between each two would take too long. */
  private static final int MOST_KINDS = 1000;

  /** Past this many groups, a search is quicker to ask the rules than to keep them all apart. */
  private static final int MOST_GROUPS = 64;

  private static final Spacing NONE = new Spacing(List.of(), new int[0], List.of(), new Gap[0][]);

  /** The regions that no box is to enter. */
  public final List<Region> closed;

  private final int[] groups;
  private final List<List<Region>> regions;
  private final @Nullable Gap[][] gaps;

  /** All that sets a kind apart. */
  private record Traits(List<Region> regions, List<Gap> gaps) {}

  private Spacing(
      List<Region> closed, int[] groups, List<List<Region>> regions, @Nullable Gap[][] gaps) {
    this.closed = closed;
    this.groups = groups;
    this.regions = regions;
    this.gaps = gaps;
  }

  static Spacing of(Cargo cargo, Guarantees guarantees, Hints guess) {
    Kind[] kinds = cargo.kinds;
    boolean gapped =
        (guarantees.hasGaps() || guess.gaps().isPresent()) && kinds.length <= MOST_KINDS;
    if (kinds.length == 0 || !(gapped || guarantees.hasRegions() || guess.keepOut().isPresent())) {
      return NONE;
    }
    Map<Traits, Integer> known = new LinkedHashMap<>();
    List<Integer> firsts = new ArrayList<>();
    int[] groups = new int[kinds.length];
    for (int kind = 0; kind < kinds.length; kind++) {
      int item = kinds[kind].item(0);
      List<Gap> row =
          gapped
              ? Arrays.stream(kinds)
                  .map(other -> gap(guarantees, guess, item, other.item(0)))
                  .toList()
              : List.of();
      groups[kind] =
          known.computeIfAbsent(
              new Traits(regions(cargo.hold, guarantees, guess, item), row),
              traits -> known.size());
      if (groups[kind] == firsts.size()) {
        firsts.add(kind);
      }
    }
    return of(List.copyOf(known.keySet()), groups, firsts);
  }

  private static Spacing of(List<Traits> traits, int[] groups, List<Integer> firsts) {
    List<Region> closed =
        traits.get(0).regions.stream()
            .filter(region -> traits.stream().allMatch(each -> each.regions.contains(region)))
            .toList();
    List<List<Region>> own =
        traits.stream()
            .map(each -> each.regions.stream().filter(region -> !closed.contains(region)).toList())
            .toList();
    boolean plain = traits.size() == 1 && traits.get(0).gaps.stream().allMatch(Gap.NONE::equals);
    if (plain || traits.size() > MOST_GROUPS) {
      return new Spacing(closed, new int[0], List.of(), new Gap[0][]);
    }
    @Nullable Gap[][] gaps = new Gap[traits.size()][traits.size()];
    for (int group = 0; group < gaps.length; group++) {
      List<Gap> row = traits.get(group).gaps;
      for (int other = 0; other < gaps.length && !row.isEmpty(); other++) {
        Gap gap = row.get(firsts.get(other));
        gaps[group][other] = gap.equals(Gap.NONE) ? null : gap;
      }
    }
    return new Spacing(closed, groups, own, gaps);
  }

  private static List<Region> regions(Hold hold, Guarantees guarantees, Hints guess, int item) {
    List<Region> all = guarantees.keepOut(item);
    guess.keepOut().ifPresent(regions -> all.addAll(regions.apply(item)));
    return all.stream()
        .filter(region -> Regions.overlap(hold.inside(), region))
        .map(
            r ->
                new Region(
                    Math.max(0, r.x()),
                    Math.max(0, r.y()),
                    Math.max(0, r.z()),
                    Math.min(hold.length(), r.endX()),
                    Math.min(hold.width(), r.endY()),
                    Math.min(hold.height(), r.endZ())))
        .toList();
  }

  private static Gap gap(Guarantees guarantees, Hints guess, int item, int other) {
    Gap widest = guess.gaps().map(gaps -> gaps.between(item, other)).orElse(Gap.NONE);
    for (Gap gap : guarantees.gaps(item, other)) {
      widest = widest(widest, gap);
    }
    return widest;
  }

  /** Returns a gap that keeps both of two. */
  public static Gap widest(Gap a, Gap b) {
    return new Gap(
        Math.max(a.along(), b.along()), Math.max(a.across(), b.across()), Math.max(a.up(), b.up()));
  }

  /** Returns the number of groups; 0 if all kinds may be wherever is not closed. */
  public int groups() {
    return regions.size();
  }

  /** Returns whether any box is kept from any place. */
  public boolean isNeeded() {
    return groups() > 0 || !closed.isEmpty();
  }

  /** Returns the group of a kind, which is 0 where there are none. */
  public int groupOf(int kind) {
    return groups.length == 0 ? 0 : groups[kind];
  }

  /** Returns the regions that a group is not to enter, besides those that are closed to all. */
  public List<Region> regions(int group) {
    return regions.isEmpty() ? List.of() : regions.get(group);
  }

  /** Returns the most regions that any one group is not to enter, with those closed to all. */
  public int mostRegions() {
    return closed.size() + regions.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Returns the gap between the boxes of two groups; null if they may touch. */
  public @Nullable Gap gap(int group, int other) {
    return gaps.length == 0 ? null : gaps[group][other];
  }

  /** Returns the room within a gap of a cuboid, whose six bounds are in a flat array. */
  public static Region around(int[] bounds, int at, Gap gap, Hold hold) {
    return new Region(
        before(bounds[at], gap.along()),
        before(bounds[at + 1], gap.across()),
        before(bounds[at + 2], gap.up()),
        after(bounds[at + 3], gap.along(), hold.length()),
        after(bounds[at + 4], gap.across(), hold.width()),
        after(bounds[at + 5], gap.up(), hold.height()));
  }

  /** Returns a coordinate less a gap, though not before the wall at 0. */
  public static int before(int start, int gap) {
    return Math.max(0, start - gap);
  }

  /** Returns a coordinate plus a gap, though not past a wall. */
  public static int after(int end, int gap, int wall) {
    return (int) Math.min(wall, (long) end + gap);
  }

  /** Returns how many boxes of a size, with a gap between each two, fit a length. */
  public static int inRow(int length, int size, int gap) {
    return (int) (((long) length + gap) / ((long) size + gap));
  }

  /** Returns where a box of such a row begins, counted from 0. */
  public static int offset(int number, int size, int gap) {
    return (int) (number * ((long) size + gap));
  }

  /** Returns the gap that a kind's boxes keep from each other. */
  public Gap ownGap(int kind) {
    return Objects.requireNonNullElse(gap(groupOf(kind), groupOf(kind)), Gap.NONE);
  }
}
