// Ties the view, the steppers and the sheet to the plan.
import { holds, prepare } from "load";
import { stopCargoText } from "cargo";
import { withChanges } from "changes";
import { count, el } from "dom";
import { details, facts, verdict } from "facts";
import { PalletView } from "pallet-view";
import { preparePallets, withPallets } from "pallets";
import { routesOnScreen } from "routes";
import { Scene } from "scene";

const $ = (id) => document.getElementById(id);
const report = JSON.parse($("data").textContent);
report.pallets &&= preparePallets(report.pallets);
const loads = report.loads.map(prepare).map(withChanges).map((each, index) => withPallets(each, index, report.pallets));
const palletView = report.pallets && new PalletView(report, showPalletOrLoad);
/** A pointer that moves further than so many pixels while it is down turns the view, and opens no pallet. */
const CLICK = 5;
let load;
let scene;

function point(box) {
  $("details").hidden = !box;
  $("details").replaceChildren(...(box ? details(load, box) : []));
  $("view").style.cursor = box?.pallet ? "pointer" : "";
  scene?.mark(box);
}

function showPalletOrLoad(isPallet) {
  $("pallet").hidden = $("pallet-layers").hidden = !isPallet;
  $("load").hidden = $("sheets").hidden = isPallet;
  $("vehicle").hidden = isPallet || !report.fleet || !loads.length;
}

function openPalletsByClick(canvas) {
  let down;
  canvas.addEventListener("pointerdown", (event) => (down = event));
  canvas.addEventListener("click", (event) => {
    const kind = down && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= CLICK && scene.boxAt(event)?.pallet;
    if (kind) palletView.open(kind);
  });
}

/** Shows the load after so many steps, or on arrival at a stop. */
function show(step, leg, notice) {
  $("step").value = step;
  $("leg").value = leg;
  const current = step < $("step").max ? load.steps[step - 1] : undefined;
  const stop = load.legs[leg - 1];
  const loaded = current ? current.boxes.at(-1).index + 1 : step && load.boxes.length;
  const boxes = load.boxes.slice(0, loaded).filter((box) => !stop || box.stop.rank >= stop.rank);
  $("step-text").textContent = current
    ? `Step ${step} of ${load.steps.length}: ${current.boxes.length} × ${current.boxes[0].item.id}${step > load.stepsAboard ? "" : ", aboard"}`
    : step ? `Fully loaded, in ${count(load.steps.length, "step", "steps")}` : "Empty";
  $("leg-text").textContent = stop
    ? `At ${stop.name}: take off ${stopCargoText(stop)}`
    : `At departure, with ${count(load.legs.length, "stop", "stops")} ahead`;
  $("view").dataset.boxes = boxes.length;
  const noticed = new Set(notice?.boxes);
  const faulty = new Set(load.faults.flatMap((fault) => fault.boxes));
  const isStressed = (box) => (notice ? noticed.has(box) : box.step === current || box.stop === stop);
  const isStriped = (box) => faulty.has(box) || box.notices.some((each) => holds(each, stop));
  $("view").dataset.striped = boxes.filter(isStriped).length;
  scene?.show(boxes, isStressed, isStriped, (stop ?? current ?? load.totals).centre);
  point();
}

/** Shows a notice's boxes, on the first leg that it holds for. */
function showNotice(notice) {
  show(load.steps.length + 1, notice.afterStop && load.legs.findIndex((stop) => holds(notice, stop)) + 1, notice);
}

function choose(index) {
  load = loads[index];
  $("vehicle").selectedIndex = index;
  $("routes").hidden = !report.routes;
  if (report.routes) $("routes").replaceChildren(...routesOnScreen(report, index, choose));
  $("facts").replaceChildren(...facts(report, load, showNotice, (kind) => palletView.open(kind)));
  $("stage").hidden = !load;
  if (!load) return;
  $("step").max = load.steps.length + 1;
  $("leg").max = load.legs.length;
  scene?.setLoad(load);
  show(load.steps.length + 1, 0);
  for (const paper of $("sheets").children) paper.hidden = !paper.classList.contains(`v${load.number}`);
}

for (const [name, apply] of [["step", (value) => show(value, 0)], ["leg", (value) => show(Number($("step").max), value)]]) {
  const slider = $(name);
  const move = (by) => apply(Math.max(0, Math.min(slider.max, slider.valueAsNumber + by)));
  slider.oninput = () => move(0);
  $(`${name}-back`).onclick = () => move(-1);
  $(`${name}-on`).onclick = () => move(1);
}

document.title = $("title").textContent = report.name || (report.pallets?.alone ? "Pallets" : "Loading plan");
$("verdict").textContent = verdict(report);
$("verdict").classList.toggle("short", (report.left.length > 0 && !report.pallets?.alone) || [...loads, ...(report.pallets?.kinds ?? [])].some((each) => each.faults.length > 0));
$("vehicle").append(...loads.map((each) => el("option", "", each.name)));
$("vehicle").onchange = () => choose($("vehicle").selectedIndex);
$("views").onclick = (event) => event.target.dataset.view && scene?.look(event.target.dataset.view);

$("papers").onchange = ({ target: { value } }) => {
  for (const paper of $("pages").children) paper.hidden = value !== "" && !paper.classList.contains(value);
};
$("print").onclick = () => print();

try {
  if (loads.length) {
    scene = new Scene($("view"), point);
    openPalletsByClick(scene.renderer.domElement);
  }
} catch {
  $("views").hidden = true;
  $("view").append(el("p", "", "This browser cannot draw in 3D. The loading sheet below has a picture of each step."));
}
showPalletOrLoad(false);
if (report.pallets?.alone) {
  palletView.open(report.pallets.kinds[0]);
} else {
  choose(0);
}
