// Small results, and a service that answers when a test lets it.

export const box = (item, x) => ({ item, x, y: 0, z: 0, dx: 10, dy: 10, dz: 10 });

export const answer = (placements, { aboard, losses = [0], left = [], name = "" } = {}) => ({
  result: { problem: { aboard }, placements, left, warnings: [] },
  order: { name, items: [{}] },
  figures: {},
  losses,
  notes: [],
});

export const READING = { notes: [], warnings: [] };

/** Lets all that waits for no answer run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

export class FakeService {
  /** Each has the path, the query and the body, and what answers it. */
  calls = [];

  ask(path, query, body) {
    return new Promise((reply, refuse) => this.calls.push({ path, query, body, reply, refuse }));
  }

  async *stream(path, query, body, signal) {
    const call = { path, query, body, signal };
    this.calls.push(call);
    for (let event = {}; !event.result;) {
      signal.throwIfAborted();
      event = await new Promise((reply, refuse) => {
        Object.assign(call, { reply, refuse });
        signal.onabort = refuse;
      });
      yield event;
    }
  }

  /** Answers the last call. */
  async send(value) {
    await settle();
    this.calls.at(-1).reply(value);
    await settle();
  }
}
