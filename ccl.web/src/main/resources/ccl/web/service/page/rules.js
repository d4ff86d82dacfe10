// The deployed profiles, rules and preferences. A plan lists each one that is active, with its settings.
import { h } from "preact";
import { useState } from "preact/hooks";
import { settingOrder } from "./actions.js";
import { button, propertyField, quiet, tick } from "./controls.js";
import { deployed, store } from "./session.js";
import { plain } from "./words.js";

/** @typedef {"rules" | "preferences"} Group */

/** @type {Property} */
const WEIGHT = {
  name: "weight",
  summary: "How much it counts against the others.",
  type: "a number; default 1",
  code: "number",
  default: 1,
};

/** @param {Record<string, unknown>} [active] */
const names = (active = {}) =>
  Object.keys(active)
    .filter((name) => active[name])
    .sort()
    .join();

/**
 * A rule that the order's rows call for, as maxLoad does for load-bearing, stays.
 * @param {Profile} profile
 */
const takeProfile = (profile) =>
  store.change(
    settingOrder((order) => {
      const calledFor = deployed.rules.filter(
        ({ name, role, attributes }) =>
          order.rules?.[name] && !role && attributes.some((each) => order.items.some((item) => item[each.name])),
      );
      order.rules = {
        ...Object.fromEntries(calledFor.map(({ name }) => [name, order.rules?.[name] ?? {}])),
        ...profile.rules,
      };
      order.preferences = profile.preferences;
    }),
    `The profile is ${profile.name}.`,
  );

/**
 * Returns the edit that gives a rule its settings, in place of any other of its role, or with none takes it out.
 * @param {Group} group
 * @param {RuleSpec} spec
 * @param {Settings} [settings]
 */
const applying = (group, { name, role }, settings) =>
  settingOrder((order) => {
    const replaced = new Set(
      deployed[group]
        .filter((other) => other.name === name || (settings && role && other.role === role))
        .map((other) => other.name),
    );
    const others = Object.entries(order[group] ?? {}).filter(([other]) => !replaced.has(other));
    Object.assign(order, { [group]: Object.fromEntries(settings ? [...others, [name, settings]] : others) });
  });

/**
 * A setting's name may be a path, such as front.max.
 * @param {unknown} settings
 * @param {string[]} path
 * @returns {unknown}
 */
const valueAt = (settings, [key, ...rest]) =>
  key === undefined ? settings : valueAt(/** @type {Settings | undefined} */ (settings)?.[key], rest);

/**
 * @param {Settings} settings
 * @param {string[]} path
 * @param {unknown} value
 * @returns {Settings}
 */
const withValue = (settings, [key, ...rest], value) => ({
  ...settings,
  [key]: rest.length ? withValue(/** @type {Settings} */ (settings[key] ?? {}), rest, value) : value,
});

/** @param {{ order: Problem, group: Group, spec: RuleSpec }} props */
function Entry({ order, group, spec }) {
  // A rule that lacks a setting is no part of the order yet, so the order stays one that can be saved.
  const [unfinished, setUnfinished] = useState(
    /** @type {{ settings: Settings, why: string } | undefined} */ (undefined),
  );
  /** @param {Problem} of */
  const settingsIn = (of) => {
    const written = of[group]?.[spec.name];
    return typeof written === "number" ? { weight: written } : typeof written === "object" ? written : undefined;
  };
  const [typed] = useState(() => ({ settings: /** @type {Settings} */ ({}) }));
  const active = settingsIn(order);
  const settings = active ?? unfinished?.settings;
  /** @param {(now: Settings) => Settings | undefined} change */
  const apply = (change) =>
    store.withDraft(async (draft) => {
      const before = settingsIn(draft.order);
      const next = change(before ?? typed.settings);
      typed.settings = next ?? {};
      try {
        if (before || next)
          store.commit(
            await store.edited(draft, [applying(group, spec, next)(draft)]),
            `${spec.name} is ${!next ? "off" : before ? "changed" : "on"}.`,
          );
        setUnfinished(undefined);
      } catch (error) {
        if (before || !next || !(error instanceof Error)) throw error;
        setUnfinished({ settings: next, why: error.message });
      }
    });
  /** @param {Property} property */
  const setting = (property) =>
    h(
      "label",
      { title: property.type },
      property.name,
      propertyField(
        property,
        valueAt(settings, property.name.split(".")),
        (value) => apply((now) => withValue(now, property.name.split("."), value)),
        { "aria-label": `${property.name} of ${spec.name}`, placeholder: [property.default ?? ""].flat().join(", ") },
      ),
      h("span", { class: "quiet" }, property.summary),
    );
  return h(
    "div",
    { class: settings ? "rule on" : "rule" },
    h(
      "label",
      { class: "check" },
      tick(settings, (on) => apply(() => (on ? {} : undefined)), { name: spec.name }),
      h("b", {}, spec.name),
    ),
    quiet(spec.summary),
    !active && unfinished && h("p", { class: "line advice unfinished" }, `Not in use yet. ${plain(unfinished.why)}`),
    settings &&
      h("div", { class: "settings" }, [...(group === "preferences" ? [WEIGHT] : []), ...spec.settings].map(setting)),
  );
}

/** @param {{ order: Problem }} props */
export const Rules = ({ order }) =>
  h(
    "div",
    {},
    h("h3", {}, "Profiles"),
    h(
      "div",
      { class: "choices" },
      deployed.profiles.map((profile) =>
        button([h("b", {}, profile.name), h("span", {}, profile.summary)], () => takeProfile(profile), {
          "aria-pressed": names(profile.rules) === names(order.rules),
          "data-profile": profile.name,
        }),
      ),
    ),
    h("h3", {}, "Rules ", h("span", { class: "quiet" }, "that every plan keeps")),
    deployed.rules.map((spec) => h(Entry, { key: spec.name, order, group: "rules", spec })),
    h("h3", {}, "Preferences ", h("span", { class: "quiet" }, "that choose among valid loads")),
    deployed.preferences.map((spec) => h(Entry, { key: spec.name, order, group: "preferences", spec })),
  );
