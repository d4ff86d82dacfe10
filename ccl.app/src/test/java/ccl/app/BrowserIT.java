package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Opens the report and the service's page in headless Chromium, where there is one. */
class BrowserIT {
  private static final String HOSTILE = "</script><img src=x onerror=document.title='owned'>";

  private Launcher ccl;
  private ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeEach
  void start(@TempDir Path folder) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.out.println(
          "SKIPPED: a browser test, for want of chromium and chromedriver on the PATH.");
    }
    assumeTrue(chromium.isPresent() && driver.isPresent());
    ccl = new Launcher(folder);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--window-size=1300,900",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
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

    assertThat(find(".step b").getText()).isEqualTo(HOSTILE);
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
    assertThat(find(".step").getText()).contains("3 deep");
    assertThat(find(".drop .notice").getText()).isEqualTo(text);
    assertThat(find("#view").getDomAttribute("data-striped")).isEqualTo("0");
    find("#facts .notice").click();
    assertThat(find("#leg-text").getText()).startsWith("At Aars");
    assertThat(find("#view").getDomAttribute("data-striped")).isEqualTo("3");
  }

  @Test
  void aPlannerPicksEachColumnsMeaningOverAPreview() throws IOException {
    Path sheet =
        ccl.write("order.csv", "Towar;Dlugosc;Szerokosc;Wysokosc;Sztuk\n<b>kosz</b>;120;80;90;7\n");
    try (Service service = new Service(ccl)) {
      browser.get(service.base);
      find("#vehicle option[value=curtain-sider]").click();
      find("#file").sendKeys(sheet.toString());
      assertThat(find("#columns tr:nth-child(3)").getText()).contains("<b>kosz</b>", "120");
      Map.of("Dlugosc", "length", "Szerokosc", "width", "Wysokosc", "height", "Sztuk", "quantity")
          .forEach(
              (heading, meaning) -> {
                String list = "[aria-label='Meaning of " + heading + "']";
                find(list + " [value=" + meaning + "]").click();
                find(list + ":not(.ignored)");
              });
      find("#go").click();
      Launcher.await("the plan", () -> find("#message").getText().contains("Sztuk = quantity"));
      browser.switchTo().frame(find("#report"));
      assertThat(find("#facts").getText()).contains("7 of 7");
    }
  }

  @Test
  void thePageGoesFromUploadToReport() throws IOException {
    try (Service service = new Service(ccl)) {
      browser.get(service.base);
      find("#vehicle option[value=curtain-sider]").click();
      find("#file").sendKeys(Launcher.ROOT.resolve("examples/orders.csv").toString());
      find("#go").click();

      Launcher.await(
          "the notes on the sheet", () -> find("#message").getText().contains("Columns used"));
      assertThat(find("[data-format=xlsx]").isDisplayed()).isTrue();
      browser.switchTo().frame(find("#report"));
      assertThat(find(".step").getText()).contains("At the front wall");
      assertThat(find("#facts").getText()).contains("of 153", "Slagelse");
    }
  }
}
