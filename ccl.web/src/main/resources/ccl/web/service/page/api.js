// Calls the service.

/** What the service has refused, with the cells of a sheet that it is about. */
export class Refusal extends Error {
  /** @param {{ status: number, detail?: string, cells?: BadCell[] }} problem */
  constructor({ status, detail, cells = [] }) {
    super(
      status === 401
        ? "This service needs its token."
        : (detail ?? `The service answered with status ${status}. Try again.`),
    );
    this.status = status;
    this.cells = cells;
  }
}

const NO_ANSWER = "The service does not answer. Your plan is still here: save it, or try again.";

/** @implements {Service} */
export class Api {
  token = "";

  /**
   * @param {string} path
   * @param {Query} [query]
   * @param {RequestBody} [body]
   * @param {AbortSignal} [signal]
   */
  async call(path, query = {}, body, signal) {
    const pairs = Object.entries(query).flatMap(([name, value]) =>
      [value]
        .flat()
        .filter(Boolean)
        .map((each) => [name, String(each)]),
    );
    const response = await fetch(`v1/${path}?${new URLSearchParams(pairs).toString()}`, {
      method: body === undefined ? "GET" : "POST",
      headers: this.token ? { Authorization: `Bearer ${this.token}` } : {},
      body: typeof body === "object" && !(body instanceof ArrayBuffer) ? JSON.stringify(body) : body,
      signal,
    }).catch(() => {
      throw new Error(NO_ANSWER);
    });
    if (!response.ok) throw new Refusal({ ...(await response.json().catch(() => ({}))), status: response.status });
    return response;
  }

  /** @type {Service["ask"]} */
  ask = async (path, query, body) => (await this.call(path, query, body)).json();

  /**
   * Yields a search's events up to its result.
   * @param {string} path
   * @param {Query} query
   * @param {RequestBody} body
   * @param {AbortSignal} signal
   * @returns {AsyncGenerator<SearchEvent>}
   */
  async *stream(path, query, body, signal) {
    const response = await this.call(path, { ...query, stream: true }, body, signal);
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (;;) {
      const chunk = await reader?.read().catch(() => undefined);
      if (!chunk || chunk.done) throw new Error(NO_ANSWER);
      const lines = (rest + chunk.value).split("\n");
      rest = lines.pop() ?? "";
      for (const event of lines.map((line) => JSON.parse(line))) {
        if (event.error) throw new Refusal(event.error);
        yield event;
        if (event.result) return;
      }
    }
  }
}
