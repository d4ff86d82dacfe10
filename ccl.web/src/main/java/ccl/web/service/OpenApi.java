package ccl.web.service;

import ccl.runtime.option.Option;
import ccl.web.Resources;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** The OpenAPI document: bodies and answers from its file, and parameters from the options. */
final class OpenApi {
  private OpenApi() {}

  static JsonNode of(Map<String, Endpoint> endpoints) {
    JsonNode document;
    try {
      document = Reply.JSON.readTree(Resources.text("ccl/web/service/openapi.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    endpoints.forEach(
        (path, endpoint) -> {
          ArrayNode parameters =
              ((ObjectNode) document.required("paths").required(path).required("post"))
                  .putArray("parameters");
          endpoint.options().forEach(option -> describe(option, parameters.addObject()));
        });
    return document;
  }

  private static void describe(Option<?> option, ObjectNode parameter) {
    ObjectNode schema =
        parameter
            .put("name", option.name())
            .put("in", "query")
            .put("description", option.help())
            .putObject("schema");
    switch (option.form()) {
      case TEXT -> schema.put("type", "string");
      case NUMBER -> schema.put("type", "integer");
      case FLAG -> schema.put("type", "boolean");
      case REPEATABLE -> schema.put("type", "array").putObject("items").put("type", "string");
    }
  }
}
