// Takes a further order for a stop, new or known, and finds it a place with as little change as it can.
import { h } from "preact";
import { useState } from "preact/hooks";
import { planAgain } from "./actions.js";
import { stopsOf } from "./boxes.js";
import { Dialog, input, labelled, quiet } from "./controls.js";
import { taskOf } from "./drafts.js";
import { store } from "./session.js";
import { asNumber, plain, withPoint } from "./words.js";

const EMPTY = {
  stop: "",
  at: "",
  window: "",
  service: "",
  item: "",
  quantity: "1",
  size: "",
  weight: "",
  priority: "",
};

/** @param {{ draft: Draft, onClose: () => void }} props */
export function LateCall({ draft, onClose }) {
  const [call, setCall] = useState(EMPTY);
  const [error, setError] = useState("");
  const { order } = draft;
  const stops = stopsOf(order);
  const known = stops.find(({ name, key }) =>
    [name, String(key)].some((each) => each.toLowerCase() === call.stop.trim().toLowerCase()),
  );
  const needsPlace = !known && taskOf(draft.result) === "route";
  /** @type {(key: keyof EMPTY, title: string, more?: Record<string, unknown>) => Child} */
  const entry = (key, title, more) =>
    labelled(
      title,
      input(call[key], (text) => setCall((now) => ({ ...now, [key]: text })), { id: `call-${key}`, ...more }),
    );

  /** @param {Event} event */
  function take(event) {
    event.preventDefault();
    const stop = known?.key ?? call.stop.trim();
    const place = needsPlace ? { at: call.at, window: call.window || undefined, service: asNumber(call.service) } : {};
    const fields = Object.entries({
      size: call.size.replaceAll(" ", ""),
      quantity: call.quantity,
      weight: withPoint(call.weight),
      priority: call.priority,
      stop,
    }).filter(([, value]) => value);
    const edits = [
      ...(known ? [] : [{ edit: "add-stop", stop, ...place }]),
      { edit: "add-line", item: call.item.trim(), fields: fields.map((pair) => pair.join("=")) },
    ];
    void store.withDraft(async (now) => {
      const ordered = await store.edited(now, edits).catch((/** @type {Error} */ refusal) => setError(refusal.message));
      if (!ordered) return;
      onClose();
      await planAgain(ordered, `The call for ${stop} is planned.`).finally(
        () => store.draft === now && store.commit(ordered, `The call for ${stop} is ordered, and not yet planned.`),
      );
    });
  }

  return h(
    Dialog,
    { id: "late-call", title: "A late call", onClose },
    h(
      "form",
      { onSubmit: take },
      h("p", { class: "error", role: "alert" }, plain(error)),
      h(
        "div",
        { class: "fields" },
        entry("stop", "Customer, new or known", { list: "known-stops", required: true, autofocus: true }),
        needsPlace && [
          entry("at", "Latitude and longitude", { placeholder: "55.68, 12.57", required: true }),
          entry("window", "Delivery window", { placeholder: "08:00-12:00" }),
          entry("service", "Minutes at the stop"),
        ],
      ),
      h(
        "datalist",
        { id: "known-stops" },
        stops.map(({ name }) => h("option", { value: name })),
      ),
      h(
        "div",
        { class: "fields" },
        entry("item", "Item", { required: true }),
        entry("quantity", "Quantity", { required: true, inputmode: "numeric" }),
        entry("size", `L x W x H, ${order.units.length}`, { placeholder: "120x80x100", required: true }),
        entry("weight", `Weight of one, ${order.units.weight}`, { inputmode: "decimal" }),
        entry("priority", "Priority, 1 if it must go", { inputmode: "numeric" }),
      ),
      h(
        "div",
        { class: "buttons end-of-form" },
        quiet("First say what is aboard, and which vehicles have left."),
        h("button", { id: "take-call", class: "primary" }, "Find it a place"),
      ),
    ),
  );
}
