// What a planner does to the chosen box or stack, by pointer, button or key.
import { count, number } from "dom";
import { Room, stackOn } from "geometry";
import { h } from "preact";
import { planAgain } from "./actions.js";
import { boxesOf } from "./boxes.js";
import { keyOf } from "./changes.js";
import { button, chip, tick } from "./controls.js";
import { faultsIn } from "./drafts.js";
import { store } from "./session.js";

/**
 * About a centimetre, in each unit. An arrow key moves ten.
 * @type {Record<string, number>}
 */
const GRAINS = { mm: 10, cm: 1, m: 0.01, in: 0.5, ft: 0.05 };
/** @type {Record<string, [string, number] | undefined>} */
const ARROWS = { ArrowLeft: ["x", -1], ArrowRight: ["x", 1], ArrowDown: ["y", -1], ArrowUp: ["y", 1] };

const boxes = () => (store.trip ? boxesOf(store.trip) : []);
const chosen = () => boxes().find((box) => box.key === store.selected);
/** @param {Trip} trip */
export const grain = (trip) => GRAINS[trip.plan.problem.units.length];
/** @param {Placement} box */
const where = (box) => `${number(box.x)} from the cab, ${number(box.y)} from the left, ${number(box.z)} up`;
/** @param {Placement[]} group */
const named = (group) => (group.length > 1 ? `The stack of ${group.length} on ${group[0].item}` : group[0].item);
/** @param {Box} box */
const marks = (box) =>
  [box.aboard && "aboard", box.pinned && "pinned", box.change, box.atFault && "at fault"].filter(
    (mark) => typeof mark === "string",
  );

/** @param {Box} [box] */
export const choose = (box) =>
  store.set({
    selected: box?.key,
    stressed: [],
    news: box ? [`Box ${box.index + 1}`, box.item, `for ${box.stop.name}`, where(box), ...marks(box)].join(", ") : "",
  });

/**
 * Makes all but the boxes at these positions pale, until the next change.
 * @param {number[]} positions
 */
export function stress(positions) {
  choose(boxes()[positions[0] - 1]);
  store.set({ stressed: positions });
  document.getElementById("view")?.focus();
}

/** @param {number} by */
function chooseNext(by) {
  const next = () =>
    choose(
      boxes().at(
        ((chosen()?.index ?? (by > 0 ? boxes().filter((box) => box.aboard).length - 1 : 0)) + by) % boxes().length,
      ),
    );
  // An edit that is under way may renumber the boxes. Looking at a search's best so far must not end it.
  return store.search ? next() : store.inTurn(next);
}

/** Returns the chosen box, with what it carries if that is wanted. */
export function inHand() {
  const box = chosen();
  return !box ? [] : store.withStack && !box.aboard ? stackOn(box, boxes()) : [box];
}

/**
 * @param {Trip} trip
 * @param {Box[]} group
 */
export const roomAround = (trip, group) =>
  new Room(
    trip.plan.problem.container,
    boxesOf(trip).filter((box) => !group.includes(box)),
  );

/**
 * Runs a task on the boxes that are in the hand when its turn comes.
 * @param {(draft: Draft, trip: Trip, group: Box[], held: { box: number, alone: boolean }) => Promise<void>} task
 */
const handle = (task) =>
  store.withDraft((draft) => {
    const group = inHand();
    if (!group.length || !store.trip) throw new Error("No box is chosen. Click one, or press N in the view.");
    if (group[0].aboard)
      throw new Error(
        `That ${group[0].item} is aboard, and stays. To move it, set the step at the dock back to before it.`,
      );
    return task(draft, store.trip, group, { box: group[0].index + 1, alone: !store.withStack });
  });

/** @param {Draft} draft one in which boxes have been moved by hand */
function arrived(draft) {
  const { moved = [] } = draft;
  store.selected = keyOf(moved[0]);
  store.commit(draft, `${named(moved)} is ${where(moved[0])}.`);
}

/**
 * Drops the boxes in the hand. If they cannot stand there as the load is, they go on the floor, and the rest is loaded around them.
 * @param {Placement} to
 */
