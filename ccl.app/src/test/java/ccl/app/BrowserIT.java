package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Opens the report in headless Chromium, where there is one. */
class BrowserIT {
  private static final String HOSTILE = "</script><img src=x onerror=document.title='owned'>";

  private Launcher ccl;
  private ChromeDriver browser;

  @BeforeEach
  void start(@TempDir Path folder) {
    browser = Chromium.start(folder);
    ccl = new Launcher(folder);
  }

  @AfterEach
  void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  @Test
  void theReportStepsThroughALoadAndShowsHostileNamesAsText() throws IOException {
    ccl.write(
        "order.json",
        """
        {"name": "%1$s", "container": "100x50x50", "route": ["%1$s", "Ry"],
         "rules": {"axle-load": {"front": {"x": 0, "max": 900}, "rear": {"x": 100, "max": 900}}},
         "items": [{"id": "%1$s", "length": 50, "width": 50, "height": 25, "quantity": 2, "stop": "Ry", "weight": 100},
                   {"id": "<b>cube</b>", "length": 50, "width": 50, "height": 50}, {"id": "<i>pole</i>", "length": 500, "width": 1, "height": 1}]}
        """
            .formatted(HOSTILE));
    assertThat(ccl.run("solve", "order.json", "--prefer", "none", "-o", "plan.html").status())
        .isZero();

    browser.get(ccl.folder.resolve("plan.html").toUri().toString());

    assertThat(find(".step b").getDomProperty("textContent")).isEqualTo("2 × " + HOSTILE);
    assertThat(browser.getTitle()).isEqualTo(HOSTILE);
    assertThat(find("#facts").getText()).contains("<i>pole</i>", "Centre of gravity", "Ry 150 50");
    assertThat(browser.executeScript("return document.querySelectorAll('img[src=x], i').length"))
        .isEqualTo(0L);

    find("#leg-on").click();
    find("#leg-on").click();
    assertThat(find("#leg-text").getText()).isEqualTo("At Ry: take off 2 boxes");
    assertThat(find("#view").getDomAttribute("data-boxes")).isEqualTo("2");

    find("#step-back").click();
    assertThat(find("#view").getDomAttribute("data-boxes")).isEqualTo("3");
    new Actions(browser).moveToElement(find("#view canvas"), 40, 0).perform();
    assertThat(find("#details").getText()).contains("<b>cube</b>", "50 × 50 × 50 cm");

    find("#step-back").click();
    assertThat(find("#step-text").getText()).isEqualTo("Step 1 of 2: 2 × " + HOSTILE);
  }

  @Test
  void aPalletOpensFromTheVehicleAndIsPrintedOnceForItsKind() throws IOException {
    ccl.write(
        "order.json",
        """
        {"container": "240x80x100", "route": ["Ry"],
         "pallet": {"length": 120, "width": 80, "height": 60, "deck": 15, "tare": 20},
         "items": [{"id": "<i>tea</i>", "length": 40, "width": 40, "height": 20, "quantity": 36, "weight": 5}]}
        """);
    assertThat(ccl.run("solve", "order.json", "--effort", "20", "-o", "plan.html").status())
        .isZero();
    browser.get(ccl.folder.resolve("plan.html").toUri().toString());
    assertThat(find("#facts").getText()).contains("Pallets 2 of 2", "Cartons on them 36 of 36");

    new Actions(browser).moveToElement(find("#view canvas"), 40, 0).click().perform();
    assertThat(find("#pallet-facts").getText())
        .contains("P1 <i>tea</i>", "2 pallets", "Stop Ry", "75 cm", "110 kg", "18, in 3 layers");
    find("#layer-back").click();
    find("#layer-back").click();
    assertThat(find("#layer-text").getText()).isEqualTo("Layer 2 of 3: 6 A");
    assertThat(find("#pallet-view").getDomAttribute("data-cartons")).isEqualTo("12");

    find("#pallet-back").click();
    assertThat(find("#pallet").isDisplayed()).isFalse();
    find("#facts .link").sendKeys(Keys.ENTER);
    assertThat(find("#pallet").isDisplayed()).isTrue();

    find("#papers [value=pallets]").click();
    assertThat(browser.findElements(By.cssSelector("#pages > :not([hidden])")))
        .singleElement()
        .extracting(page -> page.getDomProperty("textContent"), STRING)
        .contains("Build 2 of these", "Layers 1–3");
  }

  @Test
  void aNoticeIsListedPrintedAtItsStopAndMarkedFromItsLegOn() throws IOException {
    ccl.write(
        "order.json",
        """
        {"container": "160x100x160", "route": ["Ry", "Aars"], "items": [
          {"id": "window", "length": 20, "width": 100, "turn": false, "height": 150, "quantity": 3, "stop": "Aars", "weight": 40},
          {"id": "crate", "length": 100, "width": 100, "height": 140, "weight": 200}]}
        """);
    String text = "After Ry, strap the 3 x window of step 1: they stand free toward the rear.";
    assertThat(ccl.run("solve", "order.json", "-o", "plan.html").out()).contains(text, "3 deep");
    browser.get(ccl.folder.resolve("plan.html").toUri().toString());
    assertThat(find(".step").getDomProperty("textContent")).contains("3 × window", "3 deep");
    assertThat(find(".drop .notice").getText())
        .isEqualTo("Strap 3 × window: free toward the rear.");
    assertThat(find("#view").getDomAttribute("data-striped")).isEqualTo("0");
    find("#facts .notice").click();
    assertThat(find("#leg-text").getText()).startsWith("At Aars");
    assertThat(find("#view").getDomAttribute("data-striped")).isEqualTo("3");
  }
}
