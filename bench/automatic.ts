import { parseArgs } from "node:util";
import { cautionsAtLevel } from "../src/analysis/advice/cautions";
import { parseRequest } from "../src/analysis/session/request";
import { unbrokenSeries } from "../src/core/series";
import { processNamed, simulate, type Process } from "../src/core/simulation/processes";
import { randomStream, type Random } from "../src/core/simulation/random";
import { DAY } from "../src/core/time";
import {
  HARD_CASES,
  HARD_TARGETS,
  LIMITS,
  otherProcesses,
  SLOW_TARGETS,
  TARGET_RMSE,
  type Setting,
} from "./automatic-cases";
import { meanOf, measure, worstCoverage, type Figures } from "./automatic-figures";
import { heldOutProcesses } from "./automatic-held-out";
import { laterProcesses } from "./automatic-later";
import { slowProcesses } from "./automatic-slow";
import { subjectAt } from "./explain-cases";

const PARTS = { hard, steady, families, "held-out": heldOut, limits, warnings, later, slow };

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "27182" },
    replications: { type: "string", default: "1000" },
    only: { type: "string", default: Object.keys(PARTS).join() },
  },
});
const seed = Number(options.seed);
const replications = Number(options.replications);
const chosen = options.only.split(",");
if (!Number.isInteger(seed) || !Number.isInteger(replications) || replications < 2) {
  console.error("Give whole numbers for --seed and --replications, and at least 2 replications.");
  process.exit(2);
}
if (!chosen.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(`Give --only some of ${Object.keys(PARTS).join()}.`);
  process.exit(2);
}
const fewer = Math.ceil(replications / 4);

const COLUMNS: Record<string, keyof Figures> = {
  answered: "answered",
  mean: "mean",
  RMSE: "rmse",
  coverage: "coverage",
  "half-width": "halfWidth",
  settled: "settled",
  "and wrong": "settledWrong",
};

let misses = 0;

/** Prints a figure beside its bound. NaN misses every bound. */
function check(what: string, figure: number, relation: "≤" | "≥", bound: number): void {
  const holds = relation === "≤" ? figure <= bound : figure >= bound;
  if (!holds) misses++;
  console.log(`${holds ? "ok  " : "MISS"} ${what} ${figure.toFixed(4)} ${relation} ${bound}`);
}

function row(name: string, cells: (string | number)[]): void {
  const short = name.replace(/(\/0){4,}(?=\/|$)/g, (zeros) => `/0×${zeros.length / 2}`);
  const texts = cells.map((cell) => (typeof cell === "string" ? cell : Number.isNaN(cell) ? "" : cell.toFixed(3)));
  console.log([short.padEnd(54), ...texts.map((text) => text.padEnd(10))].join(" ").trimEnd());
}

function label({ n, missing = 0, longestGap = 1 }: Setting): string {
  return `n = ${n}${missing > 0 ? `, gaps of up to ${longestGap} at ${100 * missing}%` : ""}`;
}

/** A row for each case, and one of means. */
function table(title: string, cases: [Process, Setting, string?][], count: number, random: Random): Figures[] {
  console.log(`\n${title}; ${count} samples each.`);
  row("", ["η", ...Object.keys(COLUMNS)]);
  const all = cases.map(([process, setting, name = process.name]) => {
    const figures = measure(process, setting, count, random);
    row(name, [process.eta ?? NaN, ...Object.values(COLUMNS).map((figure) => figures[figure])]);
    return figures;
  });
  row("mean", ["", ...Object.values(COLUMNS).map((figure) => meanOf(all, figure))]);
  return all;
}

function hard(random: Random): void {
  for (const { n, ...target } of HARD_TARGETS) {
    const all = table(
      `Ten hard processes, n = ${n}`,
      HARD_CASES.map(({ process, missing }) => [processNamed(process), { n, missing }]),
      replications,
      random,
    );
    check("mean coverage", meanOf(all, "coverage"), "≥", target.coverage);
    check("worst coverage", worstCoverage(all), "≥", target.worst);
    check("settled and wrong", meanOf(all, "settledWrong"), "≤", target.settledWrong);
    check("settled", meanOf(all, "settled"), "≥", target.settled);
    check("half-width", meanOf(all, "halfWidth"), "≤", target.halfWidth);
  }
}

