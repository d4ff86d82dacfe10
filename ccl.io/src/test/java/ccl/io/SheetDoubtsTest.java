package ccl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.io.sheet.SheetImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets that could be read in a way that makes too much fit. */
class SheetDoubtsTest {
  /** Takes rows that end in a bar. */
  private static Problem read(String rows) {
    return new SheetImporter()
        .read(Inputs.text("order.csv", rows.replace("|", "\n")).container(Inputs.TRUCK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item,L (cm),W (cm),H (cm)|a,120,80,100||Item,L (m),W (m),H (m)|b,1.2,0.8,1",
        "Item,L,W,H|a,120,80,100|Item,H,W,L|b,100,80,120",
        "Item,L,W,H|a,120,80,100||Item,L,W,H,Qty|b,120,80,100,2",
        "Item,L,W,H|,cm,cm,cm|a,120,80,100|,m,m,m|b,1.2,0.8,1"
      })
  void aSecondBlockWithOtherColumnsOrUnitsIsRefused(String rows) {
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
        "Item,L,W,H,Weight|a,2.4,1.2,0.65,980 # denser than any metal"
      })
  void aDoubtfulReadingIsWarnedOf(String rows, String words) {
    assertThat(read(rows).warnings()).anyMatch(warning -> warning.contains(words));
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
