package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.runtime.Content;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyPalletsTest extends PalletFixture {
  private String verify(int status, String order, String options) throws IOException {
    write("other.csv", order);
    return run(status, ("verify @result.json @other.csv " + options).strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "pack", "palletise"})
  void aResultIsJudgedByTheCartonsAndThePalletOfAnOrder(String command) throws IOException {
    run(0, command + " --effort 20 -o @result.json");
    assertThat(verify(0, CARTONS, "")).contains("22 cartons");
    assertThat(verify(1, CARTONS.replace(",16,", ",17,"), "")).contains("tea has a quantity of 17");
    assertThat(verify(1, CARTONS.replace(",20,6,", ",21,6,"), "")).contains("rice differs");
    assertThat(verify(1, CARTONS, "--pallet 100x100x90:deck=10,tare=20")).contains("outside");
    assertThat(verify(1, CARTONS, "--pallet " + PALLET + ",maxWeight=100")).contains("payload");
    assertThat(verify(2, CARTONS, "--pallet " + PALLET + ",overhang=2")).contains("overhang of 0");
    assertThat(verify(2, CARTONS, "--pallet none")).contains("Leave that out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "pack"})
  void theVehicleIsJudgedByTheContainerAndTheRouteOfAnOrder(String command) throws IOException {
    run(0, command + " --effort 20 -o @result.json");
    verify(0, CARTONS, "--container 600x100x120");
    verify(1, CARTONS, "--container 600x100x105");
    assertThat(verify(1, CARTONS, "--move 2=1")).contains("rear-unloading");
    verify(0, CARTONS, "--move 2=1 --rule rear-unloading:false");
  }

  @Test
  void aStreamsPlanIsRefusedAsItDoesNotListItsPallets() throws IOException {
    solve();
    Files.write(
        folder.resolve("result.json"),
        Content.of(session.requireResult())
            .bytes(session.application().formats().exporter("jsonl")));
    assertThat(verify(2, CARTONS, "--container 600x100x120")).contains("solve writes with -o");
  }

  @Test
  void aPlanOfLooseBoxesIsNoAnswerToAnOrderWithAPallet() throws IOException {
    run(0, "solve --effort 20 --pallet none -o @result.json");
    verify(0, CARTONS, "");
    assertThat(verify(2, CARTONS, "--pallet euro")).contains("holds no built pallets");
  }
}
