import { parseArgs } from "node:util";
import { cautionsAtLevel } from "../src/analysis/cautions";
import { parseRequest } from "../src/analysis/request";
import { automaticEstimate } from "../src/core/automatic/estimate";
import type { Series } from "../src/core/series";
import { processNamed, simulate } from "../src/core/simulation/processes";
import { randomStream } from "../src/core/simulation/random";
import { LIMITS, otherProcesses, TARGET_RMSE, withMissing } from "./automatic-cases";
import { subjectAt } from "./explain-cases";

const { values: options } = parseArgs({
  options: { seed: { type: "string", default: "27182" }, replications: { type: "string", default: "1000" } },
});
const seed = Number(options.seed);
const replications = Number(options.replications);
if (!Number.isInteger(seed) || !Number.isInteger(replications) || replications < 2) {
  console.error("Give whole numbers for --seed and --replications, and at least 2 replications.");
  process.exit(2);
}

const DAY = 86_400_000;
const MAIN = { n: 5000, missing: 0 };
const SETTINGS = [MAIN, { n: 2000, missing: 0 }, { n: 20_000, missing: 0 }, { n: 5000, missing: 0.02 }];

interface Case {
  process: string;
  n: number;
  missing: number;
}

let streams = 0;
let misses = 0;

/** The figure, marked if it misses its bound. NaN misses every bound. */
function judged(figure: number, holds: boolean): string {
  if (!holds) misses++;
  return `${figure.toFixed(3)}${holds ? "" : " MISS"}`;
}

function samplesOf({ process, n, missing }: Case, count: number, visit: (series: Series) => void): void {
  const random = randomStream(seed, streams++);
  const model = processNamed(process);
  for (let i = 0; i < count; i++) visit(withMissing(simulate(model, n, random), missing, random));
}

/** A sample without an estimate counts as not covered. The other figures are over the samples with one. */
function measure(setting: Case, count: number) {
  const eta = processNamed(setting.process).eta ?? NaN;
  let [answered, squares, covered, halfWidths, settled] = [0, 0, 0, 0, 0];
  samplesOf(setting, count, (series) => {
    const { value, lower, upper, verdict } = automaticEstimate(series, 0.95);
    if (value === null || lower === null || upper === null) return;
    answered++;
    squares += (value - eta) ** 2;
    halfWidths += (upper - lower) / 2;
    if (lower <= eta && eta <= upper) covered++;
    if (verdict === "settled") settled++;
  });
  return {
    rmse: Math.sqrt(squares / answered),
    halfWidth: halfWidths / answered,
    coverage: covered / count,
    settled: settled / count,
    answered: answered / count,
  };
}

function falseNoteRate(process: string): number {
  const rows = Int32Array.from({ length: MAIN.n }, (_, t) => t);
  const request = parseRequest({});
  let fired = 0;
  samplesOf({ process, ...MAIN }, replications, (series) => {
    if (cautionsAtLevel(subjectAt(series, rows, DAY), request).length > 0) fired++;
  });
  return fired / replications;
}

function row(name: string, cells: string[]): void {
  const short = name.replace(/(\/0){4,}(?=\/|$)/g, (zeros) => `/0×${zeros.length / 2}`).replaceAll("0.", ".");
  console.log([short.padEnd(54), ...cells.map((cell) => cell.padEnd(17))].join(" ").trimEnd());
}

const label = ({ n, missing }: typeof MAIN): string => `n=${n}${missing > 0 ? `, ${100 * missing}% gaps` : ""}`;

console.log(`Seed ${seed}. ${replications} samples of n = ${MAIN.n}, 95% intervals.\n`);
row("", ["RMSE", "coverage ≥ 0.93", "half-width", "settled ≥ 0.85", "notes < 0.05"]);
let meanRmse = 0;
for (const [process, target] of TARGET_RMSE) {
  const { rmse, coverage, halfWidth, settled } = measure({ process, ...MAIN }, replications);
  const notes = falseNoteRate(process);
  const [rmseBound, widthBound] = [1.1 * target + 0.002, 2.5 * rmse + 0.02];
  meanRmse += rmse / TARGET_RMSE.size;
  row(process, [
    `${judged(rmse, rmse <= rmseBound)} ≤ ${rmseBound.toFixed(4)}`,
    judged(coverage, coverage >= 0.93),
    `${judged(halfWidth, halfWidth <= widthBound)} ≤ ${widthBound.toFixed(3)}`,
    judged(settled, settled >= 0.85),
    judged(notes, notes < 0.05),
  ]);
}
row("mean", [`${judged(meanRmse, meanRmse < 0.032)} < 0.032`]);

const fewer = Math.ceil(replications / 2);
console.log(`\nCoverage ≥ 0.90 (RMSE), ${fewer} samples each.\n`);
row("", SETTINGS.map(label));
const lowest = SETTINGS.map(() => 1);
for (const process of [...TARGET_RMSE.keys(), ...otherProcesses(randomStream(seed, streams++))]) {
  const results = SETTINGS.map((setting) => measure({ process, ...setting }, fewer));
  results.forEach(({ coverage }, i) => (lowest[i] = Math.min(lowest[i], coverage)));
  row(
    process,
    results.map(({ coverage, rmse }) => `${judged(coverage, coverage >= 0.9)} (${rmse.toFixed(3)})`),
  );
}
row(
  "lowest",
  lowest.map((coverage) => coverage.toFixed(3)),
);

console.log(`\nWithout a bound, ${fewer} samples each.\n`);
row("", ["answered", "coverage", "settled"]);
for (const setting of [...LIMITS, ...SETTINGS.map((size) => ({ process: "garch", ...size }))]) {
  const { answered, coverage, settled } = measure(setting, fewer);
  const known = processNamed(setting.process).eta !== null;
  row(`${setting.process}, ${label(setting)}`, [
    answered.toFixed(3),
    known ? coverage.toFixed(3) : "",
    settled.toFixed(3),
  ]);
}

console.log(misses === 0 ? "\nEvery bound holds." : `\nBounds missed: ${misses}.`);
process.exitCode = misses === 0 ? 0 : 1;
