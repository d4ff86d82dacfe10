package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Placement;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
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
  void anEditedSheetKeepsThePalletAndThePlan() throws IOException {
    solve();
    write("order.csv", CARTONS.replace(",16,", ",17,"));
    assertThat(run(0, "load @order.csv")).contains("Kept: the pallet; the container; the plan");
    assertThat(solve()).contains("Cartons on them 23 of 23");
  }

  @Test
  void theChosenPalletServesTheNextSheet() {
    run(0, "pallet half");
    run(0, "load @order.csv --afresh");
    assertThat(order().pallet().orElseThrow().length()).isEqualTo(80);
  }

  @Test
  void aChangeOfTheCartonsKeepsEachPalletThatItDoesNotConcern() {
    solve();
    List<Placement> before = plan().placements();
    run(0, "change tea quantity=+1");
    run(0, "at step 2");
    solve();
    assertThat(plan().placements()).containsAll(before.subList(0, 3));
    assertThat(plan().problem().items())
        .extracting(Item::id)
        .containsExactly("P1 tea", "P2 rice", "P3 tea", "ladder");

    assertThat(run(2, "pallet none"))
        .contains("is aboard", "would have no pallet", "say: at step 1");
    run(0, "at step 1");
    run(0, "pallet none");
    solve();
    assertThat(plan().changes()).isEmpty();
    assertThat(plan().placements()).hasSize(24);
  }

  @Test
  void palletsAboardStayBuiltAndTheOrderStaysOneOfCartons() {
    solve();
    Placement first = plan().placements().get(0);
    assertThat(run(0, "aboard 1")).contains("Aboard: 1 pallet,");
    assertThat(order().items()).extracting(Item::id).containsExactly("tea", "rice", "ladder");
    assertThat(run(2, "change rice quantity=5"))
        .contains("6 boxes of \"rice\" are aboard (step 1)", "only 5");
    solve();
    assertThat(plan().problem().aboard()).containsExactly(first);
    assertThat(palletsHeld()).isEqualTo(3);
    run(0, "solve --effort 20 --afresh");
    assertThat(palletsHeld()).isEqualTo(3);
  }

  @Test
  void noNewLoadCrushesAPalletWhoseLimitsWereTakenOutOfItsFile() throws IOException {
    write(
        "glass.csv",
        """
        Item,Length (cm),Width (cm),Height (cm),Weight (kg),Quantity,Fragile
        glass,50,50,50,10,8,yes
        """);
    run(0, "solve @glass.csv --effort 20 --container 600x100x230 -o @plan.json --pallet " + PALLET);
    Shipment stored = session.requireResult();
    Problem unprotected =
        stored.cargo().toBuilder()
            .profile("basic")
            .clearRules()
            .container(Container.of(100, 100, 230))
            .build();

    assertThatThrownBy(
            () ->
                session
                    .application()
                    .planner()
                    .solve(stored.order(unprotected), Budget.ofEffort(20)))
        .hasMessageContaining("does not protect its pallets");
  }

  @Test
  void solveTakesWhatIsAboardAsAnOptionToo() {
    solve();
    assertThat(run(0, "solve --effort 20 --aboard 2")).contains("Aboard 2 pallets");
    assertThat(palletsHeld()).isEqualTo(3);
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
  void aSheetThatStartsFromAPlanTakesItsPalletUnlessToldOtherwise() {
    run(0, "solve --effort 20 -o @plan.json");
    run(0, "pallet none");

    assertThat(run(0, "solve @order.csv --effort 20 --from @plan.json --pallet none"))
        .contains("Boxes 23 of 23");
    assertThat(run(0, "solve @order.csv --effort 20 --from @plan.json"))
        .contains("Pallets 3 of 3", "none is added, gone or moved");
  }

  @Test
  void boxesThatAreAboardStayLooseAndTheRestGoOntoPallets() {
    run(0, "pallet none");
    solve();
    Placement first = plan().placements().get(0);
    run(0, "aboard 1");
    run(0, "pallet " + PALLET);

    assertThat(solve()).contains("Cartons on them 21 of 21", "Loose boxes 2 of 2");
    assertThat(plan().placements().get(0)).isEqualTo(first);
  }

  @Test
  void aStoredResultKeepsBothStagesThroughLoadSolveAndSave() {
    run(0, "pack --effort 20 -o @fleet.json");
    assertThat(run(0, "load @fleet.json")).contains("23 boxes for 2 stops");
    run(0, "container 700x100x120");
    solve();
    run(0, "save @plan.json");
    assertThat(run(0, "verify @plan.json")).contains("Both stages");
    run(0, "solve @plan.json --effort 20");
    assertThat(palletsHeld()).isEqualTo(3);
    assertThat(run(0, "solve @plan.json --effort 20 --pallet none")).contains("Boxes 23 of 23");
  }
}
