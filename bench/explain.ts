// What the right adjustment does to η, and how often `explain` names it.
import { parseArgs } from "node:util";
import { parseRequest } from "../src/analysis/session/request";
import { randomStream } from "../src/core/simulation/random";
import { findingOf } from "../src/sections/explain/finding";
import type { Input } from "../src/sections/section";
import { etaOf, MAIN_CASES, OTHER_CASES, STATIONARY_CASES, subjectOf, type Case } from "./explain-cases";

const { values: options } = parseArgs({
  options: { seed: { type: "string", default: "14142" }, replications: { type: "string", default: "200" } },
});
const [seed, replications] = [options.seed, options.replications].map(Number);

const [MOST_RMSE, LEAST_COVERAGE, MOST_ADDED_RMSE] = [0.05, 0.93, 0.01];
const [LEAST_NAMED, LEAST_UNNAMED] = [0.9, 0.95];
const NEEDLESS = [["year"], ["week"], ["trend"], ["year", "trend"]];

const request = parseRequest({});
let [streams, misses] = [0, 0];

/** The figures of the raw series and then of each set of adjustments, and how often the causes were named. */
function measure(setting: Case, adjustments: string[][]) {
  const random = randomStream(seed, streams++);
  const eta = etaOf(setting);
  const sums = [[], ...adjustments].map((names) => ({ names, answered: 0, squares: 0, covered: 0 }));
  let named = 0;
  for (let i = 0; i < replications; i++) {
    const subject = subjectOf(setting, random);
    const { best } = findingOf({ subject, request } as Input);
    named += +((best?.adjustments.join() ?? "") === setting.causes.join());
    for (const sum of sums) {
      const { value, lower, upper } = subject.withAdjustments(sum.names).automatic(0.95);
      if (value === null) continue;
      sum.answered++;
      sum.squares += (value - eta) ** 2;
      sum.covered += +(lower! <= eta && eta <= upper!);
    }
  }
  return {
    named: named / replications,
    figures: sums.map((sum) => ({ rmse: Math.sqrt(sum.squares / sum.answered), coverage: sum.covered / replications })),
  };
}

function row(name: string, cells: (number | string)[], holds = true): void {
  misses += +!holds;
  const texts = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(3) : cell).padEnd(12));
  console.log(`${name.padEnd(36)}${texts.join("")}${holds ? "" : "MISS"}`.trimEnd());
}

function withCauses(cases: Case[], isBounded: boolean): void {
  row("", ["η", "raw RMSE", "RMSE", "coverage", "named"]);
  for (const setting of cases) {
    const { named, figures } = measure(setting, [setting.causes]);
    const [raw, { rmse, coverage }] = figures;
    const holds = rmse <= MOST_RMSE && coverage >= LEAST_COVERAGE && named >= LEAST_NAMED;
    row(setting.name, [etaOf(setting), raw.rmse, rmse, coverage, named], holds || !isBounded);
  }
}

console.log(`Seed ${seed}; ${replications} samples each.`);
console.log(`\nOne cause: RMSE ≤ ${MOST_RMSE}, coverage ≥ ${LEAST_COVERAGE}, named ≥ ${LEAST_NAMED}.`);
withCauses(MAIN_CASES, true);
console.log("\nOther shapes, tails and calendars, without a bound.");
withCauses(OTHER_CASES, false);

console.log(`\nStationary: the RMSE that each adjustment adds ≤ ${MOST_ADDED_RMSE}, none named ≥ ${LEAST_UNNAMED}.`);
row("", ["raw RMSE", ...NEEDLESS.map((names) => names.join()), "none named"]);
for (const setting of STATIONARY_CASES) {
  const { named, figures } = measure(setting, NEEDLESS);
  const added = figures.slice(1).map(({ rmse }) => rmse - figures[0].rmse);
  row(
    setting.name,
    [figures[0].rmse, ...added, named],
    Math.max(...added) <= MOST_ADDED_RMSE && named >= LEAST_UNNAMED,
  );
}

console.log(misses === 0 ? "\nEvery bound holds." : `\nBounds missed: ${misses}.`);
process.exitCode = misses === 0 ? 0 : 1;
