package ccl.exact.mip;

import ccl.api.Budget;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.io.Exporter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes a problem as a model. The file's ending picks the format and the form. */
public abstract class ModelExporter implements Exporter {
  private final String ending;
  private final Solver solver;

  ModelExporter(String ending, Solver solver) {
    this.ending = ending;
    this.solver = solver;
  }

  @Override
  public final String ending() {
    return ending;
  }

  @Override
  public final void write(Plan plan, OutputStream out) throws IOException {
    write(plan.problem(), out);
  }

  @Override
  public final void write(Problem problem, OutputStream out) throws IOException {
    Problem withRules = solver.check(problem, Budget.ofEffort(1).strategy("first-fit")).problem();
    Programme programme = ThesisModel.of(withRules, ending.startsWith("reduced"));
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    if (ending.endsWith("lp")) {
      ModelFiles.lp(programme, text);
    } else {
      ModelFiles.mps(programme, text);
    }
    text.flush();
  }

  /** The full form, in the LP format. */
  @Component(service = Exporter.class)
  public static final class Lp extends ModelExporter {
    /** Takes the solver that knows a problem's rules. */
    @Activate
    public Lp(@Reference Solver solver) {
      super("lp", solver);
    }
  }

  /** The full form, in the MPS format. */
  @Component(service = Exporter.class)
  public static final class Mps extends ModelExporter {
    /** Takes the solver that knows a problem's rules. */
    @Activate
    public Mps(@Reference Solver solver) {
      super("mps", solver);
    }
  }

  /** The reduced form, in the LP format. */
  @Component(service = Exporter.class)
  public static final class ReducedLp extends ModelExporter {
    /** Takes the solver that knows a problem's rules. */
    @Activate
    public ReducedLp(@Reference Solver solver) {
      super("reduced.lp", solver);
    }
  }

  /** The reduced form, in the MPS format. */
  @Component(service = Exporter.class)
  public static final class ReducedMps extends ModelExporter {
    /** Takes the solver that knows a problem's rules. */
    @Activate
    public ReducedMps(@Reference Solver solver) {
      super("reduced.mps", solver);
    }
  }
}
