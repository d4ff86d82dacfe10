import assert from "node:assert/strict";
import { test } from "node:test";
import { draftOf } from "../../main/resources/ccl/web/service/page/drafts.js";
import { Store } from "../../main/resources/ccl/web/service/page/store.js";
import { FakeService, READING, answer, settle } from "./results.js";

const named = (name, loss = 0) => answer([], { name, losses: [loss] });

function opened() {
  const service = new FakeService();
  const store = new Store(service, () => {});
  store.commit(draftOf(named("first"), READING), "");
  const search = () =>
    store.inTurn(() =>
      store.plan({ task: "solve", query: {}, body: "", draftOf: (each) => draftOf(each, READING) }, ""),
    );
  return { service, store, search };
}

test("edits wait for each other, and can be undone and redone", async () => {
  const { service, store } = opened();
  store.change({ edit: "one" }, "");
  store.change((draft) => ({ edit: `after ${draft.order.name}` }), "");

  await service.send(named("second"));
  assert.deepEqual(service.calls[1].body.edits, [{ edit: "after second" }]);
  await service.send(named("third"));
  await store.undo();
  assert.equal(store.draft.order.name, "second");
  await store.redo();
  assert.equal(store.draft.order.name, "third");
});

test("a refused edit changes nothing", async () => {
  const { service, store } = opened();
  const done = store.change({ edit: "wrong" }, "");
  await settle();
  service.calls[0].refuse(new Error("No."));
  await done;

  assert.deepEqual([store.draft.order.name, store.error.message, store.past.length], ["first", "No.", 0]);
});

test("a task during a search gets its first result, and says that it has stopped it", async () => {
  const { service, store, search } = opened();
  search();
  await settle();
  let saved;
  const done = store.withDraft((draft) => (saved = draft.order.name));

  await service.send({ progress: { fill: 0.1 } });
  assert.equal(saved, undefined);
  await service.send({ best: named("found") });
  await done;
  assert.equal(saved, "found");
  assert.ok(service.calls[0].signal.aborted);
  assert.match(store.news, /stopped at its best so far/);
});

test("a search that is given longer keeps its best unless it finds a better", async () => {
  const { service, store, search } = opened();
  search();
  await service.send({ best: named("good", 1) });
  store.search.longer();
  await service.send({ result: named("poor", 2) });

  assert.equal(service.calls[1].query.time, "6s");
  assert.equal(store.draft.order.name, "good");
});

test("a search that fails keeps what it had found", async () => {
  const { service, store, search } = opened();
  const done = search();
  await service.send({ best: named("found") });
  service.calls[0].refuse(new Error("Gone."));
  await done;

  assert.deepEqual([store.draft.order.name, store.error.message], ["found", "Gone."]);
});
