// The 3D view of the draft, in which boxes are dragged.
import { Scene } from "scene";
import { boxesOf, stopsOf } from "./boxes.js";
import { choose, grain, inHand, put, roomAround, showSelection } from "./handling.js";
import { $, h, render } from "./render.js";
import { state } from "./store.js";

/** The marks, with the colours that page.css gives them in the legend. */
const COLOURS = { aboard: "#9aa3af", fault: "#e5484d", added: "#0a7d3b", moved: "#1746c9", chosen: "#10151d" };
/** A shorter move of the pointer, in pixels, is a click. */
const CLICK = 4;
/** How far a box jumps to a wall or a neighbour, as a share of the container's longest side. More makes a gap hard to leave. */
const SNAP = 0.02;
/** Under this slope the line of sight only grazes a level plane, so a drag follows an upright one. */
const GRAZING = 0.2;

const view = $("view");
let scene;
let built = { room: 0 };
let stressed = new Set();
let drag;

try {
  scene = new Scene(view, (box) => (view.style.cursor = !box ? "" : box.aboard ? "not-allowed" : "grab"));
} catch {
  $("views").hidden = true;
  view.append(h("p", {}, "This browser cannot draw in 3D. The keys and the buttons below still move boxes."));
}

/** Makes all but the boxes at these positions pale, until the next change. */
export function stress(positions) {
  const boxes = boxesOf(state.draft);
  choose(boxes[positions[0] - 1]);
  stressed = new Set(positions.map((position) => boxes[position - 1]));
  draw(boxes);
  view.scrollIntoView({ block: "nearest" });
  view.focus({ preventScroll: true });
}

/** Builds the container anew only if it must, as that also resets the camera. */
function build({ problem, placements }) {
  const { length, width, height, door, obstacles = [] } = problem.container;
  const load = {
    size: [length, width, height],
    door: door && [door.width, door.height],
    obstacles: obstacles.map((each) => [each.x, each.y, each.z, each.length, each.width, each.height]),
    stops: stopsOf(problem).map(({ number, rank }) => ({ number, rank })),
  };
  const shape = JSON.stringify(load);
  if (shape === built.shape && placements.length <= built.room) return;
  built = { shape, room: 2 * placements.length + 100 };
  scene.setLoad({ ...load, boxes: { length: built.room } });
  scene.look("wide");
}

function draw(boxes) {
  const held = new Set(inHand().map((box) => box.index));
  scene?.show(boxes, (box) => stressed.has(box), (box) => box.noticed, (!drag?.moved && state.draft.figures?.centre) || [], (box) => ({
    colour: box.atFault ? COLOURS.fault : box.aboard ? COLOURS.aboard : undefined,
    frame: held.has(box.index) ? COLOURS.chosen : COLOURS[box.change],
    pinned: box.pinned,
  }));
  scene?.mark(boxes.find((box) => box.key === state.selected));
}

export function showStage() {
  const { plan } = state.draft;
  const boxes = boxesOf(state.draft);
  const gone = plan.changes?.gone ?? [];
  if (drag && drag.draft !== state.draft) drag = undefined;
  stressed = new Set();
  if (scene) build(plan);
  scene?.showGhosts(gone);
  if (!drag?.moved) draw(boxes);
  const having = (test) => boxes.filter(test).length;
  render($("legend"), [
    ["aboard", having((box) => box.aboard)],
    ["pinned", having((box) => box.pinned)],
    ["at fault", having((box) => box.atFault)],
    ["with a notice", having((box) => box.noticed)],
    ["added", having((box) => box.change === "added")],
    ["moved", having((box) => box.change === "moved")],
    ["gone", gone.length],
  ].map(([mark, boxes]) => boxes > 0 && h("li", { class: mark.replaceAll(" ", "-") }, `${boxes} ${mark}`)),
  state.draft.figures?.centre.length > 0 && h("li", { class: "centre" }, "centre of gravity"));
  showSelection();
}

function grab(event) {
  const hit = event.button === 0 && event.isPrimary && event.target.matches("canvas") && scene.hitAt(event);
  if (!hit) return;
  choose(hit.box);
  if (hit.box.aboard) return;
  // The camera's controls never hear of it.
  event.stopPropagation();
  view.setPointerCapture(event.pointerId);
  const { direction } = scene.rayAt(event);
  const fixed = Math.abs(direction.z) > GRAZING ? "z" : Math.abs(direction.x) > Math.abs(direction.y) ? "x" : "y";
  drag = { draft: state.draft, start: event, point: hit.point, fixed };
}

function follow(event) {
  if (!drag || (!drag.moved && Math.hypot(event.clientX - drag.start.clientX, event.clientY - drag.start.clientY) < CLICK)) return;
  const { origin, direction } = scene.rayAt(event);
  const distance = (drag.point[drag.fixed] - origin[drag.fixed]) / direction[drag.fixed];
  if (!(distance > 0 && distance < Infinity)) return;
  const by = (axis) => (axis === drag.fixed ? 0 : origin[axis] + distance * direction[axis] - drag.point[axis]);
  const group = inHand();
  drag.moved = roomAround(group).slide(group, { x: by("x"), y: by("y") }, SNAP / scene.scale, grain());
  const boxes = [...boxesOf(state.draft)];
  drag.moved.forEach((box) => (boxes[box.index] = box));
  draw(boxes);
  showSelection(drag.moved[0]);
}

function release() {
  const moved = drag?.moved;
  drag = undefined;
  if (moved) put(moved);
}

function cancel() {
  drag = undefined;
  showStage();
}

view.addEventListener("pointerdown", grab, { capture: true });
view.addEventListener("pointermove", follow);
view.addEventListener("pointerup", release);
view.addEventListener("pointercancel", cancel);
view.addEventListener("keydown", () => drag && cancel(), { capture: true });
// The wheel scrolls the page until the view is clicked.
view.addEventListener("wheel", (event) => view.matches(":focus-within") || event.stopPropagation(), { capture: true, passive: true });
$("views").onclick = (event) => event.target.dataset.view && scene.look(event.target.dataset.view);
