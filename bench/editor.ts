import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ensureCodeServer } from "../scripts/code-server.mjs";
import { ensureBrowser, run } from "../scripts/setup.mjs";
import { startEditor } from "../test/support/editor";
import { until } from "../test/support/until.mjs";
import { minuteFile } from "./files";
import { median, report, ROOT } from "./measure";

/** An idle host jitters by less than this many milliseconds. */
const SHORTEST_STALL = 25;
/** One start differs from the next by up to a third. */
const COLD_STARTS = 5;
/** The editor puts part of its own start-up off by this many milliseconds. */
const LATE_START_UP = 2500;
/** The share of one core that counts as rest. */
const AT_REST = 0.25;

/** Loaded into the extension host, where it logs each time that a 5 ms timer comes late. */
const STALL_PROBE = `
if (process.argv.includes("--type=extensionHost") && require("node:worker_threads").isMainThread) {
  let last = Date.now();
  setInterval(() => {
    const now = Date.now();
    if (now - last > 5 + ${SHORTEST_STALL}) require("node:fs").appendFileSync(process.env.STALL_LOG, now - last - 5 + "\\n");
    last = now;
  }, 5).unref();
}`;

const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

const busyMilliseconds = () => os.cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);

/** Waits until the machine is at rest, for ten seconds at most. Asking the editor would take a core from it. */
async function rest() {
  for (let round = 0, busy = Infinity; round < 25 && busy > AT_REST * 400; round++) {
    const before = busyMilliseconds();
    await pause(400);
    busy = busyMilliseconds() - before;
  }
}

/** The times from the key that chooses the menu entry. Both pages read one machine's clock. */
async function opening(window, name) {
  await window.page.evaluate(`addEventListener("keydown", () => (window.clickedAt = Date.now()), true)`);
  await window.fromMenu(window.inExplorer(name));
  await rest();
  const panel = await (await window.view("analysis", name)).idle();
  const marks = JSON.stringify(["chart", "cluster", "worst"]);
  const areMarked = `${marks}.every((name) => performance.getEntriesByName(name).length > 0)`;
  await until(() => panel.frame.evaluate(areMarked), "the first chart and the cards");
  const clickedAt = await window.page.evaluate("clickedAt");
  const [page, chart, firstCard, thirdCard] = await panel.frame.evaluate(`[
    performance.getEntriesByType("navigation")[0].responseEnd,
    ...${marks}.map((name) => performance.getEntriesByName(name)[0].startTime),
  ].map((time) => time + performance.timeOrigin - ${clickedAt})`);
  return { panel, page, chart, firstCard, thirdCard };
}

function reportCards(openings) {
  const first = median(openings.map(({ firstCard }) => firstCard));
  console.log(`     Right-click to first card, 40,000 rows: ${first.toFixed(0)} ms`);
  const wait = median(openings.map(({ firstCard, thirdCard }) => thirdCard - firstCard));
  report("From the first card to the third", wait, 1000, "ms", `median of ${openings.length} cold starts`);
}

/** Lowers s by a tenth. On the chart of the series the same key would raise it. */
const LEVEL_MOVE = `new Promise((done) => {
  const start = performance.now();
  const table = document.querySelector(".table-estimates").parentElement;
  const observer = new MutationObserver(() => {
    observer.disconnect();
    requestAnimationFrame(() => done(performance.now() - start));
  });
  observer.observe(table, { childList: true });
  document.querySelector(".figure-path .level-line").dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
})`;

async function useLargeAnalysis({ panel, chart }) {
  console.log(`     Right-click to first chart, a million rows: ${chart.toFixed(0)} ms`);
  const moves = [];
  for (let i = 0; i < 21; i++) moves.push(await (await panel.idle()).frame.evaluate(LEVEL_MOVE));
  report(
    "Moving the level, until the table follows",
    median(moves),
    100,
    "ms",
    `median of 21; slowest ${Math.max(...moves).toFixed(0)} ms`,
  );

  await panel.choose("Tail", "Lower tail");
  await (await panel.idle()).choose("Transform", "Differences");
  await (await panel.idle()).click("Remove runs:3");
  await panel.openSection("Episodes");
  await panel.locator(".table-clusters").waitFor();
  await panel.idle();
}

export async function benchEditor() {
  ensureBrowser();
  ensureCodeServer();
  run("node scripts/package.mjs > .cache/package.log");
  const [stallLog, probe] = ["stalls.log", "stall-probe.cjs"].map((name) => path.join(ROOT, ".cache", name));
  fs.writeFileSync(stallLog, "");
  fs.writeFileSync(probe, STALL_PROBE);
  const editor = await startEditor({ env: { NODE_OPTIONS: `--require "${probe}"`, STALL_LOG: stallLog } });
  try {
    const stalls = [];
    const inNewWindow = async (rows, work) => {
      const window = await editor.open({ "data.csv": { copy: minuteFile(rows) } });
      await pause(LATE_START_UP);
      await rest();
      // Starting the host always stalls it, so an empty log means that the probe was never loaded.
      if (fs.statSync(stallLog).size === 0) throw new Error("The stall probe did not run.");
      fs.truncateSync(stallLog);
      const result = await work(await opening(window, "data.csv"));
      stalls.push(...fs.readFileSync(stallLog, "utf8").split("\n").map(Number));
      await window.close();
      return result;
    };

    const coldStarts = async (rows) => {
      const all = [];
      for (let i = 0; i < COLD_STARTS; i++) all.push(await inNewWindow(rows, (times) => times));
      return all;
    };
    const openings = await coldStarts(5000);
    const [time, editorTime] = ["chart", "page"].map((part) => median(openings.map((times) => times[part])));
    const detail = `median of ${COLD_STARTS} cold starts; the editor takes ${editorTime.toFixed(0)} ms to make an empty page`;
    report("Right-click to first chart, 5,000 rows", time, 1000, "ms", detail);
    reportCards(await coldStarts(40_000));
    await inNewWindow(1_000_000, useLargeAnalysis);
    report("The host's longest stall", Math.max(SHORTEST_STALL, ...stalls), 100, "ms");
  } finally {
    await editor.stop();
  }
}
