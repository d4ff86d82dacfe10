package ccl.io.sheet;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import ccl.api.rule.Property;
import ccl.api.rule.Rule;
import ccl.io.Sources;
import ccl.io.orlib.OrLibraryImporter;
import ccl.io.routing.InstanceImporter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Reads an order from a workbook or from delimited text. The content decides which, not the name.
 */
@Component(property = "service.ranking:Integer=-10")
public final class SheetImporter implements Importer {
  private final List<Rule> rules = new CopyOnWriteArrayList<>();

  /** Creates one whose columns reach the rules on the class path. */
  public SheetImporter() {
    ServiceLoader.load(Rule.class).forEach(rules::add);
  }

  /** Creates one that follows the rules that are deployed. */
  @Activate
  public SheetImporter(Map<String, Object> unusedProperties) {}

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addRule(Rule rule) {
    rules.add(rule);
  }

  void removeRule(Rule rule) {
    rules.remove(rule);
  }

  @Override
  public String format() {
    return "csv, tsv, xlsx";
  }

  @Override
  public boolean accepts(Source source) {
    String head = Sources.head(source);
    if (Sources.isJson(source) || OrLibraryImporter.begins(head) || InstanceImporter.begins(head)) {
      return false;
    }
    return Sources.endsWith(source, "csv", "tsv", "txt", "tab", "xlsx", "xlsm", "xls", "ods")
        || Workbooks.isZip(source)
        || head.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
  }

  @Override
  public List<String> options() {
    return List.of("sheet", "units", "decimal", "weights", "column");
  }

  @Override
  public boolean namesContainer() {
    return false;
  }

  @Override
  public Problem read(Source source) {
    Map<String, Property<?>> attributes = new LinkedHashMap<>();
    rules.forEach(
        rule ->
            rule.spec()
                .attributes()
                .forEach(
                    attribute ->
                        attributes.putIfAbsent(Heading.of(attribute.name()).key(), attribute)));
    Vocabulary vocabulary = new Vocabulary(attributes, source);
    Grid grid;
    try {
      Sources.pick(source, 1);
      grid =
          Workbooks.isZip(source)
              ? Workbooks.read(source, vocabulary)
              : Delimited.read(source, vocabulary);
    } catch (BadInputException e) {
      throw e.at(source.name());
    }
    return new OrderSheet(source, grid, vocabulary).read();
  }
}
