package ccl.bench;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Verdict;
import com.github.skjolber.packing.api.ContainerItem;
import com.github.skjolber.packing.api.Packager;
import com.github.skjolber.packing.api.PackagerResultBuilder;
import com.github.skjolber.packing.api.StackableItem;
import com.github.skjolber.packing.packer.laff.FastLargestAreaFitFirstPackager;
import com.github.skjolber.packing.packer.laff.LargestAreaFitFirstPackager;
import com.github.skjolber.packing.packer.plain.PlainPackager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Runs ccl beside skjolber's 3d-bin-container-packing, on the textbook problem that both know. The
 * peer says only whether all boxes go in, so both are asked that, of orders that fill more and
 * more.
 */
final class Peer {
  private static final int PROBLEMS = 30;
  private static final Duration TIME = Duration.ofMillis(100);

  private Peer() {}

  static void run() {
    Solver solver = Solver.create();
    List<Packager<?>> packagers =
        List.of(
            PlainPackager.newBuilder().build(),
            FastLargestAreaFitFirstPackager.newBuilder().build(),
            LargestAreaFitFirstPackager.newBuilder().build());
    Predicate<Problem> ours =
        problem -> solver.check(problem, Budget.of(TIME).threads(1)).verdict() == Verdict.FITS;
    Predicate<Problem> theirs =
        problem -> packagers.stream().anyMatch(packager -> fits(packager, problem));
    measure(ours, 90);
    measure(theirs, 90);
    System.out.println("Volume   ccl fits, mean ms   skjolber fits, mean ms");
    for (int percent : new int[] {60, 70, 80, 85, 90, 93}) {
      System.out.printf(
          Locale.ROOT,
          "%5d%%   %s   %s%n",
          percent,
          measure(ours, percent),
          measure(theirs, percent));
    }
  }

  private static String measure(Predicate<Problem> fits, int percent) {
    List<Problem> problems =
        IntStream.range(0, PROBLEMS)
            .mapToObj(seed -> thinned(Orders.cartons(seed, 3 + seed), percent))
            .toList();
    long start = System.nanoTime();
    long count = problems.stream().filter(fits).count();
    return String.format(
        Locale.ROOT,
        "%5d of %d, %6.1f",
        count,
        PROBLEMS,
        (System.nanoTime() - start) / 1e6 / PROBLEMS);
  }

  private static Problem thinned(Problem problem, int percent) {
    List<Item> items = new ArrayList<>(problem.items());
    for (int i = 0;
        items.stream().mapToDouble(item -> item.quantity() * item.volume()).sum()
            > percent * problem.container().volume() / 100;
        i = (i + 1) % items.size()) {
      items.set(i, items.get(i).quantity(Math.max(1, items.get(i).quantity() - 1)));
    }
    return problem.toBuilder().profile("basic").items(items).build();
  }

  private static boolean fits(Packager<?> packager, Problem problem) {
    Container room = problem.container();
    List<StackableItem> items =
        problem.items().stream()
            .map(
                item ->
                    new StackableItem(
                        com.github.skjolber.packing.api.Box.newBuilder()
                            .withId(item.id())
                            .withSize((int) item.length(), (int) item.width(), (int) item.height())
                            .withRotate3D()
                            .withWeight(0)
                            .build(),
                        item.quantity()))
            .toList();
    List<ContainerItem> containers =
        ContainerItem.newListBuilder()
            .withContainer(
                com.github.skjolber.packing.api.Container.newBuilder()
                    .withDescription("container")
                    .withSize((int) room.length(), (int) room.width(), (int) room.height())
                    .withEmptyWeight(0)
                    .withMaxLoadWeight(1)
                    .build(),
                1)
            .build();
    PackagerResultBuilder<?> builder = packager.newResultBuilder();
    return builder
        .withContainers(containers)
        .withStackables(items)
        .withMaxContainerCount(1)
        .withDeadline(System.currentTimeMillis() + TIME.toMillis())
        .build()
        .isSuccess();
  }
}
