package ccl.core.scene;

import static ccl.api.Numbers.fromTicks;
import static ccl.api.Numbers.toTicks;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.rule.Attribute;
import ccl.api.rule.Binding;
import ccl.api.rule.Box;
import ccl.api.rule.Constraint;
import ccl.api.rule.Cuboid;
import ccl.api.rule.Direction;
import ccl.api.rule.Findings;
import ccl.api.rule.Hints;
import ccl.api.rule.Load;
import ccl.api.rule.Property;
import ccl.api.rule.Region;
import ccl.api.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Boxes that are placed by hand under one rule, in a container of 1000 x 200 x 300 cm. It uses the
 * API alone and answers each question by looking at every box. Immutable.
 */
public final class Scene implements Load {
  private static final int HEAPS = 30;
  private static final int DROPS = 14;

  private final Rule rule;
  private final Map<String, ?> settings;
  private final List<Box> boxes;
  private final List<Cuboid> shelves;

  private record Placed(
      int index, Item item, int itemIndex, int x, int y, int z, int endX, int endY, int endZ)
      implements Box {
    @Override
    public int stop() {
      return item.stop();
    }

    @Override
    public double weight() {
      return item.weight();
    }

    @Override
    public String toString() {
      return item.id();
    }
  }

  private Scene(Rule rule, Map<String, ?> settings, List<Box> boxes, List<Cuboid> shelves) {
    this.rule = rule;
    this.settings = settings;
    this.boxes = boxes;
    this.shelves = shelves;
  }

  /** Returns an empty container under a rule with its default settings. */
  public static Scene of(Rule rule) {
    return of(rule, Map.of());
  }

  /** Returns an empty container under a rule. */
  public static Scene of(Rule rule, Map<String, ?> settings) {
    return new Scene(rule, settings, List.of(), List.of());
  }

  /** Adds the one box of an item, upright and unturned. */
  public Scene put(Item item, double x, double y, double z) {
    return put(item, x, y, z, item.length(), item.width(), item.height());
  }

  /** Adds the one box of an item, with these extents. */
  public Scene put(Item item, double x, double y, double z, double dx, double dy, double dz) {
    Box box = placed(size(), item, size(), region(x, y, z, dx, dy, dz));
    return new Scene(
        rule, settings, Stream.concat(boxes.stream(), Stream.of(box)).toList(), shelves);
  }

  /** Adds an obstacle that stands on the floor, and that boxes may rest on. */
  public Scene shelf(double x, double y, double dx, double dy, double dz) {
    List<Cuboid> more = new ArrayList<>(shelves);
    more.add(region(x, y, 0, dx, dy, dz));
    return new Scene(rule, settings, boxes, more);
  }

  private static Region region(double x, double y, double z, double dx, double dy, double dz) {
    return new Region(
        toTicks(x), toTicks(y), toTicks(z), toTicks(x + dx), toTicks(y + dy), toTicks(z + dz));
  }

  private static Box placed(int index, Item item, int itemIndex, Cuboid at) {
    return new Placed(
        index, item, itemIndex, at.x(), at.y(), at.z(), at.endX(), at.endY(), at.endZ());
  }

  /** Returns whether the newest box shares some volume with another. */
  public boolean lastOverlaps() {
    Box last = box(size() - 1);
    return boxes.subList(0, size() - 1).stream()
        .anyMatch(
            box -> box.sharedArea(last) > 0 && box.z() < last.endZ() && last.z() < box.endZ());
  }

  /** Binds the rule to a problem with an item for each box, in the order in which they were put. */
  public Constraint bound() {
    List<Item> items = boxes.stream().map(Box::item).toList();
    Problem problem =
        Problem.builder().container(Container.of(1000, 200, 300)).items(items).build();
    return rule.bind(
        new Binding() {
          @Override
          public Problem problem() {
            return problem;
          }

          @Override
          public <T> T setting(Property<T> setting) {
            assertThat(rule.spec().settings()).contains(setting);
            return setting.read(settings.get(setting.name()), problem.units());
          }

          @Override
          public <T> Attribute<T> attribute(Property<T> attribute) {
            assertThat(rule.spec().attributes()).contains(attribute);
            List<T> values =
                items.stream()
                    .map(
                        item ->
                            attribute.read(
                                item.attributes().get(attribute.name()), problem.units()))
                    .toList();
            return new Attribute<>() {
              @Override
              public T of(int itemIndex) {
                return values.get(itemIndex);
              }

              @Override
              public boolean anyOtherThan(T value) {
                return !values.stream().allMatch(value::equals);
              }
            };
          }
        });
  }

  /** Returns the rule's hints. */
  public Hints hints() {
    return bound().hints();
  }

  /** Returns what the rule's audit finds, with each box named by its item's id. */
  public List<String> faults() {
    return faults(bound());
  }

  private List<String> faults(Constraint constraint) {
    List<String> faults = new ArrayList<>();
    constraint.audit(
        this,
        new Findings() {
          @Override
          public void add(Box box, String fault) {
            faults.add(box + " " + fault);
          }

          @Override
          public void add(String fault) {
            faults.add(fault);
          }
        });
    return faults;
  }

