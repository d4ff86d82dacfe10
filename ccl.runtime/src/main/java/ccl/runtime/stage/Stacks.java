package ccl.runtime.stage;

import ccl.api.Numbers;
import ccl.api.Placement;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What rests on what. Lengths are compared in ticks, as the audit does. */
public final class Stacks {
  private Stacks() {}

  /** Returns some boxes and all that carries them, directly or not. */
  public static Set<Placement> withSupports(Collection<Placement> some, List<Placement> all) {
    Set<Placement> found = new LinkedHashSet<>(some);
    for (Placement box : sorted(all, Comparator.comparingDouble(Placement::z).reversed())) {
      if (!found.contains(box) && found.stream().anyMatch(upper -> restsOn(upper, box))) {
        found.add(box);
      }
    }
    return found;
  }

  /** Returns some boxes and all that they help to carry, directly or not. */
  public static Set<Placement> withBurden(Collection<Placement> some, List<Placement> all) {
    Set<Placement> found = new LinkedHashSet<>(some);
    for (Placement box : sorted(all, Comparator.comparingDouble(Placement::z))) {
      if (!found.contains(box) && found.stream().anyMatch(lower -> restsOn(box, lower))) {
        found.add(box);
      }
    }
    return found;
  }

  /** Returns a box and then what stands on it alone, and so goes wherever it goes. */
  public static List<Placement> standingOn(Placement base, List<Placement> all) {
    Set<Placement> stack = new LinkedHashSet<>(List.of(base));
    for (Placement box : withBurden(List.of(base), all)) {
      if (all.stream().filter(lower -> restsOn(box, lower)).allMatch(stack::contains)) {
        stack.add(box);
      }
    }
    return List.copyOf(stack);
  }

  /** Returns whether one box's base touches another's top. */
  public static boolean restsOn(Placement upper, Placement lower) {
    return Numbers.toTicks(upper.z()) == Numbers.toTicks(lower.z() + lower.dz())
        && shareFloor(upper, lower);
  }

  /** Returns whether the shadows of two boxes on the floor overlap. */
  public static boolean shareFloor(Placement a, Placement b) {
    return overlap(a.x(), a.dx(), b.x(), b.dx()) && overlap(a.y(), a.dy(), b.y(), b.dy());
  }

  /** Returns whether two spans overlap. */
  public static boolean overlap(double a, double lengthOfA, double b, double lengthOfB) {
    return Numbers.toTicks(a) < Numbers.toTicks(b + lengthOfB)
        && Numbers.toTicks(b) < Numbers.toTicks(a + lengthOfA);
  }

  private static List<Placement> sorted(List<Placement> boxes, Comparator<Placement> order) {
    return boxes.stream().sorted(order).toList();
  }
}
