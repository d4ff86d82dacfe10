// What can be told from a draft, and how one is made of the service's answer.
import { changesBetween, keyOf, placementsBefore } from "./changes.js";

/** @param {Result} result */
export const fleetOf = (result) => ("plans" in result ? result : undefined);

/**
 * Returns the vehicles' plans by number. A fleet of pallets has none.
 * @param {Result} result
 * @returns {[number, Plan][]}
 */
function numbered(result) {
  if (!("plans" in result)) return [[1, result]];
  return result.problem?.pallet ? [] : result.plans.map((plan, i) => [plan.number ?? i + 1, plan]);
}

/**
 * @param {Draft} draft
 * @returns {Trip[]}
 */
export const tripsOf = ({ result, figures }) =>
  numbered(result).map(([number, plan], i) => ({
    number,
    plan,
    figures: figures[number],
    timetable: fleetOf(result)?.timetables?.[i],
  }));

/**
 * @param {Draft} draft
 * @param {number} [vehicle]
 */
export const tripOf = (draft, vehicle) =>
  tripsOf(draft).find((trip) => !fleetOf(draft.result) || trip.number === vehicle);

/**
 * Returns the search that makes such a result.
 * @param {Result} result
 */
export function taskOf(result) {
  const fleet = fleetOf(result);
  return !fleet ? "solve" : fleet.timetables ? "route" : fleet.problem.pallet ? "palletise" : "pack";
}

/**
 * Returns what a stored result's changes were counted from.
 * @param {Result} result
 * @returns {Earlier}
 */
export const earlierIn = (result) =>
  Object.fromEntries(
    numbered(result).map(([number, plan]) => [
      number,
      placementsBefore({ placements: plan.placements ?? [], changes: plan.changes }),
    ]),
  );

/**
 * Makes a draft, whose plans say how they differ from earlier loads. With none, changes are counted from now on.
 * @param {Omit<Answer, "notes">} answer
 * @param {Reading} reading
 * @param {Earlier} [before]
 * @returns {Draft}
 */
export function draftOf({ result, order, figures, losses, moved }, reading, before) {
  /** @type {Earlier} */
  const earlier = {};
  const plans = numbered(result).map(([number, plan]) => {
    const loaded = before ? (before[number] ?? []) : plan.placements;
    const known = new Set(loaded.map(keyOf));
    // The crew loads from the plan that it has in hand, so a box that is aboard is no change.
    earlier[number] = (plan.problem.aboard ?? []).every((box) => known.has(keyOf(box))) ? loaded : plan.placements;
    return { ...plan, changes: changesBetween(earlier[number], plan.placements) };
  });
  const marked = !plans.length ? result : "plans" in result ? { ...result, plans } : plans[0];
  return { result: marked, order, figures, losses, moved, earlier, reading };
}

/**
 * @param {Earlier} earlier
 * @param {string} from
 * @param {string} to
 * @returns {Earlier}
 */
export const renamed = (earlier, from, to) =>
  Object.fromEntries(
    Object.entries(earlier).map(([number, boxes]) => [
      number,
      boxes.map((box) => (box.item === from ? { ...box, item: to } : box)),
    ]),
  );

/** @param {Draft} draft */
export const faultsIn = (draft) => tripsOf(draft).flatMap((trip) => trip.plan.faults ?? []);

/**
 * Returns the result with all its warnings. A review forgets those about the reading.
 * @param {Draft} draft
 * @returns {Result}
 */
export const wholeResult = ({ result, reading }) => ({
  ...result,
  warnings: [...new Set([...reading.warnings, ...result.warnings])],
});

/**
 * Returns a kind of verdict, and its words.
 * @param {Draft} draft
 */
export function verdictOf(draft) {
  const { result, order } = draft;
  const faults = faultsIn(draft).length;
  const left = result.left.reduce((sum, entry) => sum + entry.quantity, 0);
  const noun = result.pallets ? "" : left === 1 ? "box " : "boxes ";
  if (faults) return ["bad", faults === 1 ? "1 fault" : `${faults} faults`];
  if (left) return ["short", `${left} ${noun}${taskOf(result) === "palletise" ? "on no pallet" : "not loaded"}`];
  return ["fits", order.items.length ? "Everything fits" : "Nothing is ordered"];
}

/**
 * Compares two results for one order, as the service does.
 * @param {Pick<Draft, "losses">} one
 * @param {Pick<Draft, "losses">} other
 */
export function isWorse(one, other) {
  const first = one.losses.findIndex(
    (loss, i) => Math.abs(loss - other.losses[i]) > 1e-9 * Math.max(loss, other.losses[i]),
  );
  return first >= 0 && one.losses[first] > other.losses[first];
}
