package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ccl.runtime.Application;
import ccl.runtime.host.Services;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PalletPathsTest {
  private static final Map<String, Endpoint> PATHS =
      new Endpoints(new Application(Services.onClassPath()), Duration.ofSeconds(30)).byPath;
  private static final String SHEET = "Item,Length,Width,Height,Quantity\ntea,60,40,80,12";
  private static final String QUERY = "effort=20&pallet=euro&container=7.5t";

  private static JsonNode post(String path, String body) throws IOException {
    Endpoint endpoint = PATHS.get("/v1/" + path);
    return Reply.JSON.readTree(
        endpoint
            .work()
            .apply(
                new Request(endpoint.options(), QUERY, body.getBytes(UTF_8), new PatientClient()))
            .body);
  }

  @Test
  void palletiseGivesAPlanForEachPalletWhichTheSameQueryVerifies() throws IOException {
    JsonNode pallets = post("palletise", SHEET);
    assertThat(pallets.at("/plans")).hasSize(2);
    assertThat(post("verify", pallets.toString()).at("/valid").asBoolean()).isTrue();
  }

  @Test
  void aReviewKeepsBothStages() throws IOException {
    JsonNode plan = post("review", post("solve", SHEET).toString()).at("/plan");
    assertThat(plan.at("/placements")).hasSize(2);
    assertThat(plan.at("/pallets/problem/items/0/quantity").asInt()).isEqualTo(12);
  }

  @Test
  void thePalletsAreListedAndDescribed() throws IOException {
    assertThat(
            Reply.JSON
                .readTree(new Listings(Services.onClassPath()).pallets().body)
                .findValuesAsText("name"))
        .containsExactly("euro", "industrial", "half", "roll-cage", "48x40");
    JsonNode paths = OpenApi.of(PATHS).at("/paths");
    assertThat(paths.path("/v1/palletise").findValuesAsText("name")).contains("pallet");
    assertThat(paths.has("/v1/pallets")).isTrue();
  }

  @Test
  void aStoredPlanThatIsPackedKeepsItsCartons() throws IOException {
    JsonNode fleet = post("pack", post("solve", SHEET).toString());

    assertThat(fleet.at("/pallets/problem/items/0/quantity").asInt()).isEqualTo(12);
    assertThat(post("verify", fleet.toString()).at("/valid").asBoolean()).isTrue();
  }
}
