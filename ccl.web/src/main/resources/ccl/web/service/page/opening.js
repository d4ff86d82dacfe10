// Opens a sheet, pasted rows, an order in JSON, a saved plan or the example.
import { h } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { openExample, openStored, planOrder } from "./actions.js";
import { Refusal } from "./api.js";
import { Columns, mappingFile, withPick } from "./columns.js";
import { Dialog, button, choice, input, labelled, quiet, tick } from "./controls.js";
import { download } from "./files.js";
import { api, deployed, store } from "./session.js";
import { USUAL_KIND, VehicleKinds, vehicleQuery } from "./vehicle-kinds.js";
import { plain } from "./words.js";

/**
 * An order's content with all that is said about reading it, none of which outlasts it.
 * @typedef {{ name: string, content: ArrayBuffer | string, isJson: boolean, picks: Record<string, string>, options: typeof UNSAID }} Source
 */

const UNSAID = { sheet: "", units: "", decimal: "", weights: "", encoding: "", depot: "", speed: "", split: "" };
const PASTED = "Pasted rows";
/** Milliseconds without a key, after which typed rows are previewed. */
const TYPING_PAUSE = 250;
const TASKS = [
  ["solve", "Fill one vehicle"],
  ["pack", "Load all, in the fewest vehicles"],
  ["route", "Plan the day's routes"],
  ["palletise", "Only build the pallets"],
];
const UNITS = [
  ["", "As the sheet says"],
  ...["mm,kg", "cm,kg", "m,kg", "in,lb", "ft,lb"].map((units) => [units, units.replace(",", " and ")]),
];

/** What a planner chooses once for all orders of a sitting. */
let usual = { task: "solve", kinds: [USUAL_KIND], pallet: "none", profile: "realistic" };

/**
 * @param {string} name
 * @param {Source["content"]} content
 * @returns {Source}
 */
