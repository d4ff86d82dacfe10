import assert from "node:assert/strict";
import { test } from "node:test";
import { changesBetween, placementsBefore } from "../../main/resources/ccl/web/service/page/changes.js";
import { draftOf, isWorse, renamed, verdictOf, wholeResult } from "../../main/resources/ccl/web/service/page/drafts.js";
import { READING, answer, box } from "./results.js";

test("like boxes that swap places have not moved", () => {
  assert.equal(changesBetween([box("a", 0), box("a", 10)], [box("a", 10), box("a", 0)]), undefined);
});

test("changes tell added, moved and gone apart, and lead back to the earlier load", () => {
  const before = [box("a", 0), box("b", 10), box("c", 20)];
  const placements = [box("a", 0), box("b", 30), box("d", 10)];
  const changes = changesBetween(before, placements);

  assert.deepEqual(changes, { kept: 1, added: [3], moved: [{ box: 2, from: box("b", 10) }], gone: [box("c", 20)] });
  assert.deepEqual(placementsBefore({ placements, changes }), before);
});

test("a box that is aboard has not moved, whatever was planned before", () => {
  const load = [box("a", 50), box("a", 60)];

  assert.equal(draftOf(answer(load), READING, { 1: [box("a", 0)] }).result.changes.moved.length, 1);
  assert.equal(draftOf(answer(load, { aboard: [load[0]] }), READING, { 1: [box("a", 0)] }).result.changes, undefined);
});

test("a renamed row has not changed", () => {
  assert.equal(
    draftOf(answer([box("new", 0)]), READING, renamed({ 1: [box("old", 0)] }, "old", "new")).result.changes,
    undefined,
  );
});

test("the warnings of the reading outlast a review", () => {
  assert.deepEqual(wholeResult(draftOf(answer([]), { notes: [], warnings: ["No unit."] })).warnings, ["No unit."]);
});

test("the verdict counts what is left", () => {
  assert.deepEqual(verdictOf(draftOf(answer([], { left: [{ quantity: 2 }] }), READING)), [
    "short",
    "2 boxes not loaded",
  ]);
});

test("what is left counts before the cost", () => {
  assert.ok(isWorse({ losses: [1, 5] }, { losses: [0, 900] }));
  assert.ok(!isWorse({ losses: [0, 5] }, { losses: [0, 5] }));
});
