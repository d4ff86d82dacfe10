package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.Changes;
import ccl.api.Placement;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Works on one vehicle as a planner does. */
class PageIT extends PageFixture {
  /**
   * Five boxes in a row, in four steps. They are low, so that from above each is where its floor
   * is.
   */
  private static final String PLAN =
      """
      {"placements": [
         {"item": "tiles", "x": 0, "y": 0, "z": 0, "dx": 100, "dy": 100, "dz": 20},
         {"item": "tiles", "x": 100, "y": 0, "z": 0, "dx": 100, "dy": 100, "dz": 20},
         {"item": "doors", "x": 200, "y": 0, "z": 0, "dx": 100, "dy": 100, "dz": 10},
         {"item": "pallet", "x": 300, "y": 0, "z": 0, "dx": 100, "dy": 100, "dz": 15},
         {"item": "<b>lamp</b>", "x": 400, "y": 0, "z": 0, "dx": 60, "dy": 40, "dz": 10}],
       "problem": {"name": "call", "container": "600x100x30", "route": ["Ry", "Aars"], "items": [
         {"id": "tiles", "length": 100, "width": 100, "height": 20, "quantity": 2, "stop": "Aars"},
         {"id": "doors", "length": 100, "width": 100, "height": 10, "stop": "Aars"},
         {"id": "pallet", "length": 100, "width": 100, "height": 15, "stop": "Ry"},
         {"id": "<b>lamp</b>", "length": 60, "width": 40, "height": 10, "stop": "Ry"}]}}
      """;

  @Test
  void aLateCallIsTakenWithHalfTheLoadAboard() throws IOException {
    open(ccl.write("morning.json", PLAN));
    type(find("#at-step"), "3");
    assertThat(text("#dock")).contains("3 boxes are aboard");

    labelled("Remove doors").click();
    assertThat(text("#error"))
        .contains("1 box of \"doors\" is aboard", "set the step at the dock to 2");
    press(Keys.ESCAPE);
    labelled("Remove <b>lamp</b>").click();
    type(labelled("Quantity of pallet"), "3");
    assertThat(verdict()).isEqualTo("2 boxes not loaded");

    drag(150, 550);
    assertThat(text("#chosen")).contains("tiles", "aboard", "100 from the cab");
    drag(350, 300);
    assertThat(text("#error")).contains("pallet cannot stand there, so nothing is changed");
    drag(350, 256);
    assertThat(text("#chosen")).contains("pallet", "200 from the cab, 0 from the left, 10 up");
    assertThat(text("#changes")).contains("Moved: 1 × pallet", "3 boxes keep");

    find("#rest").click();

    assertThat(verdict()).isEqualTo(FITS);
    assertThat(text("#changes")).contains("Added: 2 × pallet", "Gone: 1 × <b>lamp</b>");
    find("#steps-tab").click();
    assertThat(text("#steps"))
        .contains("Steps 1 to 2 are aboard", "pallet")
        .doesNotContain("tiles");

    find("#save").click();
    Path saved = ccl.folder.resolve("call.json");
    Launcher.await("the saved plan", () -> saved.toFile().length() > 0);
    assertThat(service.send("v1/verify", Files.readString(saved)).body())
        .contains("\"valid\":true");
    assertThat(Files.readString(saved).replaceAll("\\s", ""))
        .contains("\"pinned\":[{\"item\":\"pallet\",\"x\":200,\"y\":0,\"z\":10,");

    find("#order-tab").click();
    new Actions(browser)
        .dragAndDrop(find(".stop:first-child .grip"), find(".stop:last-child .grip"))
        .perform();
    assertThat(text("#stops")).containsSubsequence("Aars", "Ry");
    assertThat(text("#faults")).contains("later stop");

    open(saved);
    assertThat(text("#legend")).contains("3 aboard", "1 pinned", "2 added", "1 gone");
  }

