package ccl.core;

import ccl.api.BadInputException;
import ccl.api.Budget;
import ccl.api.Finding;
import ccl.api.Item;
import ccl.api.ItemSet;
import ccl.api.Placement;
import ccl.api.Plan;
import ccl.api.Problem;
import ccl.api.RouteChecker;
import ccl.api.Verdict;
import ccl.api.internal.search.Clock;
import ccl.core.audit.Audit;
import ccl.core.audit.HintAudit;
import ccl.core.audit.LoadingOrder;
import ccl.core.bind.ActiveRules;
import ccl.core.bind.BoundRulePool;
import ccl.core.bind.Guarantees;
import ccl.core.cargo.Cargo;
import ccl.core.cargo.Hold;
import ccl.core.cargo.Kind;
import ccl.core.cargo.Packing;
import ccl.core.cargo.Packing.Packed;
import ccl.core.cargo.Placements;
import ccl.core.cargo.Pose;
import ccl.core.cylinders.Nesting;
import ccl.core.proof.Proofs;
import ccl.core.search.Hopelessness;
import ccl.core.search.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks routes over one problem's stops, with the rules bound and the boxes sorted once. */
final class CoreRouteChecker implements RouteChecker {
  /**
   * The cache forgets the routes least lately asked about once it holds this many boxes and stops.
   */
  private static final long MOST_CACHED = 500_000;

  /** Up to this many boxes, judging each pair by the hints is quicker than the full audit. */
  private static final int MOST_BY_HINTS = 400;

  private final Problem problem;
  private final Budget budget;
  private final Registry.Lease lease;
  private final BiFunction<Problem, Budget, RouteChecker> checkers;
  private final ActiveRules rules;
  private final Hold hold;
  private final int lastStop;
  private final Map<Integer, Stop> stops = new HashMap<>();
  private final Queue<BoundRulePool> idle = new ConcurrentLinkedQueue<>();
  private final Map<List<Integer>, Answer> cache = new LinkedHashMap<>(256, 0.75f, true);

  /**
   * The same for checkers that differ only by added stops, and so can start from each other's
   * loads.
   */
  private Object family = this;

  private long cached;
  private volatile boolean closed;

  /** One stop's items, and the sums that refuse a route without a search. */
  private record Stop(
      List<Item> items, List<Kind> kinds, double weight, double volume, Optional<Finding> misfit) {
    static final Stop EMPTY = new Stop(List.of(), List.of(), 0, 0, Optional.empty());
  }

  CoreRouteChecker(
      Problem problem,
      Budget budget,
      Registry.Lease lease,
      BiFunction<Problem, Budget, RouteChecker> checkers) {
    this.checkers = checkers;
    this.problem = problem;
    this.budget = budget;
    this.lease = lease;
    rules = new ActiveRules(problem, lease.deployment);
    BoundRulePool first = new BoundRulePool(rules);
    first.rules(0).requireSearchable();
    Solve.strategy(lease.deployment, budget);
    Cargo all = Cargo.of(problem, false).weighingAtMost(first.rules(0).guarantees().maxWeight());
    hold = all.hold;
    idle.add(first);
    Map<Integer, List<Kind>> kinds =
        Arrays.stream(all.kinds).collect(Collectors.groupingBy(kind -> kind.stop));
    Map<Integer, List<Item>> items =
        problem.items().stream().collect(Collectors.groupingBy(Item::stop));
    lastStop = items.keySet().stream().reduce(problem.route().size(), Math::max);
    items.forEach(
        (stop, own) ->
            stops.put(
                stop,
                new Stop(
                    own,
                    kinds.getOrDefault(stop, List.of()),
                    own.stream().mapToDouble(item -> item.quantity() * item.weight()).sum(),
                    own.stream()
                        .mapToDouble(
                            item ->
                                item.quantity()
                                    * Pose.allowedBy(item).get(0).volume()
                                    * item.shareOfBox())
                        .sum(),
                    Proofs.byMisfit(own, hold))));
  }

  @Override
  public Result check(int... route) {
    return check(route, budget, Packing.EMPTY);
  }

  @Override
  public Result check(int[] route, @Nullable Result neighbour) {
    return check(route, neighbour, budget);
  }

  @Override
  public Result check(int[] route, @Nullable Result neighbour, Budget once) {
    boolean ours = neighbour instanceof Answer answer && answer.checker().family.equals(family);
    return check(
        route, once, ours ? ((Answer) Objects.requireNonNull(neighbour)).load : Packing.EMPTY);
  }

