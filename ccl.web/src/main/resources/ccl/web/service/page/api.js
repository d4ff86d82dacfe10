// Calls the service.
import { $ } from "./render.js";

/** What the service has deployed: rules, preferences, profiles, containers and pallets. */
export const deployed = {};

export async function call(path, parameters, body) {
  const query = new URLSearchParams(Object.entries(parameters ?? {}).filter(([, value]) => value));
  const headers = $("token").value ? { Authorization: `Bearer ${$("token").value}` } : {};
  const sent = body?.constructor === Object ? JSON.stringify(body) : body;
  const response = await fetch(`v1/${path}?${query}`, { method: body === undefined ? "GET" : "POST", headers, body: sent }).catch(() => {
    throw new Error("The service does not answer. Your plan is still here: save it, or try again.");
  });
  $("token-field").hidden = response.status !== 401;
  if (response.status === 401) throw new Error("This service needs its token.");
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).detail ?? `The service answered with status ${response.status}. Try again.`);
  return response;
}

export const ask = async (path, parameters, body) => (await call(path, parameters, body)).json();

export async function listDeployed() {
  const [containers, pallets, catalog] = await Promise.all([ask("containers"), ask("pallets"), ask("rules")]);
  Object.assign(deployed, catalog, { containers, pallets });
}
