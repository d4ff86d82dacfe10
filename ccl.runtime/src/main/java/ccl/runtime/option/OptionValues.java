package ccl.runtime.option;

import ccl.api.BadInputException;
import ccl.api.Budget;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The options that a user gave, by name, as any face has parsed them. Immutable. */
public final class OptionValues {
  private final Map<String, List<String>> values = new HashMap<>();

  /** For each option to which a set-up has added, the values that the user gave. */
  private final Map<Option<?>, List<String>> beforeSetup = new HashMap<>();

  /** Takes the values of some options, and refuses one that is not of its option's form. */
  public OptionValues(List<Option<?>> options, Function<Option<?>, List<String>> valuesOf) {
    for (Option<?> option : options) {
      List<String> all = valuesOf.apply(option);
      all =
          option.form() == Option.Form.REPEATABLE
              ? all
              : all.subList(Math.max(0, all.size() - 1), all.size());
      all.forEach(value -> check(option, value));
      if (!all.isEmpty() && !(option.form() == Option.Form.FLAG && all.contains("false"))) {
        values.put(option.name(), List.copyOf(all));
      }
    }
  }

  /** Returns one value of one option. */
  public static OptionValues of(Option<?> option, String value) {
    return new OptionValues(List.of(option), any -> List.of(value));
  }

  private static void check(Option<?> option, String value) {
    boolean number = option.form() == Option.Form.NUMBER;
    if (number
        ? !value.matches("[-+]?\\d{1,19}") || new BigInteger(value).bitLength() >= Long.SIZE
        : option.form() == Option.Form.FLAG && !value.matches("true|false")) {
      throw new BadInputException(
          "--"
              + option.name()
              + " is \""
              + value
              + "\". Give "
              + (number ? "a whole number." : "true or false."));
    }
  }

  /** Returns the values of all options but one. */
  public OptionValues without(Option<?> option) {
    OptionValues rest = new OptionValues(List.of(), this::all);
    rest.values.putAll(values);
    rest.beforeSetup.putAll(beforeSetup);
    rest.values.remove(option.name());
    return rest;
  }

  /** Returns these values and one more, in place of any of its option. */
  public OptionValues with(Option<?> option, String value) {
    return with(option, List.of(value));
  }

  OptionValues with(Option<?> option, List<String> all) {
    OptionValues more = without(option);
    more.values.put(option.name(), all);
    return more;
  }

  /**
   * Returns these values, with those of some options from beneath. One that both have is this
   * one's, unless its values add up.
   */
  OptionValues over(OptionValues beneath, List<Option<?>> options, Predicate<Option<?>> addsUp) {
    OptionValues both = this;
    for (Option<?> option : options) {
      if (beneath.has(option) && (!has(option) || addsUp.test(option))) {
        both =
            both.with(
                option, Stream.concat(beneath.all(option).stream(), all(option).stream()).toList());
        both.beforeSetup.putIfAbsent(option, all(option));
      }
    }
    return both;
  }

  /** Returns only what the user gave, for a stored result: a set-up is for new orders. */
  public OptionValues withoutSetup() {
    OptionValues own = this;
    for (Map.Entry<Option<?>, List<String>> said : beforeSetup.entrySet()) {
      own =
          said.getValue().isEmpty() || !has(said.getKey())
              ? own.without(said.getKey())
              : own.with(said.getKey(), said.getValue());
    }
    return own;
  }

  /** Returns whether an option was given. */
  public boolean has(Option<?> option) {
    return values.containsKey(option.name());
  }

  /** Returns each value of an option. */
  public List<String> all(Option<?> option) {
    return values.getOrDefault(option.name(), List.of());
  }

  /** Returns the value of an option that takes one. */
  public Optional<String> one(Option<?> option) {
    return all(option).stream().findFirst();
  }

  /** Returns what some options make of something, in the order of their list. */
  public <T> T applyTo(T start, List<Option<T>> options) {
    T changed = start;
    for (Option<T> option : options) {
      for (String value : all(option)) {
        changed = option.effect().apply(changed, value);
      }
    }
    return changed;
  }

  /** Returns the budget, which has a usual time unless an effort takes its place. */
  public Budget budget(Duration usualTime) {
    return applyTo(
        one(Options.EFFORT)
            .map(Long::parseLong)
            .map(Budget::ofEffort)
            .orElseGet(() -> Budget.of(usualTime)),
        Options.BUDGET);
  }
}
