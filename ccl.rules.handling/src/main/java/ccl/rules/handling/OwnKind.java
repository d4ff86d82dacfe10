package ccl.rules.handling;

import ccl.api.Item;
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
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Some goods carry only their like, as drums do that stack rim on rim. */
@Component
public final class OwnKind implements Rule {
  private static final Property<Boolean> OWN_KIND_ONLY =
      Property.flag("ownKindOnly", "The box carries only boxes of its own size that have this too.")
          .onPallet(Property.OnPallet.CARRIES_NOTHING)
          .alsoHeaded("stack on itself only", "same item only", "self stack only");

  @Override
  public RuleSpec spec() {
    return RuleSpec.of("own-kind", "A box with ownKindOnly carries only its like.")
        .attribute(OWN_KIND_ONLY);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<Boolean> ownKindOnly = binding.attribute(OWN_KIND_ONLY);
    return ownKindOnly.anyOtherThan(false)
        ? new Bound(binding.problem().items(), ownKindOnly)
        : Constraint.NONE;
  }

  private record Bound(List<Item> items, Attribute<Boolean> ownKindOnly) implements Constraint {
    @Override
    public Hints hints() {
      return Hints.NONE.stacking(this::mayCarry).sufficient();
    }

    /** Goods are told by their size, as one article has an item for each stop. */
    private boolean mayCarry(int under, int over) {
      Item lower = items.get(under);
      Item upper = items.get(over);
      return !ownKindOnly.of(under)
          || (ownKindOnly.of(over)
              && lower.length() == upper.length()
              && lower.width() == upper.width()
              && lower.height() == upper.height());
    }

    @Override
    public boolean allows(Load load, Box box) {
      return load.beneath(box).stream()
              .allMatch(under -> mayCarry(under.itemIndex(), box.itemIndex()))
          && load.restingOn(box).stream()
              .allMatch(over -> mayCarry(box.itemIndex(), over.itemIndex()));
    }

    @Override
    public void audit(Load load, Findings findings) {
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        for (Box under : load.beneath(box)) {
          if (!mayCarry(under.itemIndex(), box.itemIndex())) {
            findings.add(
                "on-another-kind",
                List.of(box, under),
                Map.of(),
                "rests on " + under + ", which carries only its own kind");
          }
        }
      }
    }
  }
}
