package ccl.io.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Numbers;
import ccl.api.io.Exporter;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Writes comma-separated UTF-8, with the mark by which Excel knows it. */
@Component(service = Exporter.class)
public final class CsvExporter extends TableExporter {
  @Override
  public String ending() {
    return "csv";
  }

  @Override
  void write(List<Table> tables, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8);
    text.write('\uFEFF');
    CsvWriter csv = CsvWriter.builder().build(text);
    try {
      Table.joined(tables)
          .forEach(row -> csv.writeRecord(row.stream().map(CsvExporter::field).toList()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
    text.flush();
  }

  private static String field(Object cell) {
    if (cell instanceof Number number) {
      String text = Numbers.format(number.doubleValue());
      // A further zero keeps 1.125 from being read as a thousand.
      return text.matches("[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
    }
    // The apostrophe keeps a spreadsheet from running a name as a formula, also where it splits at
    // semicolons.
    return cell.toString()
        .replaceAll("[\\p{Cc}&&[^\\n]]", " ")
        .replaceAll("(^|[;\\n])(?='*[\\s\"]*[-=+@])|^(?='+\\d)", "$1'");
  }
}