export const drop = (to) =>
  handle(async (draft, _, [base], held) => {
    if (keyOf(to) === base.key) return;
    const place = { edit: "place", ...held, x: to.x, y: to.y };
    const dropped = await store.edited(draft, [{ ...place, z: to.z }]);
    if (faultsIn(dropped).length <= faultsIn(draft).length) return arrived(dropped);
    const onTheFloor = to.z === 0 ? dropped : await store.edited(draft, [{ ...place, z: 0 }]);
    await planAgain(onTheFloor, `${base.item} is there, and the rest is loaded around it.`).catch(
      (/** @type {Error} */ error) => {
        throw new Error(`${base.item} cannot stand there, so nothing is changed. ${error.message}`);
      },
    );
    store.selected = keyOf({ ...to, z: 0 });
  });

/**
 * @param {string} axis
 * @param {number} grains
 */
const nudge = (axis, grains) =>
  handle(async (draft, trip, group, held) => {
    const [to] = roomAround(trip, group).nudge(group, axis, grains * grain(trip));
    if (keyOf(to) !== group[0].key)
      arrived(await store.edited(draft, [{ edit: "place", ...held, x: to.x, y: to.y, z: to.z }]));
  });

const turn = () =>
  handle(async (draft, _trip, _group, held) => arrived(await store.edited(draft, [{ edit: "turn", ...held }])));

const pin = () =>
  handle(async (draft, _, group, { box }) => {
    const edit = group[0].pinned ? "unpin" : "pin";
    store.commit(await store.edited(draft, [{ edit, boxes: [box] }]), `${named(group)} is ${edit}ned.`);
  });

const takeOff = () =>
  handle(async (draft, _, group, held) =>
    store.commit(await store.edited(draft, [{ edit: "take-off", ...held }]), `${named(group)} is taken off.`),
  );

/**
 * Puts a box that is not loaded in a free place, or else just inside the door, and chooses it.
 * @param {string} item
 */
export async function putIn(item) {
  await store.withDraft(async (draft) => arrived(await store.edited(draft, [{ edit: "put-in", item }])));
  document.getElementById("view")?.focus();
}

/** @type {Record<string, (() => unknown) | undefined>} */
const KEYS = {
  n: () => chooseNext(1),
  b: () => chooseNext(-1),
  r: turn,
  p: pin,
  delete: takeOff,
  backspace: takeOff,
  escape: () => choose(),
};

/** @param {KeyboardEvent} event */
export function onKeyInView(event) {
  const arrow = ARROWS[event.key];
  const action = arrow ? () => nudge(arrow[0], arrow[1] * (event.shiftKey ? 1 : 10)) : KEYS[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

/**
 * The bar under the view.
 * @param {{ trip: Trip, dragged?: Box }} props
 */
export function Selection({ trip, dragged }) {
  const box = dragged ?? chosen();
  const disabled = !box || box.aboard;
  const carried = inHand().length - 1;
  return h(
    "div",
    { id: "selection" },
    h(
      "div",
      { id: "chosen" },
      box
        ? [
            h(
              "div",
              {},
              chip(box.stop),
              h("b", {}, box.item),
              ` box ${box.index + 1}, step ${box.step}`,
              carried > 0 && `, under ${count(carried, "other", "others")}`,
              marks(box).map((mark) => h("span", { class: `tag ${mark.replace(" ", "-")}` }, mark)),
            ),
            h(
              "div",
              { class: "quiet" },
              `${where(box)} · ${[box.dx, box.dy, box.dz].map((side) => number(side)).join(" × ")} ${trip.plan.problem.units.length}`,
            ),
          ]
        : [
            h("div", {}, h("b", {}, "Drag a box to move it")),
            h("div", { class: "quiet" }, "Drag beside the load to look around."),
          ],
    ),
    h(
      "div",
      { class: "buttons" },
      h(
        "label",
        { class: "check" },
        tick(store.withStack, (withStack) => store.set({ withStack }), { id: "with-stack" }),
        "With its stack",
      ),
      button("‹", () => chooseNext(-1), { "aria-label": "Choose the box before", "data-repeats": true }),
      button("›", () => chooseNext(1), { "aria-label": "Choose the next box", "data-repeats": true }),
      button("Turn", turn, { id: "turn", disabled }),
      button(box?.pinned ? "Unpin" : "Pin", pin, { id: "pin", disabled }),
      button("Take off", takeOff, { id: "take-off", disabled }),
    ),
  );
}
