// The service's page: sends an order, and shows its report. The plan is kept here, not on the server.
import { mappingFile, pickedColumns, showColumns } from "./columns.js";

const $ = (id) => document.getElementById(id);
const OWN_SIZE = "own size";
let plan;
let previews = 0;

async function call(path, parameters, body) {
  const query = new URLSearchParams(Object.entries(parameters ?? {}).filter(([, value]) => value));
  const headers = $("token").value ? { Authorization: `Bearer ${$("token").value}` } : {};
  const response = await fetch(`v1/${path}?${query}`, { method: body === undefined ? "GET" : "POST", headers, body });
  if (response.status === 401) {
    $("token-field").hidden = false;
    throw new Error("This service needs its token. Enter it above.");
  }
  if (!response.ok) throw new Error((await response.json()).detail);
  return response;
}

function showError(error) {
  $("message").className = "error";
  $("message").textContent = error.message;
}

/** Runs a task, and shows what it says or why it failed. */
async function attempt(task) {
  $("go").disabled = true;
  $("message").className = "";
  try {
    $("message").textContent = (await task()) ?? $("message").textContent;
  } catch (error) {
    showError(error);
  } finally {
    $("go").disabled = false;
  }
}

async function offerChoices() {
  const containers = await (await call("containers")).json();
  const { profiles } = await (await call("rules")).json();
  $("vehicle").replaceChildren(
    ...containers.map(({ name, size }) => new Option(`${name}: ${size}`, name, false, name === "curtain-sider")),
    new Option("Another size", OWN_SIZE),
    new Option("As the JSON file says", ""));
  $("profile").replaceChildren(
    ...profiles.map(({ name, summary }) => new Option(`${name}: ${summary}`, name, false, name === "realistic")),
    new Option("As the JSON file says", ""));
  return "";
}

const fields = (...ids) => Object.fromEntries(ids.map((id) => [id, $(id).value]));
const currentOrder = () => $("file").files[0] ?? ($("rows").value.trim() ? $("rows").value : undefined);
const reading = () => ({
  name: $("file").files[0]?.name ?? "Pasted rows",
  column: pickedColumns(),
  ...fields("units", "decimal", "weights", "sheet", "encoding"),
});

/** Shows the order's columns. Of several calls under way, the last one counts. */
async function preview() {
  const turn = ++previews;
  const order = currentOrder();
  let reply = { columns: [] };
  try {
    if (order) reply = await (await call("columns", reading(), order)).json();
  } finally {
    if (turn === previews) showColumns(reply, refreshPreview);
  }
}

function refreshPreview() {
  $("message").textContent = "";
  preview().catch(showError);
}

async function planLoad() {
  const order = currentOrder();
  if (!order) throw new Error("Choose a file, or paste some rows.");
  $("result").hidden = true;
  $("message").textContent = "Planning…";
  await preview();
  const parameters = {
    container: $("vehicle").value === OWN_SIZE ? $("size").value : $("vehicle").value,
    ...fields("profile"),
    ...reading(),
  };
  const { notes } = await (await call("read", parameters, order)).json();
  plan = await (await call($("task").value, parameters, order)).blob();
  $("report").srcdoc = await (await call("export", { format: "html" }, plan)).text();
  $("result").hidden = false;
  return notes.join("\n");
}

async function download(format) {
  save(`plan.${format}`, await (await call("export", { format }, plan)).blob());
}

function save(name, blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fileChosen() {
  $("rows").value = "";
  if ($("file").files[0]?.name.endsWith(".json")) $("vehicle").value = $("profile").value = "";
  refreshPreview();
}

$("form").onsubmit = (event) => {
  event.preventDefault();
  attempt(planLoad);
};
$("downloads").onclick = (event) => event.target.dataset.format && attempt(() => download(event.target.dataset.format));
$("vehicle").onchange = () => ($("size-field").hidden = $("vehicle").value !== OWN_SIZE);
$("token").onchange = () => attempt(offerChoices);
$("rows").oninput = () => ($("file").value = "");
$("file").onchange = fileChosen;
for (const id of ["rows", "sheet", "encoding"]) $(id).onchange = refreshPreview;
$("mapping").onclick = () =>
  save(`${reading().name.replace(/\.[^.]*$/, "")}.columns`, new Blob([mappingFile(fields("units", "decimal", "weights"))]));
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    $("drop").classList.toggle("over", type === "dragover");
    if (type === "drop") {
      $("file").files = event.dataTransfer.files;
      fileChosen();
    }
  });
}
attempt(offerChoices);
