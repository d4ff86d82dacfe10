package ccl.io.sheet;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import ccl.api.BadInputException;
import ccl.api.Problem;
import ccl.api.internal.Features;
import ccl.api.io.ColumnMapping;
import ccl.api.io.Glossary;
import ccl.api.io.Importer;
import ccl.api.io.Preview;
import ccl.api.io.ProductList;
import ccl.api.io.Source;
import ccl.api.preference.Preference;
import ccl.api.routing.RoutingImporter;
import ccl.api.routing.RoutingProblem;
import ccl.api.rule.Rule;
import ccl.io.Sources;
import ccl.io.grid.Grid;
import ccl.io.orlib.OrLibraryImporter;
import ccl.io.routing.InstanceImporter;
import ccl.io.words.Translator;
import ccl.io.workbook.Workbook;
import ccl.io.workbook.WorkbookEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Reads an order from a workbook or from delimited text. The content decides which, not the name.
 */
@Component(property = "service.ranking:Integer=-10")
public final class SheetImporter implements Importer, RoutingImporter {
  private static final int PREVIEW_ROWS = 5;

  private final List<Rule> rules = new CopyOnWriteArrayList<>();
  private final List<Preference> preferences = new CopyOnWriteArrayList<>();
  private final List<ColumnMapping> mappings = new CopyOnWriteArrayList<>();
  private final List<Glossary> glossaries = new CopyOnWriteArrayList<>();
  private final List<ProductList> productLists = new CopyOnWriteArrayList<>();
  private final List<WorkbookEngine> engines = new CopyOnWriteArrayList<>();
  private final List<Features> launchers = new CopyOnWriteArrayList<>();

  /** Creates one whose columns reach the rules and the preferences on the class path. */
  public SheetImporter() {
    ServiceLoader.load(Rule.class).forEach(rules::add);
    ServiceLoader.load(Preference.class).forEach(preferences::add);
    ServiceLoader.load(WorkbookEngine.class).forEach(engines::add);
  }

  /** Creates one that follows what is deployed. */
  @Activate
  public SheetImporter(Map<String, Object> unusedProperties) {}

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addRule(Rule rule) {
    rules.add(rule);
  }

