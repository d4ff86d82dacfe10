package ccl.io.poi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaI;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;

/**
 * Tells the formulas that POI calculates as a spreadsheet does. Where a single value is wanted, POI
 * takes one cell of a range and a spreadsheet may take them all, so a range may stand only where a
 * function expects one.
 */
final class TrustedFormulas {
  private static final Set<String> OF_VALUES =
      Set.of(
          "IF IFS IFERROR NOT TRUE FALSE ABS INT MOD ROUND ROUNDUP ROUNDDOWN SQRT POWER PI ISBLANK ISNUMBER ISTEXT ISERROR ISNA LEFT RIGHT MID LEN UPPER LOWER CONCATENATE SUBSTITUTE FIND NA"
              .split(" ", -1));

  /** The arguments, from 0, that may be ranges. */
  private static final Map<String, IntPredicate> OF_RANGES =
      Map.ofEntries(
          Map.entry("SUM", any -> true),
          Map.entry("MIN", any -> true),
          Map.entry("MAX", any -> true),
          Map.entry("AVERAGE", any -> true),
          Map.entry("PRODUCT", any -> true),
          Map.entry("COUNT", any -> true),
          Map.entry("COUNTA", any -> true),
          Map.entry("SUMPRODUCT", any -> true),
          Map.entry("AND", any -> false),
          Map.entry("OR", any -> false),
          Map.entry("VLOOKUP", i -> i == 1),
          Map.entry("HLOOKUP", i -> i == 1),
          Map.entry("MATCH", i -> i == 1),
          Map.entry("INDEX", i -> i == 0));

  /** What stands on the stack as a formula's tokens are read. */
  private record Operand(boolean isRange, String text) {}

  private TrustedFormulas() {}

  /** Takes a formula's tokens, in postfix order. */
  static boolean includes(Ptg[] tokens, HSSFEvaluationWorkbook book) {
    Deque<Operand> stack = new ArrayDeque<>();
    for (Ptg token : tokens) {
      if (token instanceof AttrPtg attribute && attribute.isSum()) {
        stack.pop();
        stack.push(new Operand(false, ""));
      } else if (token instanceof OperationPtg operation) {
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < operation.getNumberOfOperands(); i++) {
          operands.add(0, stack.pop());
        }
        if (!isTrusted(operation, operands)) {
          return false;
        }
        stack.push(new Operand(false, ""));
      } else if (token instanceof ArrayPtg) {
        return false;
      } else if (token instanceof NamePtg name) {
        EvaluationName meaning = book.getName(name);
        Ptg[] definition = meaning.hasFormula() ? meaning.getNameDefinition() : new Ptg[0];
        if (definition.length > 1) {
          return false;
        }
        stack.push(
            new Operand(definition.length == 1 && isRange(definition[0]), meaning.getNameText()));
      } else if (!(token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg)) {
        stack.push(
            new Operand(
                isRange(token),
                token instanceof NameXPtg added
                    ? book.resolveNameXText(added)
                    : token instanceof ScalarConstantPtg ? token.toFormulaString() : ""));
      }
    }
    return stack.size() == 1 && !stack.pop().isRange;
  }

  private static boolean isTrusted(OperationPtg operation, List<Operand> given) {
    if (!(operation instanceof AbstractFunctionPtg function)) {
      return operation instanceof ValueOperatorPtg && given.stream().noneMatch(Operand::isRange);
    }
    // A function of a later Excel has its name as its first operand.
    String name = function.isExternalFunction() ? given.get(0).text : function.getName();
    List<Operand> operands = function.isExternalFunction() ? given.subList(1, given.size()) : given;
    IntPredicate takesRange = OF_RANGES.getOrDefault(name, any -> false);
    // Programs differ on what an inexact search finds in a list that is not sorted.
    int mode = name.equals("MATCH") ? 2 : name.endsWith("LOOKUP") ? 3 : -1;
    boolean isExact =
        mode < 0
            || (operands.size() > mode && List.of("0", "FALSE").contains(operands.get(mode).text));
    return (OF_VALUES.contains(name) || OF_RANGES.containsKey(name))
        && isExact
        && IntStream.range(0, operands.size())
            .allMatch(i -> !operands.get(i).isRange || takesRange.test(i));
  }

  private static boolean isRange(Ptg token) {
    return token instanceof AreaI area
        && (area.getFirstRow() != area.getLastRow()
            || area.getFirstColumn() != area.getLastColumn());
  }

  /**
   * The columns of the ranges in a formula that may sum them, where programs count a TRUE
   * differently.
   */
  static BitSet summedColumns(Ptg[] tokens) {
    BitSet columns = new BitSet();
    if (calls(tokens, "SUM.*|MIN|MAX|AVERAGE|PRODUCT|COUNT")
        || Stream.of(tokens)
            .anyMatch(token -> token instanceof AttrPtg attribute && attribute.isSum())) {
      for (Ptg token : tokens) {
        if (token instanceof AreaI area) {
          columns.set(area.getFirstColumn(), area.getLastColumn() + 1);
        }
      }
    }
    return columns;
  }

  /** The first columns of the ranges in a formula that searches. POI finds an empty cell as a 0. */
  static BitSet searchedColumns(Ptg[] tokens) {
    BitSet columns = new BitSet();
    if (calls(tokens, "MATCH|.LOOKUP")) {
      for (Ptg token : tokens) {
        if (token instanceof AreaI area) {
          columns.set(
              area.getFirstColumn(),
              (calls(tokens, "HLOOKUP") ? area.getLastColumn() : area.getFirstColumn()) + 1);
        }
      }
    }
    return columns;
  }

  private static boolean calls(Ptg[] tokens, String names) {
    return Stream.of(tokens)
        .anyMatch(
            token ->
                token instanceof AbstractFunctionPtg function && function.getName().matches(names));
  }
}
