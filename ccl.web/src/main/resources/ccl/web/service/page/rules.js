// The deployed profiles, rules and preferences. A plan lists each one that is active, with its settings.
import { deployed } from "./api.js";
import { $, button, h, propertyField, render, tick } from "./render.js";
import { edit, state } from "./store.js";

const WEIGHT = { name: "weight", summary: "How much it counts against the others.", type: "a number; default 1", code: "number", default: 1 };
const names = (active) => Object.keys(active ?? {}).filter((name) => active[name] && name !== "none").sort().join();

/** A rule that the order's rows call for, as maxLoad does for load-bearing, stays. */
function takeProfile({ problem }, profile) {
  const isCalledFor = ({ name, role, attributes }) => problem.rules[name] && !role && attributes.some((each) => problem.items.some((item) => item[each.name]));
  const kept = deployed.rules.filter(isCalledFor).map(({ name }) => [name, problem.rules[name]]);
  problem.rules = { ...Object.fromEntries(kept), ...structuredClone(profile.rules) };
  problem.preferences = structuredClone(profile.preferences);
}

function toggle({ problem }, group, { name, role }, on) {
  const active = (problem[group] ??= {});
  for (const other of deployed[group]) if (other.name === name || (on && role && other.role === role)) delete active[other.name];
  if (on) active[name] = {};
}

/** A preference with only a weight is written as that number. */
const settingsOf = (written) => (typeof written === "number" ? { weight: written } : written);

/** Sets a setting, whose name may be a path such as front.max. */
function set({ problem }, group, name, setting, value) {
  const path = setting.split(".");
  const last = path.pop();
  problem[group][name] = settingsOf(problem[group][name]);
  path.reduce((settings, key) => (settings[key] ??= {}), problem[group][name])[last] = value;
}

function entry(group, spec) {
  const settings = settingsOf(state.draft.order[group]?.[spec.name] || undefined);
  const setting = (property) => h("label", { title: property.type }, property.name,
    propertyField(property, property.name.split(".").reduce((within, key) => within?.[key], settings),
      (value) => edit(`${spec.name} is changed.`, (plan) => set(plan, group, spec.name, property.name, value)),
      { "aria-label": `${property.name} of ${spec.name}`, placeholder: String(property.default ?? "required") }),
    h("span", { class: "quiet" }, property.summary));
  return h("div", { class: settings ? "rule on" : "rule" },
    h("label", { class: "check" }, tick(settings, (on) => edit(`${spec.name} is ${on ? "on" : "off"}.`, (plan) => toggle(plan, group, spec, on)), { name: spec.name }), h("b", {}, spec.name)),
    h("p", { class: "quiet" }, spec.summary),
    settings && h("div", { class: "settings" }, [...(group === "preferences" ? [WEIGHT] : []), ...spec.settings].map(setting)));
}

export function showRules() {
  const { rules } = state.draft.order;
  render($("rules"),
    h("h3", {}, "Profiles"),
    h("div", { class: "choices" }, deployed.profiles.map((profile) =>
      button([h("b", {}, profile.name), h("span", {}, profile.summary)], () => edit(`The profile is ${profile.name}.`, (plan) => takeProfile(plan, profile)),
        { "aria-pressed": names(profile.rules) === names(rules), "data-profile": profile.name }))),
    h("h3", {}, "Rules ", h("span", { class: "quiet" }, "that every plan keeps")),
    deployed.rules.map((spec) => entry("rules", spec)),
    h("h3", {}, "Preferences ", h("span", { class: "quiet" }, "that choose among valid loads")),
    deployed.preferences.map((spec) => entry("preferences", spec)));
}