  void removeRule(Rule rule) {
    rules.remove(rule);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPreference(Preference preference) {
    preferences.add(preference);
  }

  void removePreference(Preference preference) {
    preferences.remove(preference);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addMapping(ColumnMapping mapping) {
    mappings.add(mapping);
  }

  void removeMapping(ColumnMapping mapping) {
    mappings.remove(mapping);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addGlossary(Glossary glossary) {
    glossaries.add(glossary);
  }

  void removeGlossary(Glossary glossary) {
    glossaries.remove(glossary);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addProducts(ProductList list) {
    productLists.add(list);
  }

  void removeProducts(ProductList list) {
    productLists.remove(list);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addEngine(WorkbookEngine engine) {
    engines.add(engine);
  }

  void removeEngine(WorkbookEngine engine) {
    engines.remove(engine);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addLauncher(Features launcher) {
    launchers.add(launcher);
  }

  void removeLauncher(Features launcher) {
    launchers.remove(launcher);
  }

  @Override
  public String format() {
    return "csv, tsv, xlsx, xls";
  }

  @Override
  public boolean accepts(Source source) {
    String head = Sources.head(source);
    if (Sources.isJson(source) || OrLibraryImporter.begins(head) || InstanceImporter.begins(head)) {
      return false;
    }
    return Sources.endsWith(source, "csv", "tsv", "txt", "tab", "xlsx", "xlsm", "xls", "ods")
        || Workbooks.isOne(source)
        || head.chars().anyMatch(c -> c == ',' || c == ';' || c == '\t');
  }

  @Override
  public List<String> options() {
    return List.of("sheet", "units", "decimal", "weights", "column", "encoding");
  }

  @Override
  public boolean namesContainer() {
    return false;
  }

  /**
   * A sheet's cells, with what is known of its headings, and with any saved options in its source.
   */
  private record Opened(
      Source source, Grid grid, Vocabulary vocabulary, Optional<Products> products) {
    <T> T read(Supplier<T> reader) {
      try {
        return reader.get();
      } catch (BadInputException e) {
        throw products.map(list -> list.asLikelySource(e)).orElse(e);
      }
    }
  }

  private Opened open(Source given) {
    Attributes attributes =
        new Attributes(
            rules.stream().map(Rule::spec).toList(),
            preferences.stream().map(Preference::spec).toList());
    Vocabulary plain =
        new Vocabulary(
            attributes,
            new Mappings(attributes, given, List.copyOf(mappings)),
            new Translator(List.copyOf(glossaries)));
    Workbooks.Sheets sheets;
    Vocabulary vocabulary;
    try {
      Sources.pick(given, 1);
      sheets = sheets(given, plain);
      vocabulary = plain.savedFor(sheets.order().rows());
    } catch (BadInputException e) {
      throw e.at(given.name());
    }
    Grid order = NumberedColumns.named(sheets.order(), vocabulary);
    Optional<Products> products = products(given, sheets, vocabulary);
    Grid grid = products.map(list -> list.complete(order)).orElse(order);
    return new Opened(
        vocabulary.mappings.used.map(saved -> withOptions(given, saved)).orElse(given),
        grid,
        vocabulary,
        products);
  }

  private Workbooks.Sheets sheets(Source source, Vocabulary vocabulary) {
    return Workbooks.isOne(source)
        ? Workbooks.read(source, vocabulary, this::engine)
        : new Workbooks.Sheets(Delimited.read(source, vocabulary), Optional.empty());
  }

  /**
   * Returns the list that the user gives or names, or else the workbook's own, or else the only
   * deployed one that suits.
   */
  private Optional<Products> products(
      Source order, Workbooks.Sheets sheets, Vocabulary vocabulary) {
    Function<ProductList, Products> read =
        list -> {
          Grid grid;
          try {
            grid = sheets(list.sheet(), vocabulary).order();
          } catch (BadInputException e) {
            throw e.at(list.sheet().name());
          }
          return new Products(list.sheet(), grid, vocabulary);
        };
    Optional<Products> given =
        order
            .products()
            .or(() -> order.option(ProductList.OPTION).map(this::deployed))
            .map(read)
            .or(() -> sheets.products().map(grid -> new Products(order, grid, vocabulary)));
    if (given.isPresent()
        || productLists.isEmpty()
        || Header.best(sheets.order().rows(), vocabulary).filter(Header::hasSizes).isPresent()) {
      return given;
    }
    List<ProductList> suited =
        productLists.stream().filter(list -> read.apply(list).suits(sheets.order())).toList();
    if (suited.size() > 1) {
      throw new BadInputException(
          "Both "
              + suited.get(0).name()
              + " and "
              + suited.get(1).name()
              + " have some of its articles. Pick one with --products NAME.");
    }
    suited.forEach(list -> order.note("Its sizes are from the deployed list " + list.name() + "."));
    return suited.stream().findFirst().map(read);
  }

  private ProductList deployed(String name) {
    return productLists.stream()
        .filter(list -> list.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no list of products "
                        + Sources.quote(name)
                        + ". Give its file, or deploy it."));
  }

  private static Source withOptions(Source given, ColumnMapping saved) {
    given.note("Its headings are those of " + saved.name() + ", which says how to read it.");
    Source source = given;
    for (Map.Entry<String, String> option : saved.options().entrySet()) {
      source =
          given.option(option.getKey()).isPresent()
              ? source
              : source.option(option.getKey(), option.getValue());
    }
    return source;
  }

  private Optional<WorkbookEngine> engine() {
    launchers.forEach(launcher -> launcher.start("poi"));
    return engines.stream().findFirst();
  }

  @Override
  public Problem read(Source source) {
    Opened sheet = open(source);
    return sheet.read(
        () -> new OrderSheet(sheet.source, sheet.grid, sheet.vocabulary, false).read());
  }

  @Override
  public boolean holdsRouting(Source source) {
    return accepts(source);
  }

  @Override
  public RoutingProblem readRouting(Source source) {
    Opened sheet = open(source);
    return sheet.read(() -> RoutingSheet.read(sheet.source, sheet.grid, sheet.vocabulary));
  }

  @Override
  public Optional<Preview> preview(Source source) {
    Opened sheet = open(source);
    List<Grid.Row> rows = sheet.grid.rows();
    return NumberedColumns.headings(rows, sheet.vocabulary)
        .map(row -> new Header(row, sheet.vocabulary))
        .map(header -> header.hasSizes() ? settled(sheet, header) : header)
        .map(
            header ->
                new Preview(
                    columns(
                        header,
                        rows.stream()
                            .filter(row -> row.number() > header.row.number())
                            .limit(PREVIEW_ROWS)
                            .toList()),
                    sheet.vocabulary.mappings.meanings()));
  }

  @Override
  public List<String> sheets(Source source) {
    return Workbooks.isOne(source)
        ? Workbooks.open(source, this::engine).sheets().stream()
            .filter(Workbook.Sheet::isVisible)
            .map(Workbook.Sheet::name)
            .toList()
        : List.of();
  }

  /** Returns the header as the order would be read, with no quantity where that is left open. */
  private static Header settled(Opened sheet, Header plain) {
    try {
      return new OrderSheet(sheet.source, sheet.grid, sheet.vocabulary, false).settledHeader();
    } catch (BadInputException e) {
      return plain;
    }
  }

  private static List<Preview.Column> columns(Header header, List<Grid.Row> rows) {
    List<Preview.Column> columns = new ArrayList<>();
    for (int i = 0; i < Grid.MOST_COLUMNS; i++) {
      int index = i;
      List<String> cells = rows.stream().map(row -> row.cell(index).text()).toList();
      Optional<Header.Column> column =
          header.columns.stream().filter(each -> each.index() == index).findFirst();
      // Pieces in a box count only once the user says so.
      String use =
          column
              .filter(each -> each.isSaid() || !each.is(Role.PER_BOX))
              .map(header::use)
              .orElse(Role.IGNORE.word());
      if (column.isPresent() || !cells.stream().allMatch(String::isEmpty)) {
        columns.add(
            new Preview.Column(
                NumberedColumns.nameOf(header.row, index),
                use,
                column.filter(Header.Column::isSaid).isPresent(),
                cells));
      }
    }
    return columns;
  }
}
