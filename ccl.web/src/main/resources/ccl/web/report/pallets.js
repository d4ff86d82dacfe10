// Links the kinds of pallet to their cartons, and to their places in the vehicles. Every figure comes from PalletData.
import { stopColour } from "load";

const WOOD = 0xc49a62;
const NO_CARGO = { pallets: 0, cartons: 0, loose: 0 };

/** Neighbours for one stop have one colour, so these tell where a pallet ends. */
const SHADES = [1, 0.8, 0.9];

/** A, B … Z, AA, AB: letters, since numbers stand for stops and layers. */
const key = (rank) => (rank < 26 ? "" : key(Math.floor(rank / 26) - 1)) + String.fromCharCode(65 + (rank % 26));

export function preparePallets(raw) {
  const kinds = raw.kinds.map((kind) => prepareKind(kind, raw.deck));
  return { ...raw, kinds, byName: new Map(kinds.map((kind) => [kind.name, kind])) };
}

function prepareKind(raw, deck) {
  // With a number, a rank and a colour, an article is drawn as a stop is.
  const contents = raw.contents.map((article, rank) => ({ ...article, rank, number: key(rank), colour: stopColour(rank) }));
  const layers = raw.layers.map(({ level, cartons }, index) => ({
    number: index + 1,
    level,
    cartons: cartons.map(([x, y, z, dx, dy, dz, article]) => ({ x, y, z, dx, dy, dz, article: contents[article], round: contents[article].round, layer: index + 1 })),
  }));
  return { ...raw, contents, layers, cartons: layers.flatMap((layer) => layer.cartons), boards: boards(raw.deckAt, deck) };
}

/** A deck as a top on nine blocks and three runners. Only its outer size is known. */
function boards([x, y], [length, width, height]) {
  if (!height) return [];
  const [thick, side] = [0.17 * height, 0.13 * Math.min(length, width)];
  const board = (along, across, z, dx, dy, dz) => ({ x: x + along, y: y + across, z, dx, dy, dz, paint: WOOD, unlabelled: true });
  const thirds = (whole) => [0, (whole - side) / 2, whole - side];
  return [
    board(0, 0, height - thick, length, width, thick),
    ...thirds(width).flatMap((across) => [
      board(0, across, 0, length, side, thick),
      ...thirds(length).map((along) => board(along, across, thick, side, side, height - 2 * thick)),
    ]),
  ];
}

/** Tells a vehicle's boxes which of them are pallets, and its stops what they get. */
export function withPallets(load, index, pallets) {
  if (!pallets) return load;
  const cargo = pallets.vehicles[index];
  for (const stop of load.stops) stop.cargo = cargo.stops[stop.number] ?? NO_CARGO;
  let shapes = 0;
  for (const box of load.boxes) {
    box.pallet = pallets.byName.get(box.item.id);
    if (box.pallet) box.parts = parts(box);
    shapes += box.parts?.length ?? 1;
  }
  return { ...load, index, cargo, shapes };
}

function parts(box) {
  const { size: [length, width], boards, cartons } = box.pallet;
  const turned = Math.abs(box.dx - length) > Math.abs(box.dx - width);
  const placed = ({ x, y, z, dx, dy, dz }) =>
    turned ? { x: box.x + width - y - dy, y: box.y + x, z: box.z + z, dx: dy, dy: dx, dz } : { x: box.x + x, y: box.y + y, z: box.z + z, dx, dy, dz };
  const shade = SHADES[box.index % SHADES.length];
  // The stop's number on every carton would hide the cartons.
  return [
    ...boards.map((board) => ({ ...board, ...placed(board) })),
    ...cartons.map((carton) => ({ ...placed(carton), round: carton.round, shade, unlabelled: carton !== cartons.at(-1) })),
  ];
}
