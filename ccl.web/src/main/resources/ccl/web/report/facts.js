// The figures beside the view, and at the head of the printed sheet.
import { aboardText } from "changes";
import { cargoText } from "cargo";
import { chip, count, el, number, section, table } from "dom";
import { palletLinks, palletVerdict } from "pallet-facts";

export const stopLabel = (stop) => [chip(stop), stop.name];

export const advice = (notice) => el("p", "notice", notice.text);

/** Takes what shows a notice in the view, and what opens a pallet. Without the first, the notices that the steps and stops carry are left out. */
export function facts(report, load, showNotice, openPallet) {
  const notices = load?.notices.filter((notice) => showNotice || !notice.boxes.length || notice.boxes.at(-1).step.number <= load.stepsAboard) ?? [];
  const axles = load?.rules["axle-load"];
  const line = (entry, style) => Object.assign(el(showNotice && entry.boxes.length ? "button" : "p", style, entry.text), { onclick: () => entry.boxes.length && showNotice?.(entry) });
  return [
    load?.faults.length > 0 && section("Faults", load.faults.map((fault) => line(fault, "notice")),
      showNotice && el("p", "quiet", "The boxes at fault are striped in the view.")),
    (load?.changes || load?.stepsAboard > 0) && section("Since the earlier plan",
      el("p", "", [aboardText(load), load.changes && `${count(load.changes.kept, "box keeps its", "boxes keep their")} place.`].filter(Boolean).join(" ")),
      load.changes?.entries.map((entry) => line(entry, "notice change"))),
    notices.length > 0 && section("For the crew",
      notices.map((notice) => Object.assign(el(showNotice ? "button" : "p", "notice", notice.text), { onclick: () => showNotice?.(notice) })),
      showNotice && el("p", "quiet", "Such boxes are striped in the view. This is advice, and no lashing calculation.")),
    load && section("Totals", totals(load)),
    report.left.length > 0 && section("Left behind", table(["Item", report.pallets ? ">Count" : ">Boxes", "Why"], report.left)),
    load && section("Stops, in visiting order", stops(load)),
    openPallet && report.pallets?.kinds.length > 0 && section("Pallets", palletLinks(report.pallets, load, openPallet)),
    axles && section("Axle loads from the cargo", axleTable(load, axles)),
    report.warnings.length > 0 && section("Warnings", report.warnings.map((text) => el("p", "alert", text))),
  ].filter(Boolean);
}

function totals(load) {
  const { ordered, fill, weight, metres, centre: at } = load.totals;
  const payload = load.payload === undefined ? "" : ` of ${number(load.payload, 1)}`;
  const rough = (value) => `${number(value, load.metres > 0.1 ? 2 : 0)} ${load.length}`;
  return table(["", ""], [
    ...(load.cargo ? cargoRows(load.cargo) : [["Boxes", `${number(load.boxes.length)} of ${number(ordered)}`]]),
    ["Fill", `${number(100 * fill, 1)}%`],
    ["Weight", `${number(weight, 1)}${payload} ${load.weight}`],
    ["Loading metres", `${number(metres, 2)} of ${number(load.size[0] * load.metres, 2)}`],
    ["Inside", `${load.size.map((side) => number(side)).join(" × ")} ${load.length}`],
    load.door && ["Door", `${load.door.map((side) => number(side)).join(" × ")} ${load.length}`],
    at.length > 0 && ["Centre of gravity\u00a0◆", `${rough(at[0])} from the cab, ${rough(at[1])} from the left, ${rough(at[2])} up`],
    ["Rules", Object.keys(load.rules).join(", ") || "none: boxes may float"],
  ].filter(Boolean).map(([name, value]) => [el("span", "name", name), value]));
}

function cargoRows({ loaded, ordered }) {
  return [["Pallets", "pallets"], ["Cartons on them", "cartons"], ["Loose boxes", "loose"]]
    .filter(([, key]) => ordered[key])
    .map(([name, key]) => [name, `${number(loaded[key])} of ${number(ordered[key])}`]);
}

function stops(load) {
  if (load.cargo) {
    return table(["Stop", "Gets", `>${load.weight}`], load.stops.map((stop) => [el("div", "stop", stopLabel(stop)), cargoText(stop.cargo), number(stop.weight, 1)]));
  }
  return table(["Stop", ">Boxes", `>${load.weight}`], load.stops.map((stop) => [stopLabel(stop), number(stop.boxes.length), number(stop.weight, 1)]));
}

function axleTable(load, axles) {
  const limit = (name, key) => (axles[name][key] === undefined ? "" : number(axles[name][key], 1));
  const rows = load.legs.filter((stop) => stop.axles).map((stop) => [stopLabel(stop), number(stop.axles.front, 1), number(stop.axles.rear, 1)]);
  rows.push([el("b", "", "Most allowed"), limit("front", "max"), limit("rear", "max")]);
  if (limit("front", "min") || limit("rear", "min")) rows.push([el("b", "", "Least allowed"), limit("front", "min"), limit("rear", "min")]);
  return table(["On the way to", `>Front, ${load.weight}`, `>Rear, ${load.weight}`], rows);
}

export function verdict(report) {
  const faults = report.loads.concat(report.pallets?.kinds ?? []).flatMap((each) => each.faults).length;
  if (faults) return `✕ Not valid, with ${count(faults, "fault", "faults")}. Do not load it.`;
  if (report.pallets?.alone) return palletVerdict(report.pallets);
  const left = report.left.reduce((boxes, [, quantity]) => boxes + quantity, 0);
  const words = [];
  if (report.fleet) {
    words.push(count(report.vehicles, "vehicle", "vehicles") + (report.vehicles < report.loads.length ? ` on ${report.loads.length} trips` : "") + (report.lowerBound ? ` (at least ${report.lowerBound} needed).` : "."));
    if (report.cost !== undefined) words.push(`Cost ${number(report.cost, report.routes ? 2 : 3)}.`);
    if (report.distance !== undefined) words.push(`Distance ${number(report.distance, 2)}${report.routes?.unit ?? ""}.`);
  }
  if (!left) words.push("✓ Everything fits.");
  else words.push(report.pallets ? `✕ Left behind: ${cargoText(report.pallets.left)}.` : `✕ ${count(left, "box is", "boxes are")} left behind.`);
  if (report.verdict === "unknown") words.push("No complete load was found, and none is ruled out.");
  return [...words, report.reason].filter(Boolean).join(" ");
}

export function details(load, box) {
  const size = [box.dx, box.dy, box.dz].map((side) => number(side)).join(" × ");
  const attributes = Object.entries(box.item.attributes)
    .filter(([name, value]) => value !== false && !(box.pallet && name === "maxLoad"))
    .map(([name, value]) => (value === true ? name : `${name} ${JSON.stringify(value)}`));
  return [
    el("b", "", box.item.id),
    el("div", "", stopLabel(box.stop), `, step ${box.step.number}, ${box.pallet ? count(box.pallet.cartons.length, "carton", "cartons") : `box ${box.index + 1}`}`, box.step.number <= load.stepsAboard ? ", aboard" : box.state && `, ${box.state}`),
    el("div", "", `${size} ${load.length}, ${number(box.item.weight, 1)} ${load.weight}`),
    el("div", "", `${number(box.x)} from the cab, ${number(box.y)} from the left, ${number(box.z)} up`),
    el("div", "", attributes.join(", ")),
    ...box.notices.map(advice),
    ...(box.pallet ? [el("div", "quiet", "Click to open this pallet.")] : []),
  ];
}
