package ccl.core;

import ccl.core.proof.Proofs;
import ccl.core.ruin.RuinAndRecreate;
import ccl.core.search.Job;
import ccl.core.tree.TreeSearch;
import java.util.Locale;
import java.util.Optional;

/** The strategies that run on the engine itself. */
enum BuiltInStrategy {
  AUTO,
  FIRST_FIT,
  BEST_FIT,
  TREE,
  RUIN_RECREATE;

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Optional<BuiltInStrategy> named(String word) {
    for (BuiltInStrategy strategy : values()) {
      if (strategy.word().equals(word)) {
        return Optional.of(strategy);
      }
    }
    return Optional.empty();
  }

  void run(Job job) {
    switch (this) {
      case AUTO -> Auto.run(job);
      case FIRST_FIT -> TreeSearch.firstFit(job);
      case BEST_FIT -> TreeSearch.bestFit(job);
      case TREE -> TreeSearch.boxByBox(job);
      case RUIN_RECREATE -> new RuinAndRecreate(job, job.allOrNothing).run(1, Long.MAX_VALUE);
    }
    if (this != AUTO && !job.isComplete()) {
      Proofs.byBounds(job.cargo, job.guarantees).ifPresent(job::refute);
    }
  }
}
