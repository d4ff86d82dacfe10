// The day's routes, drawn from the places' coordinates.
import { routeColour } from "map";
import { h } from "preact";

const SIZE = 400;
const MARGIN = 16;

/**
 * @param {{ problem: Problem, trips: Trip[], chosen?: string, onChoose: (stop: string) => void }} props
 */
export function RouteMap({ problem, trips, chosen, onChoose }) {
  const depots = problem.depots ?? (problem.depot ? [problem.depot] : []);
  const places = [...depots, ...(problem.stops ?? [])];
  if (!places.length || places.some((place) => (place.x ?? place.longitude) === undefined)) return null;
  const narrowing = Math.cos(((places[0].latitude ?? 0) * Math.PI) / 180);
  const xs = places.map((place) => place.x ?? (place.longitude ?? 0) * narrowing);
  const ys = places.map((place) => place.y ?? place.latitude ?? 0);
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const scale = (SIZE - 2 * MARGIN) / (Math.max(right - left, top - bottom) || 1);
  const points = places.map((_, i) => [
    SIZE / 2 + scale * (xs[i] - (left + right) / 2),
    SIZE / 2 - scale * (ys[i] - (bottom + top) / 2),
  ]);
  const pointOf = new Map(places.map((place, i) => [place.name, points[i]]));
  const colourOf = new Map(
    trips.flatMap(({ plan, number }) => (plan.problem.route ?? []).map((stop) => [stop, routeColour(number - 1)])),
  );
  /** @param {Trip} trip */
  const route = ({ plan: { problem: own }, number }) => {
    const { depot, end } = /** @type {{ depot?: string, end?: string }} */ (own.vehicles?.[0] ?? {});
    const home = (depot && pointOf.get(depot)) || points[0];
    const path = [home, ...(own.route ?? []).map((stop) => pointOf.get(stop)), end ? pointOf.get(end) : home];
    return h("polyline", {
      points: path.filter(Boolean).join(" "),
      stroke: routeColour(number - 1),
      class: chosen && !own.route?.includes(chosen) ? "faint" : "",
    });
  };
  return h(
    "svg",
    { id: "map", viewBox: `0 0 ${SIZE} ${SIZE}`, role: "img", "aria-label": "The routes, with north up" },
    trips.map(route),
    (problem.stops ?? []).map(({ name = "" }) => {
      const [cx, cy] = pointOf.get(name) ?? [];
      return h(
        "circle",
        {
          cx,
          cy,
          r: name === chosen ? 9 : places.length > 100 ? 3 : 6,
          fill: colourOf.get(name) ?? "#fff",
          class: colourOf.has(name) ? "" : "unserved",
          onClick: () => onChoose(name),
        },
        h("title", {}, name),
      );
    }),
    depots.map((depot, i) =>
      h(
        "rect",
        { x: points[i][0] - 6, y: points[i][1] - 6, width: 12, height: 12 },
        h("title", {}, depot.name ?? "Depot"),
      ),
    ),
  );
}
