package ccl.rules.handling;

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
import ccl.api.rule.Region;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Some goods are never lifted onto others. */
@Component
public final class FloorOnly implements Rule {
  private static final Property<Boolean> FLOOR_ONLY =
      Property.flag("floorOnly", "The box stands on the floor.")
          .onPallet(Property.OnPallet.GREATEST)
          .alsoHeaded(
              "bottom only",
              "ground only",
              "on floor",
              "must floor",
              "nur Boden",
              "Bodenware",
              "kun gulv");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("floor-only", "A box with floorOnly stands on the floor.")
        .attribute(FLOOR_ONLY);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Boolean> floorOnly = binding.attribute(FLOOR_ONLY);
    return floorOnly.anyOtherThan(false)
        ? new Bound(binding.problem().items(), floorOnly)
        : Constraint.NONE;
  }

  private record Bound(List<Item> items, Attribute<Boolean> floorOnly) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE
          .stacking((under, over) -> !floorOnly.of(over))
          .keepOut(item -> floorOnly.of(item) ? List.of(above(items.get(item))) : List.of());
    }

    /** Returns all that is higher than a box of the item reaches from the floor. */
    private static Region above(Item item) {
      double tallest =
          item.vertical().stream()
              .mapToDouble(
                  up ->
                      switch (up) {
                        case LENGTH -> item.length();
                        case WIDTH -> item.width();
                        case HEIGHT -> item.height();
                      })
              .max()
              .orElseThrow();
      return new Region(
          0, 0, Numbers.toTicks(tallest), Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    @Override
    public boolean allows(Load load, Box box) {
      return box.z() == 0 || !floorOnly.of(box);
    }

    @Override
    public void audit(Load load, Findings findings) {
      for (int i = 0; i < load.size(); i++) {
        if (floorOnly.of(load.box(i)) && load.box(i).z() != 0) {
          findings.add(
              "off-the-floor",
              List.of(load.box(i)),
              Map.of(),
              "is off the floor, and has floorOnly");
        }
      }
    }
  }
}
