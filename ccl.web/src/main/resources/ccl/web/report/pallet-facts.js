// The figures of built pallets, on screen and on paper.
import { cargoText } from "cargo";
import { chip, count, el, number, section, table } from "dom";

const sizeText = (size) => size.map((side) => number(side)).join(" × ");

export function palletVerdict({ built, left }) {
  const made = built.pallets ? `${cargoText(built)}.` : "No pallet is built.";
  return left.loose ? `${made} ${count(left.loose, "box is", "boxes are")} on no pallet.` : `✓ ${made}`;
}

export const leftTag = (kind) => kind.left > 0 && el("span", "tag alert", `${number(kind.left)} NOT LOADED`);

/** Lists the kinds that are in a vehicle or left behind, each as a button that opens it. */
export function palletLinks(pallets, load, open) {
  const howMany = (kind) => kind.aboard[load?.index] ?? 0;
  const stops = new Map(load?.boxes.map((box) => [box.pallet, box.stop]));
  return table(["", "Pallet", ">Aboard", ">Cartons"], pallets.kinds.filter((kind) => howMany(kind) || kind.left).map((kind) => [
    stops.has(kind) && el("span", "name", chip(stops.get(kind))),
    [Object.assign(el("button", "link", kind.name), { onclick: () => open(kind) }), leftTag(kind)],
    number(howMany(kind)),
    el("span", "quiet", `${number(kind.cartons.length)} each`),
  ]));
}

/** What there is to say of an order that is only built onto pallets, beside the pallets. */
export function orderFacts({ pallets, left, warnings }) {
  return [
    section("Totals", namedRows([
      ["Pallets", `${number(pallets.built.pallets)}, of ${count(pallets.kinds.length, "kind", "kinds")}`],
      ["Cartons on them", number(pallets.built.cartons)],
      ["Weight", `${number(pallets.builtWeight, 1)} ${pallets.weight}, with the decks`],
    ])),
    left.length > 0 && section("On no pallet", table(["Item", ">Boxes", "Why"], left)),
    warnings.length > 0 && section("Warnings", warnings.map((text) => el("p", "alert", text))),
  ].filter(Boolean);
}

export const namedRows = (rows) => table(["", ""], rows.map(([name, value]) => [el("span", "name", name), value]));

/** Returns a kind's figures as pairs of a name and a value. */
export function kindFigures(report, kind) {
  const { length, weight, deck } = report.pallets;
  const vehicles = Object.entries(kind.aboard ?? {}).map(([index, pallets]) => `${pallets} in ${report.loads[index].name || `vehicle ${Number(index) + 1}`}`);
  return [
    ["Stop", kind.stop],
    ["Height", `${number(kind.size[2])} ${length}${deck[2] ? ", with the deck" : ""}`],
    ["Weight", `${number(kind.weight, 1)} ${weight}`],
    ["Footprint", `${sizeText(kind.size.slice(0, 2))} ${length}${kind.size[0] > deck[0] || kind.size[1] > deck[1] ? `, on a deck of ${sizeText(deck.slice(0, 2))}` : ""}`],
    ["Cartons", `${number(kind.cartons.length)}, in ${count(kind.layers.length, "layer", "layers")}`],
    kind.mayCarry !== undefined && ["May carry", kind.mayCarry ? `${number(kind.mayCarry, 1)} ${weight} on top` : "nothing on top"],
    report.fleet && vehicles.length > 0 && ["Loaded", vehicles.join("; ")],
    kind.left > 0 && ["Left behind", el("b", "alert", `${number(kind.left)} of ${number(kind.count)}`)],
  ].filter(Boolean);
}

export const faultLines = (kind) => kind.faults.map((text) => el("p", "notice", `Not valid: ${text}`));

export function contentsTable(pallets, articles) {
  const each = (article) => `${sizeText(article.size)} ${pallets.length}${article.weight ? `, ${number(article.weight)} ${pallets.weight}` : ""}`;
  return el("div", "articles", table(["Key", "Article", ">Cartons"], articles.map((article) => [
    chip(article),
    [article.id, article.fragile && el("span", "tag alert", "FRAGILE"), " ", el("span", "quiet each", each(article))],
    el("b", "", number(article.count)),
  ])));
}

export function cartonDetails(pallets, carton) {
  return [
    el("div", "", chip(carton.article), el("b", "", carton.article.id), `, layer ${carton.layer}`),
    el("div", "", `${sizeText([carton.dx, carton.dy, carton.dz])} ${pallets.length}, ${number(carton.article.weight)} ${pallets.weight}`),
  ];
}
