import { readFileSync } from "node:fs";
import { withMissing } from "../../../bench/automatic-cases";
import { unbrokenSeries } from "../../../src/core/series";
import { processNamed, simulate } from "../../../src/core/simulation/processes";
import { randomStream } from "../../../src/core/simulation/random";
import { realFile } from "../../support/shared";

export function samplesOf(process, count, { n = 5000, missing = 0, seed = 7 } = {}) {
  const random = randomStream(seed);
  return Array.from({ length: count }, () => withMissing(simulate(processNamed(process), n, random), missing, random));
}

/** Each value comes from its step, a standard normal draw and the value before. */
export function built(n, valueAt, seed = 7) {
  const random = randomStream(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const values = new Float64Array(n);
  for (let t = 0; t < n; t++) values[t] = valueAt(t, normal(), values[t - 1] ?? 0);
  return unbrokenSeries(values);
}

export const shareOf = (list, holds) => list.filter(holds).length / list.length;
export const meanOf = (list) => list.reduce((total, value) => total + value, 0) / list.length;

/** The rows of a real file that have a number in the value column. */
function realColumn(name, delimiter, timeColumn, valueColumn, lastDate = "2100-01-01") {
  const rows = readFileSync(realFile(name), "utf8")
    .split("\n")
    .map((line) => line.split(delimiter))
    .map((cells) => [Date.parse(cells[timeColumn]), parseFloat(cells[valueColumn])])
    .filter(([time, value]) => time <= Date.parse(lastDate) && Number.isFinite(value));
  return {
    series: unbrokenSeries(Float64Array.from(rows, ([, value]) => value)),
    times: Float64Array.from(rows, ([time]) => time),
  };
}

export const daxPrices = () => realColumn("dax-yahoo.csv", ",", 0, 4, "2012-06-29");
export const riverFlow = () => realColumn("usgs-rdb.txt", "\t", 2, 3);

export function daxReturns() {
  const { values } = daxPrices().series;
  const returns = values.slice(1).map((price, i) => 100 * Math.log(price / values[i]));
  return unbrokenSeries(returns.filter((value) => value !== 0));
}
