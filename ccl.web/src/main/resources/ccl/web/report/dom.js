// Builds elements. Strings become text nodes, so a user's text can never be markup.

export function el(name, className, ...children) {
  const element = document.createElement(name);
  if (className) element.className = className;
  for (const child of children.flat()) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

/** Takes headings, where one that begins with ">" marks a column of numbers, and rows of cells. */
export function table(headings, rows) {
  const kind = (column) => (headings[column].startsWith(">") ? "number" : "");
  const head = headings.map((heading, column) => el("th", kind(column), heading.replace(/^>/, "")));
  const body = rows.map((row) => el("tr", "", row.map((cell, column) => el("td", kind(column), cell))));
  return el("table", "", headings.some(Boolean) && el("thead", "", el("tr", "", head)), el("tbody", "", body));
}

export const section = (title, ...content) => el("section", "", el("h2", "", title), ...content);

export function chip(stop) {
  const element = el("span", "chip", String(stop.number));
  element.style.background = stop.colour;
  return element;
}

const FORMATS = [0, 1, 2, 3].map((digits) => new Intl.NumberFormat("en", { maximumFractionDigits: digits }));

export const number = (value, digits = 3) => FORMATS[digits].format(Math.abs(value) < 1e-9 ? 0 : value);

export const count = (value, one, many) => `${number(value)} ${value === 1 ? one : many}`;
