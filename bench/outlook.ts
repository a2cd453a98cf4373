// The outlook's skill on publishers' files, the coverage of its interval, and how often it claims skill falsely.
import { existsSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { parseRequest } from "../src/analysis/session/request";
import { Session } from "../src/analysis/session/session";
import { skillOf } from "../src/core/outlook/backtest";
import { questionOf } from "../src/core/outlook/question";
import { unbrokenSeries } from "../src/core/series";
import { PROCESS_CHOICES, processNamed, simulate } from "../src/core/simulation/processes";
import { randomStream } from "../src/core/simulation/random";
import { DAY } from "../src/core/time";
import { outlookOf } from "../src/sections/outlook/result";
import { subjectAt } from "./explain-cases";
import { baselineChances } from "./outlook-baseline";
import { coverageOf } from "./outlook-coverage";
import { HELD_OUT, TUNED_ON, type RealSeries } from "./outlook-series";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "16180" },
    replications: { type: "string", default: "1000" },
    data: { type: "string", default: "../shared/data" },
    quantile: { type: "string", default: "0.98" },
  },
});
const [seed, replications] = [options.seed, options.replications].map(Number);
const level = { by: "quantile", value: Number(options.quantile) };

const LEAST_SKILL = -0.1;
const LEAST_COVERAGE = 0.9;
const MOST_FALSE_CLAIMS = 0.05;
const OTHER_MEMBERS = ["linear:0.7", "logistic:0.3", "arch:0.5", "gauss:0.9", "armax:0.3/15"];
const SETTINGS = [...[0.95, 0.98, 0.99].map((quantile) => ({ n: 5000, quantile })), { n: 1500, quantile: 0.98 }];

let misses = 0;

function row(name: string, cells: (string | number)[], holds = true): void {
  const texts = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(3) : cell).padEnd(14));
  console.log(`${name.padEnd(58)}${texts.join("")}${holds ? "" : "MISS"}`.trimEnd());
  misses += +!holds;
}

/** Null where the record allows no backtest. */
function skillsOn({ file, reported, ...wish }: RealSeries): [ours: number, baseline: number] | null {
  const request = parseRequest({ ...wish, level });
  const subject = new Session({ kind: "file", path: path.join(options.data, file) }).subject(request);
  const { horizon, backtest, evidence } = outlookOf({ subject, request });
  const name = [file, wish.column, wish.where?.[0].value, wish.tail].filter(Boolean).join(", ");
  if (backtest.skill === null) {
    row(name, ["too few crossings in the second half"]);
    return null;
  }
  const { threshold: u, crossings } = subject.cut(request.level);
  const question = questionOf({ series: subject.series, timeline: subject.timeline, u, crossings, horizon });
  const { forecasts } = evidence;
  const baseline = skillOf({ ...forecasts, chances: baselineChances(question, forecasts.positions, forecasts.usuals) });
  // The reported figures have two decimals.
  const least = reported === undefined || level.value !== 0.98 ? LEAST_SKILL : reported - 0.005;
  const cells = [String(horizon), backtest.skill, baseline.value, backtest.skilful ? "yes" : "no"];
  row(name, cells, backtest.skill >= least);
  return [backtest.skill, baseline.value];
}

function skill(title: string, list: RealSeries[]): void {
  row(`\n${title}, at quantile ${level.value}`.padEnd(59), ["horizon", "skill", "baseline's", "claimed"]);
  const skills = list.map(skillsOn).filter((pair) => pair !== null);
  const [ours, baseline] = [0, 1].map((i) => skills.reduce((sum, pair) => sum + pair[i], 0) / skills.length);
  row("mean", ["", ours, baseline], ours >= baseline);
}

function coverage(): void {
  console.log(`\nCoverage of the 95% interval after a stay, at least ${LEAST_COVERAGE}; ${replications} samples each.`);
  row(
    "",
    SETTINGS.map(({ n, quantile }) => `${n}, ${quantile}`),
  );
  [...PROCESS_CHOICES.map(({ name }) => name), ...OTHER_MEMBERS].forEach((name, stream) => {
    const shares = coverageOf(processNamed(name), SETTINGS, replications, randomStream(seed, stream));
    row(name, shares, Math.min(...shares) >= LEAST_COVERAGE);
  });
}

function falseClaims(): void {
  const count = Math.ceil(replications / 4);
  console.log(`\nSkill claimed for independent daily values, at most ${MOST_FALSE_CLAIMS}; ${count} samples each.`);
  const [request, random] = [parseRequest({ level }), randomStream(seed)];
  for (const n of [1000, 5000]) {
    const days = Int32Array.from({ length: n }, (_, t) => t);
    let claims = 0;
    for (let i = 0; i < count; i++) {
      const subject = subjectAt(unbrokenSeries(simulate(processNamed("iid"), n, random)), days, DAY);
      claims += +outlookOf({ subject, request }).backtest.skilful;
    }
    row(`n = ${n}`, [claims / count], claims / count <= MOST_FALSE_CLAIMS);
  }
}

console.log(`Seed ${seed}.`);
if (existsSync(options.data)) {
  skill("Series that the model was tuned on", TUNED_ON);
  skill("Held-out series", HELD_OUT);
} else console.log(`\nSkipped the publishers' files: there is no ${options.data}. Name their folder with --data.`);
coverage();
falseClaims();
console.log(misses === 0 ? "\nEvery bound holds." : `\nBounds missed: ${misses}.`);
process.exitCode = misses === 0 ? 0 : 1;
