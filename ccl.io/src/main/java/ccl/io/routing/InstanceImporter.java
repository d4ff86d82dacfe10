package ccl.io.routing;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Limits;
import ccl.api.Problem;
import ccl.api.Units;
import ccl.api.Vehicle;
import ccl.api.Window;
import ccl.api.io.Source;
import ccl.api.routing.RoutingImporter;
import ccl.api.routing.RoutingProblem;
import ccl.io.Lines;
import ccl.io.Sources;
import ccl.io.json.OsrmTable;
import ccl.io.places.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the instance format of Krebs, Ehmke and Koch, under the rules that are usual for it: rear
 * unloading, 75% support, and fragile boxes that carry only fragile ones.
 */
@Component
public final class InstanceImporter implements RoutingImporter {
  @Override
  public boolean holdsRouting(Source source) {
    return begins(Sources.head(source));
  }

  /** Returns whether a text starts as one in this format does. */
  public static boolean begins(String head) {
    return head.contains("Number_of_Customers");
  }

  @Override
  public RoutingProblem readRouting(Source source) {
    return Lines.read(source, lines -> new Reading(source, lines).read());
  }

  private static final class Reading {
    private final Source source;
    private final Lines lines;
    private final Map<String, Lines.Line> facts = new HashMap<>();

    private final List<Lines.Line> places = new ArrayList<>();
    private final List<String> customers = new ArrayList<>();
    private final Map<String, Integer> stops = new HashMap<>();
    private final Map<String, Lines.Line> types = new HashMap<>();
    private final Map<Integer, Double> masses = new HashMap<>();
    private final Problem.Builder problem = Problem.builder();
    private final Set<Integer> served = new HashSet<>();

    Reading(Source source, Lines lines) {
      this.source = source;
      this.lines = lines;
    }

    RoutingProblem read() {
      String section = "";
      for (Lines.Line line = lines.next().orElse(null);
          line != null;
          line = lines.next().orElse(null)) {
        if (List.of("CUSTOMERS", "ITEMS", "DEMANDS").contains(line.word(0))) {
          section = line.word(0);
          lines.next("the headings of " + section, 1, Integer.MAX_VALUE);
          continue;
        }
        switch (section) {
          case "CUSTOMERS" -> customer(line);
          case "ITEMS" -> keep(types, line);
          case "DEMANDS" -> demand(line);
          default -> keep(facts, line);
        }
      }
      int expected = fact("Number_of_Customers").count(1);
      if (customers.size() != expected || served.size() != expected) {
        throw new BadInputException(
            "Number_of_Customers is "
                + expected
                + ", but CUSTOMERS lists "
                + customers.size()
                + " and DEMANDS "
                + served.size()
                + ". Add what is missing.");
      }

      Container own =
          Container.of(
                  fact("CargoSpace_Length").positive(1),
                  fact("CargoSpace_Width").positive(1),
                  fact("CargoSpace_Height").positive(1))
              .maxWeight(fact("Mass_Capacity").positive(1));
      Container container = source.containerIn(Units.DEFAULT, Units.DEFAULT).orElse(own);
      problem
          .name(fact("Name").word(1))
          .container(container)
          .route(customers)
          .vehicles(
              List.of(Vehicle.of("vehicle", container).count(fact("Number_of_Vehicles").count(1))))
          .rule("partial-support", Map.of("min", 0.75))
          .rule("fragility", Map.of("fragileOnFragile", true));
      boolean timed = facts.containsKey("TimeWindows") && fact("TimeWindows").value(1) != 0;
      Places all =
          new Places(source, places.stream().map(line -> place(line, timed)).toList(), false);
      OsrmTable.givenWith(source, places.size()).ifPresent(all::table);
      return all.build(problem.build());
    }

    private static Places.Place place(Lines.Line line, boolean timed) {
      return new Places.Place(
          "customer " + line.word(0),
          Optional.of(new RoutingProblem.Point(line.value(1), line.value(2))),
          timed ? window(line) : Window.ALWAYS,
          timed ? line.value(6) : 0);
    }

    private static Window window(Lines.Line line) {
      if (line.value(4) < 0 || line.value(5) < line.value(4)) {
        throw line.wrong("Its DueDate is before its ReadyTime, or that is below 0. Mend them.");
      }
      return new Window(line.value(4), line.value(5));
    }

    private static void keep(Map<String, Lines.Line> known, Lines.Line line) {
      if (known.put(line.word(0), line) != null || known.size() > Limits.ITEMS) {
        throw line.wrong(
            known.size() > Limits.ITEMS
                ? "It is past the limit of 20,000 item rows. Split it."
                : Sources.quote(line.word(0)) + " is given twice. Remove one.");
      }
    }

    private Lines.Line fact(String name) {
      return Optional.ofNullable(facts.get(name))
          .orElseThrow(() -> new BadInputException("No line gives " + name + ". Add it."));
    }

    /** The first row is the depot. */
    private void customer(Lines.Line line) {
      places.add(line);
      if (places.size() > 1) {
        customers.add(line.word(0));
        masses.put(customers.size(), line.value(7));
        if (stops.put(line.word(0), customers.size()) != null || customers.size() > Limits.STOPS) {
          throw line.wrong(
              customers.size() > Limits.STOPS
                  ? "It is past the limit of 10,000 stops. Split it."
                  : "The customer is listed twice. Remove one.");
        }
      }
    }

    private void demand(Lines.Line line) {
      Integer stop = stops.get(line.word(0));
      if (stop == null || !served.add(stop)) {
        throw line.wrong(
            "Customer "
                + Sources.quote(line.word(0))
                + " is not under CUSTOMERS, or has two lines here. Give it one of each.");
      }
      Map<String, Item> items = new LinkedHashMap<>();
      for (int i = 1; i < line.size(); i += 2) {
        Lines.Line type = types.get(line.word(i));
        if (type == null) {
          throw line.wrong(
              "The type " + Sources.quote(line.word(i)) + " is not under ITEMS. Add it there.");
        }
        Item item =
            Item.of(
                    line.word(0) + "/" + type.word(0),
                    type.positive(1),
                    type.positive(2),
                    type.positive(3))
                .weight(type.value(4))
                .quantity(line.count(i + 1))
                .stop(stop);
        items.merge(
            item.id(),
            type.flag(5) ? item.with("fragile", true) : item,
            (a, b) ->
                a.quantity((int) Math.min(Integer.MAX_VALUE, (long) a.quantity() + b.quantity())));
      }
      // The boxes' masses are the customer's, shared out and rounded, and their sum must not pass
      // it.
      double sum =
          items.values().stream().mapToDouble(item -> item.weight() * item.quantity()).sum();
      double mass = masses.getOrDefault(stop, sum);
      double scale = sum > 0 && Math.abs(sum - mass) <= 0.01 * items.size() ? mass / sum : 1;
      items.values().forEach(item -> problem.item(item.weight(item.weight() * scale)));
    }
  }
}
