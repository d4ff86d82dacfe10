package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Problem;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoadCommandTest extends ShellFixture {
  private static final String SHEET =
      """
      Item,L,W,H,Qty,Stop
      a,1000,1000,1000,2,Ry
      b,1000,1000,900,1,Vejle
      c,1000,1000,800,1,Odense
      d,500,500,500,1,Ribe
      """;

  @BeforeEach
  void begin() throws IOException {
    write("order.csv", SHEET);
    run(0, "load @order.csv --container 600x100x100cm --units mm,kg");
    run(0, "move Ry 3");
    run(0, "drop Ribe");
    run(0, "rule partial-support min=0.8");
    run(0, "prefer short");
    run(0, "solve --effort 20");
    run(0, "aboard 2");
  }

  @Test
  void anEditedSheetKeepsTheSessionsWork() throws IOException {
    Problem before = order();
    run(0, "change c quantity=2");
    write("order.csv", SHEET.replace("900,1", "900,2") + "e,500,500,500,1,Skive\n");
    assertThat(run(0, "load @order.csv"))
        .contains(
            "Vejle (2), Odense (1), Ry (2), Skive (1)",
            "the dropping of Ribe",
            "2 boxes aboard",
            "NOT kept: your changes to c.");
    assertThat(order())
        .extracting(
            Problem::rules,
            Problem::preferences,
            Problem::container,
            Problem::units,
            Problem::aboard)
        .containsExactly(
            before.rules(),
            before.preferences(),
            before.container(),
            before.units(),
            before.aboard());
    assertThat(run(0, "solve --effort 20")).contains("Changes");
    assertThat(run(0, "load @order.csv")).contains("Vejle (2), Odense (1), Ry (2), Skive (1)");
  }

  @Test
  void aSheetsOwnNewStopOrderCountsIfTheOperatorHasNone() throws IOException {
    run(0, "load @order.csv --afresh --container van --units mm,kg");
    write("order.csv", SHEET.replace("Ry", "X").replace("Vejle", "Ry").replace("X", "Vejle"));
    assertThat(run(0, "load @order.csv")).contains("Vejle (2), Ry (1)");
  }

  @Test
  void aSheetThatCancelsWhatIsAboardIsRefused() throws IOException {
    write("second.csv", SHEET.replace("a,1000,1000,1000,2,Ry\n", ""));
    assertThat(run(2, "load @second.csv")).contains("must come off", "--afresh");
    assertThat(order().aboard()).hasSize(2);
  }

  @Test
  void anotherOrderForTheSameGoodsKeepsOnlyTheSetUpAndSaysSo() throws IOException {
    write("friday.csv", SHEET.replace(",1,", ",3,"));
    assertThat(run(0, "load @friday.csv --container van --units mm,kg"))
        .contains(
            "Dropped with the earlier order: the order of the stops",
            "with partial-support (min 0.8)",
            "2 boxes aboard",
            "the plan");
    assertThat(order().aboard()).isEmpty();
    assertThat(order().rules()).containsOnlyKeys("partial-support");
    run(0, "undo");
    assertThat(run(0, "load @friday.csv --keep")).contains("Kept:", "2 boxes aboard");
  }

  @Test
  void aStoredPlanHandsItsStopOrderAndRulesToItsSheet() {
    run(0, "save @plan.json");
    run(0, "load @plan.json");
    assertThat(run(0, "load @order.csv --units mm,kg"))
        .contains("Vejle (1), Odense (1), Ry (2)", "partial-support (min 0.8)", "2 boxes aboard");
  }
}
