package ccl.io.sheet;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Units;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import ccl.io.words.Heading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that the deployed rules and preferences declare, and the headings that give them.
 */
final class Attributes {
  /** One way to head an attribute's column. */
  private record Phrase(Property<?> attribute, String key, Set<String> stems) {}

  private final List<RuleSpec> rules;
  private final Map<String, Property<?>> byKey = new LinkedHashMap<>();
  private final List<Phrase> phrases = new ArrayList<>();

  Attributes(List<RuleSpec> rules, List<RuleSpec> preferences) {
    this.rules = rules;
    Stream.concat(rules.stream(), preferences.stream())
        .flatMap(spec -> spec.attributes().stream())
        .sorted(Comparator.comparing(Property::name))
        .forEach(attribute -> byKey.putIfAbsent(Heading.of(attribute.name()).key(), attribute));
  }

  Collection<Property<?>> all() {
    return byKey.values();
  }

  /** Returns the attribute whose name is spelt so, but for case and spaces. */
  Optional<Property<?>> named(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** Returns the attribute with the longest phrase that says all that a heading does. */
  Optional<Property<?>> byWords(Heading heading) {
    if (phrases.isEmpty()) {
      for (Property<?> attribute : all()) {
        Stream.concat(Stream.of(attribute.name()), attribute.headings().stream())
            .map(Heading::of)
            .forEach(
                phrase ->
                    phrases.add(
                        new Phrase(
                            attribute,
                            phrase.key().isEmpty() ? phrase.text() : phrase.key(),
                            Set.copyOf(Words.stems(phrase)))));
      }
    }
    List<String> stems = Words.stems(heading);
    return phrases.stream()
        .filter(
            phrase ->
                phrase.key.equals(heading.key().isEmpty() ? heading.text() : heading.key())
                    || says(phrase, stems))
        .filter(phrase -> takesUnit(phrase.attribute, heading.unit()))
        .max(
            Comparator.comparing((Phrase phrase) -> takes(phrase.attribute, "1 kg"))
                .thenComparingInt(phrase -> phrase.stems.size()))
        .map(Phrase::attribute);
  }

  private static boolean says(Phrase phrase, List<String> stems) {
    if (phrase.stems.isEmpty() || !stems.containsAll(phrase.stems)) {
      return false;
    }
    // A number may be called a limit. A text's heading gets no such slack, as "Product group" is no
    // group of goods to keep apart.
    boolean isText = takes(phrase.attribute, "any words");
    boolean isFlag = takes(phrase.attribute, "true");
    return stems.stream()
        .allMatch(
            stem ->
                phrase.stems.contains(stem)
                    || (!isText && (Words.IDLE.contains(stem) || Words.PACKS.contains(stem)))
                    || (!isFlag
                        && List.of("max", "min", "per", "number", "no", "#", "weight", "load")
                            .contains(stem)
                        && (!stem.matches("weight|load") || takes(phrase.attribute, "1 kg"))));
  }

  /** A plain number has no unit of its own, so it takes a pressure and is left to say the rest. */
  static boolean takesUnit(Property<?> attribute, String unit) {
    if (unit.isEmpty()) {
      return true;
    }
    boolean plain =
        takes(attribute, "0.5") && !takes(attribute, "1 kg") && !takes(attribute, "1 mm");
    return unit.contains("/") ? plain : takes(attribute, "1 " + unit);
  }

  /** A property says nothing of its type, but shows it by what it makes of a sample. */
  static boolean takes(Property<?> property, @Nullable String sample) {
    try {
      property.read(sample, Units.DEFAULT);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  /**
   * Returns the rules that the items' attributes switch on. One with a required setting is left to
   * the user, and so is a customer's rule that reads {@code fragile}, which most sheets have.
   */
  List<String> rulesFor(List<Item> items) {
    Set<String> given = new HashSet<>();
    items.forEach(item -> given.addAll(item.attributes().keySet()));
    return rules.stream()
        .filter(rule -> rule.settings().stream().allMatch(setting -> takes(setting, null)))
        .filter(
            rule ->
                rule.attributes().stream()
                    .map(Property::name)
                    .anyMatch(
                        name ->
                            given.contains(name)
                                && (!name.equals("fragile") || rule.name().equals("fragility"))))
        .map(RuleSpec::name)
        .sorted()
        .distinct()
        .toList();
  }
}
