// One opened pallet: the list of kinds, the 3D view with its stepper, and the figures.
import { count, el, number, section } from "dom";
import { cartonDetails, contentsTable, faultLines, kindFigures, leftTag, namedRows, orderFacts } from "pallet-facts";
import { layerContents, layerDrawings, layerLegend } from "pallet-layers";
import { Scene } from "scene";

const $ = (id) => document.getElementById(id);

/** A pallet stands free, in no container. */
class PalletScene extends Scene {
  addContainer() {}
}

export class PalletView {
  /** Takes what is told whether a pallet is open. */
  constructor(report, onToggle) {
    this.report = report;
    this.pallets = report.pallets;
    this.onToggle = onToggle;
    this.buttons = new Map(this.pallets.kinds.map((kind) => [kind, this.button(kind)]));
    $("pallet-list").append(...this.pallets.kinds.flatMap((kind, i, all) =>
      [...(kind.stop === all[i - 1]?.stop ? [] : [el("h3", "", kind.stopTitle)]), this.buttons.get(kind)]));
    $("pallet-back").hidden = Boolean(this.pallets.alone);
    $("pallet-back").onclick = () => this.close();
    addEventListener("keydown", (event) => event.key === "Escape" && !$("pallet").hidden && !this.pallets.alone && this.close());
    $("pallet-views").onclick = (event) => event.target.dataset.view && this.scene?.look(event.target.dataset.view);
    const move = (by) => this.show(Math.max(1, Math.min($("layer").max, $("layer").valueAsNumber + by)));
    $("layer").oninput = () => move(0);
    $("layer-back").onclick = () => move(-1);
    $("layer-on").onclick = () => move(1);
  }

  button(kind) {
    const button = el("button", "kind", el("span", "", kind.name, leftTag(kind)), el("span", "number", `× ${number(kind.count)}`));
    return Object.assign(button, { onclick: () => this.choose(kind) });
  }

  /** Takes no kind where no pallet is built. */
  open(kind) {
    this.opener = document.activeElement;
    this.onToggle(true);
    if (!this.hasStarted) this.startScene();
    this.choose(kind);
    if (!this.pallets.alone) this.buttons.get(kind).focus();
  }

  close() {
    this.onToggle(false);
    this.opener?.focus();
  }

  startScene() {
    this.hasStarted = true;
    try {
      this.scene = new PalletScene($("pallet-view"), (box) => this.point(box));
    } catch {
      $("pallet-views").hidden = true;
      $("pallet-view").append(el("p", "", "This browser cannot draw in 3D. Each layer is drawn below."));
    }
  }

  choose(kind) {
    this.kind = kind;
    this.buttons.forEach((button, each) => button.setAttribute("aria-current", each === kind));
    $("pallet-facts").replaceChildren(...(kind ? this.facts(kind) : []), ...(this.pallets.alone ? orderFacts(this.report) : []));
    $("pallet-stage").hidden = !kind;
    if (!kind) return;
    $("pallet-layers").replaceChildren(el("h2", "", "Layer by layer"), layerLegend(this.pallets, kind), layerDrawings(this.pallets, kind));
    this.cartons = kind.cartons.map((carton) => ({ ...carton, stop: carton.article }));
    // It has no size of its own, so that it is never pointed at.
    this.deck = { x: 0, y: 0, z: 0, dx: 0, dy: 0, dz: 0, stop: { colour: 0 }, parts: kind.boards };
    this.scene?.setLoad({ size: kind.size, stops: kind.contents, shapes: kind.cartons.length + kind.boards.length });
    $("layer").max = kind.layers.length + 1;
    this.show(kind.layers.length + 1);
  }

  facts(kind) {
    return [
      section(kind.name, faultLines(kind), namedRows([["Built alike", count(kind.count, "pallet", "pallets")], ...kindFigures(this.report, kind)])),
      section("On each", contentsTable(this.pallets, kind.contents)),
    ];
  }

  /** Shows the pallet up to a layer; one past the last shows it whole. */
  show(upTo) {
    const { layers } = this.kind;
    const layer = layers[upTo - 1];
    const cartons = this.cartons.filter((carton) => carton.layer <= upTo);
    $("layer").value = upTo;
    $("layer-text").textContent = layer ? `Layer ${upTo} of ${layers.length}: ${layerContents(layer)}` : `Whole pallet, in ${count(layers.length, "layer", "layers")}`;
    $("pallet-view").dataset.cartons = cartons.length;
    this.scene?.show([this.deck, ...cartons], (box) => box.layer === upTo, () => false, []);
    this.point();
  }

  point(box) {
    const carton = box?.article && box;
    $("carton").hidden = !carton;
    $("carton").replaceChildren(...(carton ? cartonDetails(this.pallets, carton) : []));
    this.scene?.mark(carton);
  }
}
