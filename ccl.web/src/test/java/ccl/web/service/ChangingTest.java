package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.runtime.Application;
import ccl.runtime.host.Services;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests that change a plan. */
class ChangingTest {
  private static final Map<String, Endpoint> PATHS =
      new Endpoints(new Application(Services.onClassPath()), Duration.ofSeconds(30)).byPath;
  private static final String ORDER =
      """
      {"container": "50x10x10", "items": [{"id": "kasse ø", "length": 10, "width": 10, "height": 10, "quantity": 2, "weight": 4},
        {"id": "tray", "length": 10, "width": 10, "height": 5, "quantity": 1}]}\
      """;
  private static final String PLAN =
      """
      {"verdict": "fits", "problem": %s, "placements": [
        {"item": "kasse ø", "x": 0, "y": 0, "z": 0, "dx": 10, "dy": 10, "dz": 10},
        {"item": "kasse ø", "x": 10, "y": 0, "z": 0, "dx": 10, "dy": 10, "dz": 10},
        {"item": "tray", "x": 23, "y": 0, "z": 0, "dx": 10, "dy": 10, "dz": 5}]}\
      """
          .formatted(ORDER);

  private static JsonNode post(String path, String query, String body) throws IOException {
    Endpoint endpoint = PATHS.get("/v1/" + path);
    return Reply.JSON.readTree(
        endpoint
            .work()
            .apply(
                new Request(endpoint.options(), query, body.getBytes(UTF_8), new PatientClient()))
            .body);
  }

  private static String fromThePlan(String key, String value) {
    return "{\"from\": " + PLAN + ", \"" + key + "\": " + value + "}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"aboard=2", "at-step=2"})
  void aChangedOrderKeepsWhatIsAboard(String query) throws IOException {
    String order = ORDER.replace("\"quantity\": 1", "\"quantity\": 2");
    JsonNode plan = post("solve", "effort=9&prefer=none&" + query, fromThePlan("order", order));
    assertThat(plan.at("/problem/aboard").findValuesAsText("x")).containsExactly("0", "10");
    assertThat(plan.at("/changes/kept").asInt()).isEqualTo(3);
    assertThat(plan.at("/changes/added")).hasSize(1);
  }

  @Test
  void theTextOfASheetGoesIntoTheEarlierPlansContainer() throws IOException {
    String sheet = "\"Item,Length,Width,Height,Quantity\\nkasse ø,10,10,10,2\"";
    JsonNode plan = post("check", "effort=9", fromThePlan("order", sheet));
    assertThat(plan.at("/problem/container/length").asInt()).isEqualTo(50);
    assertThat(plan.at("/changes/gone").findValuesAsText("item")).containsExactly("tray");
  }

  @Test
  void anOrderWithAKeyCalledFromIsStillAnOrder() throws IOException {
    JsonNode plan = post("check", "effort=9", "{\"from\": \"Ry\", " + ORDER.substring(1));
    assertThat(plan.get("placements")).hasSize(3);
  }

  @Test
  void aChangeThatLacksAPartSaysWhich() {
    assertThatThrownBy(() -> post("solve", "aboard=1", ORDER))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\"from\": PLAN");
    assertThatThrownBy(() -> post("solve", "", "{\"from\": " + PLAN + "}"))
        .hasMessageContaining("no \"order\"");
    assertThatThrownBy(
            () -> post("solve", "", "{\"order\": " + ORDER + ", \"from\": " + ORDER + "}"))
        .hasMessageContaining("\"from\" holds no plan");
    assertThatThrownBy(() -> post("check/batch", "aboard=1", "[]"))
        .hasMessageContaining("no parameter");
    assertThatThrownBy(() -> post("edit", "", edits("{\"edit\": \"tunr\", \"box\": 1}")))
        .hasMessageContaining("edit 1: There is no edit \"tunr\". Did you mean \"turn\"?");
    assertThatThrownBy(() -> post("edit", "", edits("{\"edit\": \"place\", \"box\": 1, \"x\": 3}")))
        .hasMessageContaining("\"y\" is missing");
  }

  @Test
  void aReviewGivesTheStepsAndTheFigures() throws IOException {
    JsonNode review = post("review", "", PLAN);
    assertThat(review.at("/plan/verdict").asText()).isEqualTo("fits");
    assertThat(review.at("/figures/steps").findValuesAsText("first")).containsExactly("1", "3");
    assertThat(review.at("/figures/steps/0/layout").asText()).isEqualTo("2 deep");
    assertThat(review.at("/figures/weight").asDouble()).isEqualTo(8);
    assertThat(review.at("/figures/centre/0").asDouble()).isEqualTo(10);
  }

  @Test
  void aBoxMovedIntoAnotherIsAFaultAndAChangeWhateverThePlanClaims() throws IOException {
    JsonNode plan =
        post("review", "", fromThePlan("plan", PLAN.replace("\"x\": 23", "\"x\": 15"))).get("plan");
    assertThat(plan.get("verdict").asText()).isEqualTo("unknown");
    assertThat(plan.at("/faults/0/message").asText()).contains("overlaps");
    assertThat(plan.at("/changes/moved/0/from/x").asInt()).isEqualTo(23);
  }

  private static String edits(String list) {
    return "{\"plan\": " + PLAN + ", \"edits\": [" + list + "]}";
  }

  @Test
  void editsAreMadeInTurnAndTheResultIsJudged() throws IOException {
    JsonNode view =
        post(
            "edit",
            "",
            edits(
                """
                {"edit": "place", "box": 3, "x": 40, "y": 0},
                {"edit": "change-line", "line": "kasse ø", "fields": ["id=crate", "quantity=+1"]}\
                """));

    assertThat(view.at("/plan/placements").findValuesAsText("item"))
        .containsExactly("crate", "crate", "tray");
    assertThat(view.at("/plan/problem/pinned/0/x").asInt()).isEqualTo(40);
    assertThat(view.at("/plan/left/0/quantity").asInt()).isOne();
    assertThat(view.at("/order/items/0/quantity").asInt()).isEqualTo(3);
  }

  @Test
  void afreshAndTheWarningOfLostRulesAreThereToo() throws IOException {
    String from = post("solve", "effort=9&rule=load-bearing", ORDER).toString();
    JsonNode plan =
        post("solve", "effort=9&afresh=true", "{\"order\": " + ORDER + ", \"from\": " + from + "}");

    assertThat(plan.has("changes")).isFalse();
    assertThat(plan.at("/findings").findValuesAsText("code")).contains("rules-lost");
  }
}