function steady(random: Random): void {
  const targets = [...TARGET_RMSE];
  const all = table(
    "Eleven processes whose clusters are much the same at every level, n = 5000",
    targets.map(([process]) => [processNamed(process), { n: 5000 }]),
    replications,
    random,
  );
  targets.forEach(([process, rmse], i) =>
    check(`RMSE of ${process}`, all[i].rmse, "≤", +(1.1 * rmse + 0.002).toFixed(4)),
  );
  check("mean RMSE", meanOf(all, "rmse"), "≤", 0.025);
  check("worst coverage", worstCoverage(all), "≥", 0.93);
  check("least settled", Math.min(...all.map(({ settled }) => settled)), "≥", 0.85);
  check("half-width", meanOf(all, "halfWidth"), "≤", 0.095);
}

function families(random: Random): void {
  const processes = [...TARGET_RMSE.keys(), ...otherProcesses(random)].map(processNamed);
  console.log(`\nThose eleven and others of their families, ${processes.length} in all; ${fewer} samples each.`);
  for (const setting of [{ n: 2000 }, { n: 5000 }, { n: 5000, missing: 0.02 }, { n: 20_000 }]) {
    const all = processes.map((process) => measure(process, setting, fewer, random));
    const worst = worstCoverage(all);
    const { name } = processes[all.findIndex(({ coverage }) => coverage === worst)];
    check(`${label(setting)}: worst coverage (${name})`, worst, "≥", 0.9);
  }
}

/** These have no bound, since a bound would invite tuning on them. */
function heldOut(random: Random): void {
  const processes = heldOutProcesses();
  for (const setting of [{ n: 5000 }, { n: 20_000 }, { n: 1500 }, { n: 5000, missing: 0.01, longestGap: 8 }]) {
    const cases = processes.map((process): [Process, Setting] => [process, setting]);
    table(`Held-out kinds, ${label(setting)}`, cases, fewer, random);
  }
}

function later(random: Random): void {
  const processes = laterProcesses();
  for (const n of [5000, 20_000]) {
    table(
      `Kinds chosen after the method was fixed, n = ${n}`,
      processes.map((process) => [process, { n }]),
      fewer,
      random,
    );
  }
}

function slow(random: Random): void {
  const cases = SLOW_TARGETS.map(({ process }): [Process, Setting] => [processNamed(process), { n: 5000 }]);
  table("Swell and wind, n = 5000", cases, replications, random).forEach(({ settledWrong }, i) =>
    check(`${SLOW_TARGETS[i].process} settled and wrong`, settledWrong, "≤", SLOW_TARGETS[i].settledWrong),
  );
  for (const n of [5000, 20_000]) {
    const others = slowProcesses().map((process): [Process, Setting] => [process, { n }]);
    table(`Held-out slow kinds, n = ${n}`, others, fewer, random);
  }
}

function limits(random: Random): void {
  table(
    "Beyond the method's reach",
    LIMITS.map(({ process, ...setting }) => [processNamed(process), setting, `${process}, ${label(setting)}`]),
    fewer,
    random,
  );
}

function warnings(random: Random): void {
  const rows = Int32Array.from({ length: 5000 }, (_, t) => t);
  const request = parseRequest({});
  console.log(`\nFalse warnings on the eleven as daily series, n = ${rows.length}; ${replications} samples each.`);
  for (const process of [...TARGET_RMSE.keys()].map(processNamed)) {
    let warned = 0;
    for (let i = 0; i < replications; i++) {
      const subject = subjectAt(unbrokenSeries(simulate(process, rows.length, random)), rows, DAY);
      warned += +(cautionsAtLevel(subject, request).length > 0);
    }
    check(process.name, warned / replications, "≤", 0.05);
  }
}

console.log(`Seed ${seed}, 95% intervals.`);
Object.entries(PARTS).forEach(([name, run], stream) => chosen.includes(name) && run(randomStream(seed, stream)));
console.log(misses === 0 ? "\nEvery bound holds." : `\nBounds missed: ${misses}.`);
process.exitCode = misses === 0 ? 0 : 1;
