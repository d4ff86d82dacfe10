// The one store, the service that it talks to, and what that has deployed.
import { Api } from "./api.js";
import { Store } from "./store.js";

/** @type {Set<() => void>} */
export const listeners = new Set();
export const api = new Api();
export const store = new Store(api, () => listeners.forEach((listener) => listener()));

/** @type {Deployed} */
export const deployed = { rules: [], preferences: [], profiles: [], containers: [], pallets: [] };

export async function listDeployed() {
  const [containers, pallets, catalog] = await Promise.all([
    api.ask("containers"),
    api.ask("pallets"),
    api.ask("rules"),
  ]);
  Object.assign(deployed, catalog, { containers, pallets });
}
