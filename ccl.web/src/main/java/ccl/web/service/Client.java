package ccl.web.service;

/** Whoever waits for a request's answer. Any thread may call it. */
interface Client {
  /** Returns whether it has hung up, so that no more work is of use. */
  boolean hasGone();

  /** Sends one line of an answer that comes bit by bit. */
  void send(String kind, Object value);
}
