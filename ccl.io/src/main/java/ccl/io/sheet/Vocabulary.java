package ccl.io.sheet;

import ccl.api.rule.Property;
import ccl.io.grid.Grid;
import ccl.io.words.Heading;
import ccl.io.words.Translator;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows what a heading means: from the user's own word, the usual headings, or a rule's attributes.
 */
final class Vocabulary {
  /** The words that make a weight that of a whole row. */
  static final Set<String> TOTAL = Set.copyOf(Translator.inEveryLanguage(List.of("total")));

  private static final Pattern PER_BOX =
      Pattern.compile(
          "(per)?(box|piece|pc|pcs|unit|item|each|ea|carton|ctn|pallet|packages?|colli)$");
  private static final Pattern NUMBER_OF =
      Pattern.compile("^(#|no|nr|num|number|qty|quantity)(of)?(?=[a-z]{3})");
  private static final Pattern OF_BOX =
      Pattern.compile("^(box|item|package|carton|pallet|outer|colli)");
  private static final Pattern THREE_SIDES = Pattern.compile("([lwbdth])x?([lwbdth])x?([lwbdth])$");

  private static final Pattern FOREIGN = Pattern.compile("[\\p{L}&&[^\\p{IsLatin}]]");

  /** The doubt of a meaning that the user gave. */
  static final int SAID = -1;

  /** The doubt of a meaning that a heading's words suggest, above that of any listed heading. */
  static final int SUGGESTED = 100;

  /**
   * A heading's meaning.
   *
   * @param doubt lower for a surer heading
   * @param attribute the attribute that it gives, in place of its role
   */
  record Meaning(Role role, int doubt, @Nullable Property<?> attribute) {
    Meaning(Role role, int doubt) {
      this(role, doubt, null);
    }

    static Meaning of(Property<?> attribute, int doubt) {
      return new Meaning(Role.IGNORE, doubt, attribute);
    }

    String word() {
      return attribute == null ? role.word() : attribute.name();
    }
  }

  final Attributes attributes;
  final Mappings mappings;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Map<String, Reading> seen = new HashMap<>();

  /** A heading in the words that gave it its meaning. */
  record Reading(Heading heading, Optional<Meaning> meaning) {}

  final Translator translator;

  Vocabulary(Attributes attributes, Mappings mappings, Translator translator) {
    this.translator = translator;
    this.attributes = attributes;
    this.mappings = mappings;
    for (Role role : Role.values()) {
      List<String> headings = role.headings();
      for (int i = 0; i < headings.size(); i++) {
        // A rule's attribute outranks all but the plainest headings.
        if (i == 0 || attributes.named(headings.get(i)).isEmpty()) {
          meanings.put(headings.get(i), new Meaning(role, i));
        }
      }
    }
  }

  /** Returns the vocabulary with the saved mapping that suits a sheet's first rows, if one does. */
  Vocabulary savedFor(List<Grid.Row> rows) {
    return mappings
        .savedFor(rows)
        .map(saved -> new Vocabulary(attributes, saved, translator))
        .orElse(this);
  }

  /**
   * Returns the first reading of a heading that has a meaning. The user's own word goes before any.
   */
  Reading read(String text) {
    return seen.computeIfAbsent(
        text,
        any -> {
          Heading own = Heading.of(text);
          Reading found =
              readings(text)
                  .map(english -> Heading.of(english, text))
                  .map(
                      heading -> new Reading(heading, listed(heading).or(() -> suggested(heading))))
                  .filter(reading -> reading.meaning.isPresent())
                  .findFirst()
                  .orElse(new Reading(own, Optional.empty()));
          return new Reading(found.heading, mappings.meaning(own).or(found::meaning));
        });
  }

  /**
   * A heading may say the same in two languages, as "Largo / Length" and "毛重 G.W." do. Another
   * script's words go first, as they would else be lost.
   */
  private Stream<String> readings(String text) {
    List<String> whole = translator.readings(Heading.spaced(text));
    if (!FOREIGN.matcher(whole.get(0)).find()) {
      String[] halves = text.split("\\h*[/|]\\h*", -1);
      if (halves.length != 2 || !isSame(halves[0], halves[1])) {
        return whole.stream();
      }
      List<String> half = translator.readings(halves[0] + " " + Heading.of(halves[1]).unit());
      // "Cajas / Cartons" says one thing twice, where "Pcs / Ctn" says how many go in one.
      boolean twoLanguages =
          text.contains(" / ") && (half.size() > 1) != (translator.readings(halves[1]).size() > 1);
      return twoLanguages ? half.stream() : Stream.concat(whole.stream(), half.stream());
    }
    List<String> own =
        translator.readings(
            whole.get(0).replaceAll("[a-z.'/]+", " ") + " " + Heading.of(text).unit());
    return Stream.of(whole.stream().skip(1), own.stream().skip(1), whole.stream().limit(1))
        .flatMap(all -> all);
  }

