package ccl.core.probe;

import ccl.api.BadInputException;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Numbers;
import ccl.api.Plan;
import ccl.api.Spelling;
import ccl.api.rule.Region;
import ccl.core.bind.BoundRules;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Misfit;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.cargo.Pose;
import ccl.core.change.Change;
import ccl.core.change.WayIn;
import ccl.core.search.LiveLoad;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells why a box is not in a load, by trying it in the gaps and counting each rule's refusals. */
public final class Explanation {
  /** Bounds the work: places tried, times boxes in the load. */
  private static final long MOST_WORK = 200_000_000;

  private final Plan plan;
  private final Cargo cargo;
  private final BoundRules rules;
  private final WayIn wayIn;
  private final List<Region> solids = new ArrayList<>();
  private final LiveLoad load;
  private final Map<String, Integer> refusals = new LinkedHashMap<>();
  private final Map<String, Integer> soleRefusals = new LinkedHashMap<>();
  private @Nullable Region allowed;
  private int gaps;
  private long work;

  /** Takes a valid plan. */
  public Explanation(Plan plan, BoundRules rules) {
    this.plan = plan;
    this.rules = rules;
    cargo = Cargo.of(plan.problem(), false);
    List<Packed> boxes = Placements.toPacking(cargo, plan.placements()).boxes();
    load = LiveLoad.of(cargo, boxes);
    wayIn =
        new WayIn(boxes.subList(0, plan.problem().aboard().size()), rules.guarantees().openSides());
    solids.addAll(cargo.hold.obstacles());
    boxes.forEach(box -> solids.add(box.place()));
  }

  /** Returns the explanation for an item, as sentences. */
  public String of(String id) {
    List<String> ids = cargo.items.stream().map(Item::id).toList();
    int index = ids.indexOf(id);
    if (index < 0) {
      throw new BadInputException(
          "The order has no item \"" + id + "\"." + Spelling.suggestion(id, ids));
    }
    Item item = cargo.items.get(index);
    Optional<Leftover> left =
        plan.left().stream().filter(entry -> entry.item().equals(id)).findFirst();
    if (left.isEmpty()) {
      return "Every box of it is loaded.";
    }
    String count = left.get().quantity() + " of " + item.quantity() + " left. ";
    Misfit misfit = Misfit.of(item, cargo.hold);
    if (misfit != null) {
      return count + "It can never be loaded: " + misfit.reason() + ".";
    }
    if (load.size() == 0 && plan.reason().isPresent()) {
      return count + plan.reason().get() + " Solve loads as much as fits.";
    }
    double spare =
        cargo.hold.payload()
            - IntStream.range(0, load.size()).mapToDouble(i -> load.box(i).weight()).sum();
    if (item.weight() > spare) {
      String unit = " " + plan.problem().units().weight().symbol();
      return count
          + "One weighs "
          + Numbers.format(item.weight())
          + unit
          + ", and only "
          + Numbers.format(Math.rint(spare * 1000) / 1000)
          + unit
          + " of the payload remains.";
    }
    if (rules.guarantees().wholeStops()) {
      return count + "Its stop goes whole or not at all, and no room was found for all of it.";
    }
    return count
        + tryGaps(index)
        + plan.findings().stream()
            .filter(each -> each.code().equals(Change.ROOM_IF) && each.word("item").equals(id))
            .map(mend -> " But " + mend.text() + ".")
            .findFirst()
            .orElse("");
  }

  private String tryGaps(int item) {
    int kind = cargo.kindsOfItems()[item];
    for (Pose pose : cargo.kinds[kind].poses) {
      for (int z : Corners.along(2, pose.dz(), cargo.hold, solids)) {
        tryLevel(kind, item, pose, z);
      }
    }
    if (allowed != null) {
      return "One more would fit at x "
          + length(allowed.x())
          + ", y "
          + length(allowed.y())
          + ", z "
          + length(allowed.z())
          + ". Solve with more time.";
    }
    String cut = work > MOST_WORK ? " The load is too large to try every gap." : "";
    if (gaps == 0) {
      return "No gap in the load is large enough for it." + cut;
    }
    String counts =
        refusals.entrySet().stream()
            .map(rule -> rule.getKey() + " forbids " + rule.getValue())
            .collect(Collectors.joining(", "));
    return "There is room for it in "
        + gaps
        + (gaps == 1 ? " place" : " places")
        + ", but "
        + counts
        + "."
        + (soleRefusals.isEmpty()
            ? ""
            : " One more would fit without "
                + String.join(", or without ", soleRefusals.keySet())
                + ".")
        + cut;
  }

  private void tryLevel(int kind, int item, Pose pose, int z) {
    List<Region> beside =
        solids.stream().filter(solid -> solid.z() < z + pose.dz() && solid.endZ() > z).toList();
    List<Region> tops = solids.stream().filter(solid -> solid.endZ() == z).toList();
    List<Region> near = Stream.concat(beside.stream(), tops.stream()).toList();
    int[] ys = Corners.along(1, pose.dy(), cargo.hold, near);
    for (int x : Corners.along(0, pose.dx(), cargo.hold, near)) {
      List<Region> inRow =
          beside.stream().filter(solid -> solid.x() < x + pose.dx() && solid.endX() > x).toList();
      work += beside.size();
      for (int i = 0; i < ys.length && work <= MOST_WORK && allowed == null; i++) {
        Region place = Corners.at(x, ys[i], z, pose);
        work += inRow.size();
        if (Corners.isFree(place, inRow)
            && (z == 0 || tops.stream().anyMatch(top -> top.sharedArea(place) > 0))) {
          work += 10L * solids.size();
          ask(kind, item, place);
        }
      }
    }
  }

  private void ask(int kind, int item, Region place) {
    gaps++;
    int size = load.size();
    load.push(kind, item, place.x(), place.y(), place.z(), place.dx(), place.dy(), place.dz());
    List<String> against =
        new ArrayList<>(
            rules.list().stream()
                .filter(
                    rule ->
                        !rule.allows(load, size)
                            || (rule.hints().isWholeLoad() && rule.excess(load) > 0))
                .map(rule -> rule.rule().name())
                .toList());
    load.truncate(size);
    if (!wayIn.isClear(place)) {
      against.add("the cargo aboard");
    }
    against.forEach(rule -> refusals.merge(rule, 1, Integer::sum));
    if (against.isEmpty()) {
      allowed = place;
    } else if (against.size() == 1) {
      soleRefusals.merge(against.get(0), 1, Integer::sum);
    }
  }

  private static String length(int ticks) {
    return Numbers.format(Numbers.fromTicks(ticks));
  }
}
