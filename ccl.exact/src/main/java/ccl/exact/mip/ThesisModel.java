package ccl.exact.mip;

import ccl.api.BadInputException;
import ccl.api.Dimension;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The model of section 4.1 of Christensen and Rousøe, after Chen, Lee and Shen. As printed it is
 * infeasible when one box is larger than the container, so a box that fits no way is left out here.
 * Any other box can stand at the origin while it is not loaded, which makes the container's side
 * the smallest valid M.
 */
final class ThesisModel {
  /** The file grows with the square of the boxes: this many give about 30 MB. */
  private static final int MOST_BOXES = 200;

  private static final String AXES = "xyz";
  private static final String SIDES = "lwh";
  private static final String CORNER = "abc";
  private static final List<List<String>> RELATIONS =
      List.of(List.of("be", "fr"), List.of("le", "ri"), List.of("un", "ab"));

  private final Programme programme = new Programme();
  private final Problem problem;
  private final boolean reduced;
  private final double[] room;

  /** For each box, where it ends along each axis. */
  private final List<List<Sum>> ends = new ArrayList<>();

  private ThesisModel(Problem problem, boolean reduced) {
    this.problem = problem;
    this.reduced = reduced;
    room =
        new double[] {
          problem.container().length(), problem.container().width(), problem.container().height()
        };
  }

  /** Takes a problem that lists every active rule. */
  static Programme of(Problem problem, boolean reduced) {
    if (problem.boxes() > MOST_BOXES) {
      throw new BadInputException(
          "The model is past the limit of "
              + MOST_BOXES
              + " boxes, and no solver would finish it. Export a smaller order.");
    }
    return new ThesisModel(problem, reduced).build();
  }

  private Programme build() {
    List<String> missing = new ArrayList<>(problem.rules().keySet());
    if (!problem.container().obstacles().isEmpty()) {
      missing.add("the obstacles");
    }
    programme.comments.add(
        "Container loading, "
            + (reduced ? "reduced" : "full")
            + " form, in "
            + problem.units().length().symbol()
            + ". Maximises the loaded value.");
    programme.comments.add(
        "Active rules that this model leaves out: "
            + (missing.isEmpty() ? "none" : String.join(", ", missing))
            + ".");
    Sum weight = Sum.of(0);
    for (Item item : problem.items()) {
      String name = item.id().replaceAll("[^ -~]", "?").replaceFirst("(.{40}).*", "$1");
      List<int[]> poses = poses(item);
      if (poses.isEmpty()) {
        programme.comments.add("Item " + name + " fits no way, and has no variables.");
      }
      for (int copy = 0; copy < item.quantity() && !poses.isEmpty(); copy++) {
        programme.comments.add("Box " + (ends.size() + 1) + " is of item " + name + ".");
        weight = weight.plus(item.weight(), box(item, poses));
      }
    }
    if (ends.isEmpty()) {
      throw new BadInputException("No box fits the container, so there is nothing to model.");
    }
    if (Double.isFinite(problem.container().maxWeight())) {
      programme.require("payload", weight, "<=", Sum.of(problem.container().maxWeight()));
    }
    for (int k = 2; k <= ends.size(); k++) {
      for (int i = 1; i < k; i++) {
        apart(i, k);
      }
    }
    return programme;
  }

  /** Returns, for each orientation that is allowed and fits, which side lies along each axis. */
  private List<int[]> poses(Item item) {
    double[] sides = {item.length(), item.width(), item.height()};
    Door door = problem.container().door().orElse(new Door(room[1], room[2]));
    return orientations().stream()
        .filter(
            pose ->
                item.vertical().contains(List.of(Dimension.values()).get(pose[2]))
                    && (item.turn() || pose[0] < pose[1])
                    && sides[pose[0]] <= room[0]
                    && sides[pose[1]] <= Math.min(room[1], door.width())
                    && sides[pose[2]] <= Math.min(room[2], door.height()))
        .toList();
  }

  private static List<int[]> orientations() {
    return List.of(
        new int[] {0, 1, 2},
        new int[] {1, 0, 2},
        new int[] {0, 2, 1},
        new int[] {2, 0, 1},
        new int[] {1, 2, 0},
        new int[] {2, 1, 0});
  }

