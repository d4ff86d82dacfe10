package ccl.io.json;

import static ccl.io.json.Layouts.number;

import ccl.api.Pallet;
import ccl.api.Units;
import ccl.api.io.Presets;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** An empty pallet, both ways. */
final class PalletJson {
  private static final String KEY = "pallet";

  private PalletJson() {}

  /** Reads a problem's pallet: a preset's name, a preset with changes, or all of its own. */
  static Optional<Pallet> of(
      Fields problem, Presets presets, Units units, Consumer<String> warnings) {
    Optional<JsonNode> given = problem.get(KEY);
    if (given.filter(JsonNode::isTextual).isPresent()) {
      return problem.word(KEY, presets::pallet).map(preset -> preset.in(units));
    }
    given.ifPresent(
        node -> problem.check(KEY, node, node.isObject(), "a preset's name, or an object"));
    return problem
        .object(KEY)
        .map(
            fields ->
                fields
                    .word("preset", presets::pallet)
                    .map(preset -> changed(preset.in(units), fields, warnings))
                    .orElseGet(() -> read(fields, warnings)));
  }

  static Pallet read(Fields fields, Consumer<String> warnings) {
    return changed(
        Pallet.of(
            fields.requireNumber("length"),
            fields.requireNumber("width"),
            fields.requireNumber("height")),
        fields,
        warnings);
  }

  private static Pallet changed(Pallet usual, Fields fields, Consumer<String> warnings) {
    Pallet pallet =
        Pallet.of(
                fields.number("length").orElse(usual.length()),
                fields.number("width").orElse(usual.width()),
                fields.number("height").orElse(usual.height()))
            .maxWeight(fields.number("maxWeight").orElse(usual.maxWeight()))
            .deck(fields.number("deck").orElse(usual.deck()))
            .tare(fields.number("tare").orElse(usual.tare()))
            .overhang(fields.number("overhang").orElse(usual.overhang()))
            .stackable(fields.flag("stackable").orElse(usual.isStackable()));
    fields.warnOfRest(warnings);
    return pallet;
  }

  static void write(Pallet pallet, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(KEY);
    ContainerJson.size(json, pallet.length(), pallet.width(), pallet.height());
    if (Double.isFinite(pallet.maxWeight())) {
      number(json, "maxWeight", pallet.maxWeight());
    }
    number(json, "deck", pallet.deck());
    number(json, "tare", pallet.tare());
    number(json, "overhang", pallet.overhang());
    if (!pallet.isStackable()) {
      json.writeBooleanField("stackable", false);
    }
    json.writeEndObject();
  }
}
