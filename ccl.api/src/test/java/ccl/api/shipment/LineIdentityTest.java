package ccl.api.shipment;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineIdentityTest {
  private static Item water(String id, int stop) {
    return Item.of(id, 120, 80, 100).stop(stop);
  }

  private static List<String> idsAfter(List<Item> before, Item... after) {
    Problem.Builder order = Problem.builder().container(Container.of(600, 240, 240));
    return LineIdentity.keepIds(order.items(before).build(), order.items(List.of(after)).build())
        .items()
        .stream()
        .map(Item::id)
        .toList();
  }

  @Test
  void aLineKeepsItsIdWhenARowIsInsertedAboveIt() {
    List<Item> before =
        List.of(water("Water", 1), water("Water (row 3)", 2), water("Water (row 4)", 3));

    assertThat(
            idsAfter(
                before,
                water("Tea", 1),
                water("Water", 1),
                water("Water (row 4)", 2),
                water("Water (row 5)", 3)))
        .containsExactly("Tea", "Water", "Water (row 3)", "Water (row 4)");
  }

  @Test
  void aNewLineTakesNoIdOfAnOldOne() {
    assertThat(idsAfter(List.of(water("Water", 2)), water("Water", 1), water("Water (row 3)", 2)))
        .containsExactly("Water (for 1)", "Water");
    assertThat(
            idsAfter(
                List.of(water("Water (for 1)", 1), water("Water", 2)),
                water("Water", 1),
                water("Water (row 3)", 2)))
        .containsExactly("Water (for 1)", "Water");
  }

  @Test
  void theLineThatRemainsIsNotTakenForTheOneThatWasCancelled() {
    assertThat(idsAfter(List.of(water("Water", 1), water("Water (row 3)", 2)), water("Water", 2)))
        .containsExactly("Water (row 3)");
  }

  @Test
  void twoLinesForOneStopAreToldApartByTheirOrderNumbers() {
    List<Item> before =
        List.of(water("row 2", 1).data("Order", "A"), water("row 3", 1).data("Order", "B"));

    assertThat(
            idsAfter(
                before, water("row 2", 1).data("Order", "B"), water("row 3", 1).data("Order", "A")))
        .containsExactly("row 3", "row 2");
  }
}
