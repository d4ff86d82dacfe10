// The frame of the page: the bar at the top, the day or one vehicle, and the windows.
import { count, number } from "dom";
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { loadTheRest, openEmpty, planAfresh, save, settingOrder } from "./actions.js";
import { Refusal } from "./api.js";
import { Tabs, button, choice, field } from "./controls.js";
import { Day, nameOf } from "./day.js";
import { fleetOf, tripsOf, verdictOf } from "./drafts.js";
import { Findings } from "./findings.js";
import { LateCall } from "./late-call.js";
import { Opening } from "./opening.js";
import { Order } from "./order.js";
import { Report, offerPapers, reportOf } from "./report.js";
import { Rules } from "./rules.js";
import { api, store } from "./session.js";
import { Stage } from "./stage.js";
import { Steps } from "./steps.js";
import { Stops } from "./stops.js";
import { Kinds, Vehicle } from "./vehicle.js";
import { plain } from "./words.js";

const TICK_MILLIS = 200;

/** @param {{ search: import("./planning.js").Search }} props */
function Progress({ search }) {
  const [now, setNow] = useState(Date.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), TICK_MILLIS);
    return () => clearInterval(timer);
  }, []);
  const { best, progress, seconds } = search;
  const fleet = best && fleetOf(best.result);
  const cost = fleet?.cost ?? fleet?.distance;
  const facts = [
    best && verdictOf(best)[1],
    fleet && count(fleet.plans.length, "load", "loads"),
    cost !== undefined && `${fleet?.cost === undefined ? "distance" : "cost"} ${number(cost, 0)}`,
    !fleet && progress && `${number(100 * progress.fill, 1)}% full`,
  ].filter(Boolean);
  return h(
    "div",
    { id: "progress", class: "buttons" },
    h("progress", { max: seconds, value: Math.max(0, now - search.started) / 1000, "aria-label": "The search's time" }),
    h("span", {}, `Up to ${seconds} s. `, facts.length > 0 && `Best so far: ${facts.join(", ")}.`),
    button("Longer", () => search.longer(), { id: "longer" }),
    button(best ? "Stop and keep" : "Stop", () => search.stop(), { id: "stop" }),
  );
}

/** @param {Draft} draft */
function work(draft) {
  const { trip } = store;
  const { order } = draft;
  const fleet = fleetOf(draft.result);
  /** @type {[string, string, () => Child][]} */
  const common = [
    ["vehicle", fleet ? "Vehicles" : "Vehicle", () => h(fleet ? Kinds : Vehicle, { order })],
    ["rules", "Rules", () => h(Rules, { order })],
  ];
  if (fleet && !trip)
    return h(
      "main",
      { key: "day", class: "day" },
      h(Day, { draft, fleet }),
      h(Tabs, { panels: [["order", "Order", () => h(Order, { draft })], ...common] }),
    );
  return (
    trip &&
    h(
      "main",
      { key: "vehicle" },
      h(Stage, { trip }),
      h(Findings, { draft, trip }),
      h(Tabs, {
        panels: [
          ["order", "Order", () => [h(Stops, { draft, trip }), h(Order, { draft, trip })]],
          ["steps", "Steps", () => h(Steps, { trip })],
          ...common,
        ],
      }),
    )
  );
}

/**
 * The way from an open vehicle back to its fleet, or on to another.
 * @param {Draft} draft
 */
const navigation = (draft) =>
  fleetOf(draft.result) &&
  store.trip &&
  h(
    "nav",
    { class: "buttons" },
    button("‹ The day", () => store.set({ vehicle: undefined }), { id: "to-day" }),
    choice(
      String(store.vehicle),
      tripsOf(draft).map((each) => [String(each.number), nameOf(each)]),
      (own) => store.set({ vehicle: Number(own), selected: undefined }),
      { "aria-label": "Vehicle" },
    ),
  );

/** @param {() => unknown} retry */
function tokenForm(retry) {
  /** @param {Event} event */
  const onSubmit = (event) => {
    event.preventDefault();
    api.token = /** @type {HTMLInputElement} */ (document.getElementById("token")).value;
    retry();
  };
  return h(
    "form",
    { id: "token-field", class: "card buttons", onSubmit },
    h("label", { for: "token" }, "This service needs its token"),
    h("input", { id: "token", type: "password", autocomplete: "off" }),
    h("button", { class: "primary" }, "Go on"),
  );
}

