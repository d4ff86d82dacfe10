// The preview of a sheet, with a list for each column from which the planner picks its meaning.
import { $, h, render } from "./render.js";

/** The planner's own choices, by heading. */
const picked = new Map();
let shown = [];

function picker({ heading, meaning }, meanings, changed) {
  const onchange = ({ target: { value } }) => {
    // The column that had this meaning gives it up, unless several may share it.
    for (const [other, word] of picked) if (word === value && !["ignore", "data"].includes(word)) picked.delete(other);
    picked.set(heading, value);
    changed();
  };
  return h("select", { value: meaning, class: meaning === "ignore" && "ignored", "aria-label": `Meaning of ${heading}`, onchange },
    Object.entries(meanings).map(([word, summary]) => h("option", { value: word, title: summary }, word)));
}

/** Shows a reply of /v1/columns, and calls back when a meaning is changed. */
export function showColumns({ columns, meanings }, changed) {
  shown = columns;
  render($("columns"), columns.map((column) => h("div", {},
    h("b", {}, column.heading),
    h("p", {}, column.cells.filter(Boolean).slice(0, 3).join(" · ")),
    picker(column, meanings, changed),
    h("p", { class: "quiet" }, meanings[column.meaning]))));
  $("preview").hidden = columns.length === 0;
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
