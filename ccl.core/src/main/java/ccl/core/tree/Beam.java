package ccl.core.tree;

import ccl.core.search.Job;
import ccl.core.search.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tree search: at each depth it keeps the few states whose greedy completions load the most, or
 * that a {@link Forecast} says will. Threads share out the work of one depth, and all choices are
 * made between depths, so the result does not depend on the number of threads.
 */
final class Beam {
  // A broad search does better to keep more states, and try only so many moves from each: under
  // full support, and with stops, where it is deep.
  private static final int MOST_MOVES = 10;
  private static final int MOST_MOVES_BY_STOP = 4;

  // One completion is a noisy judge of a state. So under full support, this share of what the state
  // holds and could yet take counts too, for the best so many times the breadth. Free room counts
  // at the given yield.
  private static final double PROSPECT = 0.25;
  private static final int SHORTLIST = 4;
  private static final double YIELD = 1.2;

  private static final Comparator<Child> BEST_FIRST =
      (a, b) -> Double.compare(b.worth + b.prospect, a.worth + a.prospect);

  private final Job job;
  private final SpacePolicy policy;
  private final BlockCatalog catalog;
  private final @Nullable Worker[] workers;
  private final Memo memo = new Memo();
  private final Child start;
  private final Set<String> trusted;
  private final @Nullable Forecast forecast;

  /** What judges the moves of this depth; null for their completions. */
  private @Nullable Forecast inUse;

  /** Whether a trusted rule has refused a load, so that no completion so far can be believed. */
  boolean misled;

  // The states of this depth and of the last, which are reused in turn.
  private List<Node> nodes = new ArrayList<>();
  private List<Node> parents = new ArrayList<>();

  /** A state in the beam, with its moves. */
  private static final class Node {
    final State state;
    final Moves greedy = new Moves();
    final Moves best = new Moves();
    boolean open;

    Node(State state) {
      this.state = state;
    }
  }

  /** A move from a state, and what the greedy completion after it comes to. */
  private static final class Child {
    final State parent;
    final int block;
    final int x;
    final int y;
    final int z;
    long hash;
    double worth = -1;
    double prospect;
    long contents;
    boolean perfect;

    Child(State parent, int block, int x, int y, int z) {
      this.parent = parent;
      this.block = block;
      this.x = x;
      this.y = y;
      this.z = z;
    }
  }

  /** One thread's tools, and its best completion at this depth if that beats the best load. */
  private final class Worker {
    final Loader loader;
    final FreeRoom room = new FreeRoom(policy, job.cargo);
    State trial = new State(catalog);
    State record = new State(catalog);
    int recordTask = -1;

    Worker(int index) {
      loader = new Loader(job, index, policy, catalog, false);
      loader.checker().trust(trusted);
    }

    void become(State state, Child child) {
      state.copyFrom(child.parent);
      if (child != start) {
        loader.apply(state, child.block, child.x, child.y, child.z);
      }
    }

    boolean judge(Child child, int task, boolean first) {
      become(trial, child);
      Forecast by = inUse;
      if (by != null && loader.advance(trial)) {
        child.worth = by.of(trial, room.of(trial));
        // Most states have the same boxes so far, and only twins have the same forecast.
        child.contents = Double.doubleToLongBits(child.worth);
        return !job.clock.isTimeUp();
      }
      boolean finished = loader.complete(trial, first);
      double excess = loader.excess(trial);
      trial.worth = Objective.score(trial.worth, excess);
      trial.perfect = excess == 0 && job.objective.isPerfect(trial.boxes, trial.worth);
      boolean perfect = trial.perfect;
      child.perfect = perfect;
      child.worth = trial.worth;
      child.contents = trial.contents;
      if (perfect || trial.worth > (recordTask < 0 ? job.score() : record.worth)) {
        State old = record;
        record = trial;
        trial = old;
        recordTask = task;
      }
      return finished && !perfect && !job.clock.isTimeUp();
    }
  }

  /**
   * Prepares the search, and offers the greedy load.
   *
   * @param trusted the rules that are asked only about the loads that are to be offered
   * @param forecasts whether all but a load's last moves are judged by forecasts
   */
  Beam(Job job, SpacePolicy policy, BlockCatalog catalog, Set<String> trusted, boolean forecasts) {
    this.trusted = trusted;
    this.job = job;
    this.policy = policy;
    this.catalog = catalog;
    workers = new Worker[job.workers.count()];
    Worker first = worker(0);
    start = new Child(first.loader.root(), Moves.SKIP, 0, 0, 0);
    first.judge(start, 0, job.clock.effort() == 0);
    forecast =
        forecasts
            ? new Forecast(job.cargo.kinds, catalog.batches, first.room.of(start.parent))
            : null;
    learn(first.recordTask < 0 ? first.trial : first.record);
    job.clock.spend(1);
    offerRecord();
  }

  /**
   * Returns the most moves that are tried from one state, until a pass is as broad as any can be.
   */
  int mostMoves() {
    return policy.byStop
        ? MOST_MOVES_BY_STOP
        : policy.levels ? MOST_MOVES : BreadthSchedule.BROADEST;
  }

  private Worker worker(int index) {
    Worker worker = workers[index];
    if (worker == null) {
      worker = new Worker(index);
      workers[index] = worker;
    }
    return worker;
  }

