// The report of a plan or a fleet, to print, with its downloads.
import { call } from "./api.js";
import { download, fileName } from "./files.js";
import { $, button, render } from "./render.js";

let shown;

const written = (result, format) =>
  call("export", { format, name: "The plan", "mark-faults": true }, result);

/** For a fleet, takes what opens one of its plans for change, and how its order was read. */
export async function showReport(result, openPlan, note = "") {
  const page = await (await written(result, "html")).text();
  shown = result;
  $("result-note").textContent = note;
  $("result-error").textContent = "";
  const hasVehicles = result.plans && !result.problem?.pallet;
  render($("fleet"), hasVehicles && ["Change by hand", result.plans.map((plan, i) =>
    button(`Vehicle ${plan.number ?? i + 1}`, () => openPlan(result, plan.number ?? i + 1).then(() => $("result").close(), showError)))]);
  $("result").showModal();
  $("report").srcdoc = page;
}

const showError = (error) => ($("result-error").textContent = error.message);

$("downloads").onclick = ({ target: { dataset: { format } } }) => {
  if (format) written(shown, format).then(async (reply) => download(fileName(shown, format), await reply.blob())).catch(showError);
};