  /** Asserts that the audit finds nothing, and that each box is allowed if it joins last. */
  public void assertValid() {
    Constraint constraint = bound();
    assertThat(faults(constraint)).isEmpty();
    assertThat(constraint.excess(this)).isZero();
    for (Box box : boxes) {
      assertJoins(constraint, box, true);
    }
  }

  /**
   * Asserts that the audit finds just these faults, and that a box without which the load is valid
   * is refused if it joins last.
   */
  public void assertRefused(String... faults) {
    Constraint constraint = bound();
    assertThat(faults(constraint)).containsExactly(faults);
    List<Box> culprits =
        boxes.stream().filter(box -> arranged(others(box)).faults(constraint).isEmpty()).toList();
    assertThat(culprits).as("boxes without which the load is valid").isNotEmpty();
    culprits.forEach(box -> assertJoins(constraint, box, false));
  }

  /**
   * Drops small boxes on random heaps, and asserts at each step that the audit and the answers to
   * the search agree, and that they neither accept nor refuse nearly all.
   *
   * @param traits gives an item its stop, weight and attributes
   */
  public void assertAgreesOnRandomHeaps(BiFunction<Item, Random, Item> traits) {
    Random random = new Random(1);
    int refused = 0;
    for (int step = 0; step < HEAPS * DROPS; ) {
      Scene heap = this;
      do {
        Item plain =
            Item.of(
                "box " + step, 1 + random.nextInt(4), 1 + random.nextInt(4), 1 + random.nextInt(2));
        Scene next =
            heap.drop(traits.apply(plain, random), 5 + random.nextInt(5), 9 + random.nextInt(5));
        List<String> faults = next.faults();
        if (faults.isEmpty()) {
          next.assertValid();
          heap = next;
        } else {
          next.assertRefused(faults.toArray(String[]::new));
          refused++;
        }
      } while (++step % DROPS != 0);
    }
    assertThat(refused).isBetween(HEAPS * DROPS / 20, HEAPS * DROPS * 9 / 10);
  }

  private Scene drop(Item item, int x, int y) {
    Cuboid base = region(x, y, 0, item.length(), item.width(), 1);
    int top =
        boxes.stream().filter(box -> box.sharedArea(base) > 0).mapToInt(Box::endZ).max().orElse(0);
    return put(item, x, y, fromTicks(top));
  }

  private void assertJoins(Constraint constraint, Box box, boolean allowed) {
    Scene joined = arranged(Stream.concat(others(box), Stream.of(box)));
    int last = size() - 1;
    assertThat(constraint.allows(joined, joined.box(last))).as("allows %s", box).isEqualTo(allowed);
    assertThat(constraint.allowsAll(joined, last)).as("allowsAll %s", box).isEqualTo(allowed);
  }

  private Stream<Box> others(Box box) {
    return boxes.stream().filter(other -> other.index() != box.index());
  }

  private Scene arranged(Stream<Box> order) {
    List<Box> list = order.toList();
    return new Scene(
        rule,
        settings,
        IntStream.range(0, list.size())
            .mapToObj(i -> placed(i, list.get(i).item(), list.get(i).itemIndex(), list.get(i)))
            .toList(),
        shelves);
  }

  @Override
  public Cuboid container() {
    return region(0, 0, 0, 1000, 200, 300);
  }

  @Override
  public int size() {
    return boxes.size();
  }

  @Override
  public Box box(int index) {
    return boxes.get(index);
  }

  @Override
  public List<Box> beneath(Box box) {
    return boxes.stream().filter(under -> rests(box, under)).toList();
  }

  @Override
  public List<Box> restingOn(Box box) {
    return boxes.stream().filter(over -> rests(over, box)).toList();
  }

  @Override
  public List<Cuboid> obstaclesBeneath(Box box) {
    return shelves.stream().filter(shelf -> rests(box, shelf)).toList();
  }

  private static boolean rests(Cuboid over, Cuboid under) {
    return over.z() == under.endZ() && over.sharedArea(under) > 0;
  }

  @Override
  public long contactArea(Box box) {
    return box.z() == 0
        ? box.baseArea()
        : Stream.concat(beneath(box).stream(), obstaclesBeneath(box).stream())
            .mapToLong(box::sharedArea)
            .sum();
  }

  @Override
  public List<Box> inLine(Box box, Direction direction) {
    return boxes.stream().filter(other -> isInLine(box, direction, other)).toList();
  }

  /** Returns whether a box that slid all the way in a direction would hit another. */
  public static boolean isInLine(Cuboid box, Direction direction, Cuboid other) {
    boolean inX = box.x() < other.endX() && other.x() < box.endX();
    boolean inY = box.y() < other.endY() && other.y() < box.endY();
    boolean inZ = box.z() < other.endZ() && other.z() < box.endZ();
    return switch (direction) {
      case FRONT -> inY && inZ && other.endX() <= box.x();
      case REAR -> inY && inZ && other.x() >= box.endX();
      case LEFT -> inX && inZ && other.endY() <= box.y();
      case RIGHT -> inX && inZ && other.y() >= box.endY();
      case DOWN -> inX && inY && other.endZ() <= box.z();
      case UP -> inX && inY && other.z() >= box.endZ();
    };
  }
}
