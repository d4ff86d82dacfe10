package ccl.web.service;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A client that never hangs up, and keeps the kinds of line that it is sent. */
final class PatientClient implements Client {
  final List<String> kinds = new CopyOnWriteArrayList<>();

  @Override
  public boolean hasGone() {
    return false;
  }

  @Override
  public void send(String kind, Object value) {
    kinds.add(kind);
  }
}
