// The preview of a sheet, with a list over each column from which the planner picks its meaning.
const table = document.getElementById("columns");
/** The planner's own choices, by heading. */
const picked = new Map();
let shown = [];

function cell(tag, ...content) {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

function picker({ heading, meaning }, meanings, changed) {
  const select = cell("select", ...Object.entries(meanings).map(([word, summary]) => new Option(`${word}: ${summary}`, word)));
  select.value = meaning;
  select.title = meanings[meaning];
  select.className = meaning === "ignore" ? "ignored" : "";
  select.setAttribute("aria-label", `Meaning of ${heading}`);
  select.onchange = () => {
    // The column that had this meaning gives it up, unless several may share it.
    for (const [other, word] of picked) if (word === select.value && !["ignore", "data"].includes(word)) picked.delete(other);
    picked.set(heading, select.value);
    changed();
  };
  return select;
}

/** Shows a reply of /v1/columns, and calls back when a meaning is changed. */
export function showColumns({ columns, meanings }, changed) {
  const focused = document.activeElement?.getAttribute("aria-label");
  shown = columns;
  table.replaceChildren(
    cell("tr", ...columns.map((column) => cell("td", picker(column, meanings, changed)))),
    cell("tr", ...columns.map(({ heading }) => cell("th", heading))),
    ...(columns[0]?.cells ?? []).map((_, row) => cell("tr", ...columns.map(({ cells }) => cell("td", cells[row])))));
  document.getElementById("preview").hidden = columns.length === 0;
  [...table.querySelectorAll("select")].find((select) => select.getAttribute("aria-label") === focused)?.focus();
}

/** Returns the choices for the columns in view, as the parameter "column" takes them. */
export const pickedColumns = () =>
  shown.filter(({ heading }) => picked.has(heading)).map(({ heading }) => `${picked.get(heading)}=${heading}`).join("\n");

/** Returns the text of a .columns file that reads sheets as the preview does. */
export const mappingFile = (options) => [
  "# How to read a sheet that has all these headings.",
  ...shown.map(({ heading, meaning, chosen }) => (chosen ? `column ${meaning}=${heading}` : `heading ${heading}`)),
  ...Object.entries(options).filter(([, value]) => value).map(([name, value]) => `${name} ${value}`),
  ""].join("\n");
