package ccl.core.audit;

import static ccl.api.Numbers.format;

import ccl.api.BadInputException;
import ccl.api.Catalog;
import ccl.api.Container;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.pallets.BuiltPallet;
import ccl.api.rule.Box;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Judges the pallets that carry something in a vehicle. Such a pallet must be level, and its own
 * rules must still hold with that weight laid on it as one sheet.
 */
record PalletTops(Catalog catalog, Function<Plan, List<Finding>> judge, BoxNames names) {
  /** The least share of each quarter of the deck that a level top covers. */
  private static final double COVERED = 0.6;

  private static final double SHEET_HEIGHT = 1.0 / Numbers.TICKS;

  /** The box of an item that carries most. */
  private record Burden(int step, double weight) {}

  /** Returns the faults of a vehicle that is otherwise valid. */
  List<Finding> of(Plan vehicle, List<BuiltPallet> pallets) {
    Load load = Audit.loadOf(vehicle);
    Map<String, Burden> burdens = burdens(load);
    Report report = new Report();
    Set<String> unstackable =
        pallets.stream()
            .filter(built -> !built.pallet().isStackable())
            .map(BuiltPallet::name)
            .collect(Collectors.toSet());
    for (int i = 0; i < load.size(); i++) {
      Box box = load.box(i);
      if (unstackable.contains(box.item().id())
          && !(load.beneath(box).isEmpty() && load.restingOn(box).isEmpty())) {
        report.add(
            PalletAudit.RULE,
            "pallet-stacked",
            List.of(i + 1),
            Map.of(),
            names.of(i + 1)
                + " ("
                + box.item().id()
                + ") is stacked, and its kind of pallet does not stack");
      }
    }
    for (BuiltPallet pallet : pallets) {
      Burden burden = burdens.get(pallet.name());
      if (burden != null) {
        String box = names.of(burden.step) + " (" + pallet.name() + ") ";
        fault(pallet, burden.weight)
            .ifPresent(
                fault ->
                    report.add(
                        PalletAudit.RULE,
                        "pallet-overloaded",
                        List.of(burden.step),
                        Map.of("weight", burden.weight),
                        box + fault));
      }
    }
    return report.faults();
  }

  private static Map<String, Burden> burdens(Load load) {
    Map<String, Burden> burdens = new HashMap<>();
    double[] carried = new double[load.size()];
    for (Box box :
        IntStream.range(0, load.size())
            .mapToObj(load::box)
            .sorted(Comparator.comparingInt(Box::z).reversed())
            .toList()) {
      if (!load.restingOn(box).isEmpty()) {
        burdens.merge(
            box.item().id(),
            new Burden(box.index() + 1, carried[box.index()]),
            (a, b) -> b.weight > a.weight ? b : a);
      }
      for (Box under : load.beneath(box)) {
        carried[under.index()] +=
            (carried[box.index()] + box.weight()) * box.sharedArea(under) / load.contactArea(box);
      }
    }
    return burdens;
  }

  private Optional<String> fault(BuiltPallet built, double weight) {
    List<Placement> boxes = built.plan().placements();
    int height = boxes.stream().mapToInt(PalletTops::top).max().orElse(0);
    List<Placement> tops = boxes.stream().filter(box -> top(box) == height).toList();
    if (!isLevel(tops, built.pallet())) {
      return Optional.of("carries something, and its top is not level");
    }
    return judge.apply(withSheet(built.plan(), Numbers.fromTicks(height), weight)).stream()
        .findFirst()
        .map(
            fault ->
                "carries "
                    + format(Math.rint(weight * 1000) / 1000)
                    + " "
                    + built.plan().problem().units().weight().symbol()
                    + ", which its boxes cannot bear ("
                    + fault.word("rule")
                    + ")");
  }

  private static int top(Placement box) {
    return Numbers.toTicks(box.z() + box.dz());
  }

  private static boolean isLevel(List<Placement> tops, Pallet pallet) {
    double length = pallet.length() / 2;
    double width = pallet.width() / 2;
    for (int quarter = 0; quarter < 4; quarter++) {
      double x = pallet.overhang() + (quarter & 1) * length;
      double y = pallet.overhang() + (quarter >> 1) * width;
      double covered = 0;
      for (Placement box : tops) {
        covered += shared(box.x(), box.dx(), x, length) * shared(box.y(), box.dy(), y, width);
      }
      if (covered < COVERED * length * width) {
        return false;
      }
    }
    return true;
  }

  private static double shared(double a, double aSize, double b, double bSize) {
    return Math.max(0, Math.min(a + aSize, b + bSize) - Math.max(a, b));
  }

  /** A deck bridges the gaps between boxes, so no rule of support applies to the sheet. */
  private Plan withSheet(Plan plan, double height, double weight) {
    Problem own = plan.problem();
    Container space = own.container();
    Item like = own.items().get(0);
    String id = "what it carries";
    while (own.items().stream().map(Item::id).anyMatch(id::equals)) {
      id += "'";
    }
    Item sheet =
        Item.of(id, space.length(), space.width(), SHEET_HEIGHT).weight(weight).stop(like.stop());
    Problem.Builder problem = own.toBuilder();
    for (Catalog.Entry<RuleSpec> rule : catalog.rules()) {
      if (rule.value().role().equals(Optional.of("support"))) {
        problem.withoutRule(rule.value().name());
      }
      for (Property<?> attribute : rule.value().attributes()) {
        Object value = like.attributes().get(attribute.name());
        sheet =
            value != null && isRequired(attribute, own)
                ? sheet.with(attribute.name(), value)
                : sheet;
      }
    }
    List<Placement> boxes = new ArrayList<>(plan.placements());
    boxes.add(new Placement(id, 0, 0, height, space.length(), space.width(), SHEET_HEIGHT));
    return Plan.builder(
            problem
                .item(sheet)
                .container(
                    Container.of(space.length(), space.width(), height + SHEET_HEIGHT)
                        .maxWeight(space.maxWeight()))
                .build())
        .placements(boxes)
        .left(plan.left())
        .build();
  }

  private static boolean isRequired(Property<?> attribute, Problem problem) {
    try {
      attribute.read(null, problem.units());
      return false;
    } catch (BadInputException e) {
      return true;
    }
  }
}
