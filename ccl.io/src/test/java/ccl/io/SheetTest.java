package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.io.Preset;
import ccl.api.io.Source;
import ccl.io.sheet.SheetImporter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final Item TILES =
      Item.of("Fliser på palle", 120, 80, 72.5).quantity(3).weight(1250);

  private static Problem read(Source source) {
    return Inputs.withoutData(new SheetImporter().read(source.container(Inputs.TRUCK)));
  }

  /** Takes rows that end in a bar. */
  private static Source sheet(String rows) {
    return Inputs.text("order.csv", rows.replace("|", "\r\n"));
  }

  private static Item inCentimetres(Problem problem) {
    Item item = problem.items().get(0);
    DoubleUnaryOperator cm = length -> LengthUnit.CM.from(length, problem.units().length());
    return Item.of(
            item.id(),
            cm.applyAsDouble(item.length()),
            cm.applyAsDouble(item.width()),
            cm.applyAsDouble(item.height()))
        .quantity(item.quantity())
        .weight(item.weight());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,Length,Width,Height,Qty,Weight|Fliser på palle,120,80,72.5,3,1250",
        "\uFEFFITEM\tLENGTH_CM\tWIDTH_CM\tHEIGHT_CM\tPCS\tGROSS WEIGHT (KG)|Fliser på palle\t120"
            + "\t80\t72.5\t3\t1,250|",
        "sep=;|Vare;Antal;Længde;Bredde;Højde;Vægt|Fliser på palle;3;120;80;72,5;1.250",
        "Ladeliste;;|;;||Bezeichnung;Länge [m];Breite [m];Höhe [m];Stück;Gewicht in t|Fliser på"
            + " palle;1,2;0,8;0,725;3;1,25||Summe;;;;3;",
        "Sizes in mm|Name;L;B;H;Colli;kg/stk|Fliser på palle;1 200;800;725;3"
            + " stk;1\u00a0250,0|;;;;;|I alt;;;;3;",
        "Description,Dimensions (L x W x H),Quantity,Total weight|Fliser på palle,120 x 80 x 72.5"
            + " cm,3,3750 kg",
        "Article;Maße (B x H x T) mm;Menge;Gesamtgewicht|Fliser på palle;800×725×1200;3;3750",
        "item, length, width, height, count, weight|\"Fliser på palle\", 1.2 m, 800mm, \"72,5 cm\","
            + " =\"3\", 1250000 g",
        "Artikel;Menge;Gewicht;Packmaße (mm);;|;;;L;B;H|Fliser på palle;3;1250;1200;800;725",
        "Customer:,ACME,Size:,40ft||Item,BxHxT,Qty,Unit weight,Gross weight|Fliser på"
            + " palle,80x72.5x120,3,1250,3750|,,,0,0|Driver:,Date:,Signature:",
        "Maße in cm, Volumen in m³|Vare;Længde;Bredde;Højde;Antal;Vægt|Fliser på"
            + " palle;120;80;72,5;3;1250;ring først",
        "Vare;Længde (mm);Bredde (mm);Højde (mm);Antal;Enhed;Vægt|Fliser på"
            + " palle;1200;800;725;3;m;1250",
        "Vare;Antal;Mål (cm);;;Vægt (kg);|;;L;B;H;pr. stk;i alt|Fliser på"
            + " palle;3;120;80;72,5;1250;3750",
        "Item,Size (cm),,,Weight (kg),|,L,W,H,Total,Pcs|Fliser på palle,120,80,72.5,3750,3",
        "Item,No. of pallets,Meas. (cm),Weight/unit|Fliser på palle,3,120x80x72.5,1250",
        "label,qty,length,width,height,dim_unit,gross_weight,gross_weight_unit|Fliser på"
            + " palle,3,1200,800,725,mm,1.25,t",
        "Gewichte in t|Artikel;Anz.;L;B;H;Gew.|Fliser på palle;3;120;80;72,5;1,25",
        "Material;Menge;Länge;Breite;Höhe;Einheit Abmessung;Bruttogewicht;Gewichtseinheit|Fliser på"
            + " palle;3;1,2;0,8;0,725;M;1,25;TO",
        "Item,Width,Depth,Height,Qty,Weight per box|,mm,mm,mm,,kg|Fliser på"
            + " palle,800,1200,725,'3,1250|Printed on Tuesday"
      })
  void eachUsualFormGivesTheSameItem(String rows) {
    Problem problem = read(sheet(rows));

    assertThat(problem.items()).hasSize(1);
    assertThat(inCentimetres(problem)).isEqualTo(TILES);
    assertThat(LengthUnit.CM.from(problem.container().length(), problem.units().length()))
        .isCloseTo(720, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void eachUsualEncodingIsRead(String charset, boolean mark) {
    String rows =
        (mark ? "\uFEFF" : "")
            + "Vare;Antal;Længde;Bredde;Højde;Vægt\nFliser på palle;3;120;80;72,5;1250\n";

    assertThat(read(Source.of("order.txt", rows.getBytes(Charset.forName(charset)))).items())
        .containsExactly(TILES);
  }

  @Test
  void oneStrayByteDoesNotTurnUtf8IntoAnotherEncoding() {
    byte[] rows = "Vare;Længde;Bredde;Højde;Note\nrør;1;2;3;?".getBytes(UTF_8);
    rows[rows.length - 1] = (byte) 0xE9;

    assertThat(read(Source.of("order.csv", rows)).items()).containsExactly(Item.of("rør", 1, 2, 3));
  }

  @Test
  void aNumberThatNothingSettlesIsRefusedWithTheOptionThatDoes() {
    Source source = sheet("Item;Length;Width;Height|a;1.200;80;60");

    assertThatThrownBy(() -> read(source))
        .hasMessage(
            "order.csv, row 2, column \"Length\": \"1.200\" may be 1200 or 1.2, and nothing else in"
                + " the file settles it. Give --decimal comma or --decimal point.");
    assertThat(read(source.option("decimal", "comma")).items().get(0).length()).isEqualTo(1200);
    assertThat(read(source.option("decimal", "point")).items().get(0).length()).isEqualTo(1.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Vare;Længde;Bredde;Højde||a;1;2,5;1,2,5 # row 3, column \"Højde\": \"1,2,5\" is not a"
            + " number. Write one height, such as 1,25.",
        "Item,Length,Width,Qty|a,1,2,3 # row 1: No column gives the height",
        "Item,Length,Width,Height,Qty|a,1,2,,3 # row 2, column \"Height\": The cell is empty",
        "Item,Length,Width,Height,Qty|a,1,2,3,2.5 # is no quantity",
        "Item,Length,Width,Height|a,1,2,-3 # is no height",
        "Item,Length,Width,Height|a,1,2,3 kg # is no height",
        "Item,Length,Width,Height,Fragile|a,1,2,3,maybe # neither yes nor no",
        "Item,Length,Width,Height|a,1,2,5,3 # 5 cells under 4 headings",
        "Item,Length,Width,Height,Length|a,1,2,3,4 # Two columns give the length",
        "Item,Qty,Cartons,L,W,H|a,1200,50,1,2,3 # may each be the number of boxes",
        "Item,Size|a,1 x 2 # is not three sizes",
        "Item,Length,Width,Height,Qty|a,1,2,3,2000000000 # 100,000 boxes",
        "Item,Length,Width,Height # has no item"
      })
  void anErrorNamesThePlaceAndTheCause(String rows, String words) {
    assertThatThrownBy(() -> read(sheet(rows)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("order.csv")
        .hasMessageContaining(words);
  }

  @Test
  void yesAndNoColumnsSetHandling() {
    List<Item> items =
        read(sheet(
                "Item,L,W,H,Stackable,This side"
                    + " up,Skrøbelig|a,1,2,3,N,Yes,|b,1,2,3,ja,NEIN,0|c,1,2,3,,,x"))
            .items();

    assertThat(items)
        .containsExactly(
            Item.of("a", 1, 2, 3).with("fragile", true),
            Item.of("b", 1, 2, 3).vertical(EnumSet.allOf(Dimension.class)),
            Item.of("c", 1, 2, 3).with("fragile", true));
  }

  @Test
  void theSameArticleOnSeveralRowsKeepsEachRow() {
    Problem problem =
        read(
            sheet("SKU,L,W,H,Qty,Stop,Customer|A1,1,2,3,4,20,Ry|A1,1,2,3,5,10,Vejle|A1,1,2,3,6,,"));

    assertThat(problem.route()).containsExactly("Vejle", "Ry");
    assertThat(problem.items())
        .extracting(Item::id)
        .containsExactly("A1", "A1 (row 3)", "A1 (row 4)");
    assertThat(problem.items()).extracting(Item::stop).containsExactly(2, 1, 1);
    assertThat(problem.warnings())
        .anyMatch(warning -> warning.contains("row 4, so the stop above"));
  }

  @Test
  void aStopReachesTheRowsUnderItFromARowThatLoadsNothing() {
    assertThat(
            read(sheet(
                    "Stop,Customer,Item,L,W,H,Qty|1,Ry|,,a,1,2,3,1|2,Vejle,b,1,2,3,0|,,c,1,2,3,1"))
                .route())
        .containsExactly("Ry", "Vejle");
    assertThat(read(sheet("Stop,Customer,Item,L,W,H|,Ry,a,1,2,3|,Vejle,b,1,2,3")).route())
        .containsExactly("Ry", "Vejle");
  }

  @Test
  void aBareAttributeIsInTheSheetsOwnUnit() {
    assertThat(
            read(sheet("Item,L,W,H,Weight (lb),Max load|a,1,2,3,40,100"))
                .items()
                .get(0)
                .attributes())
        .containsEntry("maxLoad", 100.0);
  }

  @Test
  void aBareContainerSizeThatIsHardlyInCentimetresIsRefused() {
    Source source =
        sheet("Item,L mm,W mm,H mm|a,1,2,3")
            .container(new Preset("", "", Container.of(6000, 2400, 2400), Optional.empty()));

    assertThatThrownBy(() -> new SheetImporter().read(source))
        .hasMessageContaining("as in 6000x2400x2400mm");
  }

  @Test
  void namedStopsAreVisitedAsTheyFirstAppearAndTheUserIsTold() {
    Problem problem = read(sheet("Item,L,W,H,Drop|a,1,2,3,Vejle|b,1,2,3,Ry|c,1,2,3,VEJLE."));

    assertThat(problem.route()).containsExactly("Vejle", "Ry");
    assertThat(problem.items()).extracting(Item::stop).containsExactly(1, 2, 1);
    assertThat(problem.warnings())
        .anyMatch(warning -> warning.contains("order in which they first appear"));
  }

  @Test
  void aDeployedRulesColumnsReachItInTheProblemsUnits() {
    Item item =
        read(sheet("Item;L (mm);W (mm);H (mm);Max load (t);maxPressure (kg/cm²)|a;1;2;3;1,5;0,5"))
            .items()
            .get(0);

    assertThat(item.attributes()).isEqualTo(Map.of("maxLoad", 1500.0, "maxPressure", 0.005));
  }

  @Test
  void theUserIsToldHowTheFileWasRead() {
    List<String> notes = new ArrayList<>();

    Problem problem =
        read(
            sheet("Item,L,W,H,Ordered,Weight,Colour|a,1,2,3,4,8,red")
                .option("column", "quantity=Ordered")
                .option("weights", "row")
                .option("units", "in,lb")
                .notesTo(notes::add));

    assertThat(problem.items()).containsExactly(Item.of("a", 1, 2, 3).quantity(4).weight(2));
    assertThat(notes)
        .contains("Units: in and lb.", "Columns ignored: Colour.")
        .anyMatch(note -> note.contains("Ordered = quantity, Weight = weight of the row"));
    assertThat(read(sheet("Item,L,W,H|a,1,2,3")).warnings())
        .singleElement()
        .asString()
        .contains("read as cm", "--units");
  }

  @Test
  void aTotalThatDisagreesWithTheReadingIsWarnedOf() {
    Problem problem =
        read(
            sheet("Item,L cm,W cm,H cm,Qty,Weight kg|a,10,20,30,4,8|b,10,20,30,1,2|Total,,,,6,10"));

    assertThat(problem.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("total of 6 boxes"),
            warning -> assertThat(warning).contains("--weights row"));
  }
}
