package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import ccl.runtime.Application;
import ccl.runtime.HttpService;
import ccl.runtime.host.Services;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndpointsTest {
  private static final Map<String, Endpoint> PATHS =
      new Endpoints(new Application(Services.onClassPath()), Duration.ofSeconds(30)).byPath;
  private static final String CUBES =
      "{\"container\":\"10x10x20\",\"items\":[{\"id\":\"cube\",\"length\":10,\"width\":10,\"height\":10,\"quantity\":3}]}";

  private static String post(String path, String query, String body) {
    Endpoint endpoint = PATHS.get("/v1/" + path);
    return new String(
        endpoint
            .work()
            .apply(
                new Request(endpoint.options(), query, body.getBytes(UTF_8), new PatientClient()))
            .body,
        UTF_8);
  }

  @Test
  void aRequestTakesTheOptionsOfTheCommandLine() {
    assertThat(post("solve", "effort=9&rule=partial-support:min=0.8&whole-stops&seed=", CUBES))
        .contains("\"min\": 0.8", "whole-stops", "\"placements\": []");
    assertThat(post("pack", "effort=9&vehicle=10x10x30:cost=400", CUBES)).contains("\"cost\": 400");
  }

  @ParameterizedTest
  @CsvSource({
    "threads=4, no parameter",
    "vehicle=van, no parameter",
    "time=31s, limit of 30s",
    "seed=one, whole number",
    "format=doc, no format",
    "rule=%zz, percent escape"
  })
  void aWrongParameterIsABadRequest(String query, String words) {
    Refusal refusal = Refusal.of(catchThrowable(() -> post("solve", query, CUBES)));
    assertThat(refusal.status).isEqualTo(400);
    assertThat(refusal).hasMessageContaining(words);
  }

  @Test
  void aParameterThatAPathHasAlwaysTakenAndHasNoUseForIsStillTaken() {
    assertThat(post("verify", "time=1s&format=csv", post("solve", "effort=9", CUBES)))
        .contains("\"valid\":true");
    String query = "effort=9&profile=fog&container=10x10x10";
    assertThat(post("verify", query, post("pack", query, CUBES))).contains("\"valid\":true");
  }

  @Test
  void theOpenApiDocumentHasEachPathWithItsParametersAndNoOther() {
    JsonNode paths = OpenApi.of(PATHS).get("paths");
    assertThat(paths.properties())
        .filteredOn(path -> path.getValue().has("post"))
        .map(Map.Entry::getKey)
        .hasSameElementsAs(PATHS.keySet());
    assertThat(paths.get("/v1/pack").get("post").get("parameters").findValuesAsText("name"))
        .contains("rule", "vehicle", "time")
        .doesNotContain("threads");
  }

  @Test
  void aFullQueueIsRefusedAndTheMetricsShowTheWork() {
    Gate gate =
        new Gate(
            new HttpService.Settings("", 0, "", 1, 0, Duration.ofSeconds(30), 1, Optional.empty()));
    Metrics metrics = new Metrics();
    metrics.record("/v1/check", 200, 0.05);
    try (Gate.Ticket ticket = gate.admit()) {
      assertThatThrownBy(gate::admit).hasMessageContaining("queue is full");
      assertThat(new String(ticket.work(() -> metrics.reply(gate)).body, UTF_8))
          .contains(
              "ccl_requests_working 1\n",
              "le=\"0.025\"} 0\n",
              "le=\"0.1\"} 1\n",
              "ccl_request_seconds_count{path=\"/v1/check\"} 1\n");
    }
    gate.drain();
    assertThatThrownBy(gate::admit).hasMessageContaining("stopping");
  }
}
