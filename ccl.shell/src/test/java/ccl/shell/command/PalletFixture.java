package ccl.shell.command;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

/** A session with 22 cartons, which make two pallets of tea and one of rice, and a loose ladder. */
abstract class PalletFixture extends ShellFixture {
  static final String CARTONS =
      """
      Item,Length (cm),Width (cm),Height (cm),Weight (kg),Quantity,Stop,As is
      tea,50,50,50,10,16,1,
      rice,50,50,50,20,6,2,
      ladder,150,40,20,8,1,1,yes
      """;

  static final String PALLET = "100x100x100:deck=10,tare=20";

  @BeforeEach
  void loadCartons() throws IOException {
    write("order.csv", CARTONS);
    run(0, "load @order.csv --container 600x100x120 --pallet " + PALLET);
  }

  String solve() {
    return run(0, "solve --effort 20");
  }
}
