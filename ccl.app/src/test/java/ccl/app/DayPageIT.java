package ccl.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Works on a whole day as a dispatcher does. */
class DayPageIT extends PageFixture {
  private static final String DAY =
      """
      Stop,Latitude,Longitude,Window,Item,Quantity,Length (cm),Width (cm),Height (cm),Weight (kg)
      Depot,55.6,12.4,06:00-18:00,,,,,,
      North,55.9,12.4,08:00-12:00,Bricks,2,100,80,60,450
      Far north,56.0,12.4,08:00-14:00,Lamps,4,60,40,40,5
      South,55.3,12.4,08:00-12:00,Tiles,2,100,80,60,450
      """;

  private static String trip(String stop) {
    return ".trip:has([data-stop='" + stop + "'])";
  }

  private static void move(String stop, String toThatOf) {
    new Actions(browser)
        .dragAndDrop(find("[data-stop='" + stop + "']"), find(trip(toThatOf) + " h2"))
        .perform();
  }

  @Test
  void aDayIsRoutedChangedReloadedAndPrinted() throws IOException {
    choose(ccl.write("day.csv", DAY));
    pick("#task", "route");
    pick("[name=preset]", "van");
    planIt();
    assertThat(text(trip("North"))).contains("Far north").doesNotContain("South");
    assertThat(find("#map").findElements(org.openqa.selenium.By.tagName("polyline"))).hasSize(2);

    move("North", "South");
    assertThat(text("#error")).contains("cannot take North", "over its payload");
    move("Far north", "South");
    assertThat(text("#live")).contains("It loads, and is on time at");
    assertThat(text(trip("South"))).contains("Far north");
    find("#undo").click();
    assertThat(text(trip("South"))).doesNotContain("Far north");

    find(trip("South") + " .split button").click();
    type(labelled("Quantity of Tiles"), "1");
    assertThat(text("#totals")).contains("1 of 1");
    find("#view").sendKeys(Keys.ESCAPE);
    find("#to-day").click();

    find(trip("North") + " [type=checkbox]").click();
    verdict();
    find("#call").click();
    find("#call-stop").sendKeys("Harbour");
    find("#call-at").sendKeys("55.35, 12.45");
    find("#call-item").sendKeys("Pump");
    find("#call-size").sendKeys("80 x 60 x 50", Keys.ENTER);
    assertThat(text(trip("Harbour"))).contains("South", "changed");

    find("[data-kept=true]");
    browser.navigate().refresh();
    assertThat(text(trip("Harbour"))).contains("South");
    assertThat(find(trip("North") + " [type=checkbox]").isSelected()).isTrue();
    assertThat(service.send("v1/verify", saved()).body()).contains("\"valid\":true");

    find("#print").click();
    find("#result[open]");
    String pdf =
        new String(
            Base64.getDecoder()
                .decode(
                    (String) browser.executeCdpCommand("Page.printToPDF", Map.of()).get("data")),
            StandardCharsets.ISO_8859_1);
    assertThat(pdf.split("/Type /Page\\b", -1))
        .as("an overview, and each vehicle's papers")
        .hasSizeGreaterThan(5);
    assertThat(
            (String)
                browser.executeScript(
                    "return"
                        + " document.querySelector('#papers').shadowRoot.querySelector('#pages').textContent"))
        .contains("Harbour", "on the floor");
  }
}