/** @param {{ start: () => unknown, isKept: boolean }} props */
export function App({ start, isKept }) {
  const [dialog, setDialog] = useState(
    /** @type {{ opening?: boolean, dropped?: File, lateCall?: boolean, report?: string }} */ ({}),
  );
  const { shown: draft, search, error } = store;
  const onClose = () => {
    offerPapers();
    setDialog({});
  };
  const showReport = () =>
    store.withDraft(async (now) => {
      const report = await reportOf(now);
      offerPapers(report);
      setDialog({ report });
    });
  useEffect(() => {
    /** @param {KeyboardEvent} event */
    const onKey = (event) => {
      const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
      if (event.key === "Escape") store.set({ error: undefined });
      if (document.querySelector("dialog") || !["z", "y", "p"].includes(key)) return;
      if (key !== "p" && document.activeElement?.matches("input:not([type=checkbox]), textarea")) return;
      event.preventDefault();
      void (key === "p"
        ? showReport().then(() => store.error ?? print())
        : key === "y" || event.shiftKey
          ? store.redo()
          : store.undo());
    };
    /** @param {DragEvent} event */
    const onFile = (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") setDialog({ opening: true, dropped: event.dataTransfer.files[0] });
    };
    addEventListener("keydown", onKey);
    addEventListener("dragover", onFile);
    addEventListener("drop", onFile);
  }, []);
  const [kind, words] = search
    ? ["pending", "Planning…"]
    : store.pending
      ? ["pending", "Checking…"]
      : draft
        ? verdictOf(draft)
        : ["pending", "No plan"];
  const disabled = !draft;
  return [
    h(
      "header",
      {},
      h("h1", {}, "ccl"),
      field(
        draft?.order.name,
        (name) =>
          store.change(
            settingOrder((order) => (order.name = name)),
            "The plan is renamed.",
          ),
        { id: "name", disabled, "aria-label": "The plan's name", placeholder: "Name this plan" },
      ),
      h("p", { id: "verdict", class: kind, "data-kept": isKept }, words),
      h(
        "div",
        { class: "buttons" },
        button("Undo", () => store.undo(), {
          id: "undo",
          disabled: !store.past.length,
          "aria-keyshortcuts": "Control+Z",
          "data-repeats": true,
        }),
        button("Redo", () => store.redo(), {
          id: "redo",
          disabled: !store.future.length,
          "aria-keyshortcuts": "Control+Y",
          "data-repeats": true,
        }),
        button("New", () => store.inTurn(openEmpty), { id: "new" }),
        button("Open…", () => setDialog({ opening: true }), { id: "open" }),
        button("Save", save, { id: "save", disabled }),
        button("Report…", showReport, { id: "print", disabled }),
      ),
      h(
        "div",
        { class: "buttons" },
        button("Late call…", () => setDialog({ lateCall: true }), { id: "call", disabled }),
        button("Plan afresh", () => planAfresh(), {
          id: "afresh",
          disabled,
          title: "Only pinned boxes and those aboard keep their place",
        }),
        button("Load the rest", loadTheRest, {
          id: "rest",
          class: "primary",
          disabled,
          title: "Keeps as many boxes in their place as it can",
        }),
      ),
      h(
        "div",
        { id: "status" },
        draft && navigation(draft),
        search
          ? h(Progress, { search })
          : h("p", { id: "live", "aria-live": "polite", "aria-atomic": true }, plain(store.news)),
      ),
    ),
    h(
      "p",
      {
        id: "error",
        class: "error",
        role: "alert",
        onClick: () => getSelection()?.isCollapsed && store.set({ error: undefined }),
      },
      error && plain(error.message),
    ),
    error instanceof Refusal && error.status === 401 && tokenForm(start),
    draft && work(draft),
    dialog.opening && h(Opening, { dropped: dialog.dropped, onClose }),
    dialog.lateCall && draft && h(LateCall, { draft, onClose }),
    dialog.report && draft && h(Report, { draft, report: dialog.report, onClose }),
  ];
}
