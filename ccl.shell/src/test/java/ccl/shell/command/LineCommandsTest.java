package ccl.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Dimension;
import ccl.api.Item;
import ccl.api.Placement;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LineCommandsTest extends ShellFixture {
  @BeforeEach
  void begin() throws IOException {
    loadPlan();
  }

  @Test
  void aLineIsAddedWithUnitsAndAttributes() {
    assertThat(
            run(
                0,
                "add grand piano 1.5x0.6x1.2m stop=ry weight=0.21t quantity=2 fragile=yes"
                    + " vertical=height,width data.order=A7"))
        .contains("4 grand piano 2 Ry 150 x 60 x 120 210");
    assertThat(order().items().get(3))
        .isEqualTo(
            Item.of("grand piano", 150, 60, 120)
                .quantity(2)
                .weight(210)
                .vertical(Set.of(Dimension.WIDTH, Dimension.HEIGHT))
                .with("fragile", true)
                .data("order", "A7"));
  }

  @Test
  void aChangeLeavesTheOtherFieldsAsTheyWere() {
    run(0, "change long box value=9 fragile=true");
    Item before = order().items().get(2);
    run(0, "change 3 height=450mm quantity=+2 fragile=");
    assertThat(order().items().get(2))
        .isEqualTo(
            Item.of("long box", 150, 50, 45).quantity(3).value(9).vertical(before.vertical()));
  }

  @Test
  void aNewStopIsVisitedFirst() {
    run(0, "add more crates --like crate --new-stop Aarhus");
    assertThat(run(0, "order")).contains("Aarhus (1), Ry (1), Vejle (3)");
    assertThat(run(0, "lines aarhus")).contains("100 x 100 x 100").doesNotContain("drum");
  }

  @Test
  void anAttributeThatNoActiveRuleReadsIsWarnedOf() {
    assertThat(run(0, "change crate maxload=50kg"))
        .contains("maxLoad=50", "load-bearing reads it, but is not active");
  }

  @Test
  void badInputNamesTheMendAndChangesNothing() {
    Map.of(
            "change long quantity=2",
            "Did you mean \"long box\"",
            "change crate wieght=2",
            "Did you mean \"weight\"",
            "change crate height=2kg",
            "Give a length",
            "change crate quantity=-2",
            "use remove",
            "change crate fragile=perhaps",
            "true or false",
            "change crate id=drum",
            "Two items",
            "change crate weight=9 kg",
            "with no space",
            "add piano stop=Ry",
            "has no size",
            "add piano 1x2x3",
            "one of Ry, Vejle",
            "add Crate 1x2x3 stop=Vejle",
            "quantity=+1")
        .forEach((line, mend) -> assertThat(run(2, line)).contains(mend));
    assertThat(run(0, "verify")).contains("VALID. 4 boxes");
  }

  @Test
  void whatIsAboardCannotBeCancelledUntilItsStepsAreOff() {
    assertThat(run(0, "at step 3")).contains("3 boxes, in steps 1 to 2. Next is step 3");
    assertThat(run(2, "remove drum")).contains("step 2 must come off", "say: at step 2");
    assertThat(run(2, "drop Vejle")).contains("steps 1 to 2 must come off", "say: at step 1");
    assertThat(run(2, "change drum height=70")).contains("none of that size");
    assertThat(run(2, "change crate quantity=1"))
        .contains("only 1", "but for the first 1 box of step 1", "say: aboard 1");
    assertThat(run(0, "at step 2")).contains("Taken off: 1 box");
    run(0, "remove drum");
    assertThat(order().aboard()).hasSize(2);
  }

  @Test
  void anOutdatedPlanIsNeitherViewedNorSavedButItsStepsCanStillBeMarked() {
    run(0, "change long box quantity=2");
    assertThat(run(2, "view")).contains("no plan for the order as it is now");
    assertThat(run(2, "save @now.svg")).contains("is not written", "has changed since");
    assertThat(run(0, "save @now.json")).contains("NO PLAN");
    assertThat(folder.resolve("now.json")).content().doesNotContain("placements");
    run(0, "at step 3");
    assertThat(run(0, "steps")).contains("EARLIER plan");
    assertThat(session.result()).isEmpty();
  }

  @Test
  void theNextSolveKeepsThePlanAndSaysWhatChanged() {
    List<Placement> before = plan().placements();
    run(0, "at step 2");
    run(0, "remove drum");
    run(0, "add keg 40x40x40 stop=Ry");
    String summary = run(0, "solve --effort 50");
    assertThat(summary)
        .contains(
            "3 boxes keep their place; 1 added, 1 gone, 0 moved",
            "Gone 1 x drum earlier step 2",
            "Aboard 2 boxes, in step 1");
    assertThat(summary.substring(summary.indexOf("Steps that remain")))
        .doesNotContain("crate", "\n 1 ");
    assertThat(plan().placements())
        .startsWith(before.get(0), before.get(1))
        .contains(before.get(3));
    assertThat(run(0, "solve --effort 50 --afresh")).doesNotContain("Changes");
    assertThat(plan().placements()).startsWith(before.get(0), before.get(1));
  }

  @Test
  void aFailedCheckDoesNotTakeThePlaceOfTheStart() {
    List<Placement> before = plan().placements();
    run(0, "add mast 900x10x10 stop=Ry");
    run(1, "check --effort 20");
    run(0, "remove mast");
    run(0, "solve --effort 20");
    assertThat(plan().placements()).containsExactlyInAnyOrderElementsOf(before);
  }

  @Test
  void aChangedPlanCanBeChangedAgainByOptions() {
    run(0, "save @order.json --order");
    assertThat(run(2, "solve @order.json --from @plan.json --at-step 3 --drop Vejle"))
        .contains("must come off", "give --at-step 1");
    assertThat(run(0, "check @order.json --from @plan.json --aboard 3 --effort 20"))
        .contains("Next is step 3", "none is added, gone or moved");
    assertThat(run(2, "solve @order.json --aboard 3")).contains("--from");
  }

  @Test
  void aChangeThatPutsWhatIsAboardInTheWrongIsWarnedOfAtOnce() {
    run(0, "aboard all");
    assertThat(run(0, "change long box weight=5")).doesNotContain("Warning");
    assertThat(run(0, "move Vejle 1")).contains("aboard now break rear-unloading");
  }
}
