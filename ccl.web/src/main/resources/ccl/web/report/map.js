// Draws a fleet's routes from the places' coordinates.

const COLOURS = ["#1f6fb5", "#d9730d", "#12866a", "#a8418f", "#6b5bd0", "#8a6d1b", "#0e8fa8", "#5a7d1e", "#7a4a3a", "#d1508a"];
const MARGIN = 36;

export const routeColour = (index) => COLOURS[index % COLOURS.length];

function svg(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children.flat().filter(Boolean));
  return element;
}

/** Returns what puts a place on the picture so that some places fill it, with north up. */
function frame(places, size) {
  const span = (key) => [Math.min(...places.map((place) => place[key])), Math.max(...places.map((place) => place[key]))];
  const [[left, right], [bottom, top]] = [span("x"), span("y")];
  const fitting = Math.min((size.width - 2 * MARGIN) / (right - left), (size.height - 2 * MARGIN) / (top - bottom));
  const scale = Number.isFinite(fitting) ? fitting : 1;
  const exactly = (place) => [size.width / 2 + scale * (place.x - (left + right) / 2), size.height / 2 - scale * (place.y - (bottom + top) / 2)];
  const spots = new Map();
  // Stops at one place stand side by side, on a spiral around it.
  for (const place of places.length > 200 ? [] : places) {
    const [x, y] = exactly(place);
    const turned = (turn) => [x + 11 * Math.sqrt(turn) * Math.cos(2.4 * turn), y + 11 * Math.sqrt(turn) * Math.sin(2.4 * turn)];
    let turn = 0;
    while ([...spots.values()].some(([a, b]) => Math.hypot(a - turned(turn)[0], b - turned(turn)[1]) < 15)) turn++;
    spots.set(place, turned(turn));
  }
  return { scale, at: (place) => spots.get(place) ?? exactly(place) };
}

function scaleBar(scale, unit, size) {
  const most = size.width / 6 / scale;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = Number((power * [5, 2, 1].find((step) => step === 1 || step * power <= most)).toPrecision(1));
  return [svg("path", { class: "bar", d: `M12,${size.height - 14}v5h${length * scale}v-5` }), svg("text", { x: 18 + length * scale, y: size.height - 8 }, `${length}${unit}`)];
}

/** Names as many places as it can with no name over another or over a marker. */
function names(places, at, size) {
  const taken = places.map(at).map(([x, y]) => [x - 9, x + 9, y]);
  return places.map((place) => {
    const [x, y] = at(place);
    const text = place.name.length > 24 ? `${place.name.slice(0, 23)}…` : place.name;
    const width = 7.5 * text.length;
    const free = [[x + 13, y], [x - 13 - width, y], [x - width / 2, y - 19], [x - width / 2, y + 20]]
      .find(([from, level]) => from > 0 && from + width < size.width && !taken.some(([a, b, other]) => a < from + width && from < b && Math.abs(level - other) < 15));
    if (!free) return undefined;
    taken.push([free[0], free[0] + width, free[1]]);
    const side = Math.sign(Math.round(free[0] + width / 2 - x));
    return svg("text", { x: x + 13 * side, y: free[1] + 4.5, "text-anchor": ["end", "middle", "start"][side + 1] }, text);
  });
}

/**
 * Draws every route, with any chosen one stressed and numbered.
 * With `close` that one fills the picture.
 */
export function routeMap(report, { chosen, close, onChoose }) {
  const { places, unserved, unit, schematic } = report.routes;
  const stopsOf = (index) => report.loads[index].timetable.visits.map((visit) => places[visit.place]);
  const depots = places.filter((place) => place.depot);
  const own = chosen === undefined ? [] : stopsOf(chosen);
  const missed = unserved.map((place) => places[place]);
  const size = { width: 800, height: 480 };
  const { scale, at } = frame(close && own.length ? [...depots, ...own] : places, size);
  const put = (place, style, ...shapes) => svg("g", { class: style, transform: `translate(${at(place)})` }, svg("title", {}, place.name), ...shapes);
  const dense = places.length > 200;
  // Among so many places, numbers and names are left to the close view.
  const crowded = dense && !close;

  function route(index) {
    const stressed = index === chosen;
    const stops = stopsOf(index);
    const { start, end } = report.loads[index].timetable;
    const group = svg("g", { class: `route${stressed ? " chosen" : chosen === undefined ? "" : " faint"}`, color: routeColour(index) },
      svg("title", {}, report.loads[index].name),
      // Legs to and from the depot are dashed, or those of a large fleet would hide all else.
      [[start, stops[0]], [end, stops.at(-1)]].filter(([depot]) => depot !== undefined).map(([depot, stop]) => svg("polyline", { class: "stem", points: [places[depot], stop].map(at).join(" ") })),
      svg("polyline", { points: stops.map(at).join(" ") }),
      stops.map((place, rank) => put(place, "call", svg("circle", { r: stressed && !crowded ? 9 : dense && !stressed ? 2.2 : 4 }), stressed && !crowded && svg("text", { y: 3.8 }, String(rank + 1)))));
    if (onChoose) group.onclick = () => onChoose(index);
    return group;
  }

  const others = [...report.loads.keys()].filter((index) => index !== chosen);
  const named = crowded ? depots : [...depots, ...own, ...missed];
  const all = places.length <= 40 ? [...new Set([...named, ...places])] : named;
  return svg("svg", { class: `map${dense ? " dense" : ""}`, viewBox: `0 0 ${size.width} ${size.height}`, role: "img", "aria-label": "Map of the routes" },
    others.map(route),
    missed.map((place) => put(place, "unserved", svg("path", { d: "M-5,-5L5,5M-5,5L5,-5" }))),
    own.length > 0 && route(chosen),
    depots.map((depot) => put(depot, "depot", svg("rect", { x: -7, y: -7, width: 14, height: 14 }))),
    names(all, at, size),
    schematic ? svg("text", { x: 12, y: size.height - 8 }, "A sketch from the table of distances, and no map") : scaleBar(scale, unit, size));
}
