package ccl.runtime;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;

/** The HTTP face, as the command {@code serve} starts it. */
public interface HttpService {
  /**
   * How it listens, and its bounds.
   *
   * @param token what requests must bear; empty for nothing
   * @param maxBody the largest request, in megabytes
   * @param log where a line is written for each request
   */
  record Settings(
      String host,
      int port,
      String token,
      int workers,
      int queue,
      Duration maxTime,
      int maxBody,
      Optional<PrintStream> log) {}

  /**
   * A service that is listening.
   *
   * @param drain refuses new requests, and waits for those that were admitted
   */
  record Running(String address, Runnable drain) {}

  /** Starts to listen, or throws {@link ccl.api.BadInputException}. */
  Running start(Settings settings);
}
