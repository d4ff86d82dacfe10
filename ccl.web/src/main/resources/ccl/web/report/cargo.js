// Words for how much there is, in pallets, cartons and loose boxes.
import { count } from "dom";

export function cargoText({ pallets, cartons, loose }) {
  return [
    pallets && `${count(pallets, "pallet", "pallets")} with ${count(cartons, "carton", "cartons")}`,
    (loose || !pallets) && count(loose, "loose box", "loose boxes"),
  ].filter(Boolean).join(" and ");
}

export const stopCargoText = (stop) => (stop.cargo ? cargoText(stop.cargo) : count(stop.boxes.length, "box", "boxes"));
