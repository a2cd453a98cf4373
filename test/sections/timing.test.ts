import { expect, test } from "vitest";
import { randomStream } from "../../src/core/simulation/random";
import { timingCharts } from "../../src/sections/explain/timing";
import { analysed, dated } from "../support/data";

test("showers of a wet season start in the months that hold them", () => {
  const random = randomStream(1);
  const wetness = (day) => Math.exp(0.6 * Math.sin((2 * Math.PI * (day - 45)) / 365.25));
  const rain = Array.from({ length: 50 * 365 }, (_, day) => (-wetness(day) * Math.log(random())).toFixed(3));
  const [{ chart }] = timingCharts(analysed(dated(rain, "Rain")));
  expect(chart.bars[4].beside).toBeGreaterThan(0.15);
  for (const { value, beside } of chart.bars) expect(Math.abs(value - beside)).toBeLessThan(0.03);
});
