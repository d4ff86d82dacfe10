package ccl.io;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.io.Preview;
import ccl.api.io.Source;
import ccl.io.sheet.SheetImporter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetHandlingTest {
  private static final Item BOX = Item.of("a", 1, 2, 3);
  private static final Item ANY_SIDE = BOX.vertical(EnumSet.allOf(Dimension.class));
  private static final Map<String, Item> ITEMS =
      Map.of(
          "plain", BOX,
          "fragile", BOX.with("fragile", true),
          "any side", ANY_SIDE,
          "fixed", BOX.turn(false),
          "floor", BOX.with("floorOnly", true),
          "load", BOX.with("maxLoad", 400.0),
          "stack", BOX.with("maxStack", 3),
          "pressure", BOX.with("maxPressure", 0.04),
          "gap", BOX.with("clearance", 8.0),
          "apart", BOX.with("apartFrom", "b"));

  private static Source sheet(String heading, String cell) {
    return Inputs.text("order.csv", "Item;L (cm);W (cm);H (cm);" + heading + "\na;1;2;3;" + cell)
        .container(Inputs.TRUCK);
  }

  private static Problem read(Source source) {
    return Inputs.withoutData(new SheetImporter().read(source));
  }

  @ParameterizedTest
  @CsvSource({
    "stackability, non_stackable, fragile",
    "stackability, stackable, plain",
    "can_be_stacked, FALSE, fragile",
    "noStackOnTop, Yes, fragile",
    "Is fragile? (Y/N), Y, fragile",
    "Stapelbarkeit, 3, stack",
    "Stackable, 3 high, stack",
    "Stapelfaktor max, 3, stack",
    "Max. no. of layers, 3, stack",
    "stacking_limit, 3, stack",
    "rotate_allowed, false, fixed",
    "rotate_allowed, true, plain",
    "No rotation, x, fixed",
    "Orientation, upright, plain",
    "Orientation, any, any side",
    "allowed_orientations, fixed, fixed",
    "keep_upright_required, no, any side",
    "canFlip, yes, any side",
    "top_load_rating_kg, 400, load",
    "Max load on top (t), 0.4, load",
    "max_stack_weight, 400, load",
    "Zul. Auflast, 400 kg, load",
    "Max load (kg/m²), 400, pressure",
    "Max load, no limit, plain",
    "floor_only, TRUE, floor",
    "Bottom only, yes, floor",
    "Stackable, floor only, floor",
    "Handling, 'Keep upright, do not stack', fragile",
    "Min. gap (mm), 80, gap",
    "Incompatible with, b, apart"
  })
  void aColumnIsKnownByItsWordsAndSoAreItsCells(String heading, String cell, String expected) {
    Problem problem = read(sheet(heading, cell));
    assertThat(problem.items()).containsExactly(ITEMS.get(expected));
    assertThat(problem.warnings()).noneMatch(warning -> warning.contains("enforced"));
  }

  @ParameterizedTest
  @CsvSource({
    "Stack priority, 2",
    "Max stack height (cm), 200",
    "rotate_z, no",
    "Orientation, 63",
    "stackability, level B",
    "Notes, Please do not stack"
  })
  void whatLooksLikeHandlingAndIsNotEnforcedGetsAWarningOfItsOwn(String heading, String cell) {
    Problem problem = read(sheet(heading + ";Colour;Supplier", cell + ";red;Acme"));
    assertThat(problem.items()).containsExactly(BOX);
    assertThat(problem.warnings())
        .filteredOn(warning -> warning.contains(heading))
        .singleElement()
        .asString()
        .contains("not enforced", "--column");
    assertThat(problem.warnings())
        .filteredOn(warning -> warning.contains("Colour"))
        .singleElement()
        .asString()
        .contains("Supplier");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Volumetric weight (kg)",
        "Total height",
        "Container length",
        "Loading order",
        "Carton no.",
        "Product group"
      })
  void aHeadingWithAWordTooManyChangesNoBox(String heading) {
    assertThat(read(sheet(heading, "7")).items()).containsExactly(BOX);
  }

  @Test
  void aColumnSwitchesItsRuleOnAndTheUserIsTold() {
    List<String> notes = new ArrayList<>();
    Problem problem =
        read(
            Inputs.text("order.csv", "L,W,H,Qty,Weight (kg),Max load (kg)\n720,245,60,4,400,400")
                .container(Inputs.TRUCK)
                .notesTo(notes::add));
    Function<Problem, Integer> loaded =
        each -> Solver.create().solve(each, Budget.ofEffort(50)).placements().size();

    assertThat(notes).anyMatch(note -> note.contains("switch on: load-bearing"));
    assertThat(loaded.apply(problem)).isEqualTo(2);
    assertThat(loaded.apply(problem.toBuilder().withoutRule("load-bearing").build())).isEqualTo(4);
  }

  @Test
  void anyHeadingCanBeGivenAnAttributeOrCarriedThroughOrLeftOut() {
    Problem problem =
        new SheetImporter()
            .read(
                sheet("承重;批号;Fragile;Order no.", "400;B7;maybe;A-1")
                    .option("column", "maxLoad=承重\ndata=批号\nignore=Fragile\nweight=Heft"));
    assertThat(problem.items())
        .containsExactly(BOX.data("批号", "B7").data("Order no.", "A-1").with("maxLoad", 400.0));
    assertThat(problem.rules()).containsOnlyKeys("load-bearing");
    assertThat(problem.warnings())
        .anyMatch(warning -> warning.startsWith("--column weight=Heft has no effect"));
  }

  @Test
  void aSheetWithNoKnownHeadingCanBePreviewed() {
    Preview preview =
        new SheetImporter()
            .preview(
                Inputs.text("order.csv", "Lista\n\nTowar;Długość;Sztuk\nkosz;120;4")
                    .option("column", "quantity=Sztuk"))
            .orElseThrow();
    assertThat(preview.columns())
        .containsExactly(
            new Preview.Column("Towar", "ignore", false, List.of("kosz")),
            new Preview.Column("Długość", "ignore", false, List.of("120")),
            new Preview.Column("Sztuk", "quantity", true, List.of("4")));
    assertThat(preview.meanings()).containsKeys("length", "maxLoad", "ignore");
  }

  @ParameterizedTest
  @CsvSource({"Carton size, ignore quantity size", "Size, ignore ignore size"})
  void aPreviewShowsTheQuantityThatWouldBeReadOrNoneIfThatIsOpen(String sizes, String meanings) {
    assertThat(
            new SheetImporter()
                .preview(Inputs.text("order.csv", "Qty,Cartons," + sizes + "\n600,12,1x2x3"))
                .orElseThrow()
                .columns())
        .map(Preview.Column::meaning)
        .containsExactly(meanings.split(" ", -1));
  }
}