  @Test
  void theKeyboardChoosesMovesTurnsAndPinsABoxAndReordersTheStops() throws IOException {
    open(ccl.write("morning.json", PLAN));
    find("#view").sendKeys("b", Keys.RIGHT, Keys.chord(Keys.SHIFT, Keys.UP), "r", "p", "p");
    assertThat(text("#chosen"))
        .contains(
            "<b>lamp</b>", "pinned", "410 from the cab, 1 from the left, 0 up", "40 × 60 × 10");
    assertThat(find("#live").getDomProperty("textContent"))
        .isEqualTo("<b>lamp</b> is pinned. Everything fits.");

    press(Keys.LEFT, Keys.LEFT, Keys.LEFT, Keys.LEFT, Keys.LEFT);
    assertThat(text("#chosen")).contains("360 from the cab, 1 from the left, 15 up");
    press("b", Keys.RIGHT, "n");
    assertThat(text("#chosen"))
        .as("it rides on the pallet")
        .contains("<b>lamp</b>", "370 from the cab");
    assertThat(verdict()).isEqualTo(FITS);

    find(".stop:first-child .grip").sendKeys(Keys.RIGHT);
    assertThat(text("#stops")).containsSubsequence("Aars", "Ry");
    assertThat(browser.switchTo().activeElement().getText()).contains("Ry");
    assertThat(verdict()).contains("fault");
    press(Keys.chord(Keys.CONTROL, "z"));
    assertThat(verdict()).isEqualTo(FITS);
  }

  @Test
  void noWorkIsLostToAMistakeADoubleClickOrASearch() throws IOException {
    open(ccl.write("morning.json", PLAN));
    type(labelled("Weight of pallet"), "12,5");
    type(labelled("Weight of doors"), "heavy");
    assertThat(text("#error")).contains("weight");
    press(Keys.ESCAPE);
    new Actions(browser).click(labelled("Remove doors")).pause(150).click().perform();
    verdict();
    find("#rules-tab").click();
    find("[name=axle-load]").click();
    assertThat(text(".unfinished")).contains("Not in use yet", "front.x");
    browser.executeScript("document.querySelector('#afresh').click()");

    String saved = saved();

    assertThat(saved)
        .contains("\"weight\": 12.5", "\"pallet\"")
        .doesNotContain("axle-load", "doors");
    open(ccl.write("again.txt", saved));
    assertThat(verdict()).isEqualTo(FITS);
  }

  @Test
  void aNewOrderIsEmptyAndOutlastsAReload() {
    find("#new").click();
    assertThat(verdict()).isEqualTo("Nothing is ordered");
    find("#add-row").click();
    type(labelled("Quantity of Item 1"), "3");
    find("#rest").click();
    assertThat(text("#changes")).contains("Added: 3 × Item 1").doesNotContain("Gone");

    find("[data-kept=true]");
    browser.navigate().refresh();
    assertThat(text("#totals")).contains("3 of 3");
  }

  @Test
  void whatIsSaidOfOneSheetIsNotSaidOfTheNext() throws IOException {
    String sheet = "Item,Length,Width,Height,Quantity,Weight\nBricks,100,100,50,9,1000\n";
    choose(ccl.write("first.csv", sheet));
    pick("#weights", "row");
    pick("[name=preset]", "own size");
    find("[name=size]").sendKeys("600x240x220");
    find("[name=payload]").sendKeys("3000");
    planIt();
    assertThat(verdict()).isEqualTo(FITS);

    choose(ccl.write("second.csv", sheet));
    find("#columns");
    planIt();
    assertThat(verdict()).isEqualTo("6 boxes not loaded");
    type(labelled("Quantity of Bricks"), "8");
    assertThat(text("#warnings")).contains("gives no unit").doesNotContain("--");

    find("#vehicle-tab").click();
    find("[data-vehicle=van]").click();
    assertThat(text("#vehicle")).contains("Obstacles");
    type(find("#inside-length"), "500");
    assertThat(text("#vehicle")).doesNotContain("Obstacles");
    find("[data-vehicle='20ft']").click();
    labelled("Remove the door").click();
    assertThat(text("#vehicle")).doesNotContain("A door");
  }

