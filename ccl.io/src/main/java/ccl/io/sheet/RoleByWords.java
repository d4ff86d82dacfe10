package ccl.io.sheet;

import ccl.io.words.English;
import ccl.io.words.Heading;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the role of a heading that is in no list. Each of its words must be accounted for, so
 * "Carton gross weight" is a weight, and "Volumetric weight" is nothing.
 */
final class RoleByWords {
  private static final Set<String> OUTSIDE = Words.of("outside");
  private static final Set<String> SIZES = Words.of("sizes");
  private static final Set<String> UNITS = Words.of("units");
  private static final Set<String> TOTALS = Words.of("totals");
  private static final Set<String> ORDERED = Words.of("ordered");
  private static final Set<String> NUMBERED = Words.of("numbered");
  private static final Set<String> LOCKED = Words.of("locked");
  private static final Set<Role> MEASURES = EnumSet.range(Role.LENGTH, Role.SIZE);
  private static final Map<String, Role> BY_STEM = new HashMap<>();

  static {
    for (Role role : Role.values()) {
      // By its stem, "Palletised" would pass for "Palletise", and may mean the opposite.
      boolean handles = Role.OF_HANDLING.contains(role) && !Role.OF_PALLETS.contains(role);
      if (MEASURES.contains(role) || handles || role == Role.WEIGHT) {
        role.headings().forEach(heading -> BY_STEM.putIfAbsent(Words.stem(heading), role));
      }
      English.list("unsure." + role.word()).forEach(word -> BY_STEM.put(Words.stem(word), role));
    }
  }

  private final Heading heading;
  private final List<String> stems;

  private RoleByWords(Heading heading) {
    this.heading = heading;
    stems = Words.stems(heading);
  }

  static Optional<Role> of(Heading heading) {
    RoleByWords words = new RoleByWords(heading);
    return words.stems.isEmpty()
        ? Optional.empty()
        : words
            .measure()
            .or(
                () ->
                    heading.unit().isEmpty()
                        ? words.loose().or(words::count).or(words::handling)
                        : Optional.empty())
            .or(words::shape);
  }

  /** Returns the words that are in none of some sets, nor idle. */
  private List<String> without(List<Set<String>> sets) {
    return IntStream.range(0, stems.size())
        .filter(
            i ->
                !Words.IDLE.contains(stems.get(i))
                    && sets.stream().noneMatch(set -> set.contains(stems.get(i))))
        .mapToObj(heading.words()::get)
        .toList();
  }

  private static Optional<Role> listed(List<String> words) {
    return Optional.ofNullable(BY_STEM.get(Words.stem(String.join("", words))));
  }

  private boolean has(Set<String> set) {
    return !Collections.disjoint(stems, set);
  }

  /**
   * "Weight unit" is a unit, where "Unit weight", "Weight (unit)" and "Weight/unit" are weights.
   */
  static Optional<Role> ofUnits(Heading heading) {
    return heading.text().contains("(") ? Optional.empty() : new RoleByWords(heading).unit();
  }

  private Optional<Role> unit() {
    if (stems.size() < 2
        || !UNITS.contains(stems.get(stems.size() - 1))
        || has(Words.PER)
        || !heading.unit().isEmpty()) {
      return Optional.empty();
    }
    List<String> rest = without(List.of(UNITS, OUTSIDE, Words.PACKS));
    return (rest.isEmpty() ? Optional.of(Role.SIZE).filter(any -> has(SIZES)) : listed(rest))
        .filter(role -> role == Role.WEIGHT || MEASURES.contains(role))
        .map(role -> role == Role.WEIGHT ? Role.WEIGHT_UNIT : Role.UNIT);
  }

  private Optional<Role> measure() {
    List<String> rest =
        without(List.of(Words.PACKS, Words.PIECES, Words.PER, OUTSIDE, TOTALS, Set.of("net")));
    boolean weighs = Heading.isWeight(heading.unit());
    Role role = listed(rest).orElse(null);
    // "Mass" and "Maße" are spelt alike, and only the unit tells them apart.
    if (role == Role.WEIGHT
        ? !Heading.isLength(heading.unit())
        : weighs && (role == Role.SIZE || rest.isEmpty())) {
      return Optional.of(has(TOTALS) ? Role.ROW_WEIGHT : Role.WEIGHT);
    }
    if (weighs || has(TOTALS) || has(Set.of("net"))) {
      return Optional.empty();
    }
    boolean three =
        rest.isEmpty()
            ? has(SIZES)
            : String.join("", rest).matches("[lwbdth]x?[lwbdth]x?[lwbdth]")
                && !Vocabulary.sideOrder(Heading.of(String.join("", rest))).isEmpty();
    return three ? Optional.of(Role.SIZE) : Optional.ofNullable(role).filter(MEASURES::contains);
  }

  /** Only the whole heading counts, as "Loose cartons" and "No. pallet" are numbers. */
  private Optional<Role> loose() {
    return Optional.of(Role.AS_IS)
        .filter(
            any ->
                English.list("keys.loose").contains(heading.key())
                    && !heading.text().contains("."));
  }

  private Optional<Role> count() {
    if (!without(List.of(Words.PACKS, Words.PIECES, Words.COUNTS, Words.PER, TOTALS, ORDERED))
        .isEmpty()) {
      return Optional.empty();
    }
    if (has(Words.PER)) {
      return Optional.of(Role.PER_BOX)
          .filter(any -> Words.PACKS.contains(stems.get(stems.size() - 1)));
    }
    // "No. of cartons" counts them, where "Carton no." names one.
    boolean numbers = NUMBERED.contains(stems.get(stems.size() - 1));
    boolean counted = has(Words.COUNTS) || (has(TOTALS) && (has(Words.PACKS) || has(Words.PIECES)));
    boolean plural =
        stems.size() == 1 && (has(Words.PACKS) || has(Words.PIECES)) && heading.key().endsWith("s");
    return Optional.of(Role.QUANTITY).filter(any -> !numbers && (counted || plural));
  }

  private Optional<Role> handling() {
    boolean not = has(Words.NOT) || has(LOCKED);
    List<String> rest =
        without(List.of(Words.NOT, LOCKED, Words.PACKS, not ? Set.of("top") : Set.of()));
    return listed(heading.words())
        .or(() -> listed(rest).flatMap(role -> not ? opposite(role) : Optional.of(role)))
        .filter(Role.OF_HANDLING::contains);
  }

  private static Optional<Role> opposite(Role role) {
    return Optional.ofNullable(
        switch (role) {
          case STACKABLE -> Role.UNSTACKABLE;
          case FRAGILE -> Role.STACKABLE;
          case TILTABLE -> Role.UPRIGHT;
          case TURN -> Role.NO_TURN;
          default -> null;
        });
  }

  private Optional<Role> shape() {
    String words = String.join(" ", heading.words());
    return English.list("shapes").stream()
        .filter(
            role ->
                (heading.unit().isEmpty() || role.equals("volume"))
                    && English.pattern("shape." + role).matcher(words).matches())
        .findFirst()
        .map(role -> Role.valueOf(role.toUpperCase(Locale.ROOT)));
  }
}
