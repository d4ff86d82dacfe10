// Opens a sheet, pasted rows, an order in JSON, a saved plan or the example.
import { ask, deployed } from "./api.js";
import { mappingFile, pickedColumns, showColumns } from "./columns.js";
import { download } from "./files.js";
import { $ } from "./render.js";
import { showReport } from "./report.js";
import { replace, review, solved } from "./store.js";

const OWN_SIZE = "own size";
const USUAL = { vehicle: "curtain-sider", pallet: "none", profile: "realistic" };
/** An effort, so that the example is the same plan everywhere. More would keep the page empty for longer. */
const EXAMPLE_EFFORT = 300;
/** Milliseconds without a key, after which typed rows are previewed. */
const TYPING_PAUSE = 300;
let previews = 0;
let typing;

const fields = (...ids) => Object.fromEntries(ids.map((id) => [id, $(id).value]));
const currentOrder = () => $("file").files[0] ?? ($("rows").value.trim() ? $("rows").value : undefined);
const reading = () => ({
  name: $("file").files[0]?.name ?? "Pasted rows",
  column: pickedColumns(),
  ...fields("units", "decimal", "weights", "sheet", "encoding"),
});
const showError = (error) => ($("opening-error").textContent = error.message);

export function offerChoices() {
  const choice = (id, text, name) => new Option(text, name, false, name === USUAL[id]);
  $("vehicle").replaceChildren(
    ...deployed.containers.map(({ name, size }) => choice("vehicle", `${name}: ${size}`, name)),
    new Option("Another size", OWN_SIZE),
    new Option("As the JSON file says", ""));
  $("pallet").replaceChildren(
    choice("pallet", "None: load the boxes loose", "none"),
    ...deployed.pallets.map(({ name, summary }) => choice("pallet", summary ? `${name}: ${summary}` : name, name)),
    new Option("As the JSON file says", ""));
  $("profile").replaceChildren(...deployed.profiles.map(({ name }) => choice("profile", name, name)), new Option("As the JSON file says", ""));
}

const start = (note, work) => replace("The plan is open.", async () => ({ ...(await work()), note }));

export const openExample = () => start("This is an example to try. Drag a box, change a row, or open an order of your own.", async () =>
  solved(await ask("solve", { effort: EXAMPLE_EFFORT }, await (await fetch("page/example.json")).text())));

/** Returns the placements from which a stored plan's changes were counted. */
function placementsBefore({ placements, changes }) {
  const changed = new Set([...(changes?.added ?? []), ...(changes?.moved ?? []).map((move) => move.box)]);
  return [...placements.filter((_, i) => !changed.has(i + 1)), ...(changes?.moved ?? []).map((move) => move.from), ...(changes?.gone ?? [])];
}

/** Opens a fleet at one of its vehicles, for change. */
export const openResult = (fleet, vehicle, note = "", earlier = fleet) => start(note, () => solved(fleet, earlier, vehicle));

const openPlan = (plan, name) => start("", async () => {
  // It is read alone first, so that a complaint names the file.
  const { problem } = (await review(plan, undefined, [], { name })).plan;
  const earlier = { format: "ccl-plan/1", problem, placements: placementsBefore({ placements: [], ...plan }) };
  return { ...(await review(plan, earlier)), earlier };
});

/** Returns the plan or the fleet in a file, if it holds one. The server says what is wrong with any other. */
async function storedIn(order) {
  const text = typeof order === "string" ? order : /^\s*\{/.test(await order.slice(0, 100).text()) ? await order.text() : "";
  try {
    const stored = JSON.parse(text);
    return stored.placements || stored.plans ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** Shows the order's columns. Of several calls under way, the last one counts. */
async function preview() {
  const turn = ++previews;
  const order = currentOrder();
  let reply = { columns: [] };
  try {
    if (order) reply = await ask("columns", reading(), order);
  } finally {
    if (turn === previews) showColumns(reply, refreshPreview);
  }
}

function refreshPreview() {
  $("opening-error").textContent = "";
  preview().catch(showError);
}

async function openChosen() {
  const order = currentOrder();
  if (!order) throw new Error("Choose a file, or paste some rows.");
  const stored = await storedIn(order);
  if (stored) {
    await (stored.plans ? showReport(stored, openResult) : openPlan(stored, reading().name));
    $("file").value = "";
    return;
  }
  await preview();
  const parameters = { container: $("vehicle").value === OWN_SIZE ? $("size").value : $("vehicle").value, ...fields("pallet", "profile"), ...reading() };
  const note = (await ask("read", parameters, order)).notes.join("\n");
  if ($("task").value === "solve") return start(note, async () => solved(await ask("solve", parameters, order)));
  await showReport(await ask($("task").value, parameters, order), openResult, note);
}

/** Closes the dialog once a task is done, or shows why it failed. */
async function attempt(task) {
  clearTimeout(typing);
  $("opening-error").textContent = "";
  Object.assign($("go"), { disabled: true, textContent: "Planning…" });
  await task().then(() => $("opening").close(), showError);
  Object.assign($("go"), { disabled: false, textContent: "Plan the load" });
}

async function fileChosen() {
  const [file] = $("file").files;
  $("rows").value = "";
  if (file && (await storedIn(file))) return attempt(openChosen);
  for (const id in USUAL) $(id).value = file?.name.endsWith(".json") ? "" : $(id).value || USUAL[id];
  $("vehicle").onchange();
  refreshPreview();
}

$("open").onclick = () => $("opening").showModal();
$("example").onclick = () => attempt(openExample);
$("form").onsubmit = (event) => {
  event.preventDefault();
  attempt(openChosen);
};
$("vehicle").onchange = () => ($("size-field").hidden = $("vehicle").value !== OWN_SIZE);
$("file").onchange = fileChosen;
// A preview on leaving the field would move the button that is being clicked.
for (const id of ["rows", "sheet", "encoding"]) {
  $(id).oninput = () => {
    if (id === "rows") $("file").value = "";
    clearTimeout(typing);
    typing = setTimeout(refreshPreview, TYPING_PAUSE);
  };
}
$("mapping").onclick = () => download(`${reading().name.replace(/\.[^.]*$/, "")}.columns`, mappingFile(fields("units", "decimal", "weights")));
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    $("drop").classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    if (!$("opening").open) $("opening").showModal();
    $("file").files = event.dataTransfer.files;
    fileChosen();
  });
}