  @Test
  void aBadCellIsShownInThePreviewAndTheMendedFileOpens() throws IOException {
    String sheet = "Item,Length,Width,Height\nCrate,100,%s,50\n";
    choose(ccl.write("cells.csv", sheet.replace("%s", "8o0")));
    find("#columns");
    find("#go").click();
    assertThat(find("#columns mark").getText()).isEqualTo("Row 2: 8o0");
    assertThat(
            browser.executeScript(
                "const { top, bottom } ="
                    + " document.querySelector('#opening-error').getBoundingClientRect(); return"
                    + " top >= 0 && bottom > top && bottom < innerHeight"))
        .isEqualTo(true);

    find("#file").sendKeys(ccl.write("cells.csv", sheet.replace("%s", "80")).toString());
    find("#columns:not(:has(mark))");
    planIt();
    assertThat(verdict()).isEqualTo(FITS);
  }

  @Test
  void aBoxThatIsDraggedToTheDoorStaysThereAndTheRestIsLoadedAroundIt() throws IOException {
    open(ccl.write("morning.json", PLAN.replace("600x100x30", "600x200x30")));
    find("#view").sendKeys("n");
    dragAt(50, 370, 50);
    assertThat(verdict()).isEqualTo(FITS);
    assertThat(text("#chosen"))
        .contains("tiles", "pinned", "0 up")
        .doesNotContain(" 0 from the cab");

    find("#afresh").click();
    assertThat(verdict()).isEqualTo(FITS);
    find("#view").sendKeys("b", Keys.DELETE);
    find("#left button").click();
    assertThat(verdict()).as("Place finds a free place").isEqualTo(FITS);
  }

  @Test
  void whatChangedNamesNoBoxThatIsAboardOrOnlyRenamed() {
    type(labelled("Item of Lamps"), "Ceiling lamps");
    assertThat(text("aside")).doesNotContain("What changed");
    find("#vehicle-tab").click();
    find("[data-vehicle='40hc']").click();
    find("#rest").click();
    verdict();
    type(find("#at-step"), "4");
    assertThat(text("#dock")).contains("aboard");
    assertThat(text("#legend")).doesNotContain("moved");
  }

  @Test
  void columnsWithOneHeadingOrNoneGetTheirOwnMeanings() throws IOException {
    choose(
        ccl.write(
            "bare.csv", "Item;Length;Width;Height;Amount;Amount;\nCrate;100;80;50;3;40;yes\n"));
    pick("[aria-label='Meaning of #5 Amount']", "quantity");
    pick("[aria-label='Meaning of #6 Amount']", "weight");
    pick("[aria-label='Meaning of #7']", "fragile");
    find("[aria-label='Meaning of #7']:not(.ignored)");
    planIt();

    assertThat(text("#totals")).contains("3 of 3", "120 of");
    assertThat(labelled("Fragile of Crate").isSelected()).isTrue();
  }

