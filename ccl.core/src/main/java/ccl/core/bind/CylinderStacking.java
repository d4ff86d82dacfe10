package ccl.core.bind;

import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Load;
import ccl.api.rule.RuleSpec;
import java.util.List;
import java.util.Map;

/**
 * A cylinder stands centre over centre on another of its item. It holds wherever an order has
 * cylinders, and is no rule that a user names.
 */
final class CylinderStacking implements Constraint {
  static final Deployed<CylinderStacking> RULE =
      new Deployed<>(
          new CylinderStacking(),
          RuleSpec.of("cylinders", "One cylinder on another stands centre over centre."),
          "ccl.core");

  private CylinderStacking() {}

  @Override
  public boolean allows(Load load, Box box) {
    return !box.item().isCylinder()
        || (isCentred(box, load.beneath(box)) && isCentred(box, load.restingOn(box)));
  }

  /** The search tells like items apart only once it has ended, so all of one size count. */
  private static boolean isCentred(Box box, List<Box> others) {
    for (Box other : others) {
      if (other.item().isCylinder() && other.dx() == box.dx() && isOffCentre(box, other)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOffCentre(Box box, Box other) {
    return box.x() != other.x() || box.y() != other.y();
  }

  @Override
  public void audit(Load load, Findings findings) {
    for (int i = 0; i < load.size(); i++) {
      Box box = load.box(i);
      for (Box under : box.item().isCylinder() ? load.beneath(box) : List.<Box>of()) {
        if (under.itemIndex() == box.itemIndex() && isOffCentre(box, under)) {
          findings.add(
              "off-centre", List.of(box, under), Map.of(), "is not centre over centre on " + under);
        }
      }
    }
  }
}
