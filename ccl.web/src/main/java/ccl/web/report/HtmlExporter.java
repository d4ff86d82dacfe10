package ccl.web.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.io.Exporter;
import ccl.api.shipment.Shipment;
import ccl.papers.Papers;
import ccl.web.Resources;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/**
 * Writes the report. Users' text reaches the page as JSON alone, and its scripts set it as text.
 */
@Component
public final class HtmlExporter implements Exporter {
  private static final String THREE = "META-INF/resources/webjars/three/0.181.1/";
  private static final String OWN = "ccl/web/report/";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, String> options;

  public HtmlExporter() {
    this(Map.of());
  }

  private HtmlExporter(Map<String, String> options) {
    this.options = options;
  }

  @Override
  public Exporter with(Map<String, String> options) {
    return new HtmlExporter(Map.copyOf(options));
  }

  /** The page around its data, put together when first needed. */
  private static final class Page {
    static final String[] PARTS =
        Resources.text(OWN + "report.html")
            .replace("@STYLE@", Resources.text(OWN + "report.css"))
            .replace("@MODULES@", modules())
            .split("@CHOICES@|@PAPERS@|@DATA@", 4);

    private static String modules() {
      Map<String, String> modules = new LinkedHashMap<>();
      modules.put("three-core", Resources.text(THREE + "build/three.core.min.js"));
      modules.put(
          "three",
          Resources.text(THREE + "build/three.module.min.js")
              .replace("./three.core.min.js", "three-core"));
      modules.put("orbit", Resources.text(THREE + "examples/jsm/controls/OrbitControls.js"));
      for (String name :
          List.of(
              "load",
              "dom",
              "scene",
              "changes",
              "facts",
              "map",
              "routes",
              "cargo",
              "pallets",
              "pallet-facts",
              "pallet-layers",
              "pallet-view",
              "main")) {
        modules.put(name, Resources.text(OWN + name + ".js"));
      }
      return modules.entrySet().stream()
          .map(
              module ->
                  "\""
                      + module.getKey()
                      + "\": \"data:text/javascript;charset=utf-8;base64,"
                      + Base64.getEncoder().encodeToString(module.getValue().getBytes(UTF_8))
                      + "\"")
          .collect(Collectors.joining(",\n"));
    }
  }

  @Override
  public String ending() {
    return "html";
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    write(Shipment.of(plan), ReportData.of(plan), out);
  }

  @Override
  public void write(Fleet fleet, OutputStream out) throws IOException {
    Shipment whole = Shipment.of(fleet);
    write(
        whole,
        ReportData.of(
            Optional.ofNullable(options.get("only"))
                .flatMap(number -> whole.only(Integer.parseInt(number)).fleet())
                .orElse(fleet)),
        out);
  }

  private void write(Shipment result, Map<String, Object> data, OutputStream out)
      throws IOException {
    PapersHtml papers = new PapersHtml(new Papers(result, options));
    out.write(
        (Page.PARTS[0] + papers.choices() + Page.PARTS[1] + papers.body() + Page.PARTS[2])
            .getBytes(UTF_8));
    // With no "<" in it, no name can end the script element that holds it.
    out.write(JSON.writeValueAsString(data).replace("<", "\\u003c").getBytes(UTF_8));
    out.write(Page.PARTS[3].getBytes(UTF_8));
  }
}
