package ccl.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Three like pallets of tea, whose middle layer overhangs by 1, and a pole that is on none. */
class PalletDataTest {
  private static final Pallet PALLET = Pallet.of(40, 20, 50).deck(5).tare(7).overhang(2);
  private static final Item TEA = Item.of("tea", 40, 20, 10).weight(3);
  private static final Item POLE = Item.of("pole", 90, 5, 5);
  private static final Plan ONE =
      Plan.builder(
              Problem.builder()
                  .name("P1 tea")
                  .container(PALLET.loadSpace())
                  .item(TEA.quantity(3))
                  .build())
          .placements(List.of(tea(2, 0), tea(1, 10), tea(2, 20)))
          .build();
  private static final Fleet PALLETS =
      Fleet.builder()
          .plans(List.of(ONE, ONE, ONE))
          .left(List.of(new Leftover("pole", 1, "it is too long")))
          .problem(
              Problem.builder()
                  .container(PALLET.loadSpace())
                  .pallet(PALLET)
                  .item(TEA.quantity(9))
                  .item(POLE)
                  .build())
          .build();
  private static final Item BUILT = Item.of("P1 tea", 41, 20, 35).with("maxLoad", 60);
  private static final Placement FIRST = new Placement("P1 tea", 0, 0, 0, 41, 20, 35);

  private static Placement tea(double x, double z) {
    return new Placement("tea", x, 2, z, 40, 20, 10);
  }

  private static Plan.Builder truck(Item... items) {
    return Plan.builder(
        Problem.builder().container(Container.of(100, 30, 40)).items(List.of(items)).build());
  }

  private static JsonNode json(Map<String, Object> data) {
    return new ObjectMapper().valueToTree(data);
  }

  private static String cargo(int pallets, int cartons, int loose) {
    return "{\"pallets\":" + pallets + ",\"cartons\":" + cartons + ",\"loose\":" + loose + "}";
  }

  @Test
  void likePalletsAreDescribedOnceFromTheCornerOfTheirOverhang() {
    JsonNode kinds = json(ReportData.of(PALLETS)).at("/pallets/kinds");

    assertThat(kinds).hasSize(1);
    assertThat(kinds.at("/0/count").asInt()).isEqualTo(3);
    assertThat(kinds.at("/0/weight").asDouble()).isEqualTo(16);
    assertThat(kinds.at("/0/size").toString()).isEqualTo("[41.0,20.0,35.0]");
    assertThat(kinds.at("/0/deckAt").toString()).isEqualTo("[1.0,0.0]");
    assertThat(kinds.at("/0/layers/1/cartons").toString())
        .isEqualTo("[[0.0,0.0,15.0,40.0,20.0,10.0,0]]");
    assertThat(kinds.at("/0/patterns").toString()).isEqualTo("[[1,3],[2]]");
  }

  @Test
  void palletsAloneAreNoVehicles() {
    JsonNode report = json(ReportData.of(PALLETS));

    assertThat(report.get("loads")).isEmpty();
    assertThat(report.has("fleet")).isFalse();
    assertThat(report.at("/pallets/built").toString()).isEqualTo(cargo(3, 9, 0));
    assertThat(report.at("/pallets/builtWeight").asDouble()).isEqualTo(48);
    assertThat(report.at("/pallets/left").toString()).isEqualTo(cargo(0, 0, 1));
  }

  @Test
  void aVehicleCountsItsPalletsTheirCartonsAndItsLooseBoxes() {
    Plan plan =
        truck(BUILT.quantity(3), POLE)
            .placements(List.of(FIRST, new Placement("pole", 0, 20, 0, 90, 5, 5)))
            .left(List.of(new Leftover("P1 tea", 2, "no room")))
            .pallets(PALLETS)
            .build();

    JsonNode pallets = json(ReportData.of(plan)).get("pallets");

    assertThat(pallets.at("/vehicles/0/ordered").toString()).isEqualTo(cargo(3, 9, 1));
    assertThat(pallets.at("/vehicles/0/loaded").toString()).isEqualTo(cargo(1, 3, 1));
    assertThat(pallets.at("/vehicles/0/stops/1").toString()).isEqualTo(cargo(1, 3, 1));
    assertThat(pallets.get("left").toString()).isEqualTo(cargo(2, 6, 0));
    assertThat(pallets.at("/kinds/0/left").asInt()).isEqualTo(2);
    assertThat(pallets.at("/kinds/0/mayCarry").asDouble()).isEqualTo(60);
  }

  @Test
  void aKindSaysHowManyOfItEachVehicleHolds() {
    Placement second = new Placement("P1 tea", 41, 0, 0, 41, 20, 35);
    Fleet fleet =
        Fleet.builder()
            .plans(
                List.of(
                    truck(BUILT.quantity(2)).placements(List.of(FIRST, second)).build(),
                    truck(BUILT).placements(List.of(FIRST)).build()))
            .pallets(PALLETS)
            .build();

    assertThat(json(ReportData.of(fleet)).at("/pallets/kinds/0/aboard").toString())
        .isEqualTo("{\"0\":2,\"1\":1}");
  }
}
