package ccl.core.choice;

import ccl.api.internal.search.Clock;
import ccl.core.cargo.Cargo;
import ccl.core.proof.Proofs;
import ccl.core.search.Job;
import java.util.function.Consumer;

/** Searches for a load of some of a job's cargo. */
final class PartSearch {
  private PartSearch() {}

  /** Returns the finished search. A proof about all the cargo is passed on to the job. */
  static Job run(Job job, Cargo cargo, Clock clock, boolean allOrNothing, Consumer<Job> search) {
    Job part = job.part(cargo, clock, allOrNothing);
    Proofs.bySums(job.problem(), cargo.hold, cargo.weight, cargo.solidVolume)
        .ifPresent(part::refute);
    if (cargo.boxes > 0 && !(allOrNothing && part.proof().isPresent())) {
      search.accept(part);
    }
    if (cargo.boxes == job.cargo.boxes) {
      part.proof().ifPresent(job::refute);
    }
    return part;
  }
}
