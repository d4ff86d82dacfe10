// Flat pictures of a load: from above, from the left, and in through the door.
import { el } from "dom";

const SHARPNESS = 2;

// For each view: the axes across and up the picture, and how near the eye a box is.
const VIEWS = {
  top: { axes: [0, 1], nearness: (box) => box.z, words: "From above" },
  side: { axes: [0, 2], nearness: (box) => -box.y, words: "From the left" },
  door: { axes: [1, 2], nearness: (box) => box.x, words: "From the door" },
};

/** A picture that boxes are added to, so that a whole sheet costs no more than one full drawing. */
export class Picture {
  constructor(load, view, width, height) {
    this.view = VIEWS[view];
    const [across, up] = this.view.axes.map((axis) => load.size[axis]);
    this.scale = SHARPNESS * Math.min(width / across, height / up);
    this.canvas = document.createElement("canvas");
    this.canvas.width = Math.ceil(across * this.scale) + 4;
    this.canvas.height = Math.ceil(up * this.scale) + 4;
    // Kept off the graphics card, from which each small picture would have to be read back.
    this.pen = this.canvas.getContext("2d", { willReadFrequently: true });
    this.rectangle(this.pen, [0, 0, 0], load.size, "#fff", "#000");
    for (const [x, y, z, ...size] of load.obstacles) this.rectangle(this.pen, [x, y, z], size, "#6b7280", "#000");
  }

  rectangle(pen, corner, size, fill, line, label, name) {
    const [across, up] = this.view.axes;
    const [width, height] = [size[across] * this.scale, size[up] * this.scale];
    const left = 2 + corner[across] * this.scale;
    const top = this.canvas.height - 2 - corner[up] * this.scale - height;
    Object.assign(pen, { fillStyle: fill, strokeStyle: line, lineWidth: 1.5 });
    pen.fillRect(left, top, width, height);
    pen.strokeRect(left, top, width, height);
    if (label && width > 14 * label.length + 6 && height > 22) {
      Object.assign(pen, { fillStyle: "#000", font: "bold 20px sans-serif", textAlign: "center", textBaseline: "middle" });
      const isNamed = name && height > 46;
      pen.fillText(label, left + width / 2, top + height / 2 + (isNamed ? -10 : 1));
      if (isNamed) Object.assign(pen, { font: "18px sans-serif" }).fillText(name, left + width / 2, top + height / 2 + 12, width - 4);
    }
  }

  draw(pen, boxes, style) {
    for (const box of [...boxes].sort((a, b) => this.view.nearness(a) - this.view.nearness(b))) {
      this.rectangle(pen, [box.x, box.y, box.z], [box.dx, box.dy, box.dz], ...style(box));
    }
  }

  /** Adds boxes in their stops' colours, with their numbers, and pallets with their names too. */
  addInColour(boxes) {
    this.draw(this.pen, boxes, (box) => [box.stop.colour, "#000", String(box.stop.number), box.pallet?.name.split(" ")[0]]);
    return this;
  }

  /** Adds boxes in grey, as those that are already in. */
  add(boxes) {
    this.draw(this.pen, boxes, () => ["#e3e6ea", "#9aa3af"]);
  }

  /** Returns an image of the picture, with these boxes on top: dark, so that they stand out in any print. */
  image(stressed = []) {
    const saved = this.pen.getImageData(0, 0, this.canvas.width, this.canvas.height);
    this.draw(this.pen, stressed, () => ["#1f4e8c", "#fff"]);
    const image = el("img");
    Object.assign(image, { src: this.canvas.toDataURL(), alt: this.view.words, width: Math.round(this.canvas.width / SHARPNESS) });
    this.pen.putImageData(saved, 0, 0);
    return image;
  }
}
