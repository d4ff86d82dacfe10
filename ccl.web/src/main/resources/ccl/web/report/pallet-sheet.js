// The printed pages from which pallets are built: one for each kind.
import { el, number, section } from "dom";
import { contentsTable, faultLines, kindFigures, orderFacts, palletTable } from "pallet-facts";
import { layerDrawings, layerLegend } from "pallet-layers";

/** In pixels: the room that A4 and Letter both have, and what a page's parts take of it. */
const PAGE = { width: 700, height: 960, head: 175, row: 22, wrappedRow: 32, caption: 44, gap: 12 };

/** With more drawings side by side, their letters could not be read: a second page is better. */
const MOST_COLUMNS = 5;

/** More articles than these are listed in two columns. */
const LONGEST_LIST = 8;

export function palletSheets(report) {
  const { pallets } = report;
  if (!pallets) return [];
  const overview = pallets.alone && el("div", "sheet paper", orderFacts(report), pallets.kinds.length > 0 && section("Pallets to build", palletTable(pallets)));
  return [overview, ...pallets.kinds.map((kind) => page(report, kind))].filter(Boolean);
}

function page(report, kind) {
  const { pallets } = report;
  const rows = kind.contents.length > LONGEST_LIST ? Math.ceil(kind.contents.length / 2) : kind.contents.length;
  const lists = [kind.contents.slice(0, rows), kind.contents.slice(rows)].filter((articles) => articles.length);
  const drawings = layerDrawings(pallets, kind);
  drawings.style.setProperty("--columns", columns(kind, drawings.childElementCount, PAGE.height - PAGE.head - rows * (lists.length > 1 ? PAGE.wrappedRow : PAGE.row)));
  return el("div", "sheet paper build",
    el("header", "", el("h2", "", kind.name), el("b", "", `Build ${number(kind.count)} of these`)),
    faultLines(kind),
    el("div", "figures", kindFigures(report, kind).map(([name, value]) => el("span", "", `${name}: `, el("b", "", value)))),
    el("div", "contents", lists.map((articles) => contentsTable(pallets, articles))),
    layerLegend(pallets, kind),
    drawings);
}

/** Returns the fewest columns, and so the largest drawings, that fit in a height. */
function columns(kind, drawings, room) {
  const height = (across) => Math.ceil(drawings / across) * (((PAGE.width / across - PAGE.gap) * kind.size[1]) / kind.size[0] + PAGE.caption);
  let across = 2;
  while (across < MOST_COLUMNS && height(across) > room) across++;
  return across;
}
