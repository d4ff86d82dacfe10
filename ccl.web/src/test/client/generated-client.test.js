// Calls a built service through a client that is generated from its saved OpenAPI document.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import Ajv from "ajv/dist/2020.js";
import { generateApi } from "swagger-typescript-api";

const example = (name) => readFileSync(join("../examples", name), "utf8");
const mediaType = (headers) => new Headers(headers).get("content-type").split(";")[0];

/** Returns a fetch that holds each request and reply against the document, and notes its path. */
function validating(document, called) {
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const validate = (content, type, text) => {
    const { schema } = content[type] ?? content["*/*"] ?? assert.fail(`${type} is not in the document`);
    const matches = ajv.compile({ ...schema, components: document.components });
    const texts = type.endsWith("ndjson") ? text.trim().split("\n") : [text];
    for (const one of texts) {
      assert.ok(matches(type.endsWith("json") ? JSON.parse(one) : one), ajv.errorsText(matches.errors));
    }
  };
  return async (address, request) => {
    const url = new URL(address);
    const operation = document.paths[url.pathname][request.method.toLowerCase()];
    for (const name of url.searchParams.keys()) {
      assert.ok(operation.parameters.some((parameter) => parameter.name === name));
    }
    if (request.body) validate(operation.requestBody.content, mediaType(request.headers), request.body);
    const reply = await fetch(url, request);
    const { content } = reply.ok ? operation.responses[200] : document.components.responses.refusal;
    validate(content, mediaType(reply.headers), await reply.clone().text());
    called.add(url.pathname);
    return reply;
  };
}

test("a generated client calls each path, and all that passes agrees with the document", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "ccl-client"));
  const service = spawn("../ccl", ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => {
    service.kill();
    rmSync(folder, { recursive: true });
  });
  const [greeting] = await once(createInterface(service.stdout), "line");
  const baseUrl = greeting.replace(/.* |\/$/g, "");
  const saved = await (await fetch(baseUrl + "/v1/openapi.json")).text();
  writeFileSync(join(folder, "openapi.json"), saved);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  await generateApi({ input: join(folder, "openapi.json"), output: folder, fileName: "Api.ts", toJS: true });
  const { Api } = await import(pathToFileURL(join(folder, "Api.js")));
  const document = JSON.parse(saved);
  const called = new Set();
  const api = new Api({ baseUrl, customFetch: validating(document, called) });
  const { v1 } = api;
  const csv = { type: "text/csv" };
  api.contentFormatters[csv.type] = String;
  const order = JSON.parse(example("route.json"));
  const query = { effort: 20 };

  const plan = (await v1.solve(order, query)).data;
  const fleet = (await v1.pack(order, query)).data;
  assert.equal(
    (await v1.check({ ...order, container: undefined }, { ...query, container: "40hc" })).data.verdict,
    "fits",
  );
  assert.equal((await v1.checkBatch([order, { items: [] }], query)).data.length, 2);
  assert.ok((await v1.palletise(example("cartons.csv"), { ...query, pallet: "euro" }, csv)).data.plans.length);
  assert.ok((await v1.route(example("deliveries.csv"), { ...query, vehicle: ["van"] }, csv)).data.timetables.length);
  assert.ok((await v1.solve({ order, from: plan }, { ...query, view: true })).data.figures);
  assert.match(await (await v1.solve(order, { ...query, stream: true }, { format: undefined })).text(), /"result"/);
  assert.ok((await v1.verify({ problem: order, placements: plan.placements, left: plan.left })).data.valid);
  assert.ok((await v1.why(fleet)).ok);
  assert.ok((await v1.review(plan)).data.figures.steps.length);
  assert.equal((await v1.edit({ plan, edits: [{ edit: "at-step", step: 2 }] })).data.figures.stepsAboard, 1);
  assert.ok((await v1.export(order, { format: "json" })).ok);
  assert.match(await (await v1.export(fleet, {}, { format: undefined })).text(), /<html/);
  assert.ok((await v1.read(example("orders.csv"), { container: "van" }, csv)).data.problem.items.length);
  assert.ok((await v1.columns(example("orders.csv"), {}, csv)).data.columns.length);
  assert.deepEqual((await v1.sheets(example("orders.csv"), {}, csv)).data, []);
  for (const list of [v1.rules, v1.containers, v1.pallets, v1.health, v1.openApi, api.metrics.metrics]) {
    assert.ok((await list()).ok);
  }
  await assert.rejects(v1.solve(order, { container: "no such" }), { status: 400 });
  assert.deepEqual([...called].sort(), Object.keys(document.paths).sort());
});
