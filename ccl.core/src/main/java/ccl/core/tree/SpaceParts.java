package ccl.core.tree;

import static ccl.core.tree.Spaces.END_X;
import static ccl.core.tree.Spaces.END_Y;
import static ccl.core.tree.Spaces.END_Z;
import static ccl.core.tree.Spaces.STRIDE;
import static ccl.core.tree.Spaces.X;
import static ccl.core.tree.Spaces.Y;
import static ccl.core.tree.Spaces.Z;

import ccl.api.rule.Gap;
import ccl.core.cargo.Brick;
import ccl.core.cargo.Hold;
import ccl.core.search.Spacing;
import java.util.ArrayList;
import java.util.List;

/** The parts of one space that a group may use, once its regions and its gaps are taken out. */
final class SpaceParts {
  final Spaces parts = new Spaces();

  /** What was taken out. A block packs as well against it as against a wall. */
  final List<Brick> bounds = new ArrayList<>();

  private final SpacePolicy policy;
  private final SpaceCutter cutter;

  SpaceParts(SpacePolicy policy) {
    this.policy = policy;
    cutter = new SpaceCutter(policy);
  }

  void find(State state, int space, int group) {
    Spacing spacing = policy.spacing;
    Hold hold = policy.hold;
    int[] s = state.spaces.bounds;
    int at = STRIDE * space;
    Brick whole =
        new Brick(s[at + X], s[at + Y], s[at + Z], s[at + END_X], s[at + END_Y], s[at + END_Z]);
    parts.count = 0;
    parts.add(policy, whole.x(), whole.y(), whole.z(), whole.endX(), whole.endY(), whole.endZ());
    bounds.clear();
    bounds.addAll(spacing.closed);
    for (Brick region : spacing.regions(group)) {
      takeOut(whole, region);
    }
    int[] b = state.bounds;
    for (int block = state.count - 1; block >= 0 && parts.count > 0; block--) {
      Gap gap = spacing.gap(group, spacing.groupOf(state.blocks[block].kinds[0]));
      int i = STRIDE * block;
      if (gap != null) {
        takeOut(
            whole,
            new Brick(
                Spacing.before(b[i + X], gap.along()),
                Spacing.before(b[i + Y], gap.across()),
                Spacing.before(b[i + Z], gap.up()),
                Spacing.after(b[i + END_X], gap.along(), hold.length()),
                Spacing.after(b[i + END_Y], gap.across(), hold.width()),
                Spacing.after(b[i + END_Z], gap.up(), hold.height())));
      }
    }
  }

  private void takeOut(Brick whole, Brick out) {
    if (whole.overlaps(out)) {
      cutter.cut(parts, out.x(), out.y(), out.z(), out.endX(), out.endY(), out.endZ());
      bounds.add(out);
    }
  }
}
