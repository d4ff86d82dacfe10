package ccl.shell.command;

import ccl.api.BadInputException;
import ccl.runtime.Batch;
import ccl.runtime.host.Disk;
import ccl.shell.host.ByteLines;
import ccl.shell.host.Session;
import java.io.IOException;
import java.util.Optional;

/**
 * Answers each line of standard input with one line of standard output. Blank lines are skipped.
 */
final class ProblemStream {
  private ProblemStream() {}

  static int run(Session session, Batch batch) {
    ByteLines lines = new ByteLines(System.in);
    for (long number = 1; !session.out().checkError(); number++) {
      byte[] answer;
      try {
        Optional<byte[]> line = lines.next();
        if (line.isEmpty()) {
          break;
        }
        answer = isBlank(line.get()) ? new byte[0] : batch.answer(number, line.get());
      } catch (BadInputException e) {
        answer = Batch.error("problem " + number + ": " + e.getMessage());
      } catch (IOException e) {
        throw new BadInputException("Standard input cannot be read: " + Disk.cause(e) + ".");
      }
      session.out().write(answer, 0, answer.length);
    }
    return 0;
  }

  private static boolean isBlank(byte[] line) {
    for (byte b : line) {
      if (b != ' ' && b != '\r' && b != '\t') {
        return false;
      }
    }
    return true;
  }
}
