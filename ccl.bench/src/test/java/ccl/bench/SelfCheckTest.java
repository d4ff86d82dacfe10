package ccl.bench;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Budget;
import ccl.api.Solver;
import ccl.core.search.SelfCheck;
import org.junit.jupiter.api.Test;

/** Runs in a process of its own, in which the engine checks each incremental result. */
class SelfCheckTest {
  @Test
  void whatTheSearchesKeepUpIsWhatTheyWouldWorkOutAfresh() {
    assertThat(SelfCheck.ON).as("-Dccl.selfCheck=true").isTrue();
    Solver solver = Solver.create();
    for (int seed = 0; seed < 600; seed++) {
      String strategy = RandomProblems.STRATEGIES.get(seed % RandomProblems.STRATEGIES.size());
      Trial.isValid(
          solver, RandomProblems.of(seed), Budget.ofEffort(150).threads(1).strategy(strategy));
    }
  }
}
