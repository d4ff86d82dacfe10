package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/**
 * Works on the service's page as a planner does, with one service and one browser for all tests.
 */
class PageIT {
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

  private static final String FITS = "Everything fits";

  private static Launcher ccl;
  private static Service service;
  private static ChromeDriver browser;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    browser = Chromium.start(folder);
    ccl = new Launcher(folder);
    service = new Service(ccl);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (service != null) {
      service.close();
    }
  }

  @BeforeEach
  void openTheExample() {
    browser.get(service.base);
    assertThat(verdict()).isEqualTo(FITS);
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static WebElement labelled(String label) {
    return find("[aria-label='" + label + "']");
  }

  /** Waits for the server's word. */
  private static String verdict() {
    return find("#verdict:is(.fits, .short, .bad)").getText();
  }

  private static String text(String selector) {
    verdict();
    return find(selector).getText();
  }

  private static void type(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }

  private static void press(CharSequence... keys) {
    browser.switchTo().activeElement().sendKeys(keys);
  }

  private static void choose(Path file) {
    find("#open").click();
    find("#file").sendKeys(file.toString());
  }

  private static void open(Path plan) {
    choose(plan);
    find("#opening:not([open])");
  }

  /**
   * Drags with the mouse along the container, as seen from above, between two lengths from the cab.
   */
  private static void drag(int from, int to) {
    browser.executeScript("scrollTo(0, 0)");
    find("[data-view=top]").click();
    browser.executeAsyncScript("requestAnimationFrame(arguments[0])");
    List<Double> ends =
        browser.findElements(By.cssSelector("#view .end")).stream()
            .map(end -> Double.parseDouble(end.getCssValue("left").replace("px", "")))
            .toList();
    // The words CAB and DOOR are 109% of the length apart.
    double pixels = (ends.get(1) - ends.get(0)) / 1.09 / 600;
    new Actions(browser)
        .moveToElement(find("#view canvas"), (int) ((from - 300) * pixels), 0)
        .clickAndHold()
        .moveByOffset((int) ((to - from) * pixels), 0)
        .release()
        .perform();
  }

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
    assertThat(text("#faults")).contains("Box 4 (pallet)", "supported");
    assertThat(text("#legend")).contains("1 at fault");
    find("#undo").click();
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
  void aLateAnswerNeverOverwritesANewerEdit() throws IOException {
    open(ccl.write("morning.json", PLAN));
    browser.executeScript(
        """
        const send = fetch;
        const gate = new Promise((open) => (window.openGate = open));
        window.reviews = 0;
        window.fetch = async (url, init) => {
          const answer = await gate.then(() => send(url, init));
          const value = await answer.json();
          return Object.assign(answer, { json: async () => ((window.reviews += url.includes("edit")), value) });
        };
        """);
    find("#afresh").click();
    type(labelled("Weight of pallet"), "5");
    assertThat(find("#verdict").getText()).isEqualTo("Checking…");
    type(labelled("Quantity of pallet"), "2");

    browser.executeScript("openGate()");
    Launcher.await(
        "the reviews of the search and both edits",
        () -> Long.valueOf(3).equals(browser.executeScript("return reviews")));
    assertThat(verdict()).isEqualTo("1 box not loaded");
    assertThat(labelled("Quantity of pallet").getDomProperty("value")).isEqualTo("2");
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
    assertThat(verdict()).isEqualTo("Not judged");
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
    find("#go").click();
    find("#opening:not([open])");
    assertThat(find("#result-note").getText()).contains("Sztuk = quantity");
    find("#fleet button").click();
    find("#result:not([open])");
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
    find("#opening:not([open])");
    assertThat(text("#message")).contains("Columns used");

    find("#print").click();
    find("#result[open] [data-format=xlsx]").click();
    Launcher.await("the list", () -> Files.exists(ccl.folder.resolve("orders.xlsx")));
    browser.switchTo().frame(find("#report"));
    assertThat(find(".step").getDomProperty("textContent")).contains("At the front wall");
    assertThat(find("#facts").getText()).contains("of 153", "Slagelse");
  }
}
