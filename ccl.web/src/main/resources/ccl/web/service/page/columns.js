// The preview of a sheet, with a list for each column from which the planner picks its meaning.
import { h } from "preact";
import { choice } from "./controls.js";
import { heading } from "./words.js";

/** @type {Record<string, string | undefined>} */
const MEANINGS = {
  id: "Item's name",
  asIs: "On no pallet",
  ignore: "Not used",
  data: "For the papers only",
  size: "All three sizes",
  "per-box": "Pieces in a box",
  "row-weight": "Weight of the row",
  weight: "Weight of one box",
  from: "Earliest time",
  until: "Latest time",
  service: "Time at the stop",
};

/**
 * Returns the picks with one more. The column that had its meaning gives that up, unless several may share it.
 * @param {Record<string, string>} picks meanings by heading
 * @param {string} column
 * @param {string} meaning
 */
export const withPick = (picks, column, meaning) => ({
  ...Object.fromEntries(
    Object.entries(picks).filter(([, word]) => word !== meaning || ["ignore", "data"].includes(word)),
  ),
  [column]: meaning,
});

/**
 * Returns the text of a .columns file that reads sheets as the preview does.
 * @param {Column[]} columns
 * @param {Record<string, string>} options
 */
export const mappingFile = (columns, options) =>
  [
    "# How to read a sheet that has all these headings.",
    ...columns.map((column) =>
      column.chosen ? `column ${column.meaning}=${column.heading}` : `heading ${column.heading}`,
    ),
    ...Object.entries(options).flatMap(([name, value]) => (value ? [`${name} ${value}`] : [])),
    "",
  ].join("\n");

/** @param {{ preview: Preview, bad: BadCell[], onPick: (column: string, meaning: string) => void }} props */
export function Columns({ preview: { columns, meanings }, bad, onPick }) {
  const options = Object.keys(meanings).map((word) => [word, MEANINGS[word] ?? heading(word)]);
  return h(
    "div",
    { id: "columns" },
    columns.map((column, i) => {
      const own = bad.filter((cell) => cell.column === column.heading);
      return h(
        "div",
        { key: i, class: own.length ? "bad" : "" },
        h("b", {}, column.heading.replace(/^#(\d+)$/, "Column $1").replace(/^#(\d+) (.*)/, "$2 (column $1)")),
        h(
          "p",
          {},
          own.length
            ? own.map((cell) => h("mark", {}, `Row ${cell.row}: ${cell.text || "empty"}`))
            : column.cells.filter(Boolean).slice(0, 3).join(" · "),
        ),
        choice(column.meaning, options, (meaning) => onPick(column.heading, meaning), {
          class: column.meaning === "ignore" ? "ignored" : "",
          "aria-label": `Meaning of ${column.heading}`,
        }),
        h("p", { class: "quiet" }, meanings[column.meaning]),
      );
    }),
  );
}
