// The loading sheet and the unloading lists.
import { stopCargoText } from "cargo";
import { aboardText, changeTags } from "changes";
import { el, number, table } from "dom";
import { advice, facts, stopLabel } from "facts";
import { Picture } from "pictures";
import { routeOnPaper } from "routes";

/** On screen, this many steps or stops are drawn at a time. A print has all. */
const PAGE = 100;

export function sheet(report, load, whole) {
  const overview = ["top", "side"].map((view) => {
    const image = new Picture(load, view, 700, 150).addInColour(load.boxes).image();
    return [el("span", "quiet", `${image.alt}, with the cab at the left`), image];
  });
  return el("div", "sheet",
    report.fleet && el("h2", "paper", load.name),
    whole && load.timetable && routeOnPaper(report, load.timetable.index),
    el("div", "paper overview", overview.flat()),
    el("div", "paper facts", facts(report, load)),
    el("h2", "", "Loading, step by step"),
    load.faults.length > 0 && el("p", "notice", "This plan is not valid. Do not load it."),
    load.stepsAboard > 0 && el("p", "", el("b", "", aboardText(load)), load.stepsAboard < load.steps.length ? ` Go on with step ${load.stepsAboard + 1}.` : " Nothing is left to load."),
    el("p", "quiet", `Load ${load.cargo ? "what is dark" : "the dark boxes"}. Pictures are from above (cab at the left) and from the door. Left and right are as seen facing the cab. Lengths are in ${load.length}.`),
    load.notices.length > 0 && el("p", "quiet", "The marked lines are advice, and no lashing calculation."),
    paged(el("tbody"), steps(load), whole, (body) => el("table", "steps", heading(load), body)),
    el("h2", "", "Unloading, stop by stop"),
    paged(el("div", "drops"), drops(report, load), whole, (list) => list));
}

function heading(load) {
  return el("thead", "", el("tr", "", ["", "Step", load.cargo ? "Count" : "Boxes", "What and where", "Picture"].map((word) => el("th", "", word))));
}

function paged(parent, parts, whole, wrap) {
  const more = el("button", "screen", "Show more");
  more.onclick = () => {
    for (let shown = 0; whole || shown < PAGE; shown++) {
      const { value, done } = parts.next();
      more.hidden = done;
      if (done) break;
      parent.append(...value);
    }
  };
  more.onclick();
  return el("div", "", wrap(parent), more);
}

function* steps(load) {
  const pictures = [new Picture(load, "top", 250, 62), new Picture(load, "door", 70, 62)];
  let stop;
  pictures.forEach((picture) => picture.add(load.steps.slice(0, load.stepsAboard).flatMap((step) => step.boxes)));
  for (const step of load.steps.slice(load.stepsAboard)) {
    const [box] = step.boxes;
    const rows = [];
    if (box.stop !== stop && load.stops.length > 1) {
      rows.push(el("tr", "group", Object.assign(el("td", "", "For ", stopLabel(box.stop)), { colSpan: 5 })));
    }
    stop = box.stop;
    rows.push(el("tr", "step",
      el("td", "tick"),
      el("td", "", String(step.number)),
      el("td", "count", `${step.boxes.length} ×`),
      el("td", "", describe(load, step)),
      el("td", "pictures", pictures.map((picture) => picture.image(step.boxes)))));
    pictures.forEach((picture) => picture.add(step.boxes));
    yield rows;
  }
}

function describe(load, step) {
  const [box] = step.boxes;
  const { x, y, z, dy } = step.block;
  const atRight = load.size[1] - y - dy < 1e-6;
  const place = [
    x ? `${number(x)} from the cab` : "At the front wall",
    y ? (atRight ? "at the right wall" : `${number(y)} from the left`) : "at the left wall",
    z ? `${number(z)} up` : "on the floor",
  ];
  const weight = box.item.weight ? `, ${number(box.item.weight)} ${load.weight}${step.boxes.length > 1 ? " each" : ""}` : "";
  return [
    el("b", "", box.item.id),
    ...changeTags(step),
    box.item.attributes.fragile === true && el("span", "tag alert", "FRAGILE"),
    box.dz !== box.item.height && el("span", "tag", "ON ITS SIDE"),
    el("div", "", place.join(", ") + (step.layout && `: ${step.layout.replace(/(\d) /g, "$1\u00a0")}`)),
    el("div", "quiet", `${number(box.dx)} along, ${number(box.dy)} across, ${number(box.dz)} high${weight}`),
    ...load.notices.filter((notice) => !stopFor(load, notice) && notice.boxes.at(-1)?.step === step).map(advice),
  ];
}

/** Returns the stop at which a notice is to be heeded; none for one that is heeded while loading. */
function stopFor(load, notice) {
  if (notice.afterStop) return load.legs.findLast((stop) => stop.number <= notice.afterStop);
  return notice.kind === "buried" ? notice.boxes[0]?.stop : undefined;
}

function* drops(report, load) {
  for (const stop of load.legs) {
    const arrival = report.routes?.timed && load.timetable.visits[stop.number - 1]?.arrival;
    const picture = new Picture(load, "top", 290, 70);
    picture.add(load.boxes.filter((box) => box.stop.rank > stop.rank));
    const counts = new Map();
    for (const box of [...stop.boxes].reverse()) counts.set(box.item, (counts.get(box.item) ?? 0) + 1);
    const rows = [...counts].map(([item, loaded]) => [
      el("div", "tick"),
      [item.id, loaded < item.quantity && el("span", "tag alert", `${item.quantity - loaded} SHORT`)],
      number(loaded),
    ]);
    yield [el("section", "drop",
      el("h3", "", stopLabel(stop), arrival && ` at ${arrival}`, el("span", "quiet", `: ${stopCargoText(stop)}, ${number(stop.weight, 1)} ${load.weight}`)),
      picture.image(stop.boxes),
      table(["", "Take off", load.cargo ? ">Count" : ">Boxes"], rows),
      load.notices.filter((notice) => notice.boxes.length && stopFor(load, notice) === stop).map(advice))];
  }
}
