package ccl.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.BadInputException;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Exporter;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.shell.host.ByteLines;
import ccl.shell.host.Disk;
import ccl.shell.host.Session;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;

/**
 * Answers each line of standard input with one line of standard output. Blank lines are skipped.
 */
final class ProblemStream {
  private final Session session;
  private final OrderOptions order;
  private final Function<Problem, Plan> search;
  private final Importer importer;
  private final Exporter exporter;

  ProblemStream(Session session, OrderOptions order, Function<Problem, Plan> search) {
    this.session = session;
    this.order = order;
    this.search = search;
    importer = session.formats().importer("json");
    exporter = session.formats().exporter("jsonl");
  }

  int run() {
    ByteLines lines = new ByteLines(System.in);
    for (long number = 1; !session.out().checkError(); number++) {
      byte[] answer;
      try {
        Optional<byte[]> line = lines.next();
        if (line.isEmpty()) {
          break;
        }
        answer = isBlank(line.get()) ? new byte[0] : answer("problem " + number, line.get());
      } catch (BadInputException e) {
        answer = error("problem " + number + ": " + e.getMessage());
      } catch (IOException e) {
        throw new BadInputException("Standard input cannot be read: " + Disk.cause(e) + ".");
      }
      session.out().write(answer, 0, answer.length);
    }
    return 0;
  }

  private byte[] answer(String name, byte[] line) throws IOException {
    String place = "";
    try {
      Problem problem =
          importer.read(
              order.prepare(session, Source.of(name, line)).options(order.options, importer));
      place = name + ": ";
      ByteArrayOutputStream out = new ByteArrayOutputStream(4096);
      exporter.write(search.apply(order.change(problem)), out);
      return out.toByteArray();
    } catch (BadInputException e) {
      return error(place + e.getMessage());
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return error(name + ": " + Commands.explain(e));
    }
  }

  private static boolean isBlank(byte[] line) {
    for (byte b : line) {
      if (b != ' ' && b != '\r' && b != '\t') {
        return false;
      }
    }
    return true;
  }

  private static byte[] error(String message) {
    StringBuilder json = new StringBuilder("{\"error\":\"");
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append("\"}\n").toString().getBytes(UTF_8);
  }
}
