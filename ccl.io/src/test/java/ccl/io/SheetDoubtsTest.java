package ccl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.WeightUnit;
import ccl.api.io.Source;
import ccl.io.sheet.SheetImporter;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets that could be read in a way that makes too much fit. */
class SheetDoubtsTest {
  /** Takes rows that end in a bar. */
  private static Problem read(String rows) {
    return Inputs.withoutData(
        new SheetImporter()
            .read(Inputs.text("order.csv", rows.replace("|", "\n")).container(Inputs.TRUCK)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,L,W,H|a,120,80,100|Item,H,W,L|b,100,80,120",
        "Item,L,W,H|a,120,80,100||Item,L,W,H,Qty|b,120,80,100,2"
      })
  void aSecondBlockWithOtherColumnsIsRefused(String rows) {
    assertThatThrownBy(() -> read(rows)).hasMessageContaining("differ from those of row 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,L,W,H|a,1,2,3|ITEM,l,w,h|b,1,2,3",
        "Item,Size (cm),,|,L,W,H|a,1,2,3|Item,Size (cm),,|,L,W,H|b,1,2,3",
        "Length,Width,Height|720,245,240||Item,L,W,H|a,1,2,3|b,1,2,3"
      })
  void aRepeatedHeaderOrTheVehiclesSizeIsNoSecondBlock(String rows) {
    assertThat(read(rows).items()).containsExactly(Item.of("a", 1, 2, 3), Item.of("b", 1, 2, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,L (cm),W (cm),H (cm),Weight (kg)|a,120,80,100,500||Item,L (m),W (m),H (m),Weight"
            + " (t)|b,1.2,0.8,1,0.5",
        "Item,L (cm),W (cm),H (cm),Weight (kg)|a,120,80,100,500|Item,L (m),W (cm),H (cm),Weight"
            + " (t)|b,1.2,80,100,0.5",
        "Item,L,W,H,Weight|,cm,cm,cm,kg|a,120,80,100,500|,m,m,m,t|b,1.2,0.8,1,0.5",
        "Item,Size (cm),,,Weight (kg)|,L,W,H,|a,120,80,100,500|Item,Size (m),,,Weight"
            + " (kg)|,L,W,H,|b,1.2,0.8,1,500",
        "Sizes in cm|Item,L,W,H,Weight|a,120,80,100,500|Sizes in"
            + " m|Item,L,W,H,Weight|b,1.2,0.8,1,500"
      })
  void aSecondBlockIsReadInItsOwnUnits(String rows) {
    assertThat(read(rows).items())
        .containsExactly(
            Item.of("a", 1200, 800, 1000).weight(500), Item.of("b", 1200, 800, 1000).weight(500));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,Weight unit:,Pounds (lbs),,3=turns|,,Length"
            + " unit:,Inches||Item,L,W,H,Weight|a,48,40,36,50",
        "Units: in / lb|Item,L,W,H,Weight|a,48,40,36,50",
        "Units,imperial||Item,L,W,H,Weight|a,48,40,36,50",
        "All dimensions are in inches. Weights in lbs.|Max payload: 24"
            + " t|Item,L,W,H,Weight|a,48,40,36,50",
        ",in,in,in,lb|Item,L,W,H,Weight|a,48,40,36,50",
        "Item,L,W,H,Weight|a,48,40,36,50||All sizes in inches and weights in pounds",
        "Trailer length (ft),53|Item,L,W,H,Weight|a,48 in,40 in,36 in,50#"
      })
  void unitsCountWhereverTheyAreStated(String rows) {
    Problem problem = read(rows);
    assertThat(problem.units()).isEqualTo(new Units(LengthUnit.IN, WeightUnit.LB));
    assertThat(problem.items()).containsExactly(Item.of("a", 48, 40, 36).weight(50));
    assertThat(problem.warnings())
        .noneMatch(warning -> warning.contains("--units") || warning.contains("No size"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Item,Qty,L,W,H|a,5,1,2,3|b,3,1,2,3|", "Item,L,W,H,Qty|a,1,2,3,5|b,1,2,3,3||"})
  void aFooterIsNoItemAndOneThatSumsNothingIsWarnedOf(String rows) {
    assertThat(read(rows + "Pallets,8").boxes()).isEqualTo(8);
    assertThat(read(rows + "Pallets,8").warnings())
        .noneMatch(warning -> warning.contains("No size"));
    assertThat(read(rows + "Pallets,7").warnings())
        .anyMatch(warning -> warning.contains("No size"));
    assertThatThrownBy(() -> read(rows + "Doors,7")).hasMessageContaining("The cell is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,Stop,L,W,H|a,Ry,1,2,3|b,\",1,2,3|c,\",1,2,3|d,Vejle,1,2,3",
        "Item,L,W,H,Stop|a,1,2,3,Ry|b,1,2,3,\"|c,1,2,3,\"|d,1,2,3,Vejle",
        "Item,Stop,L,W,H|a,Ry,1,2,3|b,Ry,\",\",3|c,\",\",\",\"|d,Vejle,1,2,3",
        "Item;Stop;L;W;H|a;Ry;1;2;3|b;\"\"\"\";1;2;3|c;ditto;1;2;3|d;Vejle;1;2;3"
      })
  void aDittoMarkIsTheCellAboveAndHidesNoRow(String rows) {
    Item box = Item.of("a", 1, 2, 3);
    assertThat(read(rows).items())
        .containsExactly(box, box.renamed("b"), box.renamed("c"), box.renamed("d").stop(2));
  }

  @Test
  void aQuoteThatRunsIntoALaterRowIsRefusedAndACellOfTwoLinesIsNot() {
    assertThatThrownBy(() -> read("Item,L,W,H|a,1,2,3|\"Big,1,2,3|Pipe 4\",1,2,3"))
        .hasMessageContaining("A quote in row 3");
    assertThat(read("Item,L,W,H|\"Big,|red\",1,2,3").boxes()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Quantity,Pcs per carton,Total carton quantity,L,W,H|600,50,12,1,2,3 ; quantity=Total"
            + " carton quantity",
        "Quantity,Pcs/Ctn,L,W,H|590,50,1,2,3 ; per-box=Pcs/Ctn",
        "Units,Case pack,Cartons,L,W,H|600,50,,1,2,3 ; per-box=Case pack",
        "Pcs,Cartons,Carton size,Weight per unit|600,12,1x2x3,4 ; quantity=Cartons"
      })
  void piecesBesideCartonsAreRefusedWithTheOptionThatSettlesIt(String rows, String option) {
    assertThatThrownBy(() -> read(rows)).hasMessageContaining("--column \"" + option + "\"");
    assertThat(
            new SheetImporter()
                .read(
                    Inputs.text("order.csv", rows.replace("|", "\n"))
                        .container(Inputs.TRUCK)
                        .option("column", option))
                .boxes())
        .isEqualTo(12);
  }

  @Test
  void cartonsCountWhereTheSizesAndTheWeightAreOfACarton() {
    Problem problem = read("Qty,No. of cartons,Carton size (cm),G.W./ctn (kg)|600,12,10x20x30,4");
    assertThat(problem.items())
        .containsExactly(Item.of("row 2", 10, 20, 30).quantity(12).weight(4));
    assertThat(problem.warnings())
        .singleElement()
        .asString()
        .contains("\"No. of cartons\" is read as the number of boxes");
  }

  @Test
  void aCodePageThatNothingShowsIsWarnedOfAndCanBeNamed() {
    Function<String, Source> saved =
        header ->
            Source.of(
                    "order.csv",
                    (header + "\nŁódź,1,2,3").getBytes(Charset.forName("windows-1250")))
                .container(Inputs.TRUCK);
    Source english = saved.apply("Item,L cm,W cm,H cm");
    assertThat(new SheetImporter().read(english).warnings())
        .singleElement()
        .asString()
        .contains("--encoding");
    Problem named = new SheetImporter().read(english.option("encoding", "windows-1250"));
    assertThat(named.items().get(0).id()).isEqualTo("Łódź");
    assertThat(named.warnings()).isEmpty();
  }

  @Test
  void whereOnlyTicksSayWhatIsStackableTheRestIsNot() {
    assertThat(read("Item,L,W,H,Stackable|a,1,2,3,x|b,1,2,3,").items())
        .containsExactly(Item.of("a", 1, 2, 3), Item.of("b", 1, 2, 3).with("fragile", true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Item,L,W,H,Stackable|a,1,2,3,no|b,1,2,3, # row 3 may be stacked, so it is read as yes",
        "Item,L,W,H,Value (EUR)|a,1,2,3,500|b,1,2,3, # No value is given in row 3",
        "Item,L,W,H,Lots|a,1,2,3,8 # No column gives the quantity, so each row is one box",
        "Item,L,W,H,Heft|a,1,2,3,8 # No column gives the weight, so the payload is not checked",
        "Item,L,W,H,Qty,Weight,Total weight|a,90,90,90,2,100,900 # in row 2, so the heavier",
        "Item,L (in),W (in),H (in),Weight (tons)|a,48,40,36,1.5 # A ton is read as 1,000 kg",
        "Item,L,W,H|Mirror - do not stack,1,2,3 # which is not enforced",
        "Item,L,W,H,Net weight (kg)|a,90,90,90,5 # The weights are net",
        "Customer no,L,W,H|507,1,2,3|112,1,2,3 # visited from the lowest",
        "Item,L,W,H,Qty|a,4,3,3,1|b,4,3,3,1|Paste Total,6,4,3,2 # is read as a total",
        "Prices in pounds|Item,L,W,H,Weight|a,90,90,90,5 # are read as kg",
        "Item,L,W,H,Weight|a,2.4,1.2,0.65,980 # denser than any metal"
      })
  void aDoubtfulReadingIsWarnedOf(String rows, String words) {
    assertThat(read(rows).warnings()).anyMatch(warning -> warning.contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Pallets,Cartons per pallet,Carton size|2,40,4x3x3 # counts pallets, and the sizes are of a"
            + " carton",
        "L,W,H,Max load (kg)|1,2,3,None # maxLoad is",
        "L (cm),W (cm),H (cm),Unit|48,40,36,in # The row's unit is in"
      })
  void whatCouldMakeTooMuchFitIsRefused(String rows, String words) {
    assertThatThrownBy(() -> read(rows)).hasMessageContaining(words);
  }

  @Test
  void ofTwoCellsThatDisagreeTheStricterCounts() {
    assertThat(
            read("Item,L,W,H,Handling,Floor only,Stackable,Max layers,Vertical,This side"
                    + " up|a,1,2,3,floor only,no,2,5,length,yes")
                .items())
        .containsExactly(Item.of("a", 1, 2, 3).with(Map.of("floorOnly", true, "maxStack", 2)));
  }

  @Test
  void aGrossWeightGoesBeforeANetOne() {
    assertThat(read("L,W,H,Carton net weight,Gross weight|90,90,90,4,5").items().get(0).weight())
        .isEqualTo(5);
  }

  @Test
  void aWeightUnitThatContradictsTheHeadingIsRefused() {
    assertThatThrownBy(() -> read("Item,L,W,H,Weight (kg),Weight UOM|a,1,2,3,4,t"))
        .hasMessageContainingAll("row 2", "\"t\"", "kg");
  }

  @Test
  void theUnitOfATotalInATitleIsNotThatOfTheRows() {
    assertThat(read("Total weight in t:,12||Item,L,W,H,Weight|a,100,100,100,40").items())
        .containsExactly(Item.of("a", 100, 100, 100).weight(40));
  }

  @Test
  void feetAndFractionsOfAnInchAreRead() {
    assertThat(read("Item;L;W;H|a;4' 6\";18 1/2\";3/4 in").items())
        .containsExactly(Item.of("a", 54, 18.5, 0.75));
    assertThat(read("Item;Size|a;4' 6\" x 18 1/2\" x 2\"").items())
        .containsExactly(Item.of("a", 54, 18.5, 2));
  }

  @Test
  void numbersBeforeStopsNamesGiveTheOrderButPostcodesDoNot() {
    assertThat(read("L,W,H,Stop|1,2,3,3 - Odense|1,2,3,1 - Køge|1,2,3,2. Sorø").route())
        .containsExactly("Køge", "Sorø", "Odense");
    assertThat(read("L,W,H,Stop|1,2,3,5000 - Odense|1,2,3,4600 - Køge").route())
        .containsExactly("5000 - Odense", "4600 - Køge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Weight (kg),Total weight (kg)|a,9,9,9,2,100,900 ; 450",
        "Weight (kg),Total weight (kg)|a,9,9,9,2,0,600 ; 300",
        "Weight (kg),Total weight (kg)|a,9,9,9,2,100,150 ; 100",
        "Weight (kg),Total weight (kg)|a,9,9,9,3,33.3,100 ; 33.3",
        "Weight (kg),Total weight (t)|a,9,9,9,2,100,0.2 ; 100",
        "Weight (kg),Total weight (kg)|a,9,9,9,2,100,=E2*F2 ; 100",
        "Weight (kg),Total weight (kg),Pallet weight (kg)|a,9,9,9,2,100,250,25 ; 125",
        "Weight|,cm,cm,cm,,kg total|a,9,9,9,2,600 ; 300",
        "Gewicht ges. (kg)|a,9,9,9,2,600 ; 300",
        "Gewicht (to)|a,9,9,9,2,0.5 ; 500"
      })
  void aBoxIsNeverLighterThanAnyColumnSays(String rest, double weight) {
    assertThat(read("Item,L,W,H,Qty," + rest).items().get(0).weight()).isEqualTo(weight);
  }

  @Test
  void aNamelessRowIsATotalOnlyIfItSumsEverySide() {
    String rows = "Item,L,W,H,Qty|a,120,80,100,2|b,60,40,30,3|";

    assertThat(read(rows + ",180,120,130,5").boxes()).isEqualTo(5);
    assertThat(read(rows + ",180,120,90,5").boxes()).isEqualTo(10);
  }

  @Test
  void aQuantityInKilogramsIsRefused() {
    assertThatThrownBy(() -> read("Artikel,L,B,H,Menge,Einheit|Mehl,120,80,100,500,kg"))
        .hasMessageContainingAll("row 2", "no number of boxes");
    assertThat(read("Item,L,W,H,Qty,Weight,Unit|a,120,80,100,5,9,kg").boxes()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,Size|a,48L x 40W x 36H",
        "Item,Size|a,H36 x W40 x L48",
        "Item,Size (H x W x L)|a,L: 48 x B: 40 x H: 36",
        "Item,Carton L (cm),Carton W (cm),Carton H (cm)|a,48,40,36"
      })
  void lettersNameTheSides(String rows) {
    assertThat(read(rows).items()).containsExactly(Item.of("a", 48, 40, 36));
  }

  @Test
  void lettersThatDoNotNameEachSideAreRefused() {
    assertThatThrownBy(() -> read("Item,Size|a,36H x 48 x 40"))
        .hasMessageContaining("each side once");
  }

  @Test
  void aCellMayAnswerWithTheHeadingsOwnWord() {
    assertThat(read("Item,L,W,H,Stackable|a,1,2,3,Stackable|b,1,2,3,Non-stackable").items())
        .containsExactly(Item.of("a", 1, 2, 3), Item.of("b", 1, 2, 3).with("fragile", true));
  }

  @Test
  void ordinalsGiveTheOrderOfStops() {
    assertThat(read("L,W,H,Stop|1,2,3,1st|1,2,3,3rd|1,2,3,2nd drop").items())
        .extracting(Item::stop)
        .containsExactly(1, 3, 2);
  }
}
