package ccl.web.service;

import ccl.api.Changes;
import ccl.api.LengthUnit;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.shipment.Shipment;
import ccl.api.shipment.Trip;
import ccl.runtime.Application;
import ccl.runtime.Content;
import com.fasterxml.jackson.databind.util.RawValue;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Answers that hold a result together with what a client needs to show it. */
record Views(Application application) {
  /** Returns a whole result, its order, and the figures of each vehicle by its number. */
  Map<String, Object> ofAll(Shipment result, Map<String, Object> more) {
    Map<String, Object> view = new LinkedHashMap<>(more);
    view.put("result", json(Content.of(result)));
    view.put("order", order(result));
    view.put(
        "figures",
        result.trips().stream()
            .collect(Collectors.toMap(Trip::number, trip -> PlanFigures.of(trip.plan()))));
    view.put("losses", result.losses());
    return view;
  }

  /** Returns a whole result, its order, and the plan and the figures of one vehicle. */
  Map<String, Object> ofOne(Shipment result, OptionalInt vehicle, Map<String, Object> more) {
    Map<String, Object> view = new LinkedHashMap<>(more);
    result.trips().stream()
        .filter(trip -> vehicle.equals(OptionalInt.of(trip.number())))
        .findFirst()
        .or(() -> result.trips().stream().findFirst())
        .ifPresent(
            trip -> {
              Plan plan = result.plan(trip.number());
              view.put("plan", json((exporter, out) -> exporter.write(plan, out)));
              view.put("figures", PlanFigures.of(plan));
            });
    result.fleet().ifPresent(fleet -> view.put("fleet", json(Content.of(result))));
    view.put("order", order(result));
    return view;
  }

  private RawValue order(Shipment result) {
    Problem order =
        application.stored().hasAllRules(result)
            ? application.services().solver().resolve(result.order())
            : result.order();
    return json((exporter, out) -> exporter.write(order, out));
  }

  RawValue json(Content content) {
    return new RawValue(
        new String(content.bytes(application.formats().exporter("json")), StandardCharsets.UTF_8)
            .strip());
  }

  /** Marks in each trip how it differs from an earlier result's. */
  static Shipment withChanges(Shipment result, Shipment earlier) {
    LengthUnit unit = result.cargo().units().length();
    Map<Integer, List<Placement>> before = new HashMap<>();
    earlier.trips().forEach(trip -> before.put(trip.number(), trip.plan().placements(unit)));
    Shipment marked = result;
    for (Trip trip : result.trips()) {
      marked =
          marked.with(
              trip.plan(
                  trip.plan().toBuilder()
                      .changes(
                          Changes.between(
                              before.getOrDefault(trip.number(), List.of()),
                              trip.plan().placements()))
                      .build()));
    }
    return marked;
  }
}
