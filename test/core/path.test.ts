import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { crossingsAt } from "../../src/core/crossings";
import { estimateAt } from "../../src/core/estimate";
import { estimatorNamed, FAMILIES } from "../../src/core/estimators";
import { everyTop } from "../../src/core/level";
import { bandOf, pathOf } from "../../src/core/path";
import { Ranking } from "../../src/core/ranking";
import { unbrokenSeries } from "../../src/core/series";
import { processNamed, simulate } from "../../src/core/simulation/processes";
import { randomStream } from "../../src/core/simulation/random";
import { literalEstimators, literalLevel } from "../support/literal";
import { expectNear, segmentsWithTies, seriesOf } from "../support/series";

describe.each(FAMILIES)("$family", ({ family, parameter }) => {
  const estimatorWith = (value) => estimatorNamed(parameter ? `${family}:${value}` : family);
  const parameters = fc.integer({ min: parameter?.least ?? 0, max: 12 });

  test("the path, the band and one level equal the literal definition at every s", () => {
    const property = fc.property(segmentsWithTies, parameters, (segments, value) => {
      const series = seriesOf(segments);
      const estimator = estimatorWith(value);
      const ranking = new Ranking(series);
      const tops = everyTop(1, ranking.n - 1);
      const path = pathOf(ranking, estimator, tops);
      const band = bandOf(ranking, estimator, tops, 2);
      for (const s of tops) {
        const u = literalLevel(segments, s);
        const expected = literalEstimators[family](segments, u, value);
        const single = estimateAt(crossingsAt(series, u), estimator, 2);
        expect(ranking.levelAt(s)).toBe(u);
        expectNear(path[s - 1], expected.value, 1e-10, `path at ${s}`);
        expectNear(single.value, expected.value, 1e-10, `value at ${s}`);
        expectNear(single.se, expected.se, 1e-9, `se at ${s}`);
        expectNear(band.lower[s - 1], single.lower, 0, `lower at ${s}`);
        expectNear(band.upper[s - 1], single.upper, 0, `upper at ${s}`);
        expect(single.reason === null).toBe(expected.se !== null);
      }
    });
    fc.assert(property, { seed: 20190101, numRuns: 80 });
  });

  test("an increasing transform of the values changes nothing", () => {
    const property = fc.property(segmentsWithTies, parameters, (segments, value) => {
      const bandFor = (transform) => {
        const ranking = new Ranking(seriesOf(segments.map((segment) => segment.map(transform))));
        return bandOf(ranking, estimatorWith(value), everyTop(1, ranking.n - 1), 2);
      };
      expect(bandFor((x) => Math.exp(x / 50) - 3)).toEqual(bandFor((x) => x));
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  });

  test.each([5, 32, 300])("a long series with parameter %i agrees with single levels", (value) => {
    const series = unbrokenSeries(simulate(processNamed("mm"), 70_000, randomStream(3)));
    const ranking = new Ranking(series);
    const tops = Int32Array.of(3, 40, 700, 9000, 50_000, 69_990);
    const band = bandOf(ranking, estimatorWith(value), tops, 2);
    tops.forEach((s, i) => {
      const single = estimateAt(crossingsAt(series, ranking.levelAt(s)), estimatorWith(value), 2);
      expectNear(band.values[i], single.value, 0);
      expectNear(band.upper[i], single.upper, 0);
    });
  });
});
