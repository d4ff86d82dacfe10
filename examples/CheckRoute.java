import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.Solver;
import java.time.Duration;

/** Checks a route with nothing but ccl.api and ccl.core on the class path. */
public final class CheckRoute {
  public static void main(String[] arguments) {
    Problem problem =
        Problem.builder()
            .container(Container.of(720, 245, 240).maxWeight(9_000))
            .item(Item.of("pallet", 120, 80, 140).quantity(12).weight(450).stop(2))
            .item(Item.of("mirror", 150, 15, 90).quantity(3).stop(1).with("fragile", true))
            .build();
    Plan plan = Solver.create().check(problem, Budget.of(Duration.ofMillis(50)));
    System.out.println(plan.verdict().word() + ": " + plan.placements().size() + " boxes placed");
  }
}
