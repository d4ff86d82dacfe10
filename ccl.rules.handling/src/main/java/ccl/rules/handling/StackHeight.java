package ccl.rules.handling;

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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** A box's level is 1 on the floor, and else one more than the highest that it rests on. */
@Component
public final class StackHeight implements Rule {
  private static final Property<Integer> MAX_STACK =
      Property.count("maxStack", "The greatest level of the box, and of all that it carries.", 1)
          .orUnlimited()
          .onPallet(Property.OnPallet.CARRIES_NOTHING)
          .alsoHeaded(
              "max layers",
              "max tiers",
              "max levels",
              "stack factor",
              "stack count",
              "stack layers",
              "stack levels",
              "stack tiers",
              "max stacked units",
              "Stapelfaktor",
              "max Lagen",
              "stabelfaktor",
              "max lag");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "stack-height",
            "Neither a box with maxStack, nor any that it carries, is higher up its stack than"
                + " that.")
        .attribute(MAX_STACK);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Integer> maxStack = binding.attribute(MAX_STACK);
    return maxStack.anyOtherThan(Integer.MAX_VALUE) ? new Bound(maxStack) : Constraint.NONE;
  }

  private static final class Bound implements Constraint {
    private final Attribute<Integer> maxStack;

    // The boxes that a question concerns, each with its height in the high half; and for each box,
    // the question that last met it, its level and the greatest that it may have.
    private long[] pile = new long[0];
    private long[] met = new long[0];
    private int[] levels = new int[0];
    private int[] limits = new int[0];
    private long question;
    private int size;

    Bound(Attribute<Integer> maxStack) {
      this.maxStack = maxStack;
    }

    @Override
    public Hints hints() {
      return Hints.NONE.stacking((under, over) -> maxStack.of(under) > 1 && maxStack.of(over) > 1);
    }

    @Override
    public boolean allows(Load load, Box box) {
      return keeps(load, box.index(), box.index() + 1);
    }

    @Override
    public boolean allowsAll(Load load, int first) {
      return keeps(load, first, load.size());
    }

    /** New boxes change the levels of all above them, which follow from all beneath those. */
    private boolean keeps(Load load, int first, int end) {
      if (pile.length < load.size()) {
        pile = new long[2 * load.size()];
        met = new long[pile.length];
        levels = new int[pile.length];
        limits = new int[pile.length];
      }
      question++;
      size = 0;
      for (int i = first; i < end; i++) {
        add(load.box(i));
      }
      gather(load, true);
      gather(load, false);
      Arrays.sort(pile, 0, size);
      for (int i = 0; i < size; i++) {
        Box box = load.box((int) pile[i]);
        List<Box> beneath = load.beneath(box);
        int level = 1;
        int limit = maxStack.of(box);
        for (int j = 0; j < beneath.size(); j++) {
          level = Math.max(level, levels[beneath.get(j).index()] + 1);
          limit = Math.min(limit, limits[beneath.get(j).index()]);
        }
        if (level > limit) {
          return false;
        }
        levels[box.index()] = level;
        limits[box.index()] = limit;
      }
      return true;
    }

    private void gather(Load load, boolean up) {
      for (int i = 0; i < size; i++) {
        Box box = load.box((int) pile[i]);
        List<Box> next = up ? load.restingOn(box) : load.beneath(box);
        for (int j = 0; j < next.size(); j++) {
          add(next.get(j));
        }
      }
    }

    private void add(Box box) {
      if (met[box.index()] != question) {
        met[box.index()] = question;
        pile[size++] = ((long) box.z() << 32) | box.index();
      }
    }

    @Override
    public void audit(Load load, Findings findings) {
      int[] level = new int[load.size()];
      Box[] strictest = new Box[load.size()];
      for (Box box :
          IntStream.range(0, load.size())
              .mapToObj(load::box)
              .sorted(Comparator.comparingInt(Box::z))
              .toList()) {
        List<Box> beneath = load.beneath(box);
        level[box.index()] =
            1 + beneath.stream().mapToInt(under -> level[under.index()]).max().orElse(0);
        Box limiter =
            Stream.concat(Stream.of(box), beneath.stream().map(under -> strictest[under.index()]))
                .min(Comparator.comparingInt(maxStack::of))
                .orElseThrow();
        strictest[box.index()] = limiter;
        if (level[box.index()] > maxStack.of(limiter)) {
          findings.add(
              "stacked-too-high",
              List.of(box),
              Map.of("level", level[box.index()], "max", maxStack.of(limiter)),
              "is number "
                  + level[box.index()]
                  + " of its stack, and "
                  + (limiter.equals(box) ? "its maxStack" : "the maxStack of " + limiter)
                  + " is "
                  + maxStack.of(limiter));
        }
      }
    }
  }
}
