package ccl.rules.aarstiderne;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** An open crate carries weight on its rim alone. */
@Component
public final class CrateStacking implements Rule {
  private static final Property<Boolean> LID =
      Property.flag("lid", "The box is closed, and carries like any other.")
          .onPallet(Property.OnPallet.NOT_PASSED);
  private static final Property<Integer> MAX_STACK =
      Property.count("maxStack", "The most boxes in a stack.", 1).orUnlimited();

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "crate-stacking",
            "An open crate stays upright, and carries only a box of its own footprint, corner to"
                + " corner.")
        .setting(MAX_STACK)
        .attribute(LID);
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.problem().items(), binding.attribute(LID), binding.setting(MAX_STACK));
  }

  private static final class Bound implements Constraint {
    private final List<Item> items;
    private final Attribute<Boolean> lid;
    private final int maxStack;

    // For each box, the walk that last met it, and the length of the stack from there.
    private long[] walks = new long[0];
    private int[] lengths = new int[0];
    private long walk;

    Bound(List<Item> items, Attribute<Boolean> lid, int maxStack) {
      this.items = items;
      this.lid = lid;
      this.maxStack = maxStack;
    }

    @Override
    public Hints hints() {
      Hints hints = Hints.NONE.columns(item -> !lid.of(item));
      if (maxStack == 1) {
        hints = hints.stacking((under, over) -> false);
      }
      boolean upright =
          IntStream.range(0, items.size())
              .allMatch(i -> lid.of(i) || items.get(i).vertical().equals(Set.of(Dimension.HEIGHT)));
      return upright && maxStack == Integer.MAX_VALUE ? hints.sufficient() : hints;
    }

    @Override
    public boolean allows(Load load, Box box) {
      if (isTipped(box)) {
        return false;
      }
      for (Box under : load.beneath(box)) {
        if (!fits(under, box)) {
          return false;
        }
      }
      for (Box over : load.restingOn(box)) {
        if (!fits(box, over)) {
          return false;
        }
      }
      if (maxStack >= load.size()) {
        return true;
      }
      if (walks.length < load.size()) {
        walks = new long[2 * load.size()];
        lengths = new int[2 * load.size()];
      }
      walk++;
      int down = length(load, box, false, 1);
      walk++;
      return down + length(load, box, true, 1) - 1 <= maxStack;
    }

    /** Returns the most boxes in a chain that starts with this one. */
    private int length(Load load, Box box, boolean up, int depth) {
      if (depth > maxStack) {
        return 1; // The chain is too long already.
      }
      if (walks[box.index()] != walk) {
        int longest = 0;
        for (Box next : up ? load.restingOn(box) : load.beneath(box)) {
          longest = Math.max(longest, length(load, next, up, depth + 1));
        }
        walks[box.index()] = walk;
        lengths[box.index()] = longest + 1;
      }
      return lengths[box.index()];
    }

    private boolean isTipped(Box box) {
      return !lid.of(box) && box.dz() != Numbers.toTicks(box.item().height());
    }

    private boolean fits(Box under, Box over) {
      return lid.of(under)
          || (under.x() == over.x()
              && under.y() == over.y()
              && under.endX() == over.endX()
              && under.endY() == over.endY());
    }

    @Override
    public void audit(Load load, Findings findings) {
      int[] levels = new int[load.size()];
      for (Box box :
          IntStream.range(0, load.size())
              .mapToObj(load::box)
              .sorted(Comparator.comparingInt(Box::z))
              .toList()) {
        if (isTipped(box)) {
          findings.add("open-on-its-side", List.of(box), Map.of(), "is open and on its side");
        }
        int below = 0;
        for (Box under : load.beneath(box)) {
          below = Math.max(below, levels[under.index()]);
          if (!fits(under, box)) {
            findings.add(
                "off-the-corners",
                List.of(box, under),
                Map.of(),
                "is not corner to corner on the open crate " + under);
          }
        }
        levels[box.index()] = below + 1;
        if (below >= maxStack) {
          findings.add(
              "stacked-too-high",
              List.of(box),
              Map.of("level", below + 1, "max", maxStack),
              "is number " + (below + 1) + " of its stack, and maxStack is " + maxStack);
        }
      }
    }
  }
}
