import assert from "node:assert/strict";
import { test } from "node:test";
import { withPick } from "../../main/resources/ccl/web/service/page/columns.js";
import { USUAL_KIND, vehicleQuery } from "../../main/resources/ccl/web/service/page/vehicle-kinds.js";
import { asNumber, plain } from "../../main/resources/ccl/web/service/page/words.js";

test("a message names the page's controls, and no flag", () => {
  assert.equal(
    plain(
      'a.xlsx: The sheets "A", "B" each look like an order. Pick one with --sheet NAME. In a request, --sheet is ?sheet=.',
    ),
    'a.xlsx: The sheets "A", "B" each look like an order. Choose the sheet in the Open window.',
  );
});

test("a decimal comma is read, and one that may part thousands is not guessed at", () => {
  assert.deepEqual(["12,5", "1,200", "", "7"].map(asNumber), [12.5, "1,200", undefined, 7]);
});

test("a meaning leaves the column that had it", () => {
  assert.deepEqual(withPick({ A: "weight", B: "ignore" }, "C", "weight"), { B: "ignore", C: "weight" });
});

test("a typed size has its units and its payload", () => {
  const own = { ...USUAL_KIND, preset: "own size", size: "400 x 200 x 200", payload: "1200", count: "2", trips: "3" };

  assert.deepEqual(vehicleQuery("solve", [own]), { container: "400x200x200cm", payload: "1200kg" });
  assert.deepEqual(vehicleQuery("pack", [own, USUAL_KIND]), {
    vehicle: ["400x200x200cm:payload=1200kg,count=2", "curtain-sider"],
  });
});
