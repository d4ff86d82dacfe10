package ccl.rules.fog;

import static ccl.rules.fog.Contacts.middleX;
import static ccl.rules.fog.Contacts.middleY;

import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Nothing topples, neither at departure nor when a stop's boxes have stopped weighing it down. */
@Component
public final class NoTipping implements Rule {
  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
        "no-tipping",
        "On every leg, the weight of a box and all it carries acts within its contacts.");
  }

  @Override
  public Constraint bind(Binding binding) {
    return new Bound(binding.problem().items().stream().anyMatch(item -> item.weight() > 0));
  }

  private static final class Bound implements Constraint {
    private final boolean weighed;
    private final Pile pile = new Pile();
    private final Contacts searchContacts = new Contacts(1e-4);
    private final Contacts auditContacts = new Contacts(5e-4);

    // For each box: the force that it passes down, and where along x and y that acts.
    private double[] forces = new double[0];

    Bound(boolean weighed) {
      this.weighed = weighed;
    }

    @Override
    public Hints hints() {
      return Hints.NONE.support(Double.MIN_VALUE);
    }

    @Override
    public boolean allows(Load load, Box box) {
      return stands(load, box.index(), box.index() + 1);
    }

    @Override
    public boolean allowsAll(Load load, int first) {
      return stands(load, first, load.size());
    }

    private boolean stands(Load load, int first, int end) {
      pile.gatherBeneath(load, first, end);
      int lastLeg = 0;
      for (int i = 0; i < pile.size(); i++) {
        Box box = pile.box(load, i);
        if (load.contactArea(box) == 0) {
          return false;
        }
        lastLeg = overhangs(load, box) ? Math.max(lastLeg, box.stop()) : lastLeg;
      }
      if (lastLeg == 0) {
        return true;
      }
      if (forces.length < 3 * load.size()) {
        forces = new double[6 * load.size()];
      }
      pile.gatherAbove(load);
      for (int leg = nextLeg(load, 0); leg > 0 && leg <= lastLeg; leg = nextLeg(load, leg)) {
        for (int i = 0; i < pile.size(); i++) {
          Box box = pile.box(load, i);
          if (box.stop() >= leg && !stands(load, box, leg)) {
            return false;
          }
        }
      }
      return true;
    }

    /** Returns the pile's first stop after the given one, or 0. */
    private int nextLeg(Load load, int after) {
      int next = 0;
      for (int i = 0; i < pile.size(); i++) {
        int stop = pile.box(load, i).stop();
        next = stop > after && (next == 0 || stop < next) ? stop : next;
      }
      return next;
    }

    private boolean stands(Load load, Box box, int leg) {
      double force = weight(box);
      double momentX = force * middleX(box, box);
      double momentY = force * middleY(box, box);
      List<Box> above = load.restingOn(box);
      for (int i = 0; i < above.size(); i++) {
        Box over = above.get(i);
        int at = 3 * over.index();
        if (over.stop() >= leg && forces[at] > 0) {
          double share = forces[at] * over.sharedArea(box) / load.contactArea(over);
          boolean alone = over.sharedArea(box) == load.contactArea(over);
          force += share;
          momentX += share * (alone ? forces[at + 1] : middleX(over, box));
          momentY += share * (alone ? forces[at + 2] : middleY(over, box));
        }
      }
      int at = 3 * box.index();
      forces[at] = force;
      forces[at + 1] = momentX / force;
      forces[at + 2] = momentY / force;
      return force == 0
          || !overhangs(load, box)
          || searchContacts.surround(load, box, forces[at + 1], forces[at + 2]);
    }

    @Override
    public void audit(Load load, Findings findings) {
      List<Box> boxes = Pile.fromTheTop(load);
      boxes.stream()
          .filter(box -> load.contactArea(box) == 0)
          .forEach(box -> findings.add("floats", List.of(box), Map.of(), "floats"));
      // Only a box that overhangs can tip, and only what is above it has a say in that.
      BitSet concerned = new BitSet();
      for (int i = boxes.size() - 1; i >= 0; i--) {
        Box box = boxes.get(i);
        concerned.set(
            box.index(),
            overhangs(load, box)
                || load.beneath(box).stream().anyMatch(under -> concerned.get(under.index())));
      }
      List<Box> piles = boxes.stream().filter(box -> concerned.get(box.index())).toList();
      BitSet reported = new BitSet();
      piles.stream()
          .mapToInt(Box::stop)
          .distinct()
          .sorted()
          .forEach(leg -> auditLeg(load, piles, leg, reported, findings));
    }

    private void auditLeg(
        Load load, List<Box> fromTheTop, int leg, BitSet reported, Findings findings) {
      double[] force = new double[load.size()];
      double[] momentX = new double[load.size()];
      double[] momentY = new double[load.size()];
      for (Box box : fromTheTop) {
        int i = box.index();
        double total = force[i] + weight(box);
        if (box.stop() < leg || total == 0 || load.contactArea(box) == 0) {
          continue;
        }
        double x = (momentX[i] + weight(box) * middleX(box, box)) / total;
        double y = (momentY[i] + weight(box) * middleY(box, box)) / total;
        if (overhangs(load, box) && !reported.get(i) && !auditContacts.surround(load, box, x, y)) {
          reported.set(i);
          findings.add("tips", List.of(box), Map.of("stop", leg), "tips on the way to stop " + leg);
        }
        boolean alone = load.beneath(box).size() + load.obstaclesBeneath(box).size() == 1;
        for (Box under : load.beneath(box)) {
          double share = total * box.sharedArea(under) / load.contactArea(box);
          force[under.index()] += share;
          momentX[under.index()] += share * (alone ? x : middleX(box, under));
          momentY[under.index()] += share * (alone ? y : middleY(box, under));
        }
      }
    }

    private double weight(Box box) {
      return weighed ? box.weight() : (double) box.baseArea() * box.dz();
    }

    private static boolean overhangs(Load load, Box box) {
      return load.contactArea(box) < box.baseArea();
    }
  }
}
