// One search at the service, which can be stopped or given longer.
import { isWorse } from "./drafts.js";

/** @type {Record<string, number>} */
const USUAL_SECONDS = { solve: 2, pack: 5, palletise: 5, route: 10 };
const LONGER = 3;

export class Search {
  /** @type {Draft | undefined} */
  best;
  /** @type {SearchEvent["progress"]} */
  progress;
  started = Date.now();
  /** Whether it ends as soon as it has a result. */
  #hurried = false;
  #stopped = false;
  #connection = new AbortController();
  #service;
  #request;
  #onChange;

  /**
   * @param {Service} service
   * @param {SearchRequest} request
   * @param {() => void} onChange
   */
  constructor(service, request, onChange) {
    this.#service = service;
    this.#request = request;
    this.#onChange = onChange;
    /** How long it was asked to take. The service may allow less than the usual time. */
    this.asked = request.seconds;
  }

  get seconds() {
    return this.asked ?? USUAL_SECONDS[this.#request.task];
  }

  /** Whether it was ended before its time. */
  get wasCutShort() {
    return this.#stopped;
  }

  /** Runs until it has its result or is stopped, and leaves the best in `best`, also if it throws. */
  async run() {
    const { task, query, body, draftOf } = this.#request;
    for (let connection; connection !== this.#connection && !this.#stopped;) {
      connection = this.#connection;
      try {
        for await (const event of this.#service.stream(
          task,
          { ...query, view: true, time: this.asked && `${this.asked}s` },
          body,
          connection.signal,
        )) {
          const answer = event.best ?? event.result;
          if (answer && !(this.best && isWorse(answer, this.best))) this.best = draftOf(answer);
          this.progress = event.progress ?? this.progress;
          if (event.best && this.#hurried) this.stop();
          this.#onChange();
        }
      } catch (error) {
        if (!connection.signal.aborted) throw error;
      }
    }
  }

  stop() {
    this.#stopped = true;
    this.#connection.abort();
  }

  /** Stops now if it has a result, and else at its first. */
  hurry() {
    this.#hurried = true;
    if (this.best) this.stop();
  }

  /** Begins again with more time, and keeps the best so far. */
  longer() {
    const earlier = this.#connection;
    this.asked = this.seconds * LONGER;
    this.started = Date.now();
    this.#connection = new AbortController();
    earlier.abort();
    this.#onChange();
  }
}
