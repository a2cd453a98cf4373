import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { planStudy } from "../../src/study/plan";
import { Engine } from "../../src/worker/engine";
import { runStudy } from "../../src/worker/study-runner";
import { folderWith, WORKER } from "../support/cli";
import { dated, draw } from "../support/data";

const size = async (engine) => (await engine.run("overview", { request: {} })).series.n;

function engineOn(path, script = WORKER) {
  const engine = new Engine(script, async () => ({ kind: "file", path }));
  onTestFinished(() => engine.close());
  return engine;
}

test("a thread that dies refuses its call, and the next call works", async () => {
  const dying = `require("node:worker_threads").parentPort.on("message", () => process.exit(9));`;
  const at = folderWith({ "a.csv": dated(draw("iid", 50)), "thread.js": dying });
  const engine = engineOn(at("a.csv"), at("thread.js"));
  await expect(size(engine)).rejects.toMatchObject({
    code: "worker-died",
    message: expect.stringContaining("Try again"),
  });
  fs.copyFileSync(WORKER, at("thread.js"));
  expect(await size(engine)).toBe(50);
});

/** The real worker, with one more task: to count for ever. */
const ENDLESS = `
  const { parentPort } = require("node:worker_threads");
  parentPort.on("message", ({ task, args: counter }) => {
    if (task !== "endless") return;
    for (;;) Atomics.add(counter, 0, 1n);
  });
  require(${JSON.stringify(WORKER)});`;

test("a cancel ends the work in hand and settles its call, and the next call works", async () => {
  const at = folderWith({ "a.csv": dated(draw("iid", 50)), "thread.js": ENDLESS });
  const engine = engineOn(at("a.csv"), at("thread.js"));
  const counter = new BigInt64Array(new SharedArrayBuffer(8));
  const endless = engine.run("endless", counter).catch((problem) => problem);
  await vi.waitUntil(() => Atomics.load(counter, 0) > 0, { timeout: 60_000 });

  await engine.stop();
  const reached = Atomics.load(counter, 0);
  expect(await endless).toMatchObject({ code: "cancelled" });
  expect(await size(engine)).toBe(50);
  expect(Atomics.load(counter, 0)).toBe(reached);
  await engine.close();
  await expect(size(engine)).rejects.toMatchObject({ code: "cancelled" });
});

test("a cancel settles a call that still waits for its data", async () => {
  const reads = [new Promise(() => {}), Promise.resolve({ kind: "text", text: dated(draw("iid", 50)) })];
  const engine = new Engine(WORKER, () => reads.shift());
  onTestFinished(() => engine.close());
  const waiting = size(engine).catch((problem) => problem);
  await engine.stop();
  expect(await waiting).toMatchObject({ code: "cancelled" });
  expect(await size(engine)).toBe(50);
});

test("a deleted file is refused by name, and read again once it is back", async () => {
  const path = folderWith({ "a.csv": dated(draw("iid", 50)) })("a.csv");
  const engine = engineOn(path);
  expect(await size(engine)).toBe(50);
  fs.rmSync(path);
  engine.forgetSource();
  await expect(size(engine)).rejects.toThrow(/a\.csv/);
  fs.writeFileSync(path, dated(draw("iid", 70)));
  expect(await size(engine)).toBe(70);
});

test("a slow read that was superseded does not bring the old data back", async () => {
  const textOf = (n) => ({ kind: "text", text: dated(draw("iid", n)) });
  let endFirstRead;
  const reads = [new Promise((resolve) => (endFirstRead = resolve)), Promise.resolve(textOf(70))];
  const engine = new Engine(WORKER, () => reads.shift());
  onTestFinished(() => engine.close());
  const early = size(engine);
  engine.forgetSource();
  expect(await size(engine)).toBe(70);
  endFirstRead(textOf(50));
  expect([await early, await size(engine)]).toEqual([70, 70]);
});

test("a page's question cannot write a file", async () => {
  const at = folderWith({ "a.csv": dated(draw("iid", 50)) });
  const args = { document: { kind: "image", base64: "AA==" }, target: at("b.png"), inputs: [], draft: "draft" };
  const engine = engineOn(at("a.csv"));
  await expect(engine.run("query", { task: "write", args })).rejects.toThrow();
  expect(fs.existsSync(at("b.png"))).toBe(false);
  await engine.run("write", args);
  expect(fs.existsSync(at("b.png"))).toBe(true);
});

test("a study reports partial results, and stops when aborted", async () => {
  const abort = new AbortController();
  let partial;
  const onProgress = (_, results) => {
    [partial] = results();
    if (partial) abort.abort();
  };
  const study = runStudy(WORKER, planStudy({ n: 1000, replications: 40_000 }), { signal: abort.signal, onProgress });
  await expect(study).rejects.toMatchObject({ code: "cancelled" });
  expect(partial.replications).toBeLessThan(40_000);
  expect(partial.cells[0].defined).toBe(partial.replications);
});
