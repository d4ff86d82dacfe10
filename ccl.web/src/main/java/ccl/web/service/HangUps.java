package ccl.web.service;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.ee11.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;

/**
 * Notices when a client goes while its request waits or runs. Jetty itself would notice only on
 * writing the answer.
 */
final class HangUps {
  private static final long EVERY_MILLIS = 100;

  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread thread = new Thread(work, "ccl-hang-ups");
            thread.setDaemon(true);
            return thread;
          });

  HangUps() {
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Watches one connection until it is closed. The request's body must have been read. */
  final class Watch implements AutoCloseable {
    private final HttpServletResponse response;
    private final ScheduledFuture<?> looking;
    private boolean ended;
    private boolean readAhead;

    Watch(HttpServletRequest request, HttpServletResponse response, Runnable onHangUp) {
      this.response = response;
      EndPoint connection =
          ServletContextRequest.getServletContextRequest(request)
              .getConnectionMetaData()
              .getConnection()
              .getEndPoint();
      looking =
          timer.scheduleWithFixedDelay(
              () -> look(connection, onHangUp), EVERY_MILLIS, EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void look(EndPoint connection, Runnable onHangUp) {
      int read;
      try {
        read = ended || readAhead ? 0 : connection.fill(BufferUtil.allocate(1));
      } catch (IOException e) {
        read = -1;
      }
      readAhead |= read > 0;
      if (read < 0) {
        onHangUp.run();
      }
    }

    /**
     * A client that has sent its next request early has lost a byte of it, and sends it again on a
     * new connection.
     */
    @Override
    public synchronized void close() {
      ended = true;
      looking.cancel(false);
      if (readAhead) {
        response.setHeader("Connection", "close");
      }
    }
  }
}
