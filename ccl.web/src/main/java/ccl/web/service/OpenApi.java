package ccl.web.service;

import ccl.runtime.option.Option;
import ccl.web.Resources;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The OpenAPI document: bodies and answers from its file, and parameters from the options. */
final class OpenApi {
  /** The file formats that have a JSON schema. */
  static final List<String> FORMATS = List.of("problem", "plan", "fleet");

  private OpenApi() {}

  static JsonNode of(Map<String, Endpoint> endpoints) {
    ObjectNode document = read("openapi.json");
    ObjectNode schemas = (ObjectNode) document.required("components").required("schemas");
    for (String format : FORMATS) {
      include(format, schemas);
    }
    // A request may leave its container to a parameter.
    schemas.set(
        "order",
        ((ObjectNode) schemas.required("problem"))
            .deepCopy()
            .put("title", "order")
            .without("anyOf"));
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

  /** Copies a format's schema and its parts in, so that a saved document needs no other file. */
  private static void include(String format, ObjectNode schemas) {
    ObjectNode schema = read(format + ".schema.json");
    for (JsonNode referring : schema.findParents("$ref")) {
      String target = referring.required("$ref").asText();
      String name =
          target.equals("#") ? format : target.replaceFirst(".*/", "").replace(".schema.json", "");
      ((ObjectNode) referring).put("$ref", "#/components/schemas/" + name);
    }
    if (schema.get("$defs") instanceof ObjectNode parts) {
      schemas.setAll(parts);
    }
    schemas.set(format, schema.without(List.of("$schema", "$defs")));
  }

  private static ObjectNode read(String resource) {
    try {
      return (ObjectNode) Reply.JSON.readTree(Resources.text("ccl/web/service/" + resource));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
