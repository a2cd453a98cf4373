import { parseRequest } from "../src/analysis/session/request";
import { Session } from "../src/analysis/session/session";
import { randomStream } from "../src/core/simulation/random";
import { designOf } from "../src/sections/return-levels/design";
import { DAYS_A_YEAR, DESIGN_CASES } from "./return-levels-cases";
import { dailyFile } from "./return-levels-processes";
import { printRow, type Run } from "./return-levels-run";

const MOST_MILLISECONDS = 300;
const WISHES = [
  { model: "gev" },
  { model: "gev", fit: "prior" },
  { model: "gev", fit: "l-moments" },
  { model: "gumbel" },
  { model: "gumbel", fit: "l-moments" },
  { model: "lp3" },
  { covariate: "time" },
  { covariate: "time", fit: "prior" },
  { model: "gpd", quiet: 1 },
  { model: "gpd", quiet: 1, fit: "prior" },
  { model: "gpd", quiet: 1, fit: "l-moments" },
];

export function speed({ seed }: Run): void {
  console.log(
    "\nOne fit with six intervals on 100 years of days, in ms of CPU time. gpd includes the choice of its threshold.",
  );
  printRow("", ["First", "Least of 5"]);
  const text = dailyFile(DESIGN_CASES[1].draw(Math.round(100 * DAYS_A_YEAR), randomStream(seed)));
  for (const wish of WISHES) {
    const request = parseRequest(wish);
    const times = Array.from({ length: 5 }, () => {
      const session = new Session({ kind: "text", text });
      const subject = session.subject(request);
      const before = process.cpuUsage();
      const design = designOf({ session, subject, request });
      if (request.periods.some((period) => design.level(period).upper === null))
        throw new Error("An interval is open.");
      const { user, system } = process.cpuUsage(before);
      return (user + system) / 1000;
    });
    const least = Math.min(...times);
    printRow(
      Object.entries(wish).flat().join(" "),
      [times[0], least].map((time) => time.toFixed(0)),
      least <= MOST_MILLISECONDS,
    );
  }
}
