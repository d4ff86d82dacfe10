// Builds elements, and brings those on the page up to date in place, so that focus and half-typed text survive an answer.

export const $ = (id) => document.getElementById(id);

const parts = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** Takes attributes, and handlers as onclick. Strings become text nodes, so a user's text can never be markup. */
export function h(name, attributes, ...children) {
  const element = document.createElement(name);
  element.append(...parts(children));
  element.handlers = {};
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (key.startsWith("on")) element[key] = element.handlers[key] = value;
    else if (key === "value") element.value = element.wanted = String(value ?? "");
    else if (key.startsWith("aria-") || (value !== false && value !== undefined)) element.setAttribute(key, value === true && !key.startsWith("aria-") ? "" : value);
  }
  // What was typed and refused does not stay.
  if (element.wanted !== undefined && name === "input") element.onblur = ({ target }) => (target.value = target.wanted);
  return element;
}

export function render(parent, ...children) {
  const wanted = parts(children).map((child) => (child instanceof Node ? child : new Text(child)));
  wanted.forEach((node, i) => {
    const present = parent.childNodes[i];
    if (!present) parent.append(node);
    else if (present.nodeName !== node.nodeName || present.type !== node.type) present.replaceWith(node);
    else if (node instanceof Text) present.data = node.data;
    else update(present, node);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function update(present, node) {
  for (const name of present.getAttributeNames()) if (!node.hasAttribute(name)) present.removeAttribute(name);
  for (const { name, value } of node.attributes) if (present.getAttribute(name) !== value) present.setAttribute(name, value);
  for (const key in { ...present.handlers, ...node.handlers }) present[key] = node.handlers?.[key] ?? null;
  present.handlers = node.handlers;
  render(present, [...node.childNodes]);
  if (node.type === "checkbox") present.checked = node.checked;
  const isBeingTyped = present === document.activeElement && present.wanted === node.wanted;
  if (node.wanted !== undefined && !isBeingTyped) present.value = node.wanted;
  present.wanted = node.wanted;
}

export const button = (text, onclick, more) => h("button", { type: "button", onclick, ...more }, text);

export const chip = (stop) => h("span", { class: "chip", style: `background: ${stop.colour}` }, stop.number);

export const tick = (checked, onchange, more) => h("input", { type: "checkbox", checked: Boolean(checked), onchange: (event) => onchange(event.target.checked), ...more });

/** A field for a number, a list or a text, which only the server judges. Empty gives undefined. */
export function field(value, onchange, more) {
  const shown = Array.isArray(value) ? value.join(", ") : typeof value === "object" ? JSON.stringify(value) : value;
  return h("input", { value: shown, autocomplete: "off", onchange: (event) => onchange(event.target.value.trim() || undefined, event.target), ...more });
}

export const asNumber = (text) => (text !== undefined && Number.isFinite(Number(text)) ? Number(text) : text);

/** A field for a rule's setting or attribute, as /v1/rules describes it. */
export function propertyField({ code, default: usual }, value, onchange, more) {
  if (code === "flag") return tick(value ?? usual, onchange, more);
  const isList = code === "range" || code === "choices";
  const read = (text) => (code === "text" ? text : isList ? text?.split(/[\s,[\]]+/).filter(Boolean).map(asNumber) : asNumber(text));
  return field(value, (text) => onchange(read(text)), more);
}

const AT_FIRST = 100;
const unfolded = new Set();

/** Returns the first entries of a long list, and a button for the rest. */
export function folded(name, entries, redraw) {
  if (entries.length <= AT_FIRST || unfolded.has(name)) return [entries];
  return [entries.slice(0, AT_FIRST), button(`Show all ${entries.length}`, () => (unfolded.add(name), redraw()))];
}

export const unfold = (name) => unfolded.add(name);
