package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Placement;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BoxCommandsTest extends ShellFixture {
  @BeforeEach
  void begin() throws IOException {
    loadPlan();
  }

  @Test
  void aBoxTakesItsStackAlongAndStaysThereThroughASolve() {
    assertThat(run(0, "place 1 3m 100")).contains("1 box that stands on it went along", "Pinned");
    List<Placement> stack =
        List.of(
            new Placement("crate", 300, 100, 0, 100, 100, 100),
            new Placement("drum", 300, 100, 100, 50, 80, 60));
    assertThat(plan().placements()).containsAll(stack);
    run(0, "solve --effort 50 --afresh");
    assertThat(plan().placements()).containsAll(stack);
  }

  @Test
  void aBoxDropsOntoWhatIsBelowWhichIsPinnedWithIt() {
    assertThat(run(0, "place 3 10 110")).contains("VALID. Every box");
    assertThat(order().pinned())
        .containsExactly(
            new Placement("drum", 10, 110, 100, 50, 80, 60),
            new Placement("crate", 0, 100, 0, 100, 100, 100));
    assertThat(run(0, "unpin 2")).contains("No box is pinned");
  }

  @Test
  void aBoxThatRestsOnOthersTooStaysAndTheUserIsTold() {
    run(0, "place 3 0 60");
    int crate = plan().placements().indexOf(new Placement("crate", 0, 100, 0, 100, 100, 100)) + 1;
    assertThat(run(0, "place " + crate + " 400 100"))
        .contains("and so not moved", "NOT VALID", "full-support");
    assertThat(order().pinned()).extracting(Placement::item).doesNotContain("drum");
  }

  @Test
  void aTurnKeepsTheCornerAndTheWalls() {
    run(0, "place 4 100 150");
    run(0, "turn 4");
    assertThat(plan().placements()).contains(new Placement("long box", 100, 50, 0, 50, 150, 40));
    assertThat(run(0, "turn 4 --up length")).contains("VALID. Every box");
    assertThat(plan().placements()).contains(new Placement("long box", 100, 50, 0, 50, 40, 150));
    assertThat(run(0, "turn 3 --up width")).contains("NOT VALID", "orientation");
  }

  @Test
  void aBoxThatIsAboardDoesNotMove() {
    run(0, "at step 3");
    assertThat(run(2, "place 3 on 2")).contains("is aboard", "step 2 must come off");
    assertThat(run(2, "turn 1")).contains("is aboard");
    run(0, "aboard none");
    run(0, "place 3 on 2");
    assertThat(plan().placements()).contains(new Placement("drum", 0, 100, 100, 50, 80, 60));
  }

  @Test
  void aPlanWithFaultsIsMarkedEverywhereAndCanBeLoadedAgain() {
    assertThat(run(0, "place 4 50 0 0")).contains("NOT VALID", "overlaps");
    assertThat(run(0, "summary")).contains("NOT VALID").doesNotContain("FITS");
    assertThat(run(1, "require valid")).contains("overlaps");
    assertThat(run(2, "save @bad.json @sheet.csv")).contains("--anyway");
    assertThat(folder.resolve("sheet.csv")).doesNotExist();

    assertThat(run(0, "save @bad.json")).contains("NOT VALID");
    assertThat(run(0, "load @bad.json")).contains("NOT VALID");
    assertThat(run(0, "view")).contains("!!!", "at fault");
    assertThat(run(0, "boxes")).contains("FAULT");
    run(2, "export @bad.json -o @other.csv");
    assertThat(run(0, "export @bad.json -o @other.json --anyway")).contains("NOT VALID");
    run(0, "unpin all");
    assertThat(run(0, "solve --effort 50")).contains("FITS");
  }

  @Test
  void aPlanWithBoxesThatNoOrderHasCanBeLookedAt() throws IOException {
    write(
        "odd.json",
        PLAN.replace("\"item\": \"drum\"", "\"item\": \"ghost\"")
            .replace("\"dx\": 150", "\"dx\": -150"));
    for (String command : List.of("summary", "view", "steps", "boxes")) {
      assertThat(run(0, command + " --plan @odd.json")).contains("ghost");
    }
  }

  @Test
  void aPinGoesWithItsLineAndWithWhatCarriedIt() {
    assertThat(run(0, "pin 3-4")).contains("boxes 1, 3, 4");
    assertThat(run(0, "remove crate")).contains("No longer pinned: 2 boxes");
    assertThat(order().pinned()).extracting(Placement::item).containsExactly("long box");
  }

  @Test
  void numbersThatNothingHasAreRefused() {
    assertThat(run(2, "pin 1-999999999")).contains("no box 999999999");
    assertThat(run(2, "place 0 0 0")).contains("no box 0");
    assertThat(run(2, "place 1 on 3")).contains("cannot carry it");
    assertThat(run(2, "at step 5")).contains("has 3 steps");
    assertThat(run(2, "aboard 5")).contains("from 0 to 4");
    assertThat(run(2, "move 3 100 0")).contains("place BOX X Y");
  }

  @Test
  void solveMovesWhatIsInTheWayOfABoxThatWasPlacedByHand() {
    assertThat(run(0, "place 4 0 0 0")).contains("NOT VALID");
    assertThat(run(0, "solve --effort 50")).contains("Moved");
    assertThat(plan().placements()).contains(new Placement("long box", 0, 0, 0, 150, 50, 40));
    run(0, "verify");
  }

  @Test
  void aStackThatIsTurnedRotatesAsOnePiece() throws IOException {
    loadPlan();
    for (int quarter = 1; quarter <= 2; quarter++) {
      run(
          0,
          "turn "
              + (plan().placements().indexOf(new Placement("crate", 0, 0, 0, 100, 100, 100)) + 1));
    }

    // Half a turn takes the drum to the opposite corner of its crate. A mirror would bring it back.
    assertThat(plan().placements()).contains(new Placement("drum", 50, 20, 100, 50, 80, 60));
  }
}
