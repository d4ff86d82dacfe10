package ccl.io;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.io.Source;
import ccl.io.list.CsvExporter;
import ccl.io.sheet.SheetImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetAsIsTest {
  private static Source sheet(String headings, String first, String second) {
    return Inputs.text(
            "order.csv",
            "Item;L (cm);W (cm);H (cm);" + headings + "\na;1;2;3;" + first + "\nb;1;2;3;" + second)
        .container(Inputs.TRUCK);
  }

  private static Problem read(Source source) {
    return new SheetImporter().read(source);
  }

  @ParameterizedTest
  @CsvSource({
    "As is, yes, ''",
    "AS-IS, x, no",
    "asIs, true, false",
    "Loose, 1, 0",
    "No pallet, yes, ''",
    "Palletise, no, yes",
    "Palletize?, N, ''",
    "Do not palletize, x, ''",
    "Palettieren, nein, ja",
    "Handling, loose, normal"
  })
  void aColumnSaysWhatTravelsAsItIs(String heading, String asIs, String onPallet) {
    assertThat(read(sheet("Qty;" + heading, "2;" + asIs, "2;" + onPallet)).items())
        .extracting(Item::attributes)
        .containsExactly(Map.of("asIs", true), Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pallets", "No pallet", "No. pallet", "No pallets", "No of pallets"})
  void aNumberOfPalletsIsStillTheQuantity(String heading) {
    assertThat(read(sheet(heading, "1", "4")).items())
        .containsExactly(Item.of("a", 1, 2, 3), Item.of("b", 1, 2, 3).quantity(4));
  }

  @ParameterizedTest
  @CsvSource({"Pallet, EUR, no", "Palletised, no, yes", "Loose, 1, 4", "Loose cartons, 1, 0"})
  void aColumnThatMayMeanSomethingElseIsOnlyWarnedOf(String heading, String first, String second) {
    Problem problem = read(sheet("Qty;" + heading, "2;" + first, "2;" + second));
    assertThat(problem.items()).noneMatch(Item::travelsAsIs);
    assertThat(problem.warnings()).anyMatch(warning -> warning.contains(heading));
  }

  @Test
  void emptyCellsAmongTicksArePalletisedWithAWarning() {
    Problem problem = read(sheet("Palletise", "x", ""));
    assertThat(problem.items()).noneMatch(Item::travelsAsIs);
    assertThat(problem.warnings()).anyMatch(warning -> warning.contains("read as yes"));
  }

  @Test
  void anyColumnCanBeGivenTheMeaningAndAnExportedSheetKeepsIt() throws IOException {
    Problem problem = read(sheet("Bulky", "yes", "").option("column", "asIs=Bulky"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CsvExporter().write(problem, out);
    assertThat(read(Source.of("again.csv", out.toByteArray()).container(Inputs.TRUCK)).items())
        .extracting(Item::travelsAsIs)
        .containsExactly(true, false);
  }
}
