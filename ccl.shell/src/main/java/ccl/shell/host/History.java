package ccl.shell.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The states before the last changes, each with the command that ended it. */
final class History<T> {
  /** More than any call needs. Each may hold a plan of 100,000 boxes. */
  private static final int DEPTH = 100;

  record Entry<T>(String command, T before) {}

  private final Deque<Entry<T>> entries = new ArrayDeque<>();

  void add(String command, T before) {
    entries.push(new Entry<>(command, before));
    if (entries.size() > DEPTH) {
      entries.removeLast();
    }
  }

  Optional<Entry<T>> takeLast() {
    return Optional.ofNullable(entries.poll());
  }
}