  private Answer check(int[] route, Budget once, Packing neighbour) {
    if (closed) {
      throw new IllegalStateException("The route checker is closed.");
    }
    List<Integer> key = Arrays.stream(route).boxed().toList();
    double weight = 0;
    double volume = 0;
    Optional<Finding> misfit = Optional.empty();
    Set<Integer> seen = new HashSet<>();
    for (Integer number : key) {
      if (!seen.add(number)) {
        throw new BadInputException(
            "The route visits stop " + number + " twice. Give each stop once.");
      }
      Stop stop = stop(number);
      weight += stop.weight;
      volume += stop.volume;
      misfit = misfit.isPresent() ? misfit : stop.misfit;
    }
    Optional<Finding> proof =
        misfit.isPresent() ? misfit : Proofs.bySums(problem, hold, weight, volume);
    if (proof.isPresent()) {
      double over = 1 - Math.min(hold.room() / volume, weight > 0 ? hold.payload() / weight : 1);
      return new Answer(
          key,
          once,
          Verdict.DOES_NOT_FIT,
          proof,
          Packing.EMPTY,
          misfit.isPresent() ? 1 : over,
          Double.POSITIVE_INFINITY);
    }
    Answer known = recall(key);
    // Only a route's own answer is used, and "unknown" only while the search would be the same.
    if (known != null
        && (known.verdict != Verdict.UNKNOWN
            || (known.budget == once && neighbour.boxes().isEmpty()))) {
      return known;
    }
    Answer answer = search(key, once, neighbour, weight > 0);
    if (answer.verdict != Verdict.UNKNOWN
        || !(once.isCancelled() || Thread.currentThread().isInterrupted())) {
      remember(answer);
    }
    return answer;
  }

  @Override
  public int stops() {
    return lastStop;
  }

  @Override
  public RouteChecker withStop(String name, List<Item> items) {
    Problem.Builder more =
        problem.toBuilder()
            .route(
                Stream.concat(
                        IntStream.rangeClosed(1, lastStop).mapToObj(problem::stopName),
                        Stream.of(name))
                    .toList());
    items.forEach(item -> more.item(item.stop(lastStop + 1)));
    CoreRouteChecker next = (CoreRouteChecker) checkers.apply(more.build(), budget);
    // New items come last, so the earlier loads still name theirs. A rule may judge them otherwise
    // once any box has a weight.
    if (next.lease.deployment.equals(lease.deployment) && next.hasWeights() == hasWeights()) {
      next.family = family;
      known()
          .forEach(
              known ->
                  next.remember(
                      next
                      .new Answer(
                          known.route,
                          known.budget,
                          known.verdict,
                          known.reason,
                          known.load,
                          known.left,
                          known.hopelessness)));
    }
    return next;
  }

  private synchronized List<Answer> known() {
    return List.copyOf(cache.values());
  }

  private boolean hasWeights() {
    return stops.values().stream().anyMatch(stop -> stop.weight > 0);
  }

  private Stop stop(int number) {
    if (number < 1 || number > lastStop) {
      throw new BadInputException(
          "The problem has no stop " + number + ". Give the numbers that its items have.");
    }
    return stops.getOrDefault(number, Stop.EMPTY);
  }

