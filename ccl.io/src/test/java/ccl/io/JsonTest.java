package ccl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Changes;
import ccl.api.Container;
import ccl.api.Dimension;
import ccl.api.Door;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.LengthUnit;
import ccl.api.Notice;
import ccl.api.Obstacle;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Units;
import ccl.api.Vehicle;
import ccl.api.WeightUnit;
import ccl.api.io.Source;
import ccl.io.json.JsonExporter;
import ccl.io.json.JsonImporter;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static final JsonImporter JSON = new JsonImporter();
  private static final Solver SOLVER = Solver.create();
  private static final String ROOM = "'container':{'length':9,'width':9,'height':9}";
  private static final String SIZE = "'length':1,'width':1,'height':1";

  private static Source stored(String name) {
    return Source.of(name, Inputs.resource("format-1/" + name));
  }

  private static List<?> schemaFaults(String schema, byte[] json) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(SchemaLocation.of("classpath:schemas/" + schema + ".schema.json"))
        .validate(new String(json, UTF_8), InputFormat.JSON);
  }

  @Test
  void aStoredProblemOfFormatOneOpensWhole() {
    Problem problem = JSON.read(stored("problem.json"));

    assertThat(problem.warnings()).isEmpty();
    assertThat(problem.name()).isEqualTo("Every field");
    assertThat(problem.units()).isEqualTo(new Units(LengthUnit.IN, WeightUnit.LB));
    assertThat(problem.profile()).isEqualTo("fog");
    assertThat(problem.rules()).isEqualTo(Map.of("partial-support", Map.of("min", 0.8)));
    assertThat(problem.removedRules()).containsExactly("no-tipping");
    assertThat(problem.container())
        .isEqualTo(
            Container.of(120, 60.5, 70)
                .maxWeight(2000)
                .door(new Door(58, 66))
                .obstacles(List.of(new Obstacle(70, 0, 0, 30, 8, 12, false))));
    assertThat(problem.vehicles())
        .singleElement()
        .returns("van", Vehicle::name)
        .returns(75.5, Vehicle::cost)
        .returns(4, Vehicle::count);
    assertThat(problem.route()).containsExactly("Århus", "Køge");
    assertThat(problem.items())
        .containsExactly(
            Item.of("crate", 48, 40, 30.125)
                .quantity(9)
                .stop(2)
                .weight(150)
                .value(12)
                .with("maxLoad", 300),
            Item.of("2", 20, 10, 5)
                .vertical(EnumSet.allOf(Dimension.class))
                .turn(false)
                .with("fragile", true));
  }

  @Test
  void aStoredPlanAndFleetOfFormatOneOpenWholeAndStayValid() {
    Plan plan = JSON.readPlan(stored("plan.json"));
    Fleet fleet = JSON.readFleet(stored("fleet.json")).orElseThrow();

    assertThat(SOLVER.verify(plan)).isEmpty();
    assertThat(SOLVER.verify(fleet)).isEmpty();
    assertThat(withoutAddedKeys(Inputs.bytes(out -> new JsonExporter().write(plan, out))))
        .isEqualTo(new String(Inputs.resource("format-1/plan.json"), UTF_8));
    assertThat(withoutAddedKeys(Inputs.bytes(out -> new JsonExporter().write(fleet, out))))
        .isEqualTo(new String(Inputs.resource("format-1/fleet.json"), UTF_8));
  }

  private static String withoutAddedKeys(byte[] json) {
    return new String(json, UTF_8).replaceAll(" *\"notices\": \\[],\n", "");
  }

  @Test
  void aNumberThatIsANameKeepsItsDigits() {
    Problem problem =
        JSON.read(
            Inputs.json(
                "{'container':'20ft','route':[2.1,2.10],'items':[{'id':1.10,'stop':2.10,'length':1.50,'width':1,'height':1,'data':{'Order':7.50}},"
                    + "{'id':1.1,'length':1,'width':1,'height':1}]}"));
    assertThat(problem.items())
        .containsExactly(
            Item.of("1.10", 1.5, 1, 1)
                .stop(2)
                .with("data", Map.of("Order", new BigDecimal("7.50"))),
            Item.of("1.1", 1, 1, 1));
    assertThat(problem.items().get(0).data()).isEqualTo(Map.of("Order", "7.50"));
  }

  @Test
  void whatIsWrittenMeetsThePublishedSchemas() {
    Problem problem = JSON.read(stored("problem.json"));
    Budget budget = Budget.ofEffort(50);

    assertThat(schemaFaults("problem", Inputs.resource("format-1/problem.json"))).isEmpty();
    assertThat(
            schemaFaults(
                "plan",
                Inputs.bytes(out -> new JsonExporter().write(SOLVER.solve(problem, budget), out))))
        .isEmpty();
    assertThat(
            schemaFaults(
                "fleet",
                Inputs.bytes(out -> new JsonExporter().write(SOLVER.pack(problem, budget), out))))
        .isEmpty();
    assertThat(
            schemaFaults(
                "problem", "{\"container\":\"van\",\"items\":[{\"length\":-1}]}".getBytes(UTF_8)))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'items':[ | line 1, column 11: The JSON ends too early",
        "{'items':[],} | line 1, column 13: This is not valid JSON",
        "{'items':[]} | container is missing",
        "{" + ROOM + ",'items':[{'length':-1,'width':1,'height':1}]} | length is -1",
        "{"
            + ROOM
            + ",'items':[{'lenght':1,'width':1,'height':1}]} | length is missing, though there is a"
            + " \"lenght\"",
        "{"
            + ROOM
            + ",'items':[{'id':'a',"
            + SIZE
            + "},{'id':'a',"
            + SIZE
            + "}]} | Two items have the id",
        "{" + ROOM + ",'route':['Ry'],'items':[{'stop':'Rø'," + SIZE + "}]} | is not on the route",
        "{" + ROOM + ",'items':[{'quantity':1.5," + SIZE + "}]} | Give a whole number",
        "{" + ROOM + ",'items':[{'quantity':2000000000000," + SIZE + "}]} | 100,000 boxes",
        "{" + ROOM + ",'items':[],'items':[]} | Duplicate field",
        "{'format':'ccl-problem/2'," + ROOM + ",'items':[]} | reads that version",
        "{'container':'40hq','items':[]} | Did you mean \"40hc\"",
        "{" + ROOM + ",'items':[]} {} | Pick one with --problem"
      })
  void badInputGetsOneMessageThatNamesTheFileAndTheCause(String content, String words) {
    assertThatThrownBy(() -> JSON.read(Inputs.json(content)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("order.json: ")
        .hasMessageContaining(words);
  }

  @Test
  void nestingAndListsPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> JSON.read(Inputs.json("{'a':" + "[".repeat(100_000))))
        .hasMessageContaining("64 levels");
    assertThatThrownBy(() -> JSON.read(Inputs.json("{}{'a':" + "[".repeat(100_000))))
        .hasMessageContaining("64 levels");
    assertThatThrownBy(
            () ->
                JSON.read(
                    Inputs.json(
                        IntStream.range(0, 2000)
                            .mapToObj(i -> "'k" + i + "':1")
                            .collect(Collectors.joining(",", "{", "}")))))
        .hasMessageContaining("1,000 keys");
    assertThatThrownBy(() -> JSON.read(Inputs.json("{'items':[" + "{},".repeat(100_000))))
        .hasMessageContaining("20,000 item rows");
  }

  @Test
  void aPresetArrivesInTheProblemsUnitsAndAStrayKeyIsWarnedOf() {
    Problem problem =
        JSON.read(
            Inputs.json(
                "{'units':{'length':'m','weight':'t'},'container':'40hc','profil':'fog','items':[]}"));

    assertThat(problem.container())
        .isEqualTo(Container.of(12.032, 2.35, 2.697).maxWeight(26.54).door(new Door(2.34, 2.577)));
    assertThat(problem.warnings()).singleElement().asString().contains("Did you mean \"profile\"");
  }

  @Test
  void preferencesAndNoticesAreReadBackAsTheyWereWritten() throws IOException {
    String order =
        "{"
            + ROOM
            + ",'route':['Ry','Aars'],'preferences':{'none':true,'steady':2,'short':true,'centred':false,'within-reach':{'max':5}},'items':[{"
            + SIZE
            + "}]}";
    Problem problem = JSON.read(Source.of("order.json", order.replace('\'', '"').getBytes(UTF_8)));
    Plan solved = SOLVER.solve(problem, Budget.ofEffort(5));
    assertThat(problem.warnings()).isEmpty();
    assertThat(solved.problem().preferences())
        .isEqualTo(
            Map.of(
                "steady",
                Map.of("weight", 2.0),
                "short",
                Map.of("weight", 1.0),
                "within-reach",
                Map.of("weight", 1.0, "max", 5.0)));

    Plan plan =
        solved.toBuilder()
            .notices(
                List.of(
                    new Notice("loose", 2, List.of(1), "Strap it."),
                    new Notice("off-centre", 0, List.of(), "Take care.")))
            .build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonExporter().write(plan, out);
    Plan read = JSON.readPlan(Source.of("plan.json", out.toByteArray()));
    assertThat(schemaFaults("plan", out.toByteArray())).isEmpty();
    assertThat(read.notices()).isEqualTo(plan.notices());
    assertThat(SOLVER.solve(read.problem(), Budget.ofEffort(5)).problem().preferences())
        .isEqualTo(plan.problem().preferences());
  }

  @Test
  void aStoredPlanOfFormatOneStartsAChangeThatIsStoredWhole() {
    Plan stored = JSON.readPlan(stored("plan.json"));
    List<Placement> boxes = stored.placements();
    Problem order =
        stored.problem().toBuilder()
            .profile("realistic")
            .clearRules()
            .aboard(boxes.subList(0, 1))
            .pinned(boxes.subList(1, 2))
            .build();
    Plan plan = SOLVER.replan(order, stored, Budget.ofEffort(50));
    plan =
        plan.toBuilder()
            .changes(
                new Changes(
                    plan.placements().size() - 2,
                    List.of(2),
                    List.of(new Changes.Move(3, boxes.get(0))),
                    boxes.subList(0, 1)))
            .build();
    Plan written = plan;
    byte[] json = Inputs.bytes(out -> new JsonExporter().write(written, out));
    Plan read = JSON.readPlan(Source.of("changed.json", json));
    assertThat(read.placements()).startsWith(boxes.get(0)).contains(boxes.get(1));
    assertThat(read.problem().aboard()).isEqualTo(order.aboard());
    assertThat(read.problem().pinned()).isEqualTo(order.pinned());
    assertThat(read.changes()).isEqualTo(plan.changes());
    assertThat(schemaFaults("plan", json)).isEmpty();
  }
}
