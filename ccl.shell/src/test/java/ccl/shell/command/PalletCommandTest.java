package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Item;
import ccl.api.Placement;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PalletCommandTest extends PalletFixture {
  private int palletsHeld() {
    return session.requireResult().pallets().orElseThrow().plans().size();
  }

  @Test
  void thePalletIsSetShownRemovedAndUndone() {
    assertThat(run(0, "pallet euro:height=120"))
        .contains("Pallet 120 x 80 cm, built to 134.4 cm, for 1,500 kg");
    run(0, "pallet none");
    assertThat(run(0, "pallet")).isEqualTo("Pallet: none.\n");
    run(0, "undo");
    assertThat(order().pallet().orElseThrow().height()).isEqualTo(120);
  }

  @Test
  void anEditedSheetKeepsThePalletAndPromisesNoPlan() throws IOException {
    solve();
    write("order.csv", CARTONS.replace(",16,", ",17,"));
    assertThat(run(0, "load @order.csv")).contains("Kept: the pallet; the container.");
    assertThat(solve()).contains("Cartons on them 23 of 23");
  }

  @Test
  void theChosenPalletServesTheNextSheet() {
    run(0, "pallet half");
    run(0, "load @order.csv --afresh");
    assertThat(order().pallet().orElseThrow().length()).isEqualTo(80);
  }

  @Test
  void aChangeOfTheCartonsMeansNewPallets() {
    solve();
    assertThat(run(0, "change tea quantity=+1")).contains("builds and loads the pallets anew");
    assertThat(run(2, "at step 2")).contains("Run: solve");
    run(0, "pallet none");
    solve();
    assertThat(plan().changes()).isEmpty();
    assertThat(plan().placements()).hasSize(24);
  }

  @Test
  void palletsAboardBecomeTheOrderAndStayBuilt() {
    solve();
    Placement first = plan().placements().get(0);
    assertThat(run(0, "aboard 1")).contains("Aboard: 1 pallet,", "From now on");
    assertThat(order().items()).extracting(Item::id).containsExactly("P1 tea", "P2 rice", "ladder");
    assertThat(run(2, "pallet euro")).contains("built already");
    solve();
    assertThat(plan().problem().aboard()).containsExactly(first);
    assertThat(palletsHeld()).isEqualTo(3);
    run(0, "solve --effort 20 --afresh");
    assertThat(palletsHeld()).isEqualTo(3);
  }

  @Test
  void noNewLoadCrushesAPalletWhoseRulesWereTakenOff() throws IOException {
    write(
        "glass.csv",
        """
        Item,Length (cm),Width (cm),Height (cm),Weight (kg),Quantity,Fragile
        glass,50,50,50,10,8,yes
        """);
    run(0, "load @glass.csv --afresh --container 600x100x230 --pallet " + PALLET);
    run(0, "solve --effort 20 -o @plan.json");
    run(0, "load @plan.json");
    run(0, "rule fragility off");
    run(0, "rule load-bearing off");
    run(0, "container 100x100x230");
    for (String search : List.of("solve --afresh", "check --afresh", "pack")) {
      assertThat(run(2, search + " --effort 20")).contains("does not protect its pallets");
    }
  }

  @Test
  void solveTakesWhatIsAboardAsAnOptionToo() {
    solve();
    assertThat(run(0, "solve --effort 20 --aboard 2")).contains("From now on", "Aboard 2 pallets");
    assertThat(palletsHeld()).isEqualTo(3);
  }

  @Test
  void aQuestionOrARefusalLeavesTheCartonsAsTheOrder() {
    solve();
    run(0, "aboard");
    run(2, "pin 99");
    assertThat(order().boxes()).isEqualTo(23);
    run(0, "pin 1");
    run(0, "undo");
    assertThat(order().boxes()).isEqualTo(23);
  }

  @Test
  void aPalletIsMovedByHandWithBothStagesKept() {
    run(0, "remove ladder");
    solve();
    assertThat(run(0, "place 3 500 0")).contains("VALID. Everything is placed.");
    assertThat(plan().placements().get(2).x()).isEqualTo(500);
    assertThat(palletsHeld()).isEqualTo(3);
  }

  @Test
  void aPlanOfPalletsIsNoStartForTheSameCartonsLoose() {
    run(0, "solve --effort 20 -o @plan.json");
    assertThat(run(2, "solve @order.csv --from @plan.json")).contains("loads built pallets");
  }

  @Test
  void boxesThatAreAboardGoOntoNoPallet() {
    run(0, "pallet none");
    solve();
    run(0, "aboard 1");
    assertThat(run(2, "pallet euro")).contains("aboard none");
  }

  @Test
  void aStoredResultKeepsBothStagesThroughLoadSolveAndSave() {
    run(0, "pack --effort 20 -o @fleet.json");
    assertThat(run(0, "load @fleet.json")).contains("3 pallets with 22 cartons and 1 loose box");
    run(0, "container 700x100x120");
    solve();
    run(0, "save @plan.json");
    assertThat(run(0, "verify @plan.json")).contains("Both stages");
    run(0, "solve @plan.json --effort 20");
    assertThat(palletsHeld()).isEqualTo(3);
    assertThat(run(2, "solve @plan.json --pallet euro")).contains("built already");
  }
}
