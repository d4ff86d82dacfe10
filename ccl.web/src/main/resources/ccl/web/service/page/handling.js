// What a planner does to the chosen box or stack, by button or by key.
import { count, number } from "dom";
import { boxesOf, keyOf } from "./boxes.js";
import { Room, stackOn } from "./geometry.js";
import { $, button, chip, h, render, tick } from "./render.js";
import { inTurn, redraw, say, send, state } from "./store.js";

/** About a centimetre, in each unit. An arrow key moves ten. */
const GRAINS = { mm: 10, cm: 1, m: 0.01, in: 0.5, ft: 0.05 };
const ARROWS = { ArrowLeft: ["x", -1], ArrowRight: ["x", 1], ArrowDown: ["y", -1], ArrowUp: ["y", 1] };

let withStack = true;

export const grain = () => GRAINS[state.draft.plan.problem.units.length];
export const chosen = () => boxesOf(state.draft).find((box) => box.key === state.selected);
const where = (box) => `${number(box.x)} from the cab, ${number(box.y)} from the left, ${number(box.z)} up`;
const named = (group) => (group.length > 1 ? `The stack of ${group.length} on ${group[0].item}` : group[0].item);
const marks = (box) => [box.aboard && "aboard", box.pinned && "pinned", box.change, box.atFault && "at fault"].filter(Boolean);

export function choose(box) {
  state.selected = box?.key;
  if (box) say([`Box ${box.index + 1}`, box.item, `for ${box.stop.name}`, where(box), ...marks(box)].join(", "));
  redraw();
}

const chooseNext = (by) => inTurn(() => {
  const boxes = boxesOf(state.draft);
  const from = chosen()?.index ?? (by > 0 ? (state.draft.plan.problem.aboard?.length ?? 0) - 1 : 0);
  choose(boxes.at((from + by) % boxes.length));
});

/** Returns the chosen box, with what it carries if that is wanted. */
export function inHand() {
  const box = chosen();
  return !box ? [] : withStack && !box.aboard ? stackOn(box, boxesOf(state.draft)) : [box];
}

export const roomAround = (group) => new Room(state.draft.plan.problem.container, boxesOf(state.draft).filter((box) => !group.includes(box)));

/** Makes an action of an edit of the boxes in the hand, which may first have to arrive there. */
const handle = (describe, done) => () => {
  let group;
  send(() => {
    group = inHand();
    if (!group.length) return void say("No box is chosen. Press N to choose one.");
    if (group[0].aboard) throw new Error(`That ${group[0].item} is aboard, and stays. To move it, set the step at the dock back to before it.`);
    return describe(group, { box: group[0].index + 1, alone: !withStack });
  }, (answer) => done(group, answer));
};

function arrived(group, { moved: [box] }) {
  state.selected = keyOf(box);
  return `${named(group)} is ${where(box)}.`;
}

const placing = (group, held, [base]) => (keyOf(base) === group[0].key ? undefined : { edit: "place", ...held, x: base.x, y: base.y, z: base.z });

export const put = (moved) => handle((group, held) => placing(group, held, moved), arrived)();

const turn = handle((group, held) => ({ edit: "turn", ...held }), arrived);
const pin = handle(([box]) => ({ edit: box.pinned ? "unpin" : "pin", boxes: [box.index + 1] }), (group) => `${named(group)} is ${group[0].pinned ? "unpinned" : "pinned"}.`);
const remove = handle((group, held) => ({ edit: "take-off", ...held }), (group) => `${named(group)} is taken off.`);

/** Puts a box that is not loaded just inside the door, and chooses it. */
export function placeByHand(item) {
  send(() => ({ edit: "put-in", item }), (answer) => arrived([{ item }], answer));
  $("view").focus();
}

const KEYS = { n: () => chooseNext(1), b: () => chooseNext(-1), r: turn, p: pin, delete: remove, backspace: remove, escape: () => choose() };

$("view").addEventListener("keydown", (event) => {
  const [axis, way] = ARROWS[event.key] ?? [];
  const nudge = handle((group, held) => placing(group, held, roomAround(group).nudge(group, axis, way * grain() * (event.shiftKey ? 1 : 10))), arrived);
  const action = axis ? nudge : KEYS[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});

/** Shows the bar under the view. While a box is dragged, it takes that box. */
export function showSelection(box = chosen()) {
  const disabled = !box || box.aboard;
  const carried = inHand().length - 1;
  render($("selection"),
    h("div", { id: "chosen" }, box
      ? [h("div", {}, chip(box.stop), h("b", {}, box.item), ` box ${box.index + 1}`, box.step && `, step ${box.step}`, carried > 0 && `, under ${count(carried, "other", "others")}`,
          marks(box).map((mark) => h("span", { class: `tag ${mark.replace(" ", "-")}` }, mark))),
        h("div", { class: "quiet" }, `${where(box)} · ${[box.dx, box.dy, box.dz].map((side) => number(side)).join(" × ")} ${state.draft.plan.problem.units.length}`)]
      : [h("div", {}, h("b", {}, "Drag a box to move it")), h("div", { class: "quiet" }, "Drag beside the load to look around.")]),
    h("div", { class: "buttons" },
      h("label", { class: "check" }, tick(withStack, (on) => ((withStack = on), redraw()), { id: "with-stack" }), "With its stack"),
      button("‹", () => chooseNext(-1), { "aria-label": "Choose the box before" }),
      button("›", () => chooseNext(1), { "aria-label": "Choose the next box" }),
      button("Turn", turn, { id: "turn", disabled }),
      button(box?.pinned ? "Unpin" : "Pin", pin, { id: "pin", disabled }),
      button("Take off", remove, { id: "take-off", disabled })));
}
