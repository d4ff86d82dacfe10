// The draft in hand and its history. Tasks run one after another, each on the draft that the last has left, so none is lost or overtaken.
import { draftOf, faultsIn, tripOf, verdictOf } from "./drafts.js";
import { Search } from "./planning.js";

const MOST_UNDONE = 200;

export class Store {
  /** @type {Draft | undefined} */
  draft;
  /** @type {Draft[]} */
  past = [];
  /** @type {Draft[]} */
  future = [];
  /** @type {Search | undefined} */
  search;
  /** The tasks that run or wait. */
  pending = 0;
  /** @type {Error | undefined} */
  error;
  /** What has last happened, in words. */
  news = "";
  /**
   * The number of a fleet's vehicle that is open.
   * @type {number | undefined}
   */
  vehicle;
  /**
   * The key of the chosen box.
   * @type {string | undefined}
   */
  selected;
  /**
   * The positions of the boxes that stand out in the view.
   * @type {number[]}
   */
  stressed = [];
  withStack = true;
  #queue = Promise.resolve();

  /**
   * @param {Service} service
   * @param {() => void} onChange
   */
  constructor(service, onChange) {
    this.service = service;
    this.onChange = onChange;
  }

  /** The draft to show, which during a search is its best so far. */
  get shown() {
    return this.search?.best ?? this.draft;
  }

  get trip() {
    return this.shown && tripOf(this.shown, this.vehicle);
  }

  /** @param {Partial<Pick<Store, "error" | "news" | "vehicle" | "selected" | "stressed" | "withStack">>} values */
  set(values) {
    Object.assign(this, values);
    this.onChange();
  }

  /**
   * Runs a task once those before it have ended. A search then ends at its best so far. What a task throws is shown.
   * @param {() => unknown} task
   */
  inTurn(task) {
    this.pending++;
    this.search?.hurry();
    this.set({ error: undefined });
    this.#queue = this.#queue.then(async () => {
      try {
        await task();
      } catch (error) {
        this.error = error instanceof Error ? error : new Error(String(error));
      }
      this.pending--;
      this.onChange();
    });
    return this.#queue;
  }

  /**
   * Does as inTurn, for a task that needs a draft.
   * @param {(draft: Draft) => unknown} task
   */
  withDraft(task) {
    return this.inTurn(() => this.draft && task(this.draft));
  }

  /**
   * Has the service make some edits, and returns the draft that they give. It throws if they are refused.
   * @param {Draft} draft
   * @param {Edit[]} edits
   */
  async edited(draft, edits, vehicle = this.vehicle) {
    /** @type {Answer} */
    const answer = await this.service.ask(
      "edit",
      { name: "The plan", view: true, vehicle },
      { plan: draft.result, edits },
    );
    return {
      ...draftOf(answer, draft.reading, draft.earlier),
      notes: answer.notes.filter((note) => note.startsWith("Warning")),
    };
  }

  /**
   * Makes one change that can be undone.
   * @param {Edit | ((draft: Draft) => Edit)} edit
   * @param {string} news
   */
  change(edit, news, vehicle = this.vehicle) {
    return this.withDraft(async (draft) => {
      const next = await this.edited(draft, [typeof edit === "function" ? edit(draft) : edit], vehicle);
      this.commit(next, [news, ...next.notes].join(" "));
    });
  }

  /**
   * Within a task, runs a search and takes its best result, even if it then fails.
   * @param {SearchRequest} request
   * @param {string} news
   */
  async plan(request, news) {
    const search = (this.search = new Search(this.service, request, this.onChange));
    if (this.pending > 1) search.hurry();
    this.onChange();
    try {
      await search.run();
    } finally {
      this.search = undefined;
      if (search.best)
        this.commit(search.best, search.wasCutShort ? "The search is stopped at its best so far." : news);
      else this.news = search.wasCutShort ? "The search is stopped, and nothing is changed." : "";
    }
  }

  /**
   * @param {Draft} draft
   * @param {string} news
   */
  commit(draft, news) {
    if (this.draft) this.past = [...this.past.slice(1 - MOST_UNDONE), this.draft];
    this.future = [];
    this.#show(draft, news);
  }

  undo() {
    return this.withDraft((draft) => this.#travel(draft, this.past, this.future, "Undone."));
  }

  redo() {
    return this.withDraft((draft) => this.#travel(draft, this.future, this.past, "Redone."));
  }

  /**
   * @param {Draft} draft
   * @param {Draft[]} from
   * @param {Draft[]} to
   * @param {string} news
   */
  #travel(draft, from, to, news) {
    const next = from.pop();
    if (!next) return;
    to.push(draft);
    this.#show(next, news);
  }

  /**
   * @param {Draft} draft
   * @param {string} news
   */
  #show(draft, news) {
    this.draft = draft;
    this.stressed = [];
    this.vehicle = tripOf(draft, this.vehicle)?.number === this.vehicle ? this.vehicle : undefined;
    this.news = [news, `${verdictOf(draft)[1]}.`, faultsIn(draft)[0]?.message].filter(Boolean).join(" ");
  }
}
