import fs from "node:fs";
import { ensureCodeServer } from "../scripts/code-server.mjs";
import { ensureBrowser, run } from "../scripts/setup.mjs";
import { ESTIMATE, startEditor, until } from "../test/support/editor";
import { cachedFile, minuteFile } from "./files";
import { median, report } from "./measure";

/** Loaded into the extension host, where it logs each time that a 5 ms timer comes late. */
const STALL_PROBE = `
if (process.argv.includes("--type=extensionHost") && require("node:worker_threads").isMainThread) {
  let last = Date.now();
  setInterval(() => {
    const now = Date.now();
    if (now - last > 10) require("node:fs").appendFileSync(process.env.STALL_LOG, last + " " + (now - last - 5) + "\\n");
    last = now;
  }, 5).unref();
}`;

/** From the release of the pointer on the menu entry to the first curve. Both pages read one machine's clock. */
async function firstChart(window, name) {
  await window.page.evaluate(`addEventListener("mouseup", () => (window.clickedAt = Date.now()), true)`);
  await window.fromMenu(window.inExplorer(name), ESTIMATE);
  const panel = await window.view("analysis", name);
  const drawnAt = await until(
    () => panel.frame.evaluate(`performance.getEntriesByName("chart")[0]?.startTime + performance.timeOrigin`),
    "a chart",
  );
  return { panel, time: drawnAt - (await window.page.evaluate("clickedAt")) };
}

const LEVEL_MOVE = `new Promise((done) => {
  const start = performance.now();
  const table = document.querySelector(".table-estimates").parentElement;
  const observer = new MutationObserver(() => {
    observer.disconnect();
    requestAnimationFrame(() => done(performance.now() - start));
  });
  observer.observe(table, { childList: true });
  document.querySelector(".level-line").dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
})`;

export async function benchEditor() {
  ensureBrowser();
  ensureCodeServer();
  run("node scripts/package.mjs > .cache/package.log");
  const stallLog = cachedFile("stalls.log", () => {});
  fs.truncateSync(stallLog);
  const probe = cachedFile("stall-probe.cjs", (append) => append(STALL_PROBE));
  const editor = await startEditor({ env: { NODE_OPTIONS: `--require "${probe}"`, STALL_LOG: stallLog } });
  try {
    const window = await editor.open({
      "small.csv": { copy: minuteFile(5000) },
      "large.csv": { copy: minuteFile(1_000_000) },
    });
    await window.openText("small.csv");
    const began = Date.now();
    const openings = [];
    for (let i = 0; i < 6; i++) {
      const { panel, time } = await firstChart(window, "small.csv");
      openings.push(time);
      await panel.idle();
      await window.command("View: Close Editor");
    }
    report("Right-click to first chart, 5,000 rows", median(openings.slice(1)), 1000, "ms", "median of five");
    report("  the first time, with activation and cold caches", openings[0], 1000, "ms");

    const { panel, time } = await firstChart(window, "large.csv");
    console.log(`     Right-click to first chart, a million rows: ${time.toFixed(0)} ms`);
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
    await panel.openSection("See the clusters");
    await panel.locator(".table-clusters").waitFor();
    await panel.idle();
    const stalls = fs
      .readFileSync(stallLog, "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number));
    // Starting the host always stalls it, so an empty log means that the probe was never loaded.
    if (!(stalls[0][0] < began)) throw new Error("The stall probe did not run.");
    report(
      "The host's longest stall",
      Math.max(5, ...stalls.filter(([at]) => at >= began).map(([, length]) => length)),
      100,
      "ms",
    );
  } finally {
    await editor.stop();
  }
}
