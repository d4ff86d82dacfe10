// What the page uses of the modules that have no types of their own.

declare module "dom" {
  export function number(value: number, digits?: number): string;
  export function count(value: number, one: string, many: string): string;
}

declare module "load" {
  export function stopColour(rank: number): string;
}

declare module "map" {
  export function routeColour(index: number): string;
}

declare module "geometry" {
  export function stackOn(base: Box, boxes: Box[]): Box[];
  export class Room {
    constructor(container: Container, boxes: Box[]);
    slide(group: Box[], by: { x: number; y: number }, reach: number, grain: number): Box[];
    nudge(group: Box[], axis: string, by: number): Box[];
  }
}

declare module "scene" {
  export type Point = Record<"x" | "y" | "z", number>;
  export class Scene {
    constructor(host: HTMLElement, onPoint: (box?: Box) => void);
    scale: number;
    setLoad(load: object): void;
    look(view: string): void;
    show(
      boxes: Box[],
      isStressed: (box: Box) => boolean,
      isStriped: (box: Box) => boolean,
      centre: number[],
      lookOf: (box: Box) => object,
    ): void;
    showGhosts(boxes: Placement[]): void;
    mark(box?: Box): void;
    hitAt(event: PointerEvent): { box: Box; point: Point } | undefined;
    rayAt(event: PointerEvent): { origin: Point; direction: Point };
  }
}
