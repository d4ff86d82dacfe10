package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PalletSummariesTest extends PalletFixture {
  @Test
  void palletiseListsLikePalletsOnceAndTakesWhatTravelsAsItIsCalmly() {
    assertThat(run(0, "palletise --effort 20"))
        .contains(
            "22 cartons on 3 pallets. 1 box travels as it is.",
            "2 x P1 tea 1 110 100 8 x tea",
            "1 x P2 rice 2 110 140 6 x rice")
        .doesNotContain("vehicle", "LEFT", "NO PALLET");
    run(0, "require fits");
    assertThat(run(0, "verify")).isEqualTo("VALID. 22 cartons on 3 pallets.\n");
    assertThat(run(2, "steps")).contains("layers");
  }

  @Test
  void aBoxThatNoPalletTakesIsAnAlarm() {
    run(0, "change ladder asIs=no");
    assertThat(run(0, "palletise --effort 20")).contains("NO PALLET takes 1 box.", "On no pallet");
    assertThat(run(3, "require fits")).contains("1 loose box is on no pallet (ladder)");
  }

  @Test
  void aLoadCountsPalletsCartonsAndLooseBoxesApart() {
    assertThat(solve())
        .contains("Pallets 3 of 3", "Cartons on them 22 of 22", "Loose boxes 1 of 1");
    assertThat(run(0, "verify"))
        .contains("3 pallets with 22 cartons and 1 loose box", "Both stages");
    assertThat(run(0, "pack --effort 20"))
        .contains("1 vehicle for 3 pallets with 22 cartons and 1 loose box");
  }

  @Test
  void whatIsLeftBehindIsAlsoToldInCartons() {
    run(0, "remove ladder");
    run(0, "container 200x100x120");
    assertThat(solve()).contains("Cartons on them 16 of 22", "left behind\n 6 x rice");
    assertThat(run(0, "why rice"))
        .contains("6 on P2 rice. Left behind with their pallets: 6.", "P2 rice: 1 of 1 left");
    assertThat(run(0, "why tea")).contains("8 on each of 2 x P1 tea. Those are all loaded.");
    assertThat(run(0, "save @plan.json")).contains("1 pallet with 6 cartons is LEFT BEHIND");
  }

  @Test
  void layersDrawsALayerOnceAndNamesThoseLikeIt() {
    solve();
    assertThat(run(0, "layers p1"))
        .contains(
            "P1 tea: 2 pallets for stop 1, 100 x 100 x 110 cm, 100 kg",
            "Layer 1, on the deck: 4 x tea [A]\n",
            "| A | A |",
            "Layer 2, 50 cm above the deck: 4 x tea [A], as layer 1");
    assertThat(run(2, "layers P12")).contains("There are P1 tea, P2 rice");
  }

  @Test
  void containersListsThePallets() {
    assertThat(run(0, "containers")).contains("euro 1200 x 800 x 1656 mm 1,500 kg 144 mm 25 kg");
  }

  @Test
  void anOrderInJsonNeedsNoContainerToBePalletised() throws IOException {
    write(
        "order.json",
        "{\"items\": [{\"length\": 50, \"width\": 50, \"height\": 50, \"quantity\": 9}]}");
    assertThat(run(0, "palletise @order.json --effort 20 --pallet " + PALLET))
        .contains("9 cartons on 2 pallets.");
    assertThat(run(2, "solve @order.json --pallet euro")).contains("no vehicle");
  }
}
