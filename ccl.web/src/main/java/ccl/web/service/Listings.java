package ccl.web.service;

import ccl.api.Catalog;
import ccl.api.Container;
import ccl.api.LengthUnit;
import ccl.api.Units;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.api.rule.Property;
import ccl.api.rule.RuleSpec;
import ccl.runtime.host.Services;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is deployed, as JSON. */
record Listings(Services services) {
  Reply health() {
    return Reply.json(Map.of("status", "ok", "rules", services.solver().catalog().rules().size()));
  }

  Reply rules() {
    Catalog catalog = services.solver().catalog();
    return Reply.json(
        Map.of(
            "rules",
            specs(catalog.rules()),
            "versions",
            catalog.rules().stream()
                .map(rule -> rule.value().name())
                .collect(
                    Collectors.toMap(name -> name, name -> catalog.versionOf(name).orElse(""))),
            "preferences",
            specs(catalog.preferences()),
            "profiles",
            catalog.profiles().stream()
                .map(
                    entry ->
                        Map.of(
                            "name",
                            entry.value().name(),
                            "summary",
                            entry.value().summary(),
                            "rules",
                            entry.value().rules(),
                            "preferences",
                            entry.value().preferences(),
                            "bundle",
                            entry.bundle()))
                .toList(),
            "strategies",
            catalog.strategies().stream().map(Catalog.Entry::value).toList()));
  }

  private static List<Map<String, Object>> specs(List<Catalog.Entry<RuleSpec>> entries) {
    return entries.stream()
        .map(
            entry ->
                Map.of(
                    "name",
                    entry.value().name(),
                    "summary",
                    entry.value().summary(),
                    "role",
                    entry.value().role().orElse(""),
                    "settings",
                    properties(entry.value().settings()),
                    "attributes",
                    properties(entry.value().attributes()),
                    "vehicleAttributes",
                    properties(entry.value().vehicleAttributes()),
                    "bundle",
                    entry.bundle()))
        .toList();
  }

  private static List<Map<String, Object>> properties(List<Property<?>> properties) {
    return properties.stream().map(Listings::property).toList();
  }

  private static Map<String, Object> property(Property<?> property) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", property.name());
    data.put("summary", property.summary());
    data.put("type", property.describe());
    data.put("code", property.type().name().toLowerCase(Locale.ROOT));
    property.defaultValue().ifPresent(value -> data.put("default", value));
    return data;
  }

  Reply containers() {
    return Reply.json(
        services.one(Presets.class).all().stream()
            .map(
                preset ->
                    Map.of(
                        "name",
                        preset.name(),
                        "summary",
                        preset.summary(),
                        "size",
                        size(preset),
                        "metres",
                        metres(preset)))
            .toList());
  }

  /** They have a path of their own, as clients take each of the containers for a vehicle. */
  Reply pallets() {
    return Reply.json(
        services.one(Presets.class).pallets().stream().map(Listings::pallet).toList());
  }

  private static Map<String, Object> pallet(PalletPreset pallet) {
    Preset space =
        new Preset(pallet.name(), pallet.summary(), pallet.pallet().loadSpace(), pallet.units());
    return Map.of(
        "name",
        space.name(),
        "summary",
        space.summary(),
        "size",
        size(space),
        "metres",
        metres(space));
  }

  private static String size(Preset preset) {
    return preset.container() + " " + preset.units().orElse(Units.DEFAULT).length().symbol();
  }

  private static List<Double> metres(Preset preset) {
    Container inside = preset.container();
    LengthUnit unit = preset.units().orElse(Units.DEFAULT).length();
    return Stream.of(inside.length(), inside.width(), inside.height())
        .map(side -> LengthUnit.M.from(side, unit))
        .toList();
  }
}
