package ccl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import ccl.api.io.Source;
import ccl.api.routing.RoutingProblem;
import ccl.io.orlib.OrLibraryImporter;
import ccl.io.routing.InstanceImporter;
import ccl.io.sheet.SheetImporter;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedFormatsTest {
  private static final OrLibraryImporter OR_LIBRARY = new OrLibraryImporter();
  private static final Source THREE =
      Inputs.text(
          "set.txt",
          """
           3\r
           1 4711\r
           500 200 210\r
           1\r
           1 90 0 70 0 25 1 33\r
           2\r
           30 20 25\r
           1\r
           1 7 1 8 11 1 14\r
           3\r
           9 9 9\r
           1\r
           1 x 1 2 1 3 1 4\r
          """);

  @Test
  void aProblemIsPickedFromAnOrLibraryFile() {
    Problem problem = OR_LIBRARY.read(THREE.problem(1));

    assertThat(OR_LIBRARY.accepts(THREE)).isTrue();
    assertThat(problem.container()).isEqualTo(Container.of(500, 200, 210));
    assertThat(problem.items()).containsExactly(Item.of("1", 90, 70, 25).quantity(33));
    assertThatThrownBy(() -> OR_LIBRARY.read(THREE)).hasMessageContaining("3 problems");
  }

  @Test
  void aMissingFlagIsReadAsYesWithAWarning() {
    Problem problem = OR_LIBRARY.read(THREE.problem(2));

    assertThat(problem.items())
        .containsExactly(
            Item.of("1", 7, 8, 11).quantity(14).vertical(EnumSet.allOf(Dimension.class)));
    assertThat(problem.warnings()).singleElement().asString().contains("Line 9", "width");
  }

  @Test
  void aBrokenLineSpoilsItsOwnProblemAlone() {
    assertThatThrownBy(() -> OR_LIBRARY.read(THREE.problem(3)))
        .hasMessage("set.txt: line 13: Value 2 is \"x\". Give a number.");
  }

  @Test
  void aRoutingInstanceKeepsEachCustomersOwnMass() {
    String text =
        """
        Name\ttiny
        Number_of_Customers\t1
        Number_of_Vehicles\t2

        VEHICLE
        Mass_Capacity\t20
        CargoSpace_Length\t60
        CargoSpace_Width\t25
        CargoSpace_Height\t30

        CUSTOMERS
        i x y
        0 0 0 0 0 0 0 0 0
        1 3 4 3 0 0 0 20 9

        ITEMS
        Type
        A 1 2 3 6.67 1 0
        B 1 1 1 6.67 0 0
        C 1 1 1 6.67 0 0

        DEMANDS PER CUSTOMER
        i Type Quantity
        1\tA 1\tB 1\tC 1
        """;

    RoutingProblem problem = new InstanceImporter().readRouting(Inputs.text("tiny.txt", text));

    assertThat(problem.distance(0, 1)).isEqualTo(5);
    assertThat(problem.cargo().vehicles().get(0).count()).isEqualTo(2);
    assertThat(problem.cargo().items().get(0).attributes()).containsEntry("fragile", true);
    assertThat(Solver.create().check(problem.cargo(), Budget.ofEffort(10)).verdict())
        .isEqualTo(Verdict.FITS);
    assertThatThrownBy(
            () ->
                new InstanceImporter()
                    .readRouting(Inputs.text("tiny.txt", text.substring(0, text.indexOf("1\tA")))))
        .hasMessageContaining("DEMANDS 0");
  }

  @Test
  void theSheetImporterDeclinesWhatAnotherReads() {
    assertThat(
            List.of(
                THREE,
                Inputs.text("order.txt", "{\"container\": \"20ft\", \"items\": []}"),
                Inputs.text("order.json", "a,b"),
                Inputs.text("tiny.txt", "Name\ttiny\nNumber_of_Customers\t1")))
        .noneMatch(new SheetImporter()::accepts);
  }
}