  private boolean isSame(String one, String other) {
    Function<String, Optional<Role>> role =
        half ->
            translator.readings(half).stream()
                .map(english -> Heading.of(english, half))
                .flatMap(heading -> listed(heading).or(() -> suggested(heading)).stream())
                .map(Meaning::role)
                .findFirst();
    return role.apply(one).isPresent() && role.apply(one).equals(role.apply(other));
  }

  private Optional<Meaning> suggested(Heading heading) {
    if (heading.text().startsWith("data:")) {
      return Optional.of(new Meaning(Role.DATA, 0));
    }
    Optional<Property<?>> named = attributes.named(heading.key());
    return named
        .filter(attribute -> Attributes.takesUnit(attribute, heading.unit()))
        .map(attribute -> Meaning.of(attribute, 0))
        .or(
            () ->
                attributes
                    .byWords(heading)
                    .filter(attribute -> !attribute.name().equals("fragile"))
                    .map(attribute -> Meaning.of(attribute, SUGGESTED)))
        .or(() -> named.map(attribute -> Meaning.of(attribute, 0)))
        .or(
            () ->
                RoleByWords.of(heading)
                    .map(role -> new Meaning(role, heading.isNet() ? 2 * SUGGESTED : SUGGESTED)));
  }

  private Optional<Meaning> listed(Heading heading) {
    String key = heading.key();
    String bare = PER_BOX.matcher(key).replaceFirst("");
    Meaning known = meanings.get(key);
    // "kg/stk" is a weight, though "stk" alone is a quantity.
    if (Heading.isWeight(heading.unit()) && (bare.isEmpty() || TOTAL.contains(bare))) {

      return Optional.of(
          new Meaning(
              bare.isEmpty() ? Role.WEIGHT : Role.ROW_WEIGHT,
              key.isEmpty() ? Role.WEIGHT.headings().indexOf("weight") : 0));
    }
    if (known != null
        && Heading.isWeight(heading.unit())
        && known.role != Role.WEIGHT
        && known.role != Role.ROW_WEIGHT) {
      // "Masse (kg)" is a mass, where "Maße (cm)" are sizes. "Menge (kg)" is no number of boxes.
      return Optional.of(new Meaning(Role.WEIGHT, Role.WEIGHT.headings().size()))
          .filter(any -> known.role == Role.SIZE);
    }
    if (known != null || attributes.named(key).isPresent()) {
      return Optional.ofNullable(known);
    }
    Optional<Role> units = RoleByWords.ofUnits(heading);
    if (units.isPresent()) {
      return Optional.of(new Meaning(units.get(), SUGGESTED));
    }
    Meaning counted = meanings.get(NUMBER_OF.matcher(key).replaceFirst(""));
    if (counted != null && counted.role == Role.QUANTITY && heading.unit().isEmpty()) {
      return Optional.of(counted);
    }
    String sides = sideOrder(heading);
    if (!sides.isEmpty()) {
      String rest = THREE_SIDES.matcher(key).replaceFirst("");
      if (rest.isEmpty() || Role.SIZE.headings().contains(OF_BOX.matcher(rest).replaceFirst(""))) {
        return Optional.of(new Meaning(Role.SIZE, 0));
      }
    }
    if (key.matches("(carton|outer)?(size|dimensions)?lengthx?widthx?height")) {
      return Optional.of(new Meaning(Role.SIZE, 0));
    }
    Set<Role> measures =
        EnumSet.of(
            Role.LENGTH, Role.WIDTH, Role.DEPTH, Role.HEIGHT, Role.SIZE, Role.WEIGHT, Role.VALUE);
    Optional<Meaning> measure =
        Stream.of(bare.length() > 1 ? bare : "", OF_BOX.matcher(key).replaceFirst(""))
            .map(meanings::get)
            .filter(Objects::nonNull)
            .filter(meaning -> measures.contains(meaning.role))
            .findFirst();
    // "Weight per box" is surer than a weight that does not say what it is of.
    return measure
        .map(
            meaning ->
                meaning.role == Role.WEIGHT && !heading.isNet()
                    ? new Meaning(Role.WEIGHT, 0)
                    : meaning)
        .or(
            () ->
                Optional.ofNullable(meanings.get(key.replaceFirst("(yn|yesno|yesn)$", "")))
                    .filter(meaning -> !measures.contains(meaning.role)));
  }

  /** Returns the three letters of a heading such as "W x H x D", if one of them is the height. */
  static String sideOrder(Heading heading) {
    Matcher sides = THREE_SIDES.matcher(heading.key());
    String order = sides.find() ? sides.group(1) + sides.group(2) + sides.group(3) : "";
    return order.contains("h") && order.chars().distinct().count() == 3 ? order : "";
  }

  /** Returns every heading that has a meaning, for suggestions. */
  List<String> known() {
    return Stream.concat(
            attributes.all().stream().map(Property::name),
            Arrays.stream(Role.values()).map(role -> role.word().replace("-", "")))
        .toList();
  }
}
