// The planner's page: ties the bar at the top and the tabs to the draft.
import { ask, listDeployed } from "./api.js";
import { download, fileName } from "./files.js";
import { showFindings } from "./findings.js";
import { offerChoices, openExample, openResult } from "./opening.js";
import { showOrder } from "./order.js";
import { $ } from "./render.js";
import { showReport } from "./report.js";
import { showRules } from "./rules.js";
import { showStage } from "./stage.js";
import { showSteps } from "./steps.js";
import { showStops } from "./stops.js";
import { complain, edit, judge, onChange, redo, redraw, replace, resultOf, settled, solved, state, undo, verdict } from "./store.js";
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
  if (document.activeElement !== $("name")) $("name").value = draft.order.name;
  for (const id of TABS) {
    Object.assign($(id), { ariaSelected: id === tab, tabIndex: id === tab ? 0 : -1 });
    $($(id).getAttribute("aria-controls")).hidden = id !== tab;
  }
  [showStage, showFindings, ...PANELS[tab]].forEach((part) => part());
}

/** Plans the draft again, in the way that it was made. */
async function search(done, parameters, earlier) {
  await settled();
  const { plan, fleet } = state.draft;
  const result = resultOf(state.draft);
  const task = !fleet ? "solve" : fleet.timetables ? "route" : "pack";
  await replace(done, async () => solved(await ask(task, { name: "The order", ...parameters }, { order: result, from: result }), earlier, plan.number));
}

const loadTheRest = () => search("The rest is planned.", {}, state.draft.earlier);

/** Once loading has begun the crew has a sheet in hand, so changes are still counted from that. */
const planAfresh = () => search("It is planned afresh.", { afresh: true }, state.draft.plan.problem.aboard?.length ? state.draft.earlier : undefined);

async function save() {
  await settled();
  saved = state.draft;
  download(fileName(resultOf(saved), "json"), `${JSON.stringify(resultOf(saved), undefined, 1)}\n`);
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
$("print").onclick = attempt(() => settled().then(() => showReport(resultOf(state.draft), (fleet, vehicle) => openResult(fleet, vehicle, state.draft.note, state.draft.earlier))));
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
