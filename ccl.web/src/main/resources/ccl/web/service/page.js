// The service's page: sends an order, and shows its report. The plan is kept here, not on the server.
const $ = (id) => document.getElementById(id);
const OWN_SIZE = "own size";
let plan;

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

/** Runs a task, and shows what it says or why it failed. */
async function attempt(task) {
  $("go").disabled = true;
  $("message").className = "";
  try {
    $("message").textContent = (await task()) ?? $("message").textContent;
  } catch (error) {
    $("message").className = "error";
    $("message").textContent = error.message;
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

async function planLoad() {
  const [file] = $("file").files;
  if (!file && !$("rows").value.trim()) throw new Error("Choose a file, or paste some rows.");
  $("result").hidden = true;
  $("message").textContent = "Planning…";
  const order = file ?? $("rows").value;
  const parameters = {
    name: file?.name ?? "Pasted rows",
    container: $("vehicle").value === OWN_SIZE ? $("size").value : $("vehicle").value,
    ...Object.fromEntries(["profile", "units", "decimal", "weights", "sheet", "column"].map((id) => [id, $(id).value])),
  };
  const { notes } = await (await call("read", parameters, order)).json();
  plan = await (await call($("task").value, parameters, order)).blob();
  $("report").srcdoc = await (await call("export", { format: "html" }, plan)).text();
  $("result").hidden = false;
  return notes.join("\n");
}

async function download(format) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await call("export", { format }, plan)).blob());
  link.download = `plan.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fileChosen() {
  $("rows").value = "";
  if ($("file").files[0]?.name.endsWith(".json")) $("vehicle").value = $("profile").value = "";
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
