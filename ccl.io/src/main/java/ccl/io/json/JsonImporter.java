package ccl.io.json;

import ccl.api.BadInputException;
import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.io.Importer;
import ccl.api.io.PlanImporter;
import ccl.api.io.Presets;
import ccl.api.io.Source;
import ccl.api.routing.RoutingImporter;
import ccl.api.routing.RoutingProblem;
import ccl.io.Sources;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads problems and plans in JSON. The problem of a stored plan counts as a problem too. */
@Component
public final class JsonImporter implements Importer, PlanImporter, RoutingImporter {
  private final Presets presets;

  /** Creates one that knows the typical containers alone. */
  public JsonImporter() {
    this(new PresetShelf());
  }

  /** Creates one that finds named containers in the given presets. */
  @Activate
  public JsonImporter(@Reference Presets presets) {
    this.presets = presets;
  }

  @Override
  public String format() {
    return "json";
  }

  @Override
  public boolean accepts(Source source) {
    return Sources.isJson(source);
  }

  @Override
  public int count(Source source) {
    try {
      return Json.count(source);
    } catch (BadInputException e) {
      throw e.at(source.name());
    }
  }

  @Override
  public Problem read(Source source) {
    return with(
        source,
        root ->
            isPlan(root)
                ? ownProblem(root, source)
                : new ProblemReader(root, presets).read(source));
  }

  @Override
  public boolean holdsPlan(Source source) {
    return accepts(source) && with(source, JsonImporter::isPlan);
  }

  @Override
  public Plan readPlan(Source source) {
    return with(source, root -> plan(root, source));
  }

  @Override
  public Plan readPlan(Source source, Problem problem) {
    return with(
        source,
        root -> {
          root.requireFormat(PlanJson.FORMAT);
          return PlanJson.read(root, problem, this::pallets);
        });
  }

  @Override
  public Optional<Fleet> readFleet(Source source) {
    if (!accepts(source)) {
      return Optional.empty();
    }
    return with(
        source,
        root -> isOf(root, "ccl-fleet/") ? Optional.of(fleet(root, source)) : Optional.empty());
  }

  @Override
  public boolean holdsRouting(Source source) {
    return accepts(source);
  }

  @Override
  public RoutingProblem readRouting(Source source) {
    return with(
        source,
        root -> RoutingJson.read(root, new ProblemReader(root, presets).read(source), source));
  }

  private static boolean isOf(Fields root, String family) {
    return root.name("format").orElse("").startsWith(family);
  }

  private Fleet fleet(Fields fields, Source source) {
    return FleetJson.read(
        fields,
        plan -> plan(plan, source),
        problem -> new ProblemReader(problem, presets).read(source),
        this::pallets,
        source);
  }

  /** What a source is told, such as another container, is about the vehicles alone. */
  private Fleet pallets(Fields fields) {
    return fleet(fields, Source.of("", new byte[0]));
  }

  private Plan plan(Fields fields, Source source) {
    fields.requireFormat(PlanJson.FORMAT);
    return PlanJson.read(fields, ownProblem(fields, source), this::pallets);
  }

  private Problem ownProblem(Fields plan, Source source) {
    plan.requireFormat(PlanJson.FORMAT);
    Fields problem =
        plan.object("problem")
            .orElseThrow(
                () -> plan.missing("problem", "the problem's file as well, after the plan's"));
    return new ProblemReader(problem, presets).read(source);
  }

  private static boolean isPlan(Fields root) {
    return root.name("format")
        .map(format -> format.startsWith("ccl-plan/"))
        .orElseGet(() -> root.rest().containsKey("placements"));
  }

  static <T> T with(Source source, Function<Fields, T> reader) {
    try {
      return reader.apply(new Fields(Json.read(source), ""));
    } catch (BadInputException e) {
      throw e.at(source.name());
    }
  }
}
