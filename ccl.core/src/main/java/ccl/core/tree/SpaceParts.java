package ccl.core.tree;

import static ccl.core.tree.Spaces.STRIDE;

import ccl.api.rule.Gap;
import ccl.api.rule.Region;
import ccl.core.cargo.Regions;
import ccl.core.search.Spacing;
import java.util.ArrayList;
import java.util.List;

/** The parts of one space that a group may use, once its regions and its gaps are taken out. */
final class SpaceParts {
  final Spaces parts = new Spaces();

  /** What was taken out. A block packs as well against it as against a wall. */
  final List<Region> bounds = new ArrayList<>();

  private final SpacePolicy policy;
  private final SpaceCutter cutter;

  SpaceParts(SpacePolicy policy) {
    this.policy = policy;
    cutter = new SpaceCutter(policy);
  }

  void find(State state, int space, int group) {
    Spacing spacing = policy.spacing;

    Region whole = Regions.at(state.spaces.bounds, STRIDE * space);
    parts.count = 0;
    parts.add(policy, whole.x(), whole.y(), whole.z(), whole.endX(), whole.endY(), whole.endZ());
    bounds.clear();
    bounds.addAll(spacing.closed);
    for (Region region : spacing.regions(group)) {
      takeOut(whole, region);
    }

    for (int block = state.count - 1; block >= 0 && parts.count > 0; block--) {
      Gap gap = spacing.gap(group, spacing.groupOf(state.blocks[block].kinds[0]));
      if (gap != null) {
        takeOut(whole, Spacing.around(state.bounds, STRIDE * block, gap, policy.hold));
      }
    }
  }

  private void takeOut(Region whole, Region out) {
    if (Regions.overlap(whole, out)) {
      cutter.cut(parts, out.x(), out.y(), out.z(), out.endX(), out.endY(), out.endZ());
      bounds.add(out);
    }
  }
}
