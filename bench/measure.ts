import { spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { randomStream } from "../src/core/simulation/random";

export const ROOT = path.resolve(import.meta.dirname, "..");
export const CLI = path.join(ROOT, "dist/cli.js");

export const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

/**
 * The median time of each piece of work. They take turns, so that a busy spell slows them all alike. Each round has
 * its own order, because what ran just before decides whether a piece gets memory that is slow to touch.
 */
export function medianTimes(works, rounds = 15) {
  const random = randomStream(1);
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const lots = works.map(() => random());
    for (const i of [...works.keys()].sort((a, b) => lots[a] - lots[b])) {
      const start = performance.now();
      works[i]();
      times[i].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** Given extra certificates, Node reads them all at each start. Few users have any, and we use no network. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function command(program, args, expectedStatus = 0) {
  const result = spawnSync(program, args, { cwd: ROOT, env: ENVIRONMENT, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (result.status !== expectedStatus)
    throw new Error(`${program} ${args.join(" ")} ended with ${result.status}: ${result.stderr}`);
  return result;
}

export const node = (args, expectedStatus = 0) => command(process.execPath, args, expectedStatus);

/** The time and the peak memory of one run. */
export function costOf(args) {
  const start = performance.now();
  const { stderr } = node(["--require", "./bench/print-peak.cjs", ...args]);
  return { time: performance.now() - start, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

export const peakMegabytes = (args) => costOf(args).megabytes;

export function printMachine() {
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}\n`);
}

/** Prints a figure against its target. A miss makes the run fail. */
export function report(label, figure, target, unit, detail = "") {
  const met = figure <= target;
  if (!met) process.exitCode = 1;
  const shown = `${figure.toFixed(unit === "×" ? 2 : 0)} ${unit}`;
  console.log(
    `${met ? "ok  " : "MISS"} ${label.padEnd(56)} ${shown.padStart(9)}  ≤ ${`${target} ${unit}`.padEnd(8)} ${detail}`,
  );
}

export function reportRatio(label, time, baseline, target) {
  report(label, time / baseline, target, "×", `${time.toFixed(0)} ms against ${baseline.toFixed(0)} ms`);
}
