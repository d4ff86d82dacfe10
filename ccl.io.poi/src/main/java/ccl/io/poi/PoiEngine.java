package ccl.io.poi;

import ccl.api.io.Source;
import ccl.io.workbook.Workbook;
import ccl.io.workbook.WorkbookEngine;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** The engine, in a bundle that starts only when a workbook needs it. */
@Component
public final class PoiEngine implements WorkbookEngine {
  @Override
  public Workbook readXls(Source source) {
    return Xls.open(source);
  }

  @Override
  public Results calculate(
      Workbook workbook,
      Workbook.Sheet sheet,
      Predicate<Workbook.Cell> doubtful,
      Predicate<Workbook.Cell> usable) {
    return new Calculation(workbook, sheet, doubtful, usable);
  }
}
