package ccl.core.tree;

import static ccl.core.tree.Spaces.END_X;
import static ccl.core.tree.Spaces.END_Y;
import static ccl.core.tree.Spaces.END_Z;
import static ccl.core.tree.Spaces.STRIDE;
import static ccl.core.tree.Spaces.X;
import static ccl.core.tree.Spaces.Y;
import static ccl.core.tree.Spaces.Z;

import ccl.api.rule.Region;
import java.util.Arrays;

/** Cuts and merges spaces. It holds one thread's scratch arrays. */
final class SpaceCutter {

  private final SpacePolicy policy;

  /** Cuboids that may become spaces. */
  private int[] pieces = new int[STRIDE * 64];

  private int end;

  /** Where the spaces start that touch the cut: only they can hold one of its pieces. */
  private int[] neighbours = new int[64];

  SpaceCutter(SpacePolicy policy) {
    this.policy = policy;
  }

  /** Takes a cuboid out of every space. */
  void cut(Spaces spaces, int x, int y, int z, int endX, int endY, int endZ) {
    if (neighbours.length < spaces.count) {
      neighbours = new int[2 * spaces.count];
    }
    int[] b = spaces.bounds;
    int touching = 0;
    end = 0;
    for (int at = 0; at < STRIDE * spaces.count; ) {
      int overlap =
          Math.min(
              Math.min(
                  Math.min(endX - b[at + X], b[at + END_X] - x),
                  Math.min(endY - b[at + Y], b[at + END_Y] - y)),
              Math.min(endZ - b[at + Z], b[at + END_Z] - z));
      if (overlap > 0) {
        split(b, at, x, y, z, endX, endY, endZ);
        spaces.remove(at / STRIDE);
      } else {
        neighbours[touching] = at;
        touching += overlap == 0 ? 1 : 0;
        at += STRIDE;
      }
    }
    int[] p = pieces;
    for (int at = 0; at < end; at += STRIDE) {
      if (isMaximal(at, spaces.bounds, touching)) {
        spaces.add(
            policy, p[at + X], p[at + Y], p[at + Z], p[at + END_X], p[at + END_Y], p[at + END_Z]);
      }
    }
  }

  private void split(int[] b, int at, int x, int y, int z, int endX, int endY, int endZ) {
    int x0 = b[at + X];
    int y0 = b[at + Y];
    int z0 = b[at + Z];
    int x1 = b[at + END_X];
    int y1 = b[at + END_Y];
    int z1 = b[at + END_Z];
    // A strip of a level is too narrow for now, but may be merged with a later top.
    boolean strips = policy.levels && z0 > 0;
    int leastX = strips ? 1 : policy.lengths.shortest;
    int leastY = strips ? 1 : policy.widths.shortest;
    if (x - x0 >= leastX) {
      push(x0, y0, z0, x, y1, z1);
    }
    if (x1 - endX >= leastX) {
      push(endX, y0, z0, x1, y1, z1);
    }
    if (y - y0 >= leastY) {
      push(x0, y0, z0, x1, y, z1);
    }
    if (y1 - endY >= leastY) {
      push(x0, endY, z0, x1, y1, z1);
    }
    if (z - z0 >= policy.heights.shortest) {
      push(x0, y0, z0, x1, y1, z);
    }
    if (z1 - endZ >= policy.heights.shortest && !policy.levels) {
      push(x0, y0, endZ, x1, y1, z1);
    }
  }

  private boolean isMaximal(int piece, int[] bounds, int touching) {
    int[] p = pieces;
    for (int i = 0; i < touching; i++) {
      if (holds(bounds, neighbours[i], p, piece)) {
        return false;
      }
    }
    for (int other = 0; other < end; other += STRIDE) {
      // Of two equal pieces, the first is kept.
      if (holds(p, other, p, piece)
          && other != piece
          && (other < piece || !holds(p, piece, p, other))) {
        return false;
      }
    }
    return true;
  }

  /** Adds a level area. Level tops are merged so that a long box can bridge two stacks. */
  void addLevel(Spaces spaces, int x, int y, int z, int endX, int endY) {
    if (policy.hold.height() - z < policy.heights.shortest) {
      return;
    }
    end = 0;
    push(x, y, z, endX, endY, policy.hold.height());
    for (int at = 0; at < end; at += STRIDE) {
      merge(spaces, at);
    }
    for (Region o : policy.barriers) {
      if (o.endZ() > z) {
        cut(spaces, o.x(), o.y(), o.z(), o.endX(), o.endY(), o.endZ());
      }
    }
  }

  /** Adds a piece, and queues what it forms with each space of its level that it touches. */
  private void merge(Spaces spaces, int piece) {
    int x = pieces[piece + X];
    int y = pieces[piece + Y];
    int z = pieces[piece + Z];
    int endX = pieces[piece + END_X];
    int endY = pieces[piece + END_Y];
    int endZ = pieces[piece + END_Z];
    int[] b = spaces.bounds;
    int queued = end;
    for (int at = STRIDE * (spaces.count - 1); at >= 0; at -= STRIDE) {
      if (b[at + Z] != z) {
        continue;
      }
      int lowX = Math.max(x, b[at + X]);
      int lowY = Math.max(y, b[at + Y]);
      int highX = Math.min(endX, b[at + END_X]);
      int highY = Math.min(endY, b[at + END_Y]);
      if (lowX > highX || lowY > highY) {
        continue;
      }
      if (holds(b, at, pieces, piece)) {
        end = queued;
        return;
      }
      if (holds(pieces, piece, b, at)) {
        spaces.remove(at / STRIDE);
        continue;
      }
      int roof = Math.min(endZ, b[at + END_Z]);
      if (lowY < highY
          && (x < lowX || endX > highX)
          && (b[at + X] < lowX || b[at + END_X] > highX)) {
        push(Math.min(x, b[at + X]), lowY, z, Math.max(endX, b[at + END_X]), highY, roof);
      }
      if (lowX < highX
          && (y < lowY || endY > highY)
          && (b[at + Y] < lowY || b[at + END_Y] > highY)) {
        push(lowX, Math.min(y, b[at + Y]), z, highX, Math.max(endY, b[at + END_Y]), roof);
      }
    }
    spaces.add(policy, x, y, z, endX, endY, endZ);
  }

  private static boolean holds(int[] outer, int o, int[] inner, int i) {
    return ((inner[i + X] - outer[o + X])
            | (inner[i + Y] - outer[o + Y])
            | (inner[i + Z] - outer[o + Z])
            | (outer[o + END_X] - inner[i + END_X])
            | (outer[o + END_Y] - inner[i + END_Y])
            | (outer[o + END_Z] - inner[i + END_Z]))
        >= 0;
  }

  private void push(int x, int y, int z, int endX, int endY, int endZ) {
    if (end == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * end);
    }
    int[] p = pieces;
    p[end + X] = x;
    p[end + Y] = y;
    p[end + Z] = z;
    p[end + END_X] = endX;
    p[end + END_Y] = endY;
    p[end + END_Z] = endZ;
    end += STRIDE;
  }
}
