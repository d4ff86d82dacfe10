package ccl.core.cylinders;

import ccl.api.Container;
import ccl.api.Door;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Violation;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs a search on cargo that has cylinders: first with each as its square, and then with some
 * nested into clusters. Neither proves anything about the cylinders themselves.
 */
public final class Nesting {
  // The shares of what is left of the budget: for the squares, and for each choice of clusters.
  private static final double SQUARES = 0.35;
  private static final double[] CLUSTERS = {0.6, 0.5, 1};

  /** Each round takes out the boxes that the audit blames, which may leave others unsupported. */
  private static final int MOST_ROUNDS = 10;

  private final Job job;
  private final Consumer<Job> search;
  private final Cargo cargo;
  private final int[] counts;

  private Nesting(Job job, Consumer<Job> search) {
    this.job = job;
    this.search = search;
    cargo = job.cargo;
    counts = cargo.counts();
  }

  /** Leaves the best load in the job. Cargo with no cylinders goes to the search as it is. */
  public static void run(Job job, Consumer<Job> search) {
    if (job.cargo.hasCylinders()) {
      new Nesting(job, search).run();
    } else {
      search.accept(job);
    }
  }

  private void run() {
    SplittableRandom random = new SplittableRandom(job.budget.seed());
    Set<List<Cluster>> choices = new LinkedHashSet<>();
    choices.add(clusters(() -> 1));
    for (int i = 1; i < CLUSTERS.length && cargo.kinds.length > 1; i++) {
      choices.add(clusters(() -> job.allOrNothing ? random.nextInt(2) : random.nextDouble()));
    }
    choices.remove(List.<Cluster>of());
    if (!job.allOrNothing || cargo.volume <= cargo.hold.room() * (1 + Hold.SLACK)) {
      keep(
          searched(
              job.part(cargo, job.clock.share(choices.isEmpty() ? 1 : SQUARES), job.allOrNothing)));
    }
    int tried = 0;
    for (List<Cluster> clusters : choices) {
      if (!job.isComplete() && (tried == 0 ? !job.clock.isGraceUp() : !job.isOver())) {
        keep(
            valid(
                load(
                    clusters,
                    CLUSTERS[++tried == choices.size() ? CLUSTERS.length - 1 : tried - 1])));
      }
    }
  }

  private List<Packed> searched(Job part) {
    if (job.givesUp()) {
      part.giveUpWhenHopeless();
    }
    search.accept(part);
    return part.best().boxes();
  }

  private void keep(List<Packed> boxes) {
    Packing load = cargo.packing(boxes);
    if (load.worth() > job.best().worth()) {
      job.choose(load);
    }
  }

  /**
   * Shares the floor's length among the cylinders, the most valuable for their size first. Each
   * nests a share of its item.
   */
  private List<Cluster> clusters(DoubleSupplier share) {
    int[] kindOf = cargo.kindsOfItems();
    List<Cluster> clusters = new ArrayList<>();
    int length = cargo.hold.length();
    for (int item :
        cargo
            .itemsInTurn()
            .filter(i -> counts[i] > 1 && cargo.items.get(i).isCylinder())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i -> -cargo.kinds[kindOf[i]].worth / cargo.kinds[kindOf[i]].volume))
            .toList()) {
      Optional<Cluster> cluster =
          Cluster.of(
              job,
              item,
              cargo.kinds[kindOf[item]],
              (int) (share.getAsDouble() * counts[item]),
              length);
      cluster.ifPresent(clusters::add);
      length -= cluster.map(one -> one.rows().length()).orElse(0);
    }
    return clusters;
  }

  /**
   * Searches with clusters in place of their cylinders, and returns the load with those put back.
   */
  private List<Packed> load(List<Cluster> clusters, double share) {
    Hold hold = cargo.hold;
    List<Item> items = new ArrayList<>(cargo.items);
    List<Kind> kinds = new ArrayList<>(Arrays.asList(cargo.kinds));
    int[] wanted = Arrays.copyOf(counts, counts.length + clusters.size());
    Set<String> ids = items.stream().map(Item::id).collect(Collectors.toCollection(HashSet::new));
    for (Cluster cluster : clusters) {
      Item cylinder = items.get(cluster.item());
      String other = cylinder.id();
      while (!ids.add(other)) {
        other += "'";
      }
      wanted[cluster.item()] -= cluster.boxes();
      wanted[items.size()] = 1;
      // A rule may name the item, so its id goes to the cluster unless some of it stays loose.
      boolean whole = wanted[cluster.item()] == 0;
      items.set(cluster.item(), whole ? cylinder.renamed(other) : cylinder);
      kinds.add(cluster.asKind(items.size(), hold));
      items.add(cluster.asItem(whole ? cylinder.id() : other, cylinder, hold));
    }
    // A cluster is built inside, and the poses of all other boxes pass the door already.
    Container space = job.problem().container();
    Hold doorless =
        new Hold(
            hold.container(),
            hold.inside(),
            hold.width(),
            hold.height(),
            hold.payload(),
            hold.obstacles(),
            hold.shelves(),
            hold.kind());
    Cargo all = new Cargo(doorless, items, new Kind[0]).of(kinds);
    Problem problem =
        job.problem().toBuilder()
            .items(items)
            .aboard(List.of())
            .pinned(List.of())
            .container(space.door(new Door(space.width(), space.height())))
            .build();
    return searched(job.on(problem, all.part(wanted, all.worths()), job.clock.share(share)))
        .stream()
        .flatMap(
            box ->
                box.item() < counts.length
                    ? Stream.of(box)
                    : clusters.get(box.item() - counts.length).cylinders(box.place().x()))
        .toList();
  }

  /**
   * Returns what the audit accepts of a load. A rule may judge cylinders otherwise than their
   * cluster.
   */
  private List<Packed> valid(List<Packed> load) {
    List<Packed> boxes = load;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Packed> ordered = job.inLoadingOrder(cargo.packing(boxes));
      List<Violation> faults = job.audit(ordered);
      Set<Packed> blamed =
          faults.stream()
              .filter(fault -> fault.step() > 0)
              .map(fault -> ordered.get(fault.step() - 1))
              .collect(Collectors.toSet());
      if (blamed.isEmpty()) {
        return faults.isEmpty() ? boxes : List.of();
      }
      boxes = ordered.stream().filter(box -> !blamed.contains(box)).toList();
    }
    return List.of();
  }
}
