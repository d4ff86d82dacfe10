package ccl.rules.handling;

import ccl.api.Item;
import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Constraint;
import ccl.api.rule.Gap;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.api.rule.RuleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Some goods must not stand near, or above, certain others. */
@Component
public final class Apart implements Rule {
  private static final Property<Integer> GAP =
      Property.length("gap", "How far apart they stand.").orElse("50 cm");
  private static final Property<String> APART_FROM =
      Property.text("apartFrom", "The item ids or groups that it keeps from, separated by commas.")
          .orElse("")
          .onPallet(Property.OnPallet.NAMES)
          .alsoHeaded(
              "keep apart from",
              "keep away from",
              "separate from",
              "segregate from",
              "incompatible",
              "incompatible with",
              "incompatible with ids",
              "nicht zusammen mit");
  private static final Property<String> GROUP =
      Property.text("group", "A name that apartFrom can give for several items.")
          .orElse("")
          .onPallet(Property.OnPallet.LABEL);

  @Override
  public RuleSpec spec() {
    return RuleSpec.of(
            "apart",
            "The boxes of the items and groups in an item's apartFrom keep a gap from its own,"
                + " along or across.")
        .setting(GAP)
        .attribute(APART_FROM)
        .attribute(GROUP);
  }

  @Override
  public Constraint bind(Binding binding) {
    Attribute<String> apartFrom = binding.attribute(APART_FROM);
    if (!apartFrom.anyOtherThan("")) {
      return Constraint.NONE;
    }
    List<Item> items = binding.problem().items();
    Attribute<String> group = binding.attribute(GROUP);
    List<Set<String>> shunned =
        IntStream.range(0, items.size()).mapToObj(item -> names(apartFrom.of(item))).toList();
    BiPredicate<Integer, Integer> shuns =
        (item, other) ->
            shunned.get(item).contains(items.get(other).id())
                || shunned.get(item).contains(group.of(other).strip());
    int distance = binding.setting(GAP);
    Gap gap = new Gap(distance, distance, Gap.NEVER);
    return new KeptApart(
        (item, other) -> shuns.test(item, other) || shuns.test(other, item) ? gap : Gap.NONE,
        distance,
        binding.problem());
  }

  private static Set<String> names(String text) {
    return Arrays.stream(text.split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }
}
