package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts and times requests, and writes that in Prometheus's text format. */
final class Metrics {
  private static final double[] SECONDS = {0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60};

  private static final class Times {
    final long[] within = new long[SECONDS.length];
    long count;
    double sum;
  }

  private final Map<String, Long> answers = new TreeMap<>();
  private final Map<String, Times> times = new TreeMap<>();

  /** Takes one of a fixed set of paths, so that no client can make the labels grow. */
  synchronized void record(String path, int status, double seconds) {
    answers.merge("path=\"" + path + "\",status=\"" + status + "\"", 1L, Long::sum);
    Times ofPath = times.computeIfAbsent("path=\"" + path + "\"", key -> new Times());
    ofPath.count++;
    ofPath.sum += seconds;
    for (int i = 0; i < SECONDS.length; i++) {
      ofPath.within[i] += seconds <= SECONDS[i] ? 1 : 0;
    }
  }

  synchronized Reply reply(Gate gate) {
    List<String> lines = new ArrayList<>();
    head(lines, "ccl_requests_total", "counter", "Requests that were answered.");
    answers.forEach((labels, count) -> lines.add("ccl_requests_total{" + labels + "} " + count));
    head(
        lines, "ccl_request_seconds", "histogram", "The time from a request's head to its answer.");
    times.forEach(
        (labels, ofPath) -> {
          for (int i = 0; i < SECONDS.length; i++) {
            lines.add(
                "ccl_request_seconds_bucket{"
                    + labels
                    + ",le=\""
                    + SECONDS[i]
                    + "\"} "
                    + ofPath.within[i]);
          }
          lines.add("ccl_request_seconds_bucket{" + labels + ",le=\"+Inf\"} " + ofPath.count);
          lines.add("ccl_request_seconds_sum{" + labels + "} " + ofPath.sum);
          lines.add("ccl_request_seconds_count{" + labels + "} " + ofPath.count);
        });
    gauge(lines, "ccl_requests_working", "Requests that have a worker.", gate.working());
    gauge(lines, "ccl_requests_waiting", "Requests that wait for a worker.", gate.waiting());
    gauge(
        lines,
        "ccl_heap_bytes",
        "The heap in use.",
        Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    return new Reply(
        200,
        "text/plain; version=0.0.4; charset=utf-8",
        (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  private static void head(List<String> lines, String name, String type, String help) {
    lines.addAll(List.of("# HELP " + name + " " + help, "# TYPE " + name + " " + type));
  }

  private static void gauge(List<String> lines, String name, String help, long value) {
    head(lines, name, "gauge", help);
    lines.add(name + " " + value);
  }
}
