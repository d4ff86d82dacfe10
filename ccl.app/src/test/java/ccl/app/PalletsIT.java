package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pallets in the running framework. */
class PalletsIT {
  @Test
  void cartonsAreBuiltOntoADeployedPalletAndLoaded(@TempDir Path folder) throws IOException {
    Launcher ccl = new Launcher(folder);
    ccl.write(
        "deploy/acme.containers.json",
        """
        {"pallets": [{"name": "skid", "length": 100, "width": 100, "height": 100, "deck": 10}]}
        """);
    ccl.write("order.csv", "Item,Length (cm),Width (cm),Height (cm),Quantity\ntea,50,50,50,16");
    Launcher.Run run =
        ccl.exec(
            """
            deployed
            pallet skid
            load order.csv --container 7.5t
            palletise --effort 20
            solve --effort 20
            verify
            """,
            Launcher.ccl("shell"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("pallet skid", "16 cartons on 2 pallets.", "VALID. 2 pallets with 16 cartons");
  }
}
