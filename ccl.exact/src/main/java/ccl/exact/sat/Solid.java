package ccl.exact.sat;

import ccl.api.Item;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The variables of one box, or the constants of one obstacle. */
final class Solid {
  final Pieces.@Nullable Piece piece;
  final Literal present;
  final List<Pieces.Size> sizes;
  final List<Literal> poses = new ArrayList<>();
  final IntVar[] start = new IntVar[3];
  final IntVar[] size = new IntVar[3];
  final IntVar[] end = new IntVar[3];
  final boolean standable;

  Solid(CpModel model, Pieces.Piece piece, Pieces.Size room, boolean required) {
    this.piece = piece;
    sizes = piece.poses();
    standable = true;
    present = required ? model.trueLiteral() : model.newBoolVar("");
    sizes.forEach(pose -> poses.add(model.newBoolVar("")));
    model.addExactlyOne(poses);
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      start[axis] = model.newIntVar(0, room.along(axis) - least(axis), "");
      end[axis] = model.newIntVar(least(axis), room.along(axis), "");
      size[axis] =
          model.newIntVarFromDomain(
              Domain.fromValues(sizes.stream().mapToLong(pose -> pose.along(along)).toArray()), "");
      model.addEquality(size[axis], byPose(pose -> pose.along(along)));
      model.addEquality(LinearExpr.sum(new IntVar[] {start[axis], size[axis]}), end[axis]);
    }
  }

  Solid(CpModel model, Pieces.Fixture obstacle) {
    piece = null;
    sizes = List.of(obstacle.size());
    standable = obstacle.standable();
    present = model.trueLiteral();
    poses.add(present);
    for (int axis = 0; axis < 3; axis++) {
      start[axis] = model.newConstant(obstacle.at().along(axis));
      size[axis] = model.newConstant(obstacle.size().along(axis));
      end[axis] = model.newConstant(obstacle.at().along(axis) + obstacle.size().along(axis));
    }
  }

  /** Returns the expression that has the given measure of whichever pose is chosen. */
  LinearExpr byPose(ToLongFunction<Pieces.Size> measure) {
    return LinearExpr.weightedSum(
        poses.toArray(new Literal[0]), sizes.stream().mapToLong(measure).toArray());
  }

  long least(int axis) {
    return sizes.stream().mapToLong(pose -> pose.along(axis)).min().orElseThrow();
  }

  long most(int axis) {
    return sizes.stream().mapToLong(pose -> pose.along(axis)).max().orElseThrow();
  }

  Item item() {
    return Objects.requireNonNull(piece).of();
  }
}