  /**
   * Searches from the empty container to the last move.
   *
   * @return whether a broader pass could try anything more
   */
  boolean pass(BreadthSchedule schedule) {
    boolean cut = false;
    List<Child> kept = List.of(start);
    inUse = forecast;
    if (forecast != null) {
      forecast.beginPass(job.score(), schedule.isBroadest());
    }
    for (int depth = 0;
        !kept.isEmpty() && !misled && !job.isOver() && !schedule.isSpent();
        depth++) {
      int breadth = schedule.breadth(depth);
      // The root is the only state at its depth, and takes that depth's whole share of the work.
      int moves = Math.max(2, schedule.moves() * (depth == 0 ? breadth : 1));
      List<Child> children = expand(kept, moves);
      for (int i = 0; i < kept.size(); i++) {
        cut |= nodes.get(i).open && nodes.get(i).best.count == moves;
      }
      judge(children);
      children.sort(BEST_FIRST);
      if (policy.levels && !policy.byStop && children.size() > breadth) {
        rankByProspects(children.subList(0, Math.min(children.size(), SHORTLIST * breadth)));
      }
      cut |= children.size() > breadth;
      kept = distinct(children, breadth);
    }
    return cut;
  }

  private List<Child> expand(List<Child> kept, int moves) {
    List<Node> reused = parents;
    parents = nodes;
    nodes = reused;
    while (nodes.size() < kept.size()) {
      nodes.add(new Node(new State(catalog)));
    }
    for (int i = 0; i < kept.size(); i++) {
      nodes.get(i).open = false;
    }
    job.workers.run(
        kept.size(),
        (index, task) -> {
          Node node = reused.get(task);
          worker(index).become(node.state, kept.get(task));
          node.open = worker(index).loader.branch(node.state, node.greedy, node.best, moves);
          return !job.clock.isTimeUp();
        });

    boolean completed = inUse == null;
    if (inUse != null && !inUse.covers(nodes.get(0).state)) {
      inUse = null;
    }
    Loader loader = worker(0).loader;
    List<Child> children = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      Node node = nodes.get(i);
      if (node.open) {
        Child greedy = child(loader, node.state, node.greedy, 0);
        if (completed) {
          // The greedy move leads on to the completion that this state was judged by.
          greedy.worth = kept.get(i).worth;
          greedy.contents = kept.get(i).contents;
        }
        children.add(greedy);
        for (int move = 0; move < node.best.count; move++) {
          Child child = child(loader, node.state, node.best, move);
          if (child.hash != greedy.hash) {
            children.add(child);
          }
        }
        if (loader.maySkip(node.state)) {
          Child skip = new Child(node.state, Moves.SKIP, 0, 0, 0);
          skip.hash = loader.hashAfter(node.state, Moves.SKIP, 0, 0, 0);
          children.add(skip);
        }
      }
    }
    return children;
  }

  private static Child child(Loader loader, State state, Moves moves, int move) {
    Child child = new Child(state, moves.block(move), moves.x(move), moves.y(move), moves.z(move));
    child.hash = loader.hashAfter(state, child.block, child.x, child.y, child.z);
    return child;
  }

  private void judge(List<Child> children) {
    long offset = inUse == null ? 0 : inUse.memoOffset();
    int perTrial = inUse == null ? 1 : Forecast.PER_TRIAL;
    List<Child> unknown = new ArrayList<>();
    for (Child child : children) {
      int slot = child.worth < 0 ? memo.find(child.hash + offset) : -1;
      if (slot >= 0) {
        child.worth = memo.worth(slot);
        child.contents = memo.contents(slot);
      } else if (child.worth < 0 && unknown.size() / perTrial < job.clock.effortLeft()) {
        // Until its completion is known, a twin at this depth finds it and ranks last.
        memo.put(child.hash + offset, -1, 0);
        unknown.add(child);
      }
    }
    job.workers.run(
        unknown.size(), (index, task) -> worker(index).judge(unknown.get(task), task, false));
    for (Child child : unknown) {
      if (child.worth >= 0) {
        memo.put(child.hash + offset, child.worth, child.contents);
        job.clock.spend(inUse == null ? 1 : inUse.count());
      }
      if (child.perfect) {
        break; // A lone thread would not have begun the rest.
      }
    }
    offerRecord();
  }

  private void rankByProspects(List<Child> shortlist) {
    Worker worker = worker(0);
    double perRoom = YIELD * job.cargo.worth / job.cargo.volume;
    for (Child child : shortlist) {
      worker.become(worker.trial, child);
      child.prospect = PROSPECT * (worker.trial.worth + perRoom * worker.room.of(worker.trial));
    }
    shortlist.sort(BEST_FIRST);
  }

  /** Offers the best of the workers' records: of equals, the one that a lone thread would find. */
  private void offerRecord() {
    Worker best = null;
    for (Worker worker : workers) {
      if (worker != null && worker.recordTask >= 0 && (best == null || beats(worker, best))) {
        best = worker;
      }
    }
    misled |= best != null && !trusted.isEmpty() && !best.loader.isAllowed(best.record);
    if (best != null && !misled) {
      learn(best.record);
      job.offer(best.loader.unpack(best.record));
    }
    for (Worker worker : workers) {
      if (worker != null) {
        worker.recordTask = -1;
      }
    }
  }

  private void learn(State finished) {
    if (forecast != null) {
      forecast.learn(finished);
    }
  }

  private boolean beats(Worker a, Worker b) {
    boolean perfect = a.record.perfect;
    if (perfect != b.record.perfect) {
      return perfect;
    }
    return (perfect || a.record.worth == b.record.worth)
        ? a.recordTask < b.recordTask
        : a.record.worth > b.record.worth;
  }

  /** Keeps the best children, passing over those whose completions load the same boxes. */
  private static List<Child> distinct(List<Child> sorted, int breadth) {
    List<Child> kept = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (int i = 0; i < sorted.size() && kept.size() < breadth; i++) {
      Child child = sorted.get(i);
      if (child.worth >= 0 && seen.add(child.contents)) {
        kept.add(child);
      }
    }
    return kept;
  }
}
