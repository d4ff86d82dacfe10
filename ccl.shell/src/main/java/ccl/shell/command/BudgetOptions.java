package ccl.shell.command;

import ccl.api.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long and how a search runs. */
final class BudgetOptions {
  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The time allowed, such as 250ms or 2s.")
  @Nullable String time;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "A number of trial loads in place of a time: the same plan on any machine.")
  @Nullable Long effort;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to search with. Default: all cores.")
  @Nullable Integer threads;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of random choices. Default: 0.")
  long seed;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "auto (the default), or another that the rules command lists.")
  String strategy = "auto";

  @Option(
      names = "--breadth",
      paramLabel = "N",
      description = "Fixes the breadth of the tree search.")
  @Nullable Integer breadth;

  Budget budget(String usualTime) {
    Budget budget =
        effort == null ? Budget.of(Budget.parseTime(usualTime)) : Budget.ofEffort(effort);
    budget = time == null ? budget : budget.time(Budget.parseTime(time));
    budget = threads == null ? budget : budget.threads(threads);
    budget = breadth == null ? budget : budget.breadth(breadth);
    return budget.seed(seed).strategy(strategy);
  }
}
