package ccl.core.guess;

import ccl.api.SolverException;
import ccl.api.internal.search.Clock;
import ccl.api.rule.Direction;
import ccl.api.rule.Gap;
import ccl.api.rule.Hints;
import ccl.api.rule.Region;
import ccl.core.bind.Blocking;
import ccl.core.bind.BoundRule;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.search.Job;
import ccl.core.search.Spacing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/**
 * The hints that rules seem to keep, by the tiny loads that they were asked about. A wrong guess
 * costs time and nothing else: it only steers a search, which then goes on without it.
 */
public final class Guess {
  /** Past this many kinds, no table of their pairs is made. */
  private static final int MOST_KINDS = 400;

  /** Each kind is first tried with this many others, and the rest only if the rule minds any. */
  private static final int SAMPLES = 4;

  /** The share of the time that is left, after which the guess stays as it is. */
  private static final double SHARE = 0.15;

  private final Cargo cargo;
  private final Guarantees known;
  private final int count;
  private double support;
  private Set<Direction> openSides = Set.of();

  // By kind, and by the pair of kinds; each is empty until a rule minds.
  private final Map<Integer, List<Region>> regions = new HashMap<>();
  private final BitSet unstackable = new BitSet();
  private final Map<Integer, Gap> gaps = new HashMap<>();

  private Guess(Cargo cargo, Guarantees known) {
    this.cargo = cargo;
    this.known = known;
    count = cargo.kinds.length;
  }

  /** Probes those of a job's rules that give no hints. Returns {@link Hints#NONE} for no guess. */
  public static Hints of(Job job) {
    return of(
        job.cargo,
        job.guarantees,
        job.rules(0).list().stream().filter(BoundRule::isHintFree).toList(),
        job.clock.share(SHARE));
  }

  /** Probes some rules for what is not known already. */
  public static Hints of(Cargo cargo, Guarantees known, List<BoundRule> rules, Clock clock) {
    Guess guess = new Guess(cargo, known);
    for (BoundRule rule : cargo.boxes == 0 ? List.<BoundRule>of() : rules) {
      Questions ask = new Questions(cargo, rule, clock);
      for (Consumer<Questions> probe :
          List.<Consumer<Questions>>of(
              guess::findRegions,
              guess::findSupportAndOrder,
              guess::findGaps,
              guess::findStacking)) {
        try {
          probe.accept(ask);
        } catch (SolverException e) {
          // The rule need not cope with a made-up load. If it throws on a true one, that solve
          // fails.
        }
      }
    }
    return guess.hints();
  }

  private void findRegions(Questions ask) {
    for (int kind = 0; kind < count && !ask.isLate(); kind++) {
      for (Region region : RegionProbe.of(ask, kind)) {
        regions.computeIfAbsent(kind, key -> new ArrayList<>()).add(region);
      }
    }
  }

  private void findSupportAndOrder(Questions ask) {
    StackProbe probe = new StackProbe(ask);
    support = known.support() < 1 ? Math.max(support, probe.support()) : support;
    openSides =
        openSides.isEmpty() && !known.blocking().isOrdered() ? probe.openSides() : openSides;
  }

  private void findGaps(Questions ask) {
    GapProbe probe = new GapProbe(ask);
    forPairs(
        ask,
        (kind, other) -> {
          Gap gap = kind <= other ? probe.between(kind, other) : Gap.NONE;
          if (gap.equals(Gap.NONE)) {
            return false;
          }
          gaps.merge(pair(kind, other), gap, Spacing::widest);
          gaps.merge(pair(other, kind), gap, Spacing::widest);
          return true;
        });
  }

  private void findStacking(Questions ask) {
    StackProbe probe = new StackProbe(ask);
    Blocking blocking = known.blocking().isOrdered() ? known.blocking() : Blocking.of(openSides);
    forPairs(
        ask,
        (under, over) -> {
          boolean explained =
              blocking.forbidsAbove(cargo.kinds[over].stop, cargo.kinds[under].stop)
                  || gaps.getOrDefault(pair(under, over), Gap.NONE).up() > 0;
          boolean refused = !explained && probe.stack(under, over) == StackProbe.Answer.REFUSED;
          unstackable.set(pair(under, over), refused || unstackable.get(pair(under, over)));
          return refused;
        });
  }

  /** Runs a probe, which returns whether the rule minds a pair, on a few pairs or on all. */
  private void forPairs(Questions ask, BiPredicate<Integer, Integer> probe) {
    boolean minds = count <= 2 * SAMPLES;
    for (int i = 0; i < SAMPLES * count && count <= MOST_KINDS && !minds; i++) {
      int kind = i / SAMPLES;
      int other = (kind + (i % SAMPLES) * (i % SAMPLES)) % count;
      minds = probe.test(kind, other) || probe.test(other, kind);
    }
    for (int kind = 0; kind < count && minds && !ask.isLate(); kind++) {
      for (int other = 0; other < count; other++) {
        boolean unused = probe.test(kind, other);
      }
    }
  }

  private int pair(int kind, int other) {
    return kind * count + other;
  }

  private Hints hints() {
    Hints hints = support > known.support() ? Hints.NONE.support(support) : Hints.NONE;
    hints = openSides.isEmpty() ? hints : hints.openSides(openSides);
    if (regions.isEmpty() && gaps.isEmpty() && unstackable.isEmpty()) {
      return hints;
    }
    int[] kindOf = cargo.kindsOfItems();
    hints =
        regions.isEmpty()
            ? hints
            : hints.keepOut(item -> regions.getOrDefault(kindOf[item], List.of()));
    hints =
        gaps.isEmpty()
            ? hints
            : hints.gaps(
                (item, other) -> gaps.getOrDefault(pair(kindOf[item], kindOf[other]), Gap.NONE));
    return unstackable.isEmpty()
        ? hints
        : hints.stacking((under, over) -> !unstackable.get(pair(kindOf[under], kindOf[over])));
  }
}
