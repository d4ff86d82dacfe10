// A pallet's layers from above, as line drawings that need no colour.
import { el, number } from "dom";

/** A drawing's longer side and its margin, in its own units. */
const [SIDE, MARGIN] = [300, 8];

/** A carton that has no room for letters of this size gets none. */
const SMALLEST_TEXT = 6;

function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  element.append(...children);
  return element;
}

const isOnItsSide = (carton) => carton.dz !== carton.article.size[2];

/** "Layer 2", "Layers 1, 3, 5", or "Layers 1 to 6". */
function title(numbers) {
  if (numbers.length === 1) return `Layer ${numbers[0]}`;
  const isRun = numbers.length > 2 && numbers.at(-1) - numbers[0] === numbers.length - 1;
  return `Layers ${isRun ? `${numbers[0]} to ${numbers.at(-1)}` : numbers.join(", ")}`;
}

/** "6 A, 2 C". */
export function layerContents(layer) {
  const counts = new Map();
  for (const { article } of layer.cartons) counts.set(article, (counts.get(article) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a.rank - b.rank).map(([article, cartons]) => `${cartons}\u00a0${article.number}`).join(", ");
}

export function layerDrawings(pallets, kind) {
  return el("div", "layers", kind.patterns.map((numbers) => {
    const layer = kind.layers[numbers[0] - 1];
    const caption = el("figcaption", "", el("b", "", title(numbers)), `: ${layerContents(layer)}${numbers.length > 1 ? " each" : ""}`);
    return el("figure", "", caption, drawing(pallets, kind, layer));
  }), el("figure", "finished", el("figcaption", "", el("b", "", "Finished"), ": side and end"), finished(kind)));
}

export function layerLegend(pallets, kind) {
  return el("p", "quiet", [
    "From above, with the corner ◣ of the deck always at the same place. The dashed line is the deck, and light lines are cartons beneath.",
    kind.layers.some((layer) => !layer.level) && `A small number is how high a carton stands above the deck, in ${pallets.length}.`,
    kind.cartons.some(isOnItsSide) && "A carton with * lies on its side.",
  ].filter(Boolean).join(" "));
}

function drawing(pallets, kind, layer) {
  const [length, width] = kind.size;
  const scale = SIDE / Math.max(length, width);
  const frame = ({ x, y, dx, dy }) => ({ x: x * scale, y: (width - y - dy) * scale, width: dx * scale, height: dy * scale });
  const path = (cartons) => cartons.map(frame).map((at) => `M${at.x} ${at.y}h${at.width}v${at.height}h${-at.width}z`).join("");
  const deck = frame({ x: kind.deckAt[0], y: kind.deckAt[1], dx: pallets.deck[0], dy: pallets.deck[1] });
  const picture = canvas(length * scale, width * scale, `Layer ${layer.number} from above`);
  for (const lower of kind.layers.slice(0, layer.number - 1)) picture.append(shape("path", { class: "beneath", d: path(lower.cartons) }));
  picture.append(shape("path", { class: "backing", d: path(layer.cartons) }));
  for (const carton of layer.cartons) {
    picture.append(
      shape("rect", { class: "carton", fill: carton.article.colour, ...frame(carton) }),
      ...labels(frame(carton), carton.article.number + (isOnItsSide(carton) ? "*" : ""), !layer.level && number(carton.z - pallets.deck[2], 2)));
  }
  picture.append(
    shape("rect", { class: "deck", ...deck }),
    shape("path", { class: "corner", d: `M${deck.x - MARGIN + 1} ${deck.y + deck.height + MARGIN - 1}v-14l14 14z` }));
  return picture;
}

/** The whole pallet from the side and from the end, in the room of one layer's drawing. */
function finished({ size: [length, width, height], boards, cartons }) {
  const [across, up] = [length, width].map((side) => (side * SIDE) / Math.max(length, width));
  const scale = Math.min((across - MARGIN) / (length + width), up / height);
  const picture = canvas(across, up, "The finished pallet");
  const views = [
    { nearness: (part) => -part.y, span: (part) => ({ x: part.x * scale, width: part.dx * scale }) },
    { nearness: (part) => part.x, span: (part) => ({ x: (length + part.y) * scale + MARGIN, width: part.dy * scale }) },
  ];
  for (const { nearness, span } of views) {
    const frame = (part) => ({ ...span(part), y: up - (part.z + part.dz) * scale, height: part.dz * scale });
    // Of cartons straight behind each other, the nearest is enough.
    const seen = new Map([...cartons].sort((a, b) => nearness(a) - nearness(b)).map((carton) => [Object.values(frame(carton)).join(), carton]));
    picture.append(...boards.map((board) => shape("rect", { class: "board", ...frame(board) })));
    for (const carton of [...seen.values()].sort((a, b) => nearness(a) - nearness(b))) {
      const at = frame(carton);
      picture.append(shape("rect", { class: "backing", ...at }), shape("rect", { class: "carton", fill: carton.article.colour, ...at }), ...labels(at, carton.article.number));
    }
  }
  return picture;
}

function canvas(across, up, label) {
  return shape("svg", { viewBox: [-MARGIN, -MARGIN / 2, across + 1.5 * MARGIN, up + 1.5 * MARGIN].join(" "), role: "img", "aria-label": label });
}

function labels({ x, y, width, height }, key, stands) {
  const size = Math.min(22, (1.2 * width) / key.length, height / (stands ? 1.9 : 1.2));
  if (size < SMALLEST_TEXT) return [];
  const text = (style, words, fontSize, down) => shape("text", { class: style, x: x + width / 2, y: y + height / 2 + down, "font-size": fontSize }, words);
  if (!stands) return [text("key", key, size, 0)];
  return [text("key", key, size, -0.35 * size), text("", stands, Math.min(0.7 * size, (1.5 * width) / stands.length), 0.52 * size)];
}
