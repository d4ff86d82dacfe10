// The planner's page: ties the bar at the top and the tabs to the draft.
import { ask, listDeployed } from "./api.js";
import { download, fileName } from "./files.js";
import { showFindings } from "./findings.js";
import { offerChoices, openExample } from "./opening.js";
import { showOrder } from "./order.js";
import { $ } from "./render.js";
import { showReport } from "./report.js";
import { showRules } from "./rules.js";
import { showStage } from "./stage.js";
import { showSteps } from "./steps.js";
import { showStops } from "./stops.js";
import { complain, edit, judge, onChange, redo, redraw, replace, solved, state, undo, verdict } from "./store.js";
import { showVehicle } from "./vehicle.js";

const PANELS = { "order-tab": [showStops, showOrder], "steps-tab": [showSteps], "vehicle-tab": [showVehicle], "rules-tab": [showRules] };
const TABS = Object.keys(PANELS);
let tab = TABS[0];
let saved;

const attempt = (task) => () => task().catch((error) => complain(error.message));
const setText = (id, text) => $(id).textContent === text || ($(id).textContent = text);

function show() {
  const { draft } = state;
  const [kind, words] = verdict();
  $("verdict").className = kind;
  setText("verdict", words);
  setText("error", state.error);
  $("undo").disabled = !state.past.length;
  $("redo").disabled = !state.future.length;
  for (const id of ["name", "save", "print", "afresh", "rest"]) $(id).disabled = !draft;
  $("work").hidden = !draft;
  if (!draft) return;
  setText("message", draft.note);
  if (document.activeElement !== $("name")) $("name").value = draft.plan.problem.name;
  for (const id of TABS) {
    Object.assign($(id), { ariaSelected: id === tab, tabIndex: id === tab ? 0 : -1 });
    $($(id).getAttribute("aria-controls")).hidden = id !== tab;
  }
  [showStage, showFindings, ...PANELS[tab]].forEach((part) => part());
}

async function loadTheRest() {
  const { plan, earlier } = state.draft;
  await replace("The rest is planned.", async () => solved(await ask("solve", { name: "The order" }, { order: plan.problem, from: plan }), earlier));
}

/** Once loading has begun the crew has a sheet in hand, so changes are still counted from that. */
async function planAfresh() {
  const { plan: { problem, pallets }, earlier } = state.draft;
  await replace("It is planned afresh.", async () => solved({ ...(await ask("solve", { name: "The order" }, problem)), pallets }, problem.aboard?.length ? earlier : undefined));
}

async function save() {
  await judge();
  saved = state.draft;
  download(fileName(saved.plan, "json"), `${JSON.stringify(saved.plan, undefined, 1)}\n`);
}

async function start() {
  await listDeployed();
  offerChoices();
  complain("");
  await (state.draft ? judge() : openExample());
}

function openTab(id) {
  tab = id;
  redraw();
  $(id).focus();
}

onChange(show);
$("undo").onclick = undo;
$("redo").onclick = redo;
$("save").onclick = attempt(save);
$("print").onclick = attempt(() => judge().then(() => showReport(state.draft.plan)));
$("rest").onclick = attempt(loadTheRest);
$("afresh").onclick = attempt(planAfresh);
$("name").onchange = () => edit("The plan is renamed.", ({ problem }) => (problem.name = $("name").value));
$("error").onclick = () => getSelection().isCollapsed && complain("");
$("token-field").onsubmit = (event) => {
  event.preventDefault();
  attempt(start)();
};
for (const id of TABS) $(id).onclick = () => openTab(id);
$("tabs").onkeydown = ({ key }) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (by) openTab(TABS.at((TABS.indexOf(tab) + by) % TABS.length));
};
for (const close of document.querySelectorAll("[data-close]")) close.onclick = () => close.closest("dialog").close();
addEventListener("keydown", (event) => {
  if (event.key === "Escape" && state.error) complain("");
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key?.toLowerCase()];
  if (!action || !(event.ctrlKey || event.metaKey) || event.target.matches("input:not([type=checkbox]), dialog *")) return;
  event.preventDefault();
  action();
});
// The server keeps nothing, so leaving the page would lose the work.
addEventListener("beforeunload", (event) => state.past.length > 0 && state.draft !== saved && event.preventDefault());
redraw();
attempt(start)();
