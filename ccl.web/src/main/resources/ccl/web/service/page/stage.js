// The 3D view of one vehicle, in which boxes are dragged.
import { h } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Scene } from "scene";
import { boxesOf, stopsOf } from "./boxes.js";
import { button } from "./controls.js";
import { CLICK } from "./dragging.js";
import { Selection, choose, drop, grain, inHand, onKeyInView, roomAround } from "./handling.js";
import { store } from "./session.js";

/** The marks, with the colours that page.css gives them in the legend. */
const COLOURS = { aboard: "#9aa3af", fault: "#e5484d", added: "#0a7d3b", moved: "#1746c9", chosen: "#10151d" };
/** How far a box jumps to a wall or a neighbour, as a share of the container's longest side. More makes a gap hard to leave. */
const SNAP = 0.02;
/** Under this slope the line of sight only grazes a level plane, so a drag follows an upright one. */
const GRAZING = 0.2;
const VIEWS = { wide: "3D", top: "Top", side: "Side", door: "Door" };

// A browser allows few WebGL canvases, so one serves every vehicle.
const host = Object.assign(document.createElement("div"), { className: "scene" });
const scene = sceneIfPossible();
let built = { shape: "", room: 0 };

function sceneIfPossible() {
  try {
    return new Scene(host, (box) => (host.style.cursor = !box ? "" : box.aboard ? "not-allowed" : "grab"));
  } catch {
    return undefined;
  }
}

/**
 * Builds the container anew only if it must, as that also resets the camera.
 * @param {Plan} plan
 */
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
  scene?.setLoad({ ...load, boxes: { length: built.room } });
  scene?.look("wide");
}

/**
 * @param {Trip} trip
 * @param {Box[]} dragged
 */
function draw(trip, dragged) {
  const boxes = [...boxesOf(trip)];
  dragged.forEach((box) => (boxes[box.index] = box));
  const held = new Set(inHand().map((box) => box.index));
  const stressed = new Set(store.stressed);
  build(trip.plan);
  scene?.showGhosts(trip.plan.changes?.gone ?? []);
  scene?.show(
    boxes,
    (box) => stressed.has(box.index + 1),
    (box) => box.noticed,
    dragged.length ? [] : trip.figures.centre,
    (box) => ({
      colour: box.atFault ? COLOURS.fault : box.aboard ? COLOURS.aboard : undefined,
      frame: held.has(box.index) ? COLOURS.chosen : box.change && COLOURS[box.change],
      pinned: box.pinned,
    }),
  );
  scene?.mark(boxes.find((box) => box.key === store.selected));
}

/** @param {Trip} trip */
function legend(trip) {
  /** @type {Record<string, (box: Box) => boolean>} */
  const tests = {
    aboard: (box) => box.aboard,
    pinned: (box) => box.pinned,
    "at fault": (box) => box.atFault,
    "with a notice": (box) => box.noticed,
    added: (box) => box.change === "added",
    moved: (box) => box.change === "moved",
  };
  const counts = {
    ...Object.fromEntries(Object.entries(tests).map(([mark, test]) => [mark, boxesOf(trip).filter(test).length])),
    gone: trip.plan.changes?.gone.length ?? 0,
  };
  return h(
    "ul",
    { id: "legend", "aria-label": "Marks in the view" },
    Object.entries(counts).map(
      ([mark, boxes]) => boxes > 0 && h("li", { class: mark.replaceAll(" ", "-") }, `${boxes} ${mark}`),
    ),
    trip.figures.centre.length > 0 && h("li", { class: "centre" }, "centre of gravity"),
  );
}

/** @param {{ trip: Trip }} props */
export function Stage({ trip }) {
  const slot = useRef(/** @type {HTMLDivElement | null} */ (null));
  const grip = useRef(
    /** @type {{ plan: Plan, start: PointerEvent, point: import("scene").Point, fixed: "x" | "y" | "z", moved?: Box[] } | undefined} */ (
      undefined
    ),
  );
  const [dragged, setDragged] = useState(/** @type {Box[]} */ ([]));
  useLayoutEffect(() => slot.current?.append(host), []);
  useLayoutEffect(() => draw(trip, grip.current?.plan === trip.plan ? dragged : []));

  /** @param {PointerEvent} event */
  function grab(event) {
    const hit =
      event.button === 0 && event.isPrimary && event.target instanceof HTMLCanvasElement && scene?.hitAt(event);
    if (!hit || !scene) return;
    choose(hit.box);
    if (hit.box.aboard) return;
    // The camera's controls never hear of it.
    event.stopPropagation();
    slot.current?.setPointerCapture(event.pointerId);
    const { direction } = scene.rayAt(event);
    const fixed = Math.abs(direction.z) > GRAZING ? "z" : Math.abs(direction.x) > Math.abs(direction.y) ? "x" : "y";
    grip.current = { plan: trip.plan, start: event, point: hit.point, fixed };
  }

  /** @param {PointerEvent} event */
  function follow(event) {
    const held = grip.current;
    if (
      !scene ||
      held?.plan !== trip.plan ||
      (!held.moved && Math.hypot(event.clientX - held.start.clientX, event.clientY - held.start.clientY) < CLICK)
    )
      return;
    const { origin, direction } = scene.rayAt(event);
    const distance = (held.point[held.fixed] - origin[held.fixed]) / direction[held.fixed];
    if (!(distance > 0 && distance < Infinity)) return;
    /** @param {"x" | "y"} axis */
    const by = (axis) => (axis === held.fixed ? 0 : origin[axis] + distance * direction[axis] - held.point[axis]);
    const group = inHand();
    held.moved = roomAround(trip, group).slide(group, { x: by("x"), y: by("y") }, SNAP / scene.scale, grain(trip));
    setDragged(held.moved);
  }

  function letGo() {
    grip.current = undefined;
    setDragged([]);
  }

  function release() {
    if (grip.current?.plan === trip.plan && grip.current.moved) void drop(grip.current.moved[0]);
    letGo();
  }

  const handlers = {
    onPointerDownCapture: grab,
    onPointerMove: follow,
    onPointerUp: release,
    onPointerCancel: letGo,
    onKeyDownCapture: letGo,
    onKeyDown: onKeyInView,
    // The wheel scrolls the page until the view is clicked.
    onWheelCapture: (/** @type {WheelEvent} */ event) =>
      document.activeElement?.closest("#view") ?? event.stopPropagation(),
  };
  return h(
    "section",
    { id: "stage", class: "card", "aria-label": "The load" },
    h(
      "div",
      {
        id: "view",
        tabIndex: 0,
        role: "application",
        "aria-label": "The load in 3D",
        "aria-describedby": "keys",
        ...handlers,
      },
      h("div", { class: "scene", ref: slot }),
      scene
        ? h(
            "div",
            { id: "views", role: "group", "aria-label": "Look from" },
            Object.entries(VIEWS).map(([view, text]) => button(text, () => scene.look(view), { "data-view": view })),
          )
        : h("p", {}, "This browser cannot draw in 3D. The keys and the buttons below still move boxes."),
    ),
    legend(trip),
    h(Selection, { trip, dragged: dragged[0] }),
    h(
      "p",
      { id: "keys", class: "quiet" },
      "In the view: N and B choose a box, the arrows move it (with Shift finely), R turns, P pins, Del takes off, Esc lets go.",
    ),
  );
}
