package ccl.io.json;

import ccl.api.io.Exporter;
import org.osgi.service.component.annotations.Component;

/** Writes one line of a stream, in which a plan leaves its problem out. */
@Component(service = Exporter.class)
public final class JsonLineExporter extends JsonExporter {
  @Override
  public String ending() {
    return "jsonl";
  }

  @Override
  boolean standsAlone() {
    return false;
  }
}
