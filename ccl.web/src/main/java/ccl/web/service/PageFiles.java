package ccl.web.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import ccl.web.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The files of the planner's page: its own, and those that it shares with the report. */
final class PageFiles {
  private static final String OWN = "ccl/web/service/page/";
  private static final String THREE = "META-INF/resources/webjars/three/0.181.1/";
  private static final String PREACT = "META-INF/resources/webjars/preact/10.27.2/";
  private static final List<String> MODULES =
      List.of(
          "actions",
          "api",
          "app",
          "boxes",
          "changes",
          "columns",
          "controls",
          "day",
          "dragging",
          "drafts",
          "files",
          "findings",
          "geometry",
          "handling",
          "late-call",
          "main",
          "map",
          "opening",
          "order",
          "planning",
          "report",
          "rules",
          "session",
          "stage",
          "steps",
          "stops",
          "storage",
          "store",
          "vehicle",
          "vehicle-kinds",
          "words");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "json",
          "application/json");

  private PageFiles() {}

  static Map<String, Supplier<Reply>> byPath() {
    Map<String, Supplier<Reply>> files = new HashMap<>();
    files.put("/", file(OWN + "index.html"));
    files.put("/page/page.css", file(OWN + "page.css"));
    files.put("/page/example.json", file(OWN + "example.json"));
    MODULES.forEach(name -> files.put("/page/" + name + ".js", file(OWN + name + ".js")));
    for (String name : List.of("dom.js", "load.js", "map.js", "scene.js")) {
      files.put("/page/shared/" + name, file("ccl/web/report/" + name));
    }
    for (String name : List.of("three.core.min.js", "three.module.min.js")) {
      files.put("/page/shared/" + name, file(THREE + "build/" + name));
    }
    files.put(
        "/page/shared/OrbitControls.js", file(THREE + "examples/jsm/controls/OrbitControls.js"));
    files.put("/page/shared/preact.js", file(PREACT + "dist/preact.module.js"));
    files.put("/page/shared/hooks.js", file(PREACT + "hooks/dist/hooks.module.js"));
    return files;
  }

  private static Supplier<Reply> file(String resource) {
    String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + ";charset=utf-8";
    return () -> new Reply(200, type, Resources.text(resource).getBytes(UTF_8));
  }
}