const sourceOf = (name, content) => ({
  name,
  content,
  isJson: /^\s*\{/.test(typeof content === "string" ? content : new TextDecoder().decode(content.slice(0, 100))),
  picks: {},
  options: UNSAID,
});

/** @param {Source} source */
function reading({ name, picks, options: { sheet, units, decimal, weights, encoding } }) {
  return {
    name,
    sheet,
    units,
    decimal,
    weights,
    encoding,
    column: Object.entries(picks).map(([column, meaning]) => `${meaning}=${column}`),
  };
}

/**
 * Returns the plan or the fleet in a source, if it holds one. The service says what is wrong with any other.
 * @param {Source} source
 * @returns {Result | undefined}
 */
function storedIn({ content, isJson }) {
  try {
    const stored = isJson && JSON.parse(typeof content === "string" ? content : new TextDecoder().decode(content));
    return stored.placements || stored.plans ? stored : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns a source's sheets and columns, as the service reads it with what is said of it now.
 * @param {Source | undefined} source
 * @param {(error: Error) => void} onError
 */
function usePreview(source, onError) {
  const [known, setKnown] = useState(
    /** @type {{ of?: Source["content"], sheets: string[], preview?: Preview }} */ ({ sheets: [] }),
  );
  useEffect(() => {
    if (!source || source.isJson) return undefined;
    let isCurrent = true;
    const look = async () => {
      const sheets =
        typeof source.content === "string"
          ? []
          : await api.ask("sheets", { name: source.name }, source.content).catch(() => []);
      const preview = await api
        .ask("columns", reading(source), source.content)
        .catch((/** @type {Error} */ error) => isCurrent && onError(error));
      if (isCurrent) setKnown({ of: source.content, sheets, preview: preview || undefined });
    };
    const timer = setTimeout(look, typeof source.content === "string" ? TYPING_PAUSE : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [source, onError]);
  return known.of === source?.content ? known : { sheets: [], preview: undefined };
}

/** @param {{ dropped?: File, onClose: () => void }} props */
export function Opening({ dropped, onClose }) {
  const [source, setSource] = useState(/** @type {Source | undefined} */ (undefined));
  const [forSheets, setForSheets] = useState(usual);
  const [forJson, setForJson] = useState({ ...usual, kinds: [{ ...USUAL_KIND, preset: "" }], pallet: "", profile: "" });
  const [error, setError] = useState(/** @type {Error | undefined} */ (undefined));
  const [isPlanning, setPlanning] = useState(false);
  const { sheets, preview } = usePreview(source, setError);
  const [setUp, setSetUp] = source?.isJson ? [forJson, setForJson] : [forSheets, setForSheets];
  const { task } = setUp;
  const hasResult = isPlanning && Boolean(store.search?.best);
  useLayoutEffect(() => void (hasResult && onClose()));

  /** @param {() => Promise<void>} work */
  const attempt = (work) =>
    store.inTurn(async () => {
      setError(undefined);
      setPlanning(true);
      const before = store.draft;
      try {
        await work();
        if (store.draft !== before) onClose();
      } catch (refusal) {
        // Once it has had a result the window has closed, and the page shows the error.
        if (store.draft !== before || !(refusal instanceof Error)) throw refusal;
        setError(refusal);
      }
      setPlanning(false);
    });

  /** @param {Source | undefined} next */
  function change(next) {
    setError(undefined);
    setSource(next);
  }

  /**
   * A file is read at once, as a browser refuses to read it again once it has been mended.
   * @param {File} [file]
   */
  async function take(file) {
    if (!file) return;
    const next = sourceOf(file.name, await file.arrayBuffer());
    const stored = storedIn(next);
    change(stored ? undefined : next);
    if (stored) await attempt(() => openStored(stored, file.name));
  }
  useEffect(() => void take(dropped), [dropped]);

  /** @param {Event} event */
  function plan(event) {
    event.preventDefault();
    usual = forSheets;
    void attempt(async () => {
      if (!source) throw new Error("Choose a file, or paste some rows.");
      const stored = storedIn(source);
      if (stored) return openStored(stored, source.name);
      const { depot, speed, split } = source.options;
      const places = task === "route" ? { depot: depot.replaceAll(" ", ""), speed, split } : {};
      return planOrder(
        task,
        {
          ...reading(source),
          ...vehicleQuery(task, setUp.kinds),
          ...places,
          pallet: setUp.pallet,
          profile: setUp.profile,
        },
        source.content,
      );
    });
  }

  /** @param {keyof UNSAID} key */
  const saying = (key) => (/** @type {string} */ text) =>
    source &&
    change({ ...source, picks: key === "sheet" ? {} : source.picks, options: { ...source.options, [key]: text } });
  const options = source?.options ?? UNSAID;
  const bad = error instanceof Refusal ? error.cells : [];
  const asFileSays = source?.isJson ? [["", "As the JSON file says"]] : [];
  /** @param {Event} event */
  const onFile = ({ currentTarget }) => {
    const picker = /** @type {HTMLInputElement} */ (currentTarget);
    // An empty picker reports the same file again.
    void take(picker.files?.[0]).finally(() => (picker.value = ""));
  };
  /** @param {Event} event */
  const onRows = ({ currentTarget }) => {
    const rows = /** @type {HTMLTextAreaElement} */ (currentTarget).value;
    const next = sourceOf(PASTED, rows);
    const hasSameHeadings =
      typeof source?.content === "string" && source.content.split("\n")[0] === rows.split("\n")[0];
    change(!rows ? undefined : hasSameHeadings ? { ...next, picks: source.picks, options: source.options } : next);
  };

  return h(
    Dialog,
    { id: "opening", title: "Open an order or a saved plan", onClose },
    h(
      "form",
      { onSubmit: plan },
      h(
        "p",
        { id: "opening-error", class: "error", role: "alert" },
        error && [
          plain(error.message),
          bad.length > 0 && source?.name !== PASTED && "\nMend the file, and choose it again.",
        ],
      ),
      h(
        "div",
        { class: "halves" },
        h(
          "div",
          { id: "drop" },
          labelled(
            source && source.name !== PASTED
              ? `File: ${source.name}`
              : "Drop a spreadsheet or a plan here, or choose one",
            h("input", { id: "file", type: "file", onChange: onFile }),
          ),
          sheets.length > 1 &&
            labelled(
              "Sheet",
              choice(
                options.sheet,
                [["", "The one with the order"], ...sheets.map((name) => [name, name])],
                saying("sheet"),
                { id: "sheet" },
              ),
            ),
          labelled(
            "Or paste rows, with their headings",
            h("textarea", {
              id: "rows",
              rows: 3,
              value: typeof source?.content === "string" ? source.content : "",
              onInput: onRows,
              placeholder: "Item, Length, Width, Height, Quantity, Stop\nPallet, 120, 80, 110, 4, 2",
            }),
          ),
        ),
        h(
          "div",
          {},
          labelled(
            "Task",
            choice(task, TASKS, (next) => setSetUp({ ...setUp, task: next }), { id: "task" }),
          ),
          labelled(
            "Pallet",
            choice(
              setUp.pallet,
              [
                ["none", "None: load the boxes loose"],
                ...deployed.pallets.map(({ name, summary }) => [name, summary || name]),
                ...asFileSays,
              ],
              (pallet) => setSetUp({ ...setUp, pallet }),
              { id: "pallet" },
            ),
          ),
          labelled(
            "Profile of rules",
            choice(
              setUp.profile,
              [...deployed.profiles.map(({ name }) => [name, name]), ...asFileSays],
              (profile) => setSetUp({ ...setUp, profile }),
              { id: "profile" },
            ),
          ),
        ),
      ),
      h(VehicleKinds, {
        task,
        kinds: setUp.kinds,
        presets: deployed.containers,
        onChange: (kinds) => setSetUp({ ...setUp, kinds }),
      }),
      source &&
        task === "route" &&
        h(
          "div",
          { class: "fields" },
          labelled(
            "Depot, if no row gives it",
            input(options.depot, saying("depot"), { id: "depot", placeholder: "55.68, 12.57" }),
          ),
          labelled("Speed, km/h", input(options.speed, saying("speed"), { id: "speed", placeholder: "50" })),
          h(
            "label",
            { class: "check" },
            tick(options.split, (on) => saying("split")(on ? "true" : "")),
            "Split large stops",
          ),
        ),
      source &&
        !source.isJson && [
          h("h3", {}, "How the sheet is read"),
          preview &&
            h(Columns, {
              preview,
              bad,
              onPick: (column, meaning) => change({ ...source, picks: withPick(source.picks, column, meaning) }),
            }),
          h(
            "div",
            { class: "fields" },
            labelled("Units, if it names none", choice(options.units, UNITS, saying("units"), { id: "units" })),
            labelled(
              "Weights",
              choice(
                options.weights,
                [
                  ["", "For one box"],
                  ["row", "For the whole row"],
                ],
                saying("weights"),
                { id: "weights" },
              ),
            ),
            labelled(
              "Decimal mark",
              choice(
                options.decimal,
                [
                  ["", "As the sheet shows"],
                  ["point", "Point: 12.5"],
                  ["comma", "Comma: 12,5"],
                ],
                saying("decimal"),
                { id: "decimal" },
              ),
            ),
            labelled(
              "Code page",
              input(options.encoding, saying("encoding"), { id: "encoding", placeholder: "windows-1250" }),
            ),
          ),
          preview &&
            quiet(
              button(
                "Save this mapping",
                () =>
                  download(
                    `${source.name.replace(/\.[^.]*$/, "")}.columns`,
                    mappingFile(preview.columns, {
                      units: options.units,
                      decimal: options.decimal,
                      weights: options.weights,
                    }),
                  ),
                { id: "mapping" },
              ),
              " In the deploy folder, that file is used for every sheet with these headings.",
            ),
        ],
      h(
        "div",
        { class: "buttons end-of-form" },
        button("Open the example", () => attempt(openExample), { id: "example" }),
        h("button", { id: "go", class: "primary", disabled: isPlanning }, isPlanning ? "Planning…" : "Plan it"),
      ),
    ),
  );
}
