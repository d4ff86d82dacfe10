package ccl.web.service;

import ccl.runtime.HttpService;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Reads requests' bodies within the limits. */
final class Bodies {
  private static final int CHUNK = 16 * 1024;
  private static final int MEGABYTE = 1024 * 1024;

  // A refused body is read to its end within these bounds, on so many threads at once.
  private static final long MOST_SKIPPED = 256L * MEGABYTE;
  private static final Duration SKIPPING = Duration.ofSeconds(10);
  private final Semaphore skippers = new Semaphore(8);

  private final HttpService.Settings settings;

  Bodies(HttpService.Settings settings) {
    this.settings = settings;
  }

  byte[] read(HttpServletRequest request, Gate.Ticket ticket) {
    long deadline = System.nanoTime() + settings.maxTime().toNanos() + TimeUnit.SECONDS.toNanos(5);
    if (String.valueOf(request.getHeader("Content-Type"))
            .regionMatches(true, 0, "multipart/", 0, 10)
        || !Objects.requireNonNullElse(request.getHeader("Content-Encoding"), "identity")
            .equalsIgnoreCase("identity")) {
      throw new Refusal(
          415,
          "The body is a form or is compressed. Send the file's own bytes, as curl --data-binary"
              + " does.");
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK];
    try {
      for (int read = 0; read >= 0; read = request.getInputStream().read(chunk)) {
        if (Math.max(request.getContentLengthLong(), (long) body.size() + read)
            > (long) settings.maxBody() * MEGABYTE) {
          throw new Refusal(
              413, "The body is past the limit of " + settings.maxBody() + " MB. Split it.");
        }
        if (System.nanoTime() - deadline > 0) {
          throw new Refusal(408, "The body took too long to arrive.");
        }
        ticket.hold(read);
        body.write(chunk, 0, read);
      }
    } catch (IOException e) {
      throw new Refusal(408, "The body did not arrive whole.");
    }
    return body.toByteArray();
  }

  /** A client that sends all before it listens would get a broken pipe in place of its refusal. */
  void skip(HttpServletRequest request) {
    if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))
        || request.getContentLengthLong() > MOST_SKIPPED
        || !skippers.tryAcquire()) {
      return;
    }
    long deadline = System.nanoTime() + SKIPPING.toNanos();
    byte[] chunk = new byte[CHUNK];
    try {
      for (long total = 0, read = 0;
          read >= 0 && total <= MOST_SKIPPED && System.nanoTime() - deadline < 0;
          total += read) {
        read = request.getInputStream().read(chunk);
      }
    } catch (IOException e) {
      // The client has gone, or has stopped sending.
    } finally {
      skippers.release();
    }
  }
}
