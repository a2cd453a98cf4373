// Writes media/sample.csv. Increasing transforms give the columns natural units and leave their η as it is.
import fs from "node:fs";
import { processNamed, simulate } from "../src/core/simulation/processes";
import { randomStream } from "../src/core/simulation/random";
import { timeText } from "../src/core/wording";

const DAYS = 7305;
const [waves, flows, returns] = ["maxima:1/.2/.7/0/0/.5", "mar1:0.8", "garch"].map((name, stream) =>
  simulate(processNamed(name), DAYS, randomStream(2019, stream)),
);

let price = 100;
const rows = Array.from({ length: DAYS }, (_, day) => {
  price *= Math.exp(returns[day] / 100);
  const date = timeText(Date.UTC(2000, 0, 1 + day), false);
  return [date, (1.1 * Math.log1p(waves[day])).toFixed(3), (14 * flows[day] ** 0.35).toFixed(2), price.toFixed(3)];
});
const header = ["Date", "Wave height (m)", "River flow (m3/s)", "Close"];
fs.writeFileSync("media/sample.csv", [header, ...rows].map((row) => `${row.join()}\n`).join(""));