  /** Adds a box, and returns the variable that says whether it is loaded. */
  private Sum box(Item item, List<int[]> poses) {
    int i = ends.size() + 1;
    Sum[][] along = reduced ? fourVariables(i) : nineVariables(i);
    for (int[] pose : orientations()) {
      if (poses.stream().noneMatch(allowed -> Arrays.equals(allowed, pose))) {
        // Two axes settle an orientation.
        programme.require(
            "not_"
                + SIDES.charAt(pose[0])
                + SIDES.charAt(pose[1])
                + SIDES.charAt(pose[2])
                + "_"
                + i,
            along[pose[0]][0].plus(along[pose[1]][1]),
            "<=",
            Sum.of(1));
      }
    }
    List<Sum> end = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      end.add(
          corner(axis, i)
              .plus(item.length(), along[0][axis])
              .plus(item.width(), along[1][axis])
              .plus(item.height(), along[2][axis]));
      programme.require(
          "wall_" + AXES.charAt(axis) + "_" + i, end.get(axis), "<=", Sum.of(room[axis]));
    }
    ends.add(end);
    programme.objective.put("p_" + i, item.value().orElse(item.volume()));
    return programme.binary("p_" + i);
  }

  private Sum variable(int side, int axis, int box) {
    return programme.binary("" + SIDES.charAt(side) + AXES.charAt(axis) + "_" + box);
  }

  /** Equations 4.15 and 4.16, without which a box could take no room at all. */
  private Sum[][] nineVariables(int box) {
    Sum[][] along = new Sum[3][3];
    for (int side = 0; side < 3; side++) {
      for (int axis = 0; axis < 3; axis++) {
        along[side][axis] = variable(side, axis, box);
      }
    }
    for (int n = 0; n < 3; n++) {
      programme.require(
          "side_" + SIDES.charAt(n) + "_" + box,
          along[n][0].plus(along[n][1]).plus(along[n][2]),
          "=",
          Sum.of(1));
      programme.require(
          "axis_" + AXES.charAt(n) + "_" + box,
          along[0][n].plus(along[1][n]).plus(along[2][n]),
          "=",
          Sum.of(1));
    }
    return along;
  }

  /** Equations 4.17. What they eliminate is no longer binary by itself, and is kept from 0 to 1. */
  private Sum[][] fourVariables(int box) {
    Sum one = Sum.of(1);
    Sum lx = variable(0, 0, box);
    Sum lz = variable(0, 2, box);
    Sum hx = variable(2, 0, box);
    Sum hy = variable(2, 1, box);
    Sum[][] along = {
      {lx, one.plus(-1, lx).plus(-1, lz), lz},
      {one.plus(-1, hx).plus(-1, lx), lx.plus(lz).plus(-1, hy), hx.plus(hy).plus(-1, lz)},
      {hx, hy, one.plus(-1, hx).plus(-1, hy)}
    };
    for (int side = 0; side < 3; side++) {
      for (int axis = 0; axis < 3; axis++) {
        if (along[side][axis].terms().size() > 1) {
          String name = "" + SIDES.charAt(side) + AXES.charAt(axis) + "_" + box;
          programme.require("low_" + name, along[side][axis], ">=", Sum.of(0));
          programme.require("high_" + name, along[side][axis], "<=", one);
        }
      }
    }
    return along;
  }

  private static Sum corner(int axis, int box) {
    return Sum.of(CORNER.charAt(axis) + "_" + box);
  }

  /** Equations 4.2 to 4.8. */
  private void apart(int i, int k) {
    Sum any = Sum.of(0);
    for (int axis = 0; axis < 3; axis++) {
      for (int way = 0; way < 2; way++) {
        String name = RELATIONS.get(axis).get(way) + "_" + i + "_" + k;
        Sum relation = programme.binary(name);
        any = any.plus(relation);
        programme.require(
            "is_" + name,
            ends.get((way == 0 ? i : k) - 1).get(axis),
            "<=",
            corner(axis, way == 0 ? k : i).plus(Sum.of(room[axis])).plus(-room[axis], relation));
      }
    }
    programme.require(
        "apart_" + i + "_" + k,
        any,
        ">=",
        Sum.of("p_" + i).plus(Sum.of("p_" + k)).plus(Sum.of(-1)));
  }
}
