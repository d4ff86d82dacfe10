// The small parts that every view is made of.
import { h } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { asNumber } from "./words.js";

/** @typedef {Record<string, unknown>} Attributes */

/**
 * The second click of a double click is ignored, as another button may have moved under it.
 * @param {Child} text
 * @param {(() => unknown) | undefined} action
 * @param {Attributes} [more]
 */
export const button = (text, action, more) =>
  h(
    "button",
    {
      type: "button",
      onClick: (/** @type {MouseEvent} */ event) => (event.detail < 2 || more?.["data-repeats"]) && action?.(),
      ...more,
    },
    text,
  );

/** @param {Stop} stop */
export const chip = (stop) => h("span", { class: "chip", style: { background: stop.colour } }, stop.number);

/**
 * @param {string} id
 * @param {Child} title
 * @param {Child[]} content
 */
export const card = (id, title, ...content) =>
  h("section", { id, key: id, class: "card" }, h("h2", {}, title), ...content);

/** @param {Child[]} content */
export const quiet = (...content) => h("p", { class: "quiet" }, ...content);

/** @param {Event} event */
const inputOf = (event) => /** @type {HTMLInputElement} */ (event.currentTarget);

/**
 * @param {unknown} checked
 * @param {(on: boolean) => unknown} onChange
 * @param {Attributes} [more]
 */
export const tick = (checked, onChange, more) =>
  h("input", {
    type: "checkbox",
    checked: Boolean(checked),
    onChange: (event) => onChange(inputOf(event).checked),
    ...more,
  });

/**
 * @param {string} value
 * @param {string[][]} options each a value and its text
 * @param {(value: string) => unknown} onChange
 * @param {Attributes} [more]
 */
export const choice = (value, options, onChange, more) =>
  h(
    "select",
    { value, onChange: (event) => onChange(inputOf(event).value), ...more },
    options.map(([key, text]) => h("option", { key, value: key }, text)),
  );

/**
 * A field of a form, whose owner holds every key that is typed.
 * @param {string} value
 * @param {(text: string) => unknown} onInput
 * @param {Attributes} [more]
 */
export const input = (value, onInput, more) =>
  h("input", { value, autocomplete: "off", onInput: (event) => onInput(inputOf(event).value), ...more });

/**
 * @param {Child} title
 * @param {Child} control
 */
export const labelled = (title, control) => h("label", {}, title, control);

/** @param {{ value: unknown, onChange: (text: string) => unknown, wraps?: boolean, more: Attributes }} props */
function Field({ value, onChange, wraps, more }) {
  const [typed, setTyped] = useState(/** @type {string | undefined} */ (undefined));
  const shown = Array.isArray(value)
    ? value.join(", ")
    : typeof value === "string"
      ? value
      : (JSON.stringify(value) ?? "");
  /** @param {Event} event */
  const send = async (event) => {
    const text = inputOf(event).value;
    await onChange(text.trim());
    setTyped((now) => (now === text ? undefined : now));
  };
  /** @param {KeyboardEvent} event */
  const endOnEnter = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    inputOf(event).blur();
  };
  const attributes = {
    value: typed ?? shown,
    autocomplete: "off",
    onInput: (/** @type {Event} */ event) => setTyped(inputOf(event).value),
    onChange: send,
    ...more,
  };
  return wraps ? h("textarea", { rows: 1, onKeyDown: endOnEnter, ...attributes }) : h("input", attributes);
}

/**
 * A field for a value of the draft. It shows what is typed until the service has taken or refused that.
 * @param {unknown} value
 * @param {(text: string) => unknown} onChange
 * @param {Attributes & { wraps?: boolean }} [attributes]
 */
export const field = (value, onChange, { wraps, ...more } = {}) => h(Field, { value, onChange, wraps, more });

/**
 * A field for a rule's setting or attribute.
 * @param {Property} property
 * @param {unknown} value
 * @param {(value: unknown) => unknown} onChange
 * @param {Attributes} more
 */
export function propertyField({ code, default: usual }, value, onChange, more) {
  if (code === "flag") return tick(value ?? usual, onChange, more);
  const isList = code === "range" || code === "choices";
  /** @param {string} text */
  const read = (text) =>
    !text
      ? undefined
      : code === "text"
        ? text
        : isList
          ? text
              .split(/[\s,[\]]+/)
              .filter(Boolean)
              .map(asNumber)
          : asNumber(text);
  return field(value, (text) => onChange(read(text)), more);
}

const AT_FIRST = 100;

/**
 * Returns the first entries of a long list, and a button for the rest.
 * @template T
 * @param {T[]} entries
 * @returns {[T[], Child]}
 */
export function useFolded(entries) {
  const [open, setOpen] = useState(false);
  return open || entries.length <= AT_FIRST
    ? [entries, undefined]
    : [entries.slice(0, AT_FIRST), button(`Show all ${entries.length}`, () => setOpen(true))];
}

/** @param {{ id: string, title: string, onClose: () => void, tools?: Child, children?: Child }} props */
export function Dialog({ id, title, onClose, tools, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return h(
    "dialog",
    { id, ref: dialog, onClose, "aria-label": title },
    h("div", { class: "title" }, h("h2", {}, title), tools, button("Close", onClose)),
    children,
  );
}

/** @param {{ panels: [string, string, () => Child][] }} props each with its id and its title */
export function Tabs({ panels }) {
  const [open, setOpen] = useState(0);
  const [id, , content] = panels[open];
  /** @param {KeyboardEvent} event */
  const onKeyDown = ({ key }) => {
    const next = (open + panels.length + (key === "ArrowLeft" ? -1 : key === "ArrowRight" ? 1 : 0)) % panels.length;
    setOpen(next);
    if (next !== open) document.getElementById(`${panels[next][0]}-tab`)?.focus();
  };
  return h(
    "section",
    { id: "details", class: "card" },
    h(
      "div",
      { id: "tabs", role: "tablist", onKeyDown },
      panels.map(([own, title], i) =>
        button(title, () => setOpen(i), {
          id: `${own}-tab`,
          role: "tab",
          "aria-selected": i === open,
          tabIndex: i === open ? 0 : -1,
        }),
      ),
    ),
    h("div", { id, key: id, role: "tabpanel", "aria-labelledby": `${id}-tab` }, content()),
  );
}
