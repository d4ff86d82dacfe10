// The service's JSON, as far as the page reads it, and the page's own records.

type Settings = Record<string, unknown>;
type Key = string | number;

interface Placement {
  item: string;
  x: number;
  y: number;
  z: number;
  dx: number;
  dy: number;
  dz: number;
}

interface Item extends Settings {
  id: string;
  length: number;
  width: number;
  height: number;
  quantity: number;
  stop: Key;
}

interface Container {
  length: number;
  width: number;
  height: number;
  maxWeight?: number;
  door?: { width: number; height: number };
  obstacles?: { x: number; y: number; z: number; length: number; width: number; height: number }[];
}

interface Place {
  name?: string;
  x?: number;
  y?: number;
  latitude?: number;
  longitude?: number;
}

interface Problem {
  name: string;
  units: { length: string; weight: string };
  container: Container;
  items: Item[];
  route?: string[];
  rules?: Record<string, Settings | false>;
  preferences?: Record<string, Settings | number | boolean>;
  vehicles?: { name: string; container: Container; cost: number; count?: number; trips?: number | string }[];
  pallet?: Settings;
  aboard?: Placement[];
  pinned?: Placement[];
  depot?: Place;
  depots?: Place[];
  stops?: Place[];
}

interface Changes {
  kept: number;
  added: number[];
  moved: { box: number; from: Placement }[];
  gone: Placement[];
}
interface Leftover {
  item: string;
  quantity: number;
  reason: string;
}
interface Finding {
  kind: string;
  code: string;
  boxes?: number[];
  text: string;
}

interface Plan {
  problem: Problem;
  placements: Placement[];
  fill: number;
  left: Leftover[];
  warnings: string[];
  notices: { text: string; boxes: number[] }[];
  faults?: { step?: number; message: string }[];
  findings?: Finding[];
  reason?: string;
  changes?: Changes;
  number?: number;
  departed?: boolean;
  pallets?: Fleet;
}

interface Timetable {
  vehicle?: string;
  departure: Key;
  back: Key;
  distance: number;
  cost?: number;
  visits: { stop: string; begin: Key }[];
}

interface Fleet {
  problem: Problem;
  plans: Plan[];
  left: Leftover[];
  warnings: string[];
  timetables?: Timetable[];
  cost?: number;
  distance?: number;
  pallets?: Fleet;
}

type Result = Plan | Fleet;

interface Figures {
  steps: { first: number; boxes: number; layout: string; block: Placement }[];
  stepsAboard: number;
  weight: number;
  loadingMetres: number;
  centre: number[];
}

/** What the service answers to an edit or a search. */
interface Answer {
  result: Result;
  order: Problem;
  figures: Record<number, Figures>;
  losses: number[];
  notes: string[];
  warnings?: string[];
  moved?: Placement[];
}

/** By vehicle, the boxes from which changes are counted. */
type Earlier = Record<number, Placement[]>;

/** How an order was read. */
interface Reading {
  notes: string[];
  warnings: string[];
}

/** A result that the service has judged. The page holds no other. */
interface Draft extends Omit<Answer, "notes" | "warnings"> {
  earlier: Earlier;
  reading: Reading;
}

interface Trip {
  number: number;
  plan: Plan;
  figures: Figures;
  timetable?: Timetable;
}

interface Edit extends Settings {
  edit: string;
}
type Query = Record<string, string | number | boolean | string[] | undefined>;
type RequestBody = object | string | ArrayBuffer;

interface SearchRequest {
  task: string;
  query: Query;
  body: RequestBody;
  seconds?: number;
  /** Makes a draft of a result. */
  draftOf(answer: Answer): Draft;
}

interface SearchEvent {
  progress?: { fill: number; boxes: number };
  best?: Answer;
  result?: Answer;
}

interface Service {
  ask<T>(path: string, query?: Query, body?: RequestBody): Promise<T>;
  stream(path: string, query: Query, body: RequestBody, signal: AbortSignal): AsyncIterable<SearchEvent>;
}

interface Stop {
  key: Key;
  rank: number;
  name: string;
  number: Key;
  colour: string;
}

interface Box extends Placement {
  index: number;
  key: string;
  stop: Stop;
  round: boolean;
  aboard: boolean;
  pinned: boolean;
  atFault: boolean;
  noticed: boolean;
  change?: "added" | "moved";
  step?: number;
}

interface Property {
  name: string;
  summary: string;
  type: string;
  code: string;
  default?: unknown;
}
interface RuleSpec {
  name: string;
  summary: string;
  role: string;
  settings: Property[];
  attributes: Property[];
}
interface Profile {
  name: string;
  summary: string;
  rules: Record<string, Settings>;
  preferences: Record<string, Settings>;
}
interface Preset {
  name: string;
  summary: string;
  size: string;
  metres: number[];
}
interface Deployed {
  rules: RuleSpec[];
  preferences: RuleSpec[];
  profiles: Profile[];
  containers: Preset[];
  pallets: Preset[];
}

interface Column {
  heading: string;
  meaning: string;
  chosen: boolean;
  cells: string[];
}
interface Preview {
  columns: Column[];
  meanings: Record<string, string>;
}
interface BadCell {
  row: number;
  column: string;
  text: string;
}

/** A kind of vehicle as it is typed. */
interface KindFields {
  preset: string;
  size: string;
  payload: string;
  count: string;
  cost: string;
  trips: string;
  hours: string;
}

type Child = import("preact").ComponentChildren;
