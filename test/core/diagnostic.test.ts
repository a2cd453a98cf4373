import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingsAt } from "../../src/core/crossings";
import { diagnosticAt } from "../../src/core/diagnostic";
import { unbrokenSeries } from "../../src/core/series";
import { processNamed, simulate } from "../../src/core/simulation/processes";
import { randomStream } from "../../src/core/simulation/random";
import { literalDiagnostic } from "../support/literal";
import { segmentsWithTies, seriesOf } from "../support/series";

test("p(k) equals its literal definition", () => {
  const windows = [2, 4, 5, 9, 20];
  const property = fc.property(segmentsWithTies, fc.integer({ min: 3, max: 6 }), (segments, k) => {
    const cells = diagnosticAt(crossingsAt(seriesOf(segments), 0), k, windows);
    expect(cells.map(({ p }) => p)).toEqual(windows.map((r) => literalDiagnostic(segments, 0, k, r)));
  });
  fc.assert(property, { seed: 3 });
});

test("independent values give what chance predicts", () => {
  const series = unbrokenSeries(simulate(processNamed("iid"), 400_000, randomStream(1)));
  const [{ p, chance }] = diagnosticAt(crossingsAt(series, 0.99), 3, [20]);
  expect(chance).toBeGreaterThan(0.14);
  expect(Math.abs(p - chance)).toBeLessThan(0.02);
});
