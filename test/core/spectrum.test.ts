import { expect, test } from "vitest";
import { powerSpectrum } from "../../src/core/explain/spectrum";
import { draw } from "../support/data";

test.each([4, 64, 8192])("the spectrum of %i values is that of the defining sums", (n) => {
  const values = Float64Array.from(draw("iid", Math.max(n, 10)).slice(0, n));
  const powers = powerSpectrum(values.slice());
  expect(powers).toHaveLength(n / 2 + 1);
  for (let j = n / 2; j >= 0; j -= Math.ceil(j / 8) || 1) {
    const sum = (wave) => values.reduce((total, value, t) => total + value * wave((2 * Math.PI * j * t) / n), 0);
    expect(powers[j] / (sum(Math.cos) ** 2 + sum(Math.sin) ** 2)).toBeCloseTo(1, 7);
  }
});
