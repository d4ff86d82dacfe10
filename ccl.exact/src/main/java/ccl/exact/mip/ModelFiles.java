package ccl.exact.mip;

import static ccl.api.Numbers.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a programme in the two formats that every solver reads. */
final class ModelFiles {
  private static final int TERMS_PER_LINE = 6;

  private ModelFiles() {}

  /** Writes the CPLEX LP format. */
  static void lp(Programme programme, Writer out) throws IOException {
    for (String comment : programme.comments) {
      out.write("\\ " + comment + "\n");
    }
    out.write("Maximize\n value:" + terms(programme.objective) + "\nSubject To\n");
    for (Programme.Row row : programme.rows) {
      out.write(
          " "
              + row.name()
              + ":"
              + terms(row.terms())
              + " "
              + row.sense()
              + " "
              + format(row.bound())
              + "\n");
    }
    out.write("Binary\n " + String.join("\n ", programme.binaries) + "\nEnd\n");
  }

  private static String terms(Map<String, Double> terms) {
    StringBuilder text = new StringBuilder();
    int count = 0;
    for (Map.Entry<String, Double> term : terms.entrySet()) {
      text.append(count > 0 && count % TERMS_PER_LINE == 0 ? "\n  " : "")
          .append(term.getValue() < 0 ? " - " : " + ")
          .append(format(Math.abs(term.getValue())))
          .append(' ')
          .append(term.getKey());
      count++;
    }
    return text.toString();
  }

  /**
   * Writes free MPS. Solvers disagree on how it says "maximise", so it minimises the negated value.
   */
  static void mps(Programme programme, Writer out) throws IOException {
    for (String comment : programme.comments) {
      out.write("* " + comment + "\n");
    }
    out.write(
        "* MPS minimises, so the objective is the negated value.\nNAME ccl FREE\nROWS\n N value\n");
    Map<String, List<String>> columns = new LinkedHashMap<>();
    programme.objective.forEach(
        (variable, value) ->
            columns
                .computeIfAbsent(variable, key -> new ArrayList<>())
                .add("value " + format(-value)));
    for (Programme.Row row : programme.rows) {
      out.write(
          " "
              + (row.sense().equals("=") ? "E" : row.sense().equals("<=") ? "L" : "G")
              + " "
              + row.name()
              + "\n");
      row.terms()
          .forEach(
              (variable, value) ->
                  columns
                      .computeIfAbsent(variable, key -> new ArrayList<>())
                      .add(row.name() + " " + format(value)));
    }
    out.write("COLUMNS\n");
    for (Map.Entry<String, List<String>> column : columns.entrySet()) {
      for (String entry : column.getValue()) {
        out.write(" " + column.getKey() + " " + entry + "\n");
      }
    }
    out.write("RHS\n");
    for (Programme.Row row : programme.rows) {
      out.write(row.bound() == 0 ? "" : " rhs " + row.name() + " " + format(row.bound()) + "\n");
    }
    out.write("BOUNDS\n");
    for (String binary : programme.binaries) {
      out.write(" BV bound " + binary + "\n");
    }
    out.write("ENDATA\n");
  }
}
