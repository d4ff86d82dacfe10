package ccl.routing.router;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** A list of stops with no boxing. */
final class StopList {
  private int[] stops = new int[32];
  private double[] keys = new double[32];
  int size;

  int get(int index) {
    return stops[index];
  }

  void add(int stop) {
    stops = size == stops.length ? Arrays.copyOf(stops, 2 * size) : stops;
    stops[size++] = stop;
  }

  /** Removes one, and puts the last in its place. */
  int remove(int index) {
    int stop = stops[index];
    stops[index] = stops[--size];
    return stop;
  }

  void shuffle(SplittableRandom random) {
    for (int i = size - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int stop = stops[i];
      stops[i] = stops[other];
      stops[other] = stop;
    }
  }

  /** Sorts a short list, and keeps the order of equals. */
  void sort(IntToDoubleFunction key) {
    keys = keys.length < size ? new double[stops.length] : keys;
    for (int i = 0; i < size; i++) {
      int stop = stops[i];
      double own = key.applyAsDouble(stop);
      int at = i;
      for (; at > 0 && keys[at - 1] > own; at--) {
        keys[at] = keys[at - 1];
        stops[at] = stops[at - 1];
      }
      keys[at] = own;
      stops[at] = stop;
    }
  }

  List<Integer> toList() {
    return Arrays.stream(stops, 0, size).boxed().toList();
  }
}
