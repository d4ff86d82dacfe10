// A routed fleet's map and timetables, on screen and on paper.
import { count, el, number, table } from "dom";
import { routeColour, routeMap } from "map";

const distance = (report, round) => `${number(round.distance, 1)}${report.routes.unit}`;

function swatch(index) {
  const element = el("span", "swatch");
  element.style.background = routeColour(index);
  return element;
}

function legend(report) {
  const missed = report.routes.unserved.length;
  return el("p", "quiet", "■ is the depot. Lines are straight, not roads; those to and from the depot are dashed. ",
    missed > 0 && el("b", "alert", `✕ marks ${count(missed, "stop that is", "stops that are")} not served.`));
}

function timetable(report, index) {
  const round = report.loads[index].timetable;
  const { places, timed } = report.routes;
  const rows = [
    ["", places[round.start].name, "", "", round.departure, ""],
    ...round.visits.map((visit, rank) => [String(rank + 1), places[visit.place].name, visit.arrival, visit.begin === visit.arrival ? "" : visit.begin, visit.leaving, places[visit.place].window]),
    ["", places[round.end]?.name ?? "End", round.back, "", "", ""],
  ];
  const headings = [">", "Stop", ">Arrive", ">Wait until", ">Leave", ">Window"];
  const shown = (cells) => cells.filter((cell, column) => column < 2 || (timed && rows.some((row) => row[column])));
  return el("section", "timetable",
    el("h2", "", swatch(index), timed ? "Timetable" : "Route"),
    el("p", "", `${count(round.visits.length, "stop", "stops")}, distance ${distance(report, round)}${round.cost === undefined ? "" : `, cost ${number(round.cost, 2)}`}.`),
    table(shown(headings), rows.map(shown)));
}

let close = false;

/** The map with one vehicle chosen, if there is any, beside that one's timetable. */
export function routesOnScreen(report, index, onChoose) {
  const chosen = report.loads.length ? index : undefined;
  const zoom = el("button", "", close ? "All routes" : "Zoom to this route");
  zoom.onclick = () => {
    close = !close;
    onChoose(index);
  };
  return [
    el("div", "", routeMap(report, { chosen, close, onChoose }), el("div", "legend", legend(report), report.loads.length > 1 && zoom)),
    chosen !== undefined && timetable(report, index),
  ].filter(Boolean);
}
