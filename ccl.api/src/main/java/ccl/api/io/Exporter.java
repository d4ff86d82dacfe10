package ccl.api.io;

import ccl.api.Plan;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes plans in one format. A stateless service, deployed as a rule is. */
@ConsumerType
public interface Exporter {
  /** Returns the file ending that picks this format, in lower case and without the dot. */
  String ending();

  /** Writes a plan, and leaves the stream open. */
  void write(Plan plan, OutputStream out) throws IOException;
}
