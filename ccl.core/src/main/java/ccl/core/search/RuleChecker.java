package ccl.core.search;

import ccl.api.rule.Hints;
import ccl.core.bind.Blocking;
import ccl.core.bind.BoundRule;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts one thread's questions to the rules. A search shows its boxes in {@link #load}, and only the
 * rules that its own way of placing them does not answer for are asked.
 */
public final class RuleChecker {
  public final LiveLoad load;
  private final BoundRules rules;
  private final BoundRule[] asked;
  private final Set<BoundRule> refusers = new HashSet<>();

  /** Those that are asked while the rest are trusted. */
  private BoundRule[] doubted;

  private boolean trusting;
  private @Nullable BoundRule lastRefuser;

  /**
   * Starts with an empty load.
   *
   * @param isKept whether every place that the search tries keeps these hints
   */
  public RuleChecker(Cargo cargo, BoundRules rules, Predicate<Hints> isKept) {
    this.rules = rules;
    load = new LiveLoad(cargo);
    List<BoundRule> open = new ArrayList<>();
    for (BoundRule rule : rules.list()) {
      Hints hints = rule.hints();
      // No search follows each box to the side by which it leaves.
      boolean bySide = Blocking.of(hints.openSides()) == Blocking.FROM_ABOVE;
      boolean spaced = hints.keepOut().isPresent() || hints.gaps().isPresent();
      if (!hints.isSufficient() || bySide || spaced || !isKept.test(hints)) {
        open.add(rule);
      }
    }
    asked = open.toArray(new BoundRule[0]);
    doubted = asked;
  }

  /** Returns whether any rule must be asked. */
  public boolean isNeeded() {
    return (trusting ? doubted : asked).length > 0;
  }

  /** Returns a rule that refuses the boxes from {@code first} on, or null if all allow them. */
  public @Nullable BoundRule refuser(int first) {
    for (BoundRule rule : trusting ? doubted : asked) {
      if (!rule.allows(load, first)) {
        if (!rule.equals(lastRefuser)) {
          lastRefuser = rule;
          refusers.add(rule);
        }
        return rule;
      }
    }
    return null;
  }

  /** Returns the names of the rules with no hints that have, or have not, refused anything yet. */
  public Set<String> hintFree(boolean refusing) {
    return Arrays.stream(asked)
        .filter(rule -> rule.isHintFree() && refusers.contains(rule) == refusing)
        .map(RuleChecker::label)
        .collect(Collectors.toSet());
  }

  /** Names the rules that are not asked while it is trusting. */
  public void trust(Set<String> names) {
    doubted =
        Arrays.stream(asked).filter(rule -> !names.contains(label(rule))).toArray(BoundRule[]::new);
  }

  /** Says whether the trusted rules are passed over from now on. */
  public void trusting(boolean trusting) {
    this.trusting = trusting;
  }

  private static String label(BoundRule rule) {
    return rule.rule().label();
  }

  /** Returns how far the load is from the rules about the whole, where it stands. */
  public double excess() {
    return rules.excess(load);
  }

  /** Returns how far it would be from them, once moved to suit them in so many halvings. */
  public double excessOnceMoved(int refinements) {
    double excess = LoadShifter.shift(load, rules, refinements);
    load.unshift();
    return excess;
  }
}
