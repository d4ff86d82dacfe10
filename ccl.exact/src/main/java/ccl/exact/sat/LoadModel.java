package ccl.exact.sat;

import ccl.api.Placement;
import ccl.api.rule.Direction;
import ccl.api.rule.Hints;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * A load as a constraint model, from the geometry and the rules' hints. Rounding each position of a
 * valid load down to the grid keeps boxes apart and in order, and keeps full support, so the grid
 * loses nothing there. It can lose partial support, which is why that has a lenient form for
 * proofs.
 */
final class LoadModel {
  /** How support is modelled. */
  enum Support {
    /** Not at all: a relaxation. */
    NONE,
    /** Each contact counts one step longer and wider than it is: a relaxation. */
    LENIENT,
    /** As the hints say, on the grid. */
    STRICT
  }

  /** Values and weights are rounded to this many parts of their sum. */
  private static final double PARTS = 1e12;

  final CpModel model = new CpModel();
  private final Pieces pieces;
  private final Hints hints;
  private final List<Solid> solids = new ArrayList<>();
  private final List<Solid> boxes;

  /** By axis and by two solids, whether the first ends before the second starts. */
  private final Literal[][][] before;

  private double valueOfPart;

  LoadModel(Pieces pieces, Hints hints, Support support, boolean needsAll) {
    this.pieces = pieces;
    this.hints = hints;
    pieces.boxes.forEach(piece -> solids.add(new Solid(model, piece, pieces.room, needsAll)));
    boxes = List.copyOf(solids);
    pieces.obstacles.forEach(obstacle -> solids.add(new Solid(model, obstacle)));
    before = new Literal[3][solids.size()][solids.size()];
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = i + 1; j < solids.size(); j++) {
        keepApart(i, j);
      }
    }
    for (int i = 0; i < boxes.size(); i++) {
      stand(
          i,
          hints.support() == 0 ? Support.NONE : support,
          hints.support() > 0 || support == Support.STRICT);
    }
    new Distances(model, pieces, hints).addFor(boxes);
    limitSums();
    breakSymmetry();
    if (!needsAll) {
      double total = boxes.stream().mapToDouble(LoadModel::value).sum();
      valueOfPart = total > 0 ? total / PARTS : 1;
      model.maximize(ofLoaded(box -> (long) Math.ceil(value(box) / valueOfPart)));
    }
  }

  private static double value(Solid box) {
    return box.item().value().orElse(box.item().volume());
  }

  /** Returns the value that a bound on the objective stands for. */
  double value(double objective) {
    return objective * valueOfPart;
  }

  private LinearExpr ofLoaded(ToLongFunction<Solid> measure) {
    return LinearExpr.weightedSum(
        boxes.stream().map(box -> box.present).toArray(Literal[]::new),
        boxes.stream().mapToLong(measure).toArray());
  }

  private Literal exactly(LinearArgument low, LinearArgument high) {
    BoolVar holds = model.newBoolVar("");
    model.addLessOrEqual(low, high).onlyEnforceIf(holds);
    model.addGreaterThan(low, high).onlyEnforceIf(holds.not());
    return holds;
  }

  private void keepApart(int i, int j) {
    Solid a = solids.get(i);
    Solid b = solids.get(j);
    for (int axis = 0; axis < 3; axis++) {
      boolean possible = a.least(axis) + b.least(axis) <= pieces.room.along(axis);
      before[axis][i][j] = possible ? exactly(a.end[axis], b.start[axis]) : model.falseLiteral();
      before[axis][j][i] = possible ? exactly(b.end[axis], a.start[axis]) : model.falseLiteral();
      model.addImplication(before[axis][i][j], before[axis][j][i].not());
    }
    either(i, j, before[0][i][j], before[0][j][i], before[2][i][j], before[2][j][i]);
    if (!hints.openSides().isEmpty() && b.piece != null && a.item().stop() != b.item().stop()) {
      int late = a.item().stop() > b.item().stop() ? i : j;
      int early = i + j - late;
      either(i, j, before[0][late][early], before[2][late][early], before[0][early][late]);
      if (hints.openSides().equals(Set.of(Direction.REAR))) {
        either(i, j, before[0][late][early], before[2][late][early], before[2][early][late]);
      }
    }
  }

  /** Requires that two solids are side by side, or not both there, or that one of these holds. */
  private void either(int i, int j, Literal... ways) {
    List<Literal> all =
        new ArrayList<>(
            List.of(
                solids.get(i).present.not(),
                solids.get(j).present.not(),
                before[1][i][j],
                before[1][j][i]));
    all.addAll(List.of(ways));
    model.addBoolOr(all);
  }

  private boolean mayRest(Solid box, Solid under) {
    return under.piece == null
        ? under.standable
        : hints
                .stacking()
                .map(
                    test ->
                        test.mayCarry(
                            Objects.requireNonNull(under.piece).item(),
                            Objects.requireNonNull(box.piece).item()))
                .orElse(true)
            && (hints.openSides().isEmpty() || under.item().stop() >= box.item().stop());
  }

  /**
   * With {@code apart}, boxes that may not rest on each other do not touch. Where boxes may float,
   * the grid has no room for the thin gap that would part them.
   */
  private void stand(int i, Support support, boolean apart) {
    Solid box = solids.get(i);
    LinearExprBuilder contact = LinearExpr.newBuilder();
    List<Literal> ways = new ArrayList<>();
    for (int j = 0; j < solids.size(); j++) {
      Solid under = solids.get(j);
      if (j == i || box.least(2) + under.least(2) > pieces.room.z()) {
        continue;
      }
      if (mayRest(box, under)) {
        if (support != Support.NONE) {
          BoolVar rests = model.newBoolVar("");
          ways.add(rests);
          contact.add(contact(i, j, rests, support == Support.LENIENT ? 1 : 0));
        }
      } else if (under.piece != null && apart) {
        BoolVar level = model.newBoolVar("");
        model.addDifferent(box.start[2], under.end[2]).onlyEnforceIf(level.not());
        either(i, j, before[0][i][j], before[0][j][i], level.not());
      }
    }
    if (support != Support.NONE) {
      BoolVar raised = model.newBoolVar("");
      model.addEquality(box.start[2], 0).onlyEnforceIf(raised.not());
      model.addImplication(raised, box.present);
      model.addBoolOr(ways).onlyEnforceIf(raised);
      ways.forEach(rests -> model.addImplication(rests, raised));
      BigDecimal share = BigDecimal.valueOf(hints.support());
      model
          .addGreaterOrEqual(
              contact,
              box.byPose(
                  pose ->
                      share
                          .multiply(BigDecimal.valueOf(pose.x() * pose.y()))
                          .setScale(0, RoundingMode.CEILING)
                          .longValue()))
          .onlyEnforceIf(raised);
    }
  }

  /** Returns an area that is 0 unless one solid rests on the other, and at most what they share. */
  private IntVar contact(int i, int j, BoolVar rests, int slack) {
    Solid box = solids.get(i);
    Solid under = solids.get(j);
    model.addEquality(box.start[2], under.end[2]).onlyEnforceIf(rests);
    model.addBoolAnd(new Literal[] {under.present, before[2][j][i]}).onlyEnforceIf(rests);
    IntVar[] shared = new IntVar[2];
    for (int axis = 0; axis < 2; axis++) {
      shared[axis] = model.newIntVar(0, Math.min(box.most(axis), under.most(axis)), "");
      model.addEquality(shared[axis], 0).onlyEnforceIf(rests.not());
      model.addGreaterOrEqual(shared[axis], 1).onlyEnforceIf(rests);
      model.addLessOrEqual(shared[axis], box.size[axis]);
      model.addLessOrEqual(shared[axis], under.size[axis]);
      model
          .addLessOrEqual(
              shared[axis],
              LinearExpr.newBuilder().add(box.end[axis]).addTerm(under.start[axis], -1).add(slack))
          .onlyEnforceIf(rests);
      model
          .addLessOrEqual(
              shared[axis],
              LinearExpr.newBuilder().add(under.end[axis]).addTerm(box.start[axis], -1).add(slack))
          .onlyEnforceIf(rests);
    }
    IntVar area = model.newIntVar(0, Math.min(largestBase(box), largestBase(under)), "");
    model.addMultiplicationEquality(area, shared);
    return area;
  }

  private static long largestBase(Solid solid) {
    return solid.sizes.stream().mapToLong(size -> size.x() * size.y()).max().orElseThrow();
  }

  /** Weights and volumes are rounded down, so that no valid load is lost. */
  private void limitSums() {
    double weight = boxes.stream().mapToDouble(box -> box.item().weight()).sum();
    if (weight > hints.maxWeight()) {
      model.addLessOrEqual(
          ofLoaded(box -> (long) (box.item().weight() / weight * PARTS)),
          (long) Math.ceil(hints.maxWeight() / weight * PARTS));
    }
    double room = (double) pieces.room.x() * pieces.room.y() * pieces.room.z();
    model.addLessOrEqual(
        ofLoaded(
            box ->
                (long)
                    (PARTS
                        / room
                        * box.sizes.get(0).x()
                        * box.sizes.get(0).y()
                        * box.sizes.get(0).z())),
        (long) PARTS + boxes.size());
  }

  /**
   * Like boxes are loaded in their order, and stand in that order along x. Left and right are
   * mirror images.
   */
  private void breakSymmetry() {
    for (int i = 1; i < boxes.size(); i++) {
      if (pieces.boxes.get(i).twin()) {
        model.addImplication(boxes.get(i).present, boxes.get(i - 1).present);
        model
            .addLessOrEqual(boxes.get(i - 1).start[0], boxes.get(i).start[0])
            .onlyEnforceIf(boxes.get(i).present);
      }
    }
    if (isSymmetric()) {
      model.addLessOrEqual(
          LinearExpr.sum(new IntVar[] {boxes.get(0).start[1], boxes.get(0).end[1]}),
          pieces.room.y());
    }
  }

  private boolean isSymmetric() {
    return pieces.obstacles.isEmpty() && hints.keepOut().isEmpty();
  }

  /** Suggests a load to start from, put in the order and the mirror image that the model wants. */
  void startFrom(List<Placement> load) {
    Map<String, Integer> firstTwin = new HashMap<>();
    for (int i = 0, first = 0; i < boxes.size(); i++) {
      first = pieces.boxes.get(i).twin() ? first : i;
      firstTwin.put(boxes.get(i).item().id(), first);
    }
    Map<Integer, Placement> places = new HashMap<>();
    for (Placement p : load.stream().sorted(Comparator.comparingDouble(Placement::x)).toList()) {
      int i = firstTwin.getOrDefault(p.item(), 0);
      while (places.putIfAbsent(i, p) != null) {
        i++;
      }
    }
    Placement first = places.get(0);
    boolean mirror =
        isSymmetric()
            && first != null
            && 2 * pieces.steps(1, first.y()) + pieces.steps(1, first.dy()) > pieces.room.y();
    for (int i = 0; i < boxes.size(); i++) {
      Solid box = boxes.get(i);
      Placement p = places.get(i);
      if (box.present.getIndex() != model.trueLiteral().getIndex()) {
        model.addHint(box.present, p != null);
      }
      if (p != null) {
        long y = pieces.steps(1, p.y());
        long[] at = {
          pieces.steps(0, p.x()),
          mirror ? Math.max(0, pieces.room.y() - y - pieces.steps(1, p.dy())) : y,
          pieces.steps(2, p.z())
        };
        double[] size = {p.dx(), p.dy(), p.dz()};
        for (int axis = 0; axis < 3; axis++) {
          model.addHint(box.start[axis], at[axis]);
          model.addHint(box.size[axis], pieces.steps(axis, size[axis]));
        }
      }
    }
  }

  /** Returns the load of a solution. */
  List<Placement> load(ToLongFunction<LinearArgument> values) {
    return boxes.stream()
        .filter(box -> values.applyAsLong(box.present) == 1)
        .map(
            box -> {
              IntToDoubleFunction at =
                  axis -> pieces.length(axis, values.applyAsLong(box.start[axis]));
              IntToDoubleFunction size =
                  axis -> pieces.length(axis, values.applyAsLong(box.size[axis]));
              return new Placement(
                  box.item().id(),
                  at.applyAsDouble(0),
                  at.applyAsDouble(1),
                  at.applyAsDouble(2),
                  size.applyAsDouble(0),
                  size.applyAsDouble(1),
                  size.applyAsDouble(2));
            })
        .toList();
  }
}
