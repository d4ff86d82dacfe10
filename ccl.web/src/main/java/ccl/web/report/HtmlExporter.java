package ccl.web.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.api.Fleet;
import ccl.api.Plan;
import ccl.api.io.Exporter;
import ccl.web.Resources;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The page around its data, put together when first needed. */
  private static final class Page {
    static final String[] HALVES =
        Resources.text(OWN + "report.html")
            .replace("@STYLE@", Resources.text(OWN + "report.css"))
            .replace("@MODULES@", modules())
            .split("@DATA@", 2);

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
              "pictures",
              "map",
              "routes",
              "sheet",
              "cargo",
              "pallets",
              "pallet-facts",
              "pallet-layers",
              "pallet-sheet",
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
    write(ReportData.of(plan), out);
  }

  @Override
  public void write(Fleet fleet, OutputStream out) throws IOException {
    write(ReportData.of(fleet), out);
  }

  private static void write(Map<String, Object> data, OutputStream out) throws IOException {
    out.write(Page.HALVES[0].getBytes(UTF_8));
    // With no "<" in it, no name can end the script element that holds it.
    out.write(JSON.writeValueAsString(data).replace("<", "\\u003c").getBytes(UTF_8));
    out.write(Page.HALVES[1].getBytes(UTF_8));
  }
}
