package ccl.core.bind;

import ccl.api.Problem;
import ccl.api.preference.Allocation;
import ccl.api.preference.Cost;
import ccl.api.preference.Notices;
import ccl.api.preference.Preference;
import ccl.api.preference.PreferenceBinding;
import ccl.api.rule.Attribute;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Direction;
import ccl.api.rule.Findings;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One thread's costs for all preferences that have something to do, each times its weight. Whatever
 * one of them throws is blamed on its bundle.
 */
public final class BoundCosts {
  private record Term(Deployed<Preference> preference, Cost cost, double weight) {}

  private record Context(
      Active<Preference> active, Set<Direction> openSides, Set<String> activeRules)
      implements PreferenceBinding {
    @Override
    public Problem problem() {
      return active.problem();
    }

    @Override
    public <T> T setting(Property<T> setting) {
      return active.setting(setting);
    }

    @Override
    public <T> Attribute<T> attribute(Property<T> attribute) {
      return active.attribute(attribute);
    }
  }

  /** A box that one preference charges more than this is worse off than one that comes loose. */
  private static final double SEVERE = 1.5;

  /**
   * A preference as a rule, which refuses what it charges severely. No audit holds a load to it.
   */
  private record Limit(Term term) implements Constraint {
    @Override
    public boolean allows(Load load, Box box) {
      return term.weight * term.cost.of(load, box) <= SEVERE;
    }

    @Override
    public void audit(Load load, Findings findings) {}
  }

  private final List<Term> terms = new ArrayList<>();
  private final RuleCallMonitor monitor;

  @SuppressWarnings("ReferenceEquality") // NONE is a marker.
  BoundCosts(ActiveRules active, Set<Direction> openSides, RuleCallMonitor monitor) {
    this.monitor = monitor;
    Set<String> rules =
        active.list().stream()
            .map(rule -> rule.deployed().name())
            .collect(Collectors.toUnmodifiableSet());
    for (ActivePreference preference : active.preferences()) {
      Deployed<Preference> deployed = preference.active().deployed();
      Cost cost =
          monitor.bind(
              deployed,
              () -> deployed.service().bind(new Context(preference.active(), openSides, rules)));
      if (cost != Cost.NONE) {
        terms.add(new Term(deployed, cost, preference.weight()));
      }
    }
  }

  /** Returns whether all loads cost the same. */
  public boolean isEmpty() {
    return terms.isEmpty();
  }

  /** Returns the cost of the boxes from {@code first} on, or a part of it that reaches a bar. */
  public double ofBlock(Load load, int first, double bar) {
    return sum(
        first == load.size() - 1
            ? cost -> cost.of(load, load.box(first))
            : cost -> cost.ofBlock(load, first),
        bar);
  }

  /** Returns the cost of one box. */
  public double of(Load load, Box box) {
    return sum(cost -> cost.of(load, box), Double.POSITIVE_INFINITY);
  }

  /** Returns the cost of a finished load. */
  public double ofLoad(Load load) {
    return ofLoad(load, Double.POSITIVE_INFINITY);
  }

  /** Returns the cost of a finished load, or a part of it that passes a bar. */
  public double ofLoad(Load load, double bar) {
    return load.size() == 0 ? 0 : sum(cost -> cost.ofLoad(load), bar);
  }

  /** Returns the cost of how boxes are shared among vehicles. */
  public double ofFleet(Allocation allocation) {
    return sum(cost -> cost.ofFleet(allocation), Double.POSITIVE_INFINITY);
  }

  /** Returns, for each preference, what the boxes that it charges severely add to a load's cost. */
  public double[] severe(Load load) {
    double[] sums = new double[terms.size()];
    for (int t = 0; t < sums.length; t++) {
      for (int i = 0; i < load.size(); i++) {
        Box box = load.box(i);
        double cost = ask(terms.get(t), each -> each.of(load, box));
        sums[t] += cost > SEVERE ? cost / load.size() : 0;
      }
    }
    return sums;
  }

  /** Returns some of the preferences, numbered as by {@link #severe}, as rules. */
  List<BoundRule> asRules(BitSet chosen) {
    return chosen.stream()
        .mapToObj(terms::get)
        .map(term -> new BoundRule(term.preference, new Limit(term), monitor))
        .toList();
  }

  /** Collects the advice on a load that is in loading order. */
  public void notices(Load load, Notices notices) {
    for (Term term : terms) {
      monitor.call(
          term.preference,
          () -> {
            term.cost.notices(load, notices);
            return notices;
          });
    }
  }

  private double sum(ToDoubleFunction<Cost> question, double bar) {
    double sum = 0;
    // A profile lists the preferences that take longest to ask first, and a bar may spare those.
    for (int i = terms.size() - 1; i >= 0 && sum <= bar; i--) {
      sum += ask(terms.get(i), question);
    }
    return sum;
  }

  private double ask(Term term, ToDoubleFunction<Cost> question) {
    double cost;
    monitor.enter(term.preference);
    try {
      cost = question.applyAsDouble(term.cost);
    } catch (Throwable e) {
      throw term.preference.threw(e);
    } finally {
      monitor.leave();
    }
    if (!(cost >= 0 && cost < Double.POSITIVE_INFINITY)) {
      throw term.preference.blame(
          "gave a cost of " + cost + ", not a finite number of 0 or more.", null);
    }
    return term.weight * cost;
  }
}
