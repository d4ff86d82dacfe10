package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Plan;
import ccl.runtime.Operation;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The commands of one shell session, with no framework. */
class CommandsTest extends ShellFixture {
  @BeforeEach
  void writeOrder() throws IOException {
    write(
        "order.csv",
        "Item,L (cm),W (cm),H (cm),Qty,Stop\na,100,100,100,2,Ry\nb,100,100,100,1,Vejle");
  }

  @Test
  void aCheckHasTheStatusOfItsVerdict() {
    assertThat(run(0, "check @order.csv --container 300x100x100 --effort 20")).contains("FITS");
    assertThat(run(1, "check --container 200x100x100 --effort 20")).contains("DOES NOT FIT");
  }

  @Test
  void aChangeOutdatesThePlanAndARefusedOneChangesNothing() {
    run(0, "solve @order.csv --container 300x100x100 --effort 20");
    assertThat(run(2, "rule fragilty")).contains("Did you mean");
    assertThat(run(0, "verify")).contains("VALID. 3 boxes");
    assertThat(run(1, "verify --container 200x100x100")).contains("NOT VALID");
    assertThat(run(0, "move Vejle 1")).contains("Vejle (1), Ry (2)");
    assertThat(run(2, "verify")).contains("no plan");
  }

  @Test
  void aSheetIsNeverReplacedByWhatIsSaved() {
    run(0, "load @order.csv --container van");
    assertThat(run(2, "save @order.csv")).contains("is the input");
  }

  @Test
  void eachSharedOptionIsInTheHelpAndAMisspeltOneIsNamed() {
    for (Operation operation : Operation.values()) {
      assertThat(run(0, operation.word() + " --help"))
          .contains(operation.options().stream().map(option -> "--" + option.name()).toList());
    }
    assertThat(run(2, "solve @order.csv --efort 3")).contains("Did you mean \"--effort\"");
  }

  @Test
  void aMisspeltRuleFailsTheLoadAndLeavesTheEarlierOrder() throws IOException {
    loadPlan();
    assertThat(run(2, "load @order.csv --container van --rule fragilty")).contains("Did you mean");
    assertThat(run(0, "verify")).contains("VALID. 4 boxes");
  }

  @Test
  void requireHasTheStatusOfTheVerdict() {
    run(0, "load @order.csv --container 300x100x100");
    assertThat(run(2, "require fits")).contains("no plan");
    run(0, "solve --effort 20");
    assertThat(run(0, "require fits")).isEmpty();
    run(0, "solve --container 200x100x100 --effort 20 --afresh");
    assertThat(run(1, "require fits")).contains("1 box is left behind");
    run(0, "require valid");
    run(0, "pack --effort 20");
    run(0, "require fits");
    run(2, "require fit");
  }

  @Test
  void anEmptyLoadingSheetIsNotSavedInSilence() {
    assertThat(run(1, "check @order.csv --container 50x50x50 --effort 20 -o @a.csv"))
        .contains("EMPTY loading sheet");
    assertThat(run(0, "save @b.csv")).contains("EMPTY loading sheet", "3 boxes are LEFT BEHIND");
  }

  @Test
  void undoTakesBackEachChangeAndNothingThatOnlyLookedOrFailed() throws IOException {
    loadPlan();
    Plan first = plan();
    run(0, "at step 2");
    run(0, "remove long box");
    run(2, "remove crate");
    run(0, "solve --effort 20");
    run(0, "steps");
    run(0, "load @order.csv --container van");
    assertThat(run(0, "undo")).contains("Undone: load", "3 boxes, with 2 aboard");
    assertThat(run(0, "undo")).contains("Undone: solve", "out of date");
    assertThat(run(0, "undo")).contains("Undone: remove long box");
    assertThat(run(0, "undo")).contains("Undone: at step 2");
    assertThat(plan()).isSameAs(first);
    assertThat(run(0, "undo")).contains("No order is loaded");
    assertThat(run(2, "undo")).contains("nothing to undo");
  }
}