  private Answer search(List<Integer> route, Budget once, Packing neighbour, boolean weighs) {
    Clock clock = Clock.ofSearch(once);
    List<Kind> kinds = new ArrayList<>();
    for (int place = route.size(); place > 0; place--) {
      for (Kind kind : stop(route.get(place - 1)).kinds) {
        kinds.add(kind.atStop(place));
      }
    }
    if (kinds.isEmpty()) {
      return new Answer(route, once, Verdict.FITS, Optional.empty(), Packing.EMPTY, 0, 0);
    }
    // A rule may treat a problem with no weights otherwise, so such a route is bound as its plan
    // will be.
    boolean shared = weighs || !hasWeights();
    BoundRulePool pool =
        shared
            ? Objects.requireNonNullElseGet(idle.poll(), () -> new BoundRulePool(rules))
            : new BoundRulePool(rules.weightless());
    Job job =
        new Job(
            new Cargo(hold, problem.items(), kinds.toArray(new Kind[0])), once, clock, pool, true);
    if (!once.isPatient()) {
      job.giveUpWhenHopeless();
    }
    if (once.strategy().equals("auto")) {
      Nesting.run(
          job, part -> Auto.run(part, job.cargo.hasCylinders() ? Packing.EMPTY : neighbour));
    } else {
      Nesting.run(job, Solve.strategy(lease.deployment, once));
    }
    Packing load = job.best();
    // The full audit needs the loading order, which is most of an easy check's time, and only a
    // plan's concern.
    boolean sound =
        load.boxes().size() <= MOST_BY_HINTS
            && job.guarantees.sayAll()
            && HintAudit.broken(problem, load.boxes(), job.guarantees).isEmpty();
    if (job.isComplete() && !sound) {
      Solve.requireValid(pool, job.audit(job.inLoadingOrder(load)));
    }
    if (shared) {
      idle.add(pool);
    }
    Verdict verdict =
        job.isComplete()
            ? Verdict.FITS
            : job.proof().isPresent() ? Verdict.DOES_NOT_FIT : Verdict.UNKNOWN;
    return new Answer(
        route,
        once,
        verdict,
        job.isComplete() ? Optional.empty() : job.proof(),
        load,
        job.isComplete() ? 0 : Math.max(Double.MIN_NORMAL, 1 - load.volume() / job.cargo.volume),
        verdict == Verdict.DOES_NOT_FIT ? Double.POSITIVE_INFINITY : Hopelessness.of(job));
  }

  private synchronized @Nullable Answer recall(List<Integer> route) {
    return cache.get(route);
  }

  private synchronized void remember(Answer answer) {
    Answer old = cache.get(answer.route);
    if (old != null && old.verdict != Verdict.UNKNOWN) {
      return;
    }
    cache.put(answer.route, answer);
    cached += answer.size() - (old == null ? 0 : old.size());
    for (Iterator<Answer> oldest = cache.values().iterator();
        cached > MOST_CACHED;
        oldest.remove()) {
      cached -= oldest.next().size();
    }
  }

  @Override
  public synchronized void forget() {
    cache.clear();
    cached = 0;
  }

  @Override
  public synchronized void close() {
    closed = true;
    forget();
    idle.clear();
    lease.close();
  }

  private final class Answer implements Result {
    final List<Integer> route;
    final Budget budget;
    final Verdict verdict;
    final Packing load;
    private final Optional<Finding> reason;
    private final double left;
    private final double hopelessness;

    Answer(
        List<Integer> route,
        Budget budget,
        Verdict verdict,
        Optional<Finding> reason,
        Packing load,
        double left,
        double hopelessness) {
      this.hopelessness = hopelessness;
      this.route = route;
      this.budget = budget;
      this.verdict = verdict;
      this.reason = reason;
      this.load = load;
      this.left = left;
    }

    CoreRouteChecker checker() {
      return CoreRouteChecker.this;
    }

    int size() {
      return 1 + route.size() + load.boxes().size();
    }

    @Override
    public Verdict verdict() {
      return verdict;
    }

    @Override
    public Optional<String> reason() {
      return reason.map(Finding::text);
    }

    @Override
    public double left() {
      return left;
    }

    @Override
    public double hopelessness() {
      return hopelessness;
    }

    @Override
    public String toString() {
      return route + " " + verdict.word() + reason.map(proof -> ": " + proof).orElse("");
    }

    @Override
    public Plan plan() {
      List<Item> items = new ArrayList<>();
      for (int place = 1; place <= route.size(); place++) {
        for (Item item : stop(route.get(place - 1)).items) {
          items.add(item.stop(place));
        }
      }
      Problem own =
          problem.toBuilder()
              .route(route.stream().map(problem::stopName).toList())
              .items(items)
              .build();
      BoundRulePool pool = new BoundRulePool(new ActiveRules(own, lease.deployment));
      Guarantees guarantees = pool.rules(0).guarantees();
      List<Packed> boxes =
          verdict != Verdict.FITS && (guarantees.wholeStops() || !ItemSet.in(items).isEmpty())
              ? List.of()
              : LoadingOrder.of(problem.items(), hold, load.boxes(), guarantees.openSides());
      List<Placement> placements = Placements.of(problem.items(), boxes);
      Plan.Builder plan =
          Plan.builder(pool.active().standAlone())
              .placements(placements)
              .verdict(verdict)
              .report(Leftovers.of(items, hold, placements, !load.boxes().isEmpty(), false))
              .warnings(pool.active().warnings());
      plan.report(reason.stream().toList());
      Solve.requireValid(pool, Audit.ofPlan(plan.build(), pool.rules(0)));
      return plan.build();
    }
  }
}
