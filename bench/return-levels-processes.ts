import { parseRequest } from "../src/analysis/session/request";
import { Session } from "../src/analysis/session/session";
import { randomStream } from "../src/core/simulation/random";
import { DAY } from "../src/core/time";
import { designOf } from "../src/sections/return-levels/design";
import { levelsResult } from "../src/sections/return-levels/result";
import { DAYS_A_YEAR, DESIGN_CASES, HELD_OUT_CASES, trueLevel } from "./return-levels-cases";
import { holds, percent, PERIOD, printRow, shareOf, type Run } from "./return-levels-run";

const LEAST_COVERAGE = 0.88;
const LEAST_WITH_PRIOR = 0.9;
const request = parseRequest({ periods: [PERIOD] });

export function dailyFile(values: Float64Array): string {
  const rows = Array.from(values, (value, day) => `${(dates[day] ??= dateOf(day))},${value}`);
  return `date,value\n${rows.join("\n")}\n`;
}

const dates: string[] = [];
const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);

/** What `upcrossings levels` gives for a file of these values, and the level with `--fit prior`. */
function resultFor(values: Float64Array) {
  const session = new Session({ kind: "text", text: dailyFile(values) });
  const subject = session.subject(request);
  const withPrior = designOf({ session, subject, request: { ...request, fit: "prior" } }).level(PERIOD);
  return { ...levelsResult(subject, request).entry, withPrior };
}

export function processes({ seed, cases, samples }: Run): void {
  console.log(`\nCoverage of the ${PERIOD}-year level, with everything automatic: 50 years, ${samples(300)} samples.`);
  console.log(
    "The last three columns are the shares of intervals that lie below the truth, and of two false warnings.",
  );
  printRow("", ["Episodes", "Prior", "Ignoring", "Yearly", "Too low", "Disagree", "Trend"]);
  for (const known of cases) {
    const truth = trueLevel(known, PERIOD);
    const random = randomStream(seed, [...DESIGN_CASES, ...HELD_OUT_CASES].indexOf(known));
    const results = Array.from({ length: samples(300) }, () =>
      resultFor(known.draw(Math.round(50 * DAYS_A_YEAR), random)),
    );
    const noted = (wanted: string) => shareOf(results, ({ notes }) => notes.some(({ code }) => code === wanted));
    const shares = [
      shareOf(results, ({ levels }) => holds(levels[0], truth)),
      shareOf(results, ({ withPrior }) => holds(withPrior, truth)),
      shareOf(results, ({ approaches }) => holds(approaches.exceedances, truth)),
      shareOf(results, ({ approaches }) => holds(approaches.yearly, truth)),
      shareOf(results, ({ levels }) => (levels[0].upper ?? Infinity) < truth),
      noted("models-disagree"),
      noted("trend"),
    ];
    printRow(known.name, shares.map(percent), shares[0] >= LEAST_COVERAGE && shares[1] >= LEAST_WITH_PRIOR);
  }
}
