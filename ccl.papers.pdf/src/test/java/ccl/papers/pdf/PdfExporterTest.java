package ccl.papers.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ccl.api.Budget;
import ccl.api.Container;
import ccl.api.Fleet;
import ccl.api.Item;
import ccl.api.Leftover;
import ccl.api.Pallet;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.Vehicle;
import ccl.api.VehicleKind;
import ccl.api.pallets.Palletiser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfExporterTest {
  private static final Map<String, String> DATED = Map.of("date", "2027-03-31");
  private static final Container VAN = Container.of(200, 100, 100);

  /** Two vans take four of the five crates of Ry, and nothing takes the mast. */
  private static final Problem ORDER =
      Problem.builder()
          .name("Tuesday")
          .container(VAN)
          .vehicles(List.of(Vehicle.of("van", VAN.kind(VehicleKind.UNKNOWN.tare(1500))).count(2)))
          .route(List.of("Ry", "Aars"))
          .item(
              Item.of("crate (row 7)", 90, 100, 100)
                  .quantity(5)
                  .weight(100.004)
                  .data("Phone", "12 34")
                  .data("netWeight", "90"))
          .item(Item.of("mast", 900, 10, 10))
          .item(Item.of("tea", 10, 10, 10).quantity(3).stop(2).weight(1))
          .build();

  private static final Fleet FLEET = Solver.create().pack(ORDER, Budget.ofEffort(200));

  private static List<String> pages(Fleet fleet, Map<String, String> options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new PdfExporter().with(options).write(fleet, out);
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        PDFTextStripper text = new PDFTextStripper();
        text.setStartPage(page);
        text.setEndPage(page);
        pages.add(text.getText(document).replaceAll("[\\s\\h]+", " "));
      }
    }
    return pages;
  }

  private static String paper(String vehicle, String title) throws IOException {
    return pages(FLEET, DATED).stream()
        .filter(page -> page.startsWith(vehicle + " " + title))
        .collect(Collectors.joining());
  }

  private static int sum(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .sum();
  }

  @Test
  void eachBoxAndEachLeftoverIsOnItsVehiclesPapersOnce() throws IOException {
    assertThat(FLEET.plans()).hasSize(2);
    for (int i = 0; i < 2; i++) {
      String vehicle = "Vehicle " + (i + 1) + " (van)";
      String loading = paper(vehicle, "Loading sheet");
      String delivery = paper(vehicle, "Delivery list");
      for (Item item : ORDER.items()) {
        String name = item.id().split(" ", -1)[0];
        int aboard =
            (int)
                FLEET.plans().get(i).placements().stream()
                    .filter(box -> box.item().equals(item.id()))
                    .count();
        int left =
            FLEET.left().stream()
                .filter(entry -> entry.item().equals(item.id()))
                .mapToInt(Leftover::quantity)
                .sum();
        assertThat(sum(loading, "(?<!Strap )\\b(\\d+) × " + name)).as(name).isEqualTo(aboard);
        assertThat(sum(delivery, "(?<!SHORT: |brings |Strap )\\b(\\d+) × " + name))
            .as(name)
            .isEqualTo(aboard);
        assertThat(sum(delivery, "SHORT: (\\d+) × " + name)).as(name).isEqualTo(left);
      }
      assertThat(delivery)
          .contains("Phone: 12 34", "Vehicle " + (2 - i) + " (van) brings 2 × crate", "Signature")
          .doesNotContain("(row");
      assertThat(paper(vehicle, "Packing list"))
          .contains("crate 90 × 100 × 100 2 180 200", "1,500", "Gross mass 1,70");
    }
    assertThat(paper("All vehicles", "Overview")).contains("Ry 1 × mast", "Ry 1 × crate");
  }

  @Test
  void everyPageHasItsDateAndNumberInTheLanguage() throws IOException {
    assertThat(pages(FLEET, Map.of("date", "2027-03-31", "lang", "da", "print", "2")))
        .hasSizeGreaterThan(2)
        .allMatch(
            page ->
                page.matches("Bil 2 \\(van\\) \\S+ Tuesday · 31\\.03\\.2027 side \\d af \\d .*"));
  }

  @Test
  void onePalletIsPrintedAlone() throws IOException {
    Problem cartons =
        Problem.builder()
            .container(VAN)
            .pallet(Pallet.of(120, 80, 60))
            .item(Item.of("tea", 40, 40, 20).quantity(20))
            .build();
    Fleet pallets = Palletiser.create().palletise(cartons, Budget.ofEffort(20));

    assertThat(pages(pallets, Map.of("print", "P1")))
        .singleElement()
        .asString()
        .contains("Pallet sheet", "18 cartons", "Layers 1–3: 6 A");
    assertThatThrownBy(() -> pages(pallets, Map.of("print", "P9"))).hasMessageContaining("P1, P2");
  }

  @Test
  void aNameInAnyScriptOrOfAnyLengthIsWritten() throws IOException {
    Problem order =
        Problem.builder()
            .container(VAN)
            .item(Item.of("Łódź чай 茶\t" + "x".repeat(5000), 10, 10, 10))
            .build();

    assertThat(String.join("", pages(Solver.create().pack(order, Budget.ofEffort(1)), DATED)))
        .contains("Łódź чай");
  }
}
