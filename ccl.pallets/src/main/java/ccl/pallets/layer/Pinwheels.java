package ccl.pallets.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the fullest layers of up to five blocks: one in each corner, turned against its neighbours,
 * and one in the middle (Bischoff and Dowsland 1982). With empty blocks, these include the plain
 * grid and the layers of two and three blocks.
 */
final class Pinwheels {
  /** Past so many boxes in a layer, the far corner stays empty: the work grows with the square. */
  private static final int MOST_FOR_FIVE_BLOCKS = 300;

  /** So many equally full layers are kept. More find a better bond now and then. */
  private static final int MOST_KEPT = 60;

  /** Rows of boxes that all lie one way, and the corner to which they keep. */
  private record Block(Rectangle area, int boxX, int boxY, boolean farX, boolean farY) {
    int count() {
      return (area.dx() / boxX) * (area.dy() / boxY);
    }

    Block moved(int alongX, int alongY) {
      return new Block(area.moved(farX ? alongX : 0, farY ? alongY : 0), boxX, boxY, farX, farY);
    }
  }

  private final int length;
  private final int width;
  private final Set<List<Block>> fullest = new LinkedHashSet<>();
  private int most = 1;

  private Pinwheels(int length, int width) {
    this.length = length;
    this.width = width;
  }

  /** Returns the fullest layers, the plainest first, each centred in the room. */
  static List<List<Rectangle>> in(Rectangle room, int boxX, int boxY, boolean turns) {
    Pinwheels search = new Pinwheels(room.dx(), room.dy());
    search.offer(List.of(search.block(0, 0, room.dx(), room.dy(), boxX, boxY, false, false)));
    if (turns && boxX != boxY) {
      search.offer(List.of(search.block(0, 0, room.dx(), room.dy(), boxY, boxX, false, false)));
      search.tryAll(boxX, boxY);
      search.tryAll(boxY, boxX);
    }
    return search.fullest.stream()
        .sorted(Comparator.comparingInt(List::size))
        .map(blocks -> centred(search.closedUp(blocks), room))
        .distinct()
        .toList();
  }

  private void tryAll(int boxX, int boxY) {
    int columns = length / boxX;
    int rows = width / boxY;
    boolean five = (long) columns * rows <= MOST_FOR_FIVE_BLOCKS;
    for (int a = 1; a <= columns; a++) {
      for (int b = 1; b <= rows; b++) {
        Block near = block(0, 0, a * boxX, b * boxY, boxX, boxY, false, false);
        complete(near, block(length, width, 0, 0, boxX, boxY, true, true));
        for (int c = 1; five && c <= columns; c++) {
          for (int d = 1; d <= rows && (a + c <= columns || b + d <= rows); d++) {
            complete(
                near,
                block(
                    length - c * boxX,
                    width - d * boxY,
                    c * boxX,
                    d * boxY,
                    boxX,
                    boxY,
                    true,
                    true));
          }
        }
      }
    }
  }

  /** Fills the other two corners with turned boxes, and then the middle. */
  private void complete(Block near, Block far) {
    Rectangle one = near.area;
    Rectangle three = far.area;
    int boxX = near.boxY;
    int boxY = near.boxX;
    Block second = block(one.endX(), 0, length - one.endX(), three.y(), boxX, boxY, true, false);
    Block fourth = block(0, one.endY(), three.x(), width - one.endY(), boxX, boxY, false, true);
    if (second.area.sharedArea(fourth.area) > 0) {
      fourth = block(0, one.endY(), second.area.x(), width - one.endY(), boxX, boxY, false, true);
    }
    Rectangle two = second.area;
    Rectangle four = fourth.area;
    List<Block> corners = List.of(near, second, far, fourth);
    offer(corners);
    for (Rectangle hole :
        List.of(
            new Rectangle(one.endX(), two.endY(), three.x() - one.endX(), four.y() - two.endY()),
            new Rectangle(
                four.endX(), one.endY(), two.x() - four.endX(), three.y() - one.endY()))) {
      if (Math.min(hole.dx(), hole.dy()) >= Math.min(boxX, boxY)) {
        for (int side : new int[] {boxX, boxY}) {
          offer(
              List.of(
                  near,
                  second,
                  far,
                  fourth,
                  block(
                      hole.x(),
                      hole.y(),
                      hole.dx(),
                      hole.dy(),
                      side,
                      boxX + boxY - side,
                      false,
                      false)));
        }
      }
    }
  }

  /** Returns the largest block within some room. */
  private Block block(
      int x, int y, int dx, int dy, int boxX, int boxY, boolean farX, boolean farY) {
    int usedX = dx / boxX * boxX;
    int usedY = dy / boxY * boxY;
    return new Block(
        new Rectangle(farX ? x + dx - usedX : x, farY ? y + dy - usedY : y, usedX, usedY),
        boxX,
        boxY,
        farX,
        farY);
  }

  private void offer(List<Block> blocks) {
    int count = 0;
    for (Block block : blocks) {
      count += block.count();
    }
    if (count < most || (count == most && fullest.size() >= MOST_KEPT) || overlap(blocks)) {
      return;
    }
    if (count > most) {
      fullest.clear();
      most = count;
    }
    fullest.add(blocks.stream().filter(block -> block.count() > 0).toList());
  }

  private static boolean overlap(List<Block> blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (blocks.get(i).area.sharedArea(blocks.get(j).area) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Pushes the blocks of the far sides toward the others, until two touch. */
  private List<Block> closedUp(List<Block> blocks) {
    int alongX = slack(blocks, length, Block::farX, Block::area);
    List<Block> narrow = blocks.stream().map(block -> block.moved(-alongX, 0)).toList();
    int alongY = slack(narrow, width, Block::farY, block -> block.area.transposed());
    return narrow.stream().map(block -> block.moved(0, -alongY)).toList();
  }

  /** Returns how far the far blocks can be pushed along x, with their areas seen in some way. */
  private static int slack(
      List<Block> blocks, int room, Predicate<Block> isFar, Function<Block, Rectangle> seen) {
    int slack = room;
    for (Block block : blocks) {
      Rectangle area = seen.apply(block);
      slack = Math.min(slack, isFar.test(block) ? area.x() : room - area.endX());
      for (Block other : blocks) {
        if (isFar.test(block) && !isFar.test(other) && area.sharedY(seen.apply(other)) > 0) {
          slack = Math.min(slack, -area.sharedX(seen.apply(other)));
        }
      }
    }
    return slack;
  }

  private static List<Rectangle> centred(List<Block> blocks, Rectangle room) {
    Rectangle all = blocks.stream().map(Block::area).reduce(Rectangle::around).orElseThrow();
    int alongX = room.x() + (room.dx() - all.dx()) / 2 - all.x();
    int alongY = room.y() + (room.dy() - all.dy()) / 2 - all.y();
    List<Rectangle> boxes = new ArrayList<>();
    for (Block block : blocks) {
      for (int x = block.area.x(); x < block.area.endX(); x += block.boxX) {
        for (int y = block.area.y(); y < block.area.endY(); y += block.boxY) {
          boxes.add(new Rectangle(x + alongX, y + alongY, block.boxX, block.boxY));
        }
      }
    }
    boxes.sort(LayerPattern.IN_ROWS);
    return boxes;
  }
}
