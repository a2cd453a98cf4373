// npm run bench:levels [-- --seed S --replications R --cases design|held-out]
// How often the interval of the 100-year level holds the truth, with everything automatic.
import { parseArgs } from "node:util";
import { parseRequest } from "../src/analysis/session/request";
import { Session } from "../src/analysis/session/session";
import { randomStream } from "../src/core/simulation/random";
import { DAY } from "../src/core/time";
import { levelsResult } from "../src/sections/return-levels/result";
import { DAYS_A_YEAR, DESIGN_CASES, HELD_OUT_CASES, trueLevel, type Case } from "./return-levels-cases";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "31415" },
    replications: { type: "string", default: "300" },
    cases: { type: "string", default: "all" },
  },
});
const seed = Number(options.seed);
const replications = Number(options.replications);
const ALL_CASES = [...DESIGN_CASES, ...HELD_OUT_CASES];
const cases = { all: ALL_CASES, design: DESIGN_CASES, "held-out": HELD_OUT_CASES }[options.cases];
if (!Number.isInteger(seed) || !Number.isInteger(replications) || replications < 1 || !cases) {
  console.error("Give whole numbers for --seed and --replications, and design, held-out or all for --cases.");
  process.exit(2);
}

const PERIOD = 100;
const LEAST_COVERAGE = 0.88;
const DATES = Array.from({ length: Math.round(50 * DAYS_A_YEAR) }, (_, day) =>
  new Date(day * DAY).toISOString().slice(0, 10),
);
const request = parseRequest({ periods: [PERIOD] });

/** What `upcrossings levels` gives for a file of these values. */
function entryFor(values: Float64Array) {
  const text = `date,value\n${DATES.map((date, day) => `${date},${values[day]}`).join("\n")}\n`;
  return levelsResult(new Session({ kind: "text", text }).subject(request), request).entry;
}

/** A sample without a level counts as a miss. An open end sets no limit. */
function measure(known: Case) {
  const truth = trueLevel(known, PERIOD);
  const random = randomStream(seed, ALL_CASES.indexOf(known));
  const entries = Array.from({ length: replications }, () => entryFor(known.draw(DATES.length, random)));
  const share = (test) => entries.filter(test).length / replications;
  const holds = (level) => (level?.lower ?? Infinity) <= truth && truth <= (level.upper ?? Infinity);
  const noted = (wanted) => share(({ notes }) => notes.some(({ code }) => code === wanted));
  return [
    share(({ levels }) => holds(levels[0])),
    share(({ approaches }) => holds(approaches.exceedances)),
    share(({ approaches }) => holds(approaches.yearly)),
    share(({ levels }) => (levels[0].upper ?? Infinity) < truth),
    noted("models-disagree"),
    noted("trend"),
  ];
}

const HEADINGS = ["Episodes", "Ignoring", "Yearly", "Too low", "Disagree", "Trend"];
const row = (name: string, cells: string[]) => name.padEnd(46) + cells.map((cell) => cell.padStart(10)).join("");

console.log(
  `Coverage of the 95% interval of the ${PERIOD}-year level: 50 years, ${replications} samples, seed ${seed}.`,
);
console.log(
  "The last three columns are the shares of intervals that lie below the truth, and of two false warnings.\n",
);
console.log(row("", HEADINGS));
for (const known of cases) {
  const shares = measure(known);
  const met = shares[0] >= LEAST_COVERAGE;
  if (!met) process.exitCode = 1;
  const cells = shares.map((share) => `${(100 * share).toFixed(1)}%`);
  console.log(row(known.name, cells) + (met ? "" : "  MISS"));
}
