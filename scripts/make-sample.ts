// Writes media/sample.csv: thirty years of a river with wet winters, of waves, and of a price.
import fs from "node:fs";
import { processNamed, simulate } from "../src/core/simulation/processes";
import { randomStream } from "../src/core/simulation/random";
import { DAY, YEAR } from "../src/core/time";
import { timeText } from "../src/core/wording";

const START = Date.UTC(1990, 0, 1);
const DAYS = 10_957;
/** A storm's mark on the river: a peak, a recession, and two more fronts within the week. */
const STORM = "maxima:1/.2/.05/.6/.12/.03/.35/.08/.02";

const [storms, swell, returns] = [STORM, "maxima:1/.2/.7/0/0/.5", "garch"].map((name, stream) =>
  simulate(processNamed(name), DAYS, randomStream(2019, stream)),
);

let price = 100;
const rows = Array.from({ length: DAYS }, (_, day) => {
  const winter = Math.cos((2 * Math.PI * (day - 20) * DAY) / YEAR);
  const flow = Math.exp(0.8 * winter) * (130 * storms[day] ** 0.15 - 90);
  const waves = (1 + 0.3 * winter) * (0.3 + 0.7 * Math.log1p(swell[day]));
  price *= Math.exp(returns[day] / 100);
  return [timeText(START + day * DAY, false), flow.toFixed(1), waves.toFixed(2), price.toFixed(2)];
});
const header = ["Date", "River flow (m3/s)", "Wave height (m)", "Close"];
fs.writeFileSync("media/sample.csv", [header, ...rows].map((row) => `${row.join()}\n`).join(""));
