package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** A service and a browser for a class of tests, each of which begins at the page's example. */
abstract class PageFixture {
  static final String FITS = "Everything fits";
  static final String CLOSED = "body:not(:has(dialog))";

  static Launcher ccl;
  static Service service;
  static ChromeDriver browser;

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
    browser.get("about:blank");
    browser.executeCdpCommand(
        "Storage.clearDataForOrigin",
        Map.of("origin", service.base.replaceFirst("/$", ""), "storageTypes", "indexeddb"));
    browser.get(service.base);
    assertThat(verdict()).isEqualTo(FITS);
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static WebElement labelled(String label) {
    return find("[aria-label='" + label + "']");
  }

  /** Waits for the server's word. */
  static String verdict() {
    return find("#verdict:is(.fits, .short, .bad)").getText();
  }

  static String text(String selector) {
    verdict();
    return find(selector).getText();
  }

  static void type(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }

  static void press(CharSequence... keys) {
    browser.switchTo().activeElement().sendKeys(keys);
  }

  static void choose(Path file) {
    find("#open").click();
    find("#file").sendKeys(file.toString());
  }

  static void open(Path plan) {
    choose(plan);
    find(CLOSED);
  }

  /**
   * Drags with the mouse along the container, as seen from above, between two lengths from the cab.
   */
  static void drag(int from, int to) {
    dragAt(from, to, 0);
  }

  /** Does the same, so far to the left of the middle line. */
  static void dragAt(int from, int to, int left) {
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
        .moveToElement(find("#view canvas"), (int) ((from - 300) * pixels), (int) (left * pixels))
        .clickAndHold()
        .moveByOffset((int) ((to - from) * pixels), 0)
        .release()
        .perform();
  }

  /** Saves, and returns the file's text. */
  static String saved() throws IOException {
    Set<Path> before = downloads();
    find("#save").click();
    Launcher.await("the saved plan", () -> !before.containsAll(downloads()));
    Path file =
        downloads().stream().filter(each -> !before.contains(each)).findFirst().orElseThrow();
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  private static Set<Path> downloads() {
    return Stream.of(ccl.folder.toFile().listFiles())
        .filter(file -> file.getName().endsWith(".json") && file.length() > 0)
        .map(File::toPath)
        .collect(Collectors.toSet());
  }

  static void pick(String list, String value) {
    find(list + " [value='" + value + "']").click();
  }

  /** Plans what is chosen in the Open window, and stops at the first result. */
  static void planIt() {
    find("#go").click();
    find(CLOSED);
    browser.executeScript("document.querySelector('#stop')?.click()");
    verdict();
  }
}