  @Test
  void afterRandomEditsWhatIsSavedOpensAndWhatChangedIsTheDifference() throws IOException {
    Random random = new Random(1);
    ObjectMapper json = new ObjectMapper();
    TypeReference<List<Placement>> boxes = new TypeReference<>() {};
    List<Placement> first = json.convertValue(json.readTree(saved()).get("placements"), boxes);
    List<String> typed = List.of("1", "4", "9", "12,5", "0", "-3", "x", "1e999", "55");
    for (int round = 0; round < 5; round++) {
      for (int edit = 0; edit < 5; edit++) {
        List<WebElement> cells = browser.findElements(By.cssSelector("td.number input"));
        switch (random.nextInt(7)) {
          case 0 -> find("#rest").click();
          case 1 -> browser.executeScript("document.querySelector('#undo').click()");
          case 2 ->
              find("#view")
                  .sendKeys("b", List.of("r", "p", Keys.DELETE, Keys.LEFT).get(random.nextInt(4)));
          default ->
              type(
                  cells.get(random.nextInt(cells.size())), typed.get(random.nextInt(typed.size())));
        }
        verdict();
      }
      String saved = saved();
      List<Placement> now = json.convertValue(json.readTree(saved).get("placements"), boxes);
      Changes changes = Changes.between(first, now);
      List<String> expected =
          Stream.of(
                  lines("Added", changes.added().stream().map(box -> now.get(box - 1))),
                  lines("Moved", changes.moved().stream().map(Changes.Move::from)),
                  lines("Gone", changes.gone().stream()))
              .flatMap(List::stream)
              .toList();

      assertThat(service.send("v1/edit", "{\"edits\": [], \"plan\": " + saved + "}").statusCode())
          .isEqualTo(200);
      assertThat(text("aside").lines().filter(line -> line.matches("(Added|Moved|Gone): .*")))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<String> lines(String kind, Stream<Placement> boxes) {
    return boxes
        .collect(Collectors.groupingBy(Placement::item, Collectors.counting()))
        .entrySet()
        .stream()
        .map(item -> kind + ": " + item.getValue() + " × " + item.getKey())
        .toList();
  }

  @Test
  void storedPlansOpenAndAreJudgedByTheRulesThatThePlannerPicks() throws IOException {
    open(Launcher.ROOT.resolve("ccl.io/src/test/resources/ccl/io/format-1/plan.json"));
    assertThat(text("#left")).contains("3 × crate");

    open(
        ccl.write(
            "overhang.json",
            PLAN.replace("\"x\": 400, \"y\": 0, \"z\": 0", "\"x\": 370, \"y\": 0, \"z\": 15")));
    assertThat(text("#faults")).contains("50%");
    find("#rules-tab").click();
    find("[name=partial-support]").click();
    type(labelled("min of partial-support"), "7");

    assertThat(text("#error")).contains("from 0 to 1");
    type(labelled("min of partial-support"), "0.5");
    assertThat(verdict()).isEqualTo(FITS);

    find("#rules-tab").sendKeys(Keys.LEFT);
    find("[data-vehicle=van]").click();
    assertThat(text("#faults")).contains("pallet");
  }

  @Test
  void aPlannerPicksEachColumnsMeaningOverAPreviewAndPacks() throws IOException {
    choose(
        ccl.write(
            "order.csv", "Towar;Dlugosc;Szerokosc;Wysokosc;Sztuk\n<b>kosz</b>;120;80;90;7\n"));
    assertThat(find("#columns div").getText()).contains("Towar", "<b>kosz</b>");
    Map.of("Dlugosc", "length", "Szerokosc", "width", "Wysokosc", "height", "Sztuk", "quantity")
        .forEach(
            (heading, meaning) -> {
              String list = "[aria-label='Meaning of " + heading + "']";
              find(list + " [value=" + meaning + "]").click();
              find(list + ":not(.ignored)");
            });
    find("#task [value=pack]").click();
    planIt();
    assertThat(text("#message")).contains("Sztuk = quantity");
    labelled("Open vehicle 1").click();
    assertThat(text("#totals")).contains("7 of 7");
    type(labelled("Quantity of row 2"), "8");
    assertThat(verdict()).as("the vehicle stays in its fleet").isEqualTo("1 box not loaded");
    find("#rest").click();
    find("#verdict.fits");
    assertThat(text("#totals")).contains("8 of 8");
  }

  @Test
  void thePageGoesFromUploadToReport() {
    choose(Launcher.ROOT.resolve("examples/orders.csv"));
    find("#columns select");
    find("#go").click();
    find(CLOSED);
    assertThat(text("#message")).contains("Columns used");

    find("#print").click();
    find("#result[open] [data-format=xlsx]").click();
    Launcher.await("the list", () -> Files.exists(ccl.folder.resolve("orders.xlsx")));
    browser.switchTo().frame(find("#report"));
    assertThat(find(".step").getDomProperty("textContent")).contains("At the front wall");
    assertThat(find("#facts").getText()).contains("of 153", "Slagelse");
  }
}
