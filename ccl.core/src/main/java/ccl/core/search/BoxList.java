package ccl.core.search;

import ccl.api.rule.Box;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** A list of boxes that the engine refills and that rules can only read. */
final class BoxList extends AbstractList<Box> implements RandomAccess {
  private LiveBox[] boxes = new LiveBox[4];
  private int size;

  void push(LiveBox box) {
    if (size == boxes.length) {
      boxes = Arrays.copyOf(boxes, 2 * size);
    }
    boxes[size++] = box;
  }

  void pop() {
    size--;
  }

  void reset() {
    size = 0;
  }

  @Override
  public LiveBox get(int index) {
    return boxes[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }
}
