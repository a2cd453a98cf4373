import { describe, expect, it } from "vitest";
import { echoEvidence } from "../../../src/core/automatic/echoes";
import { excessEvidence } from "../../../src/core/automatic/evidence";
import { extrapolate, fitLine } from "../../../src/core/automatic/extrapolation";
import { fitOf } from "../../../src/core/automatic/fit";
import { ladderOf } from "../../../src/core/automatic/ladder";
import { traceScore } from "../../../src/core/automatic/lingering";
import { talliesByBlock, talliesWithoutEachPart, tallyOf } from "../../../src/core/automatic/rates";
import { crossingsAt } from "../../../src/core/crossings";
import { estimateAt } from "../../../src/core/estimate";
import { estimatorNamed } from "../../../src/core/estimators";
import { meanOf, samplesOf } from "./samples";

const [unbroken] = samplesOf("armax:0.5/4", 1, { n: 1500 });
const [broken] = samplesOf("maxima:1/.6/0/0/.8", 1, { n: 1500, missing: 0.08 });
const tied = { ...broken, values: broken.values.map(Math.round) };

/** Every step with k − 1 steps before it in its segment, the last of which is at or below the level. */
function openingsOf({ values, bounds }, u, k) {
  return [...values.keys()]
    .map((t) => ({ t, start: bounds.findLast((bound) => bound <= t) }))
    .filter(({ t, start }) => t - start >= k - 1 && values[t - 1] <= u)
    .map((step) => ({
      ...step,
      calm: values.slice(step.t - k + 1, step.t).every((value) => value <= u),
      crosses: values[step.t] > u,
    }));
}

const tallied = (openings) => ({
  openings: openings.length,
  upcrossings: openings.filter(({ crosses }) => crosses).length,
  calmOpenings: openings.filter(({ calm }) => calm).length,
  starts: openings.filter(({ calm, crosses }) => calm && crosses).length,
});

describe.each(Object.entries({ unbroken, broken, tied }))("against a count of every step, %s", (_, series) => {
  const { values } = series;
  const { n, rungs } = ladderOf(series);

  it("finds distinct levels and their exceedances", () => {
    expect(rungs.length).toBeGreaterThan(8);
    expect(new Set(rungs.map(({ s }) => s)).size).toBe(rungs.length);
    for (const { u, positions } of rungs)
      expect([...positions]).toEqual([...values.keys()].filter((p) => values[p] > u));
  });

  it.each([3, 5, 12])("tallies openings and starts at k = %i", (k) => {
    for (const rung of rungs) expect(tallyOf(rung, k, n)).toEqual(tallied(openingsOf(series, rung.u, k)));
  });

  it.each([3, 7])("plots the points of episodes:r at k = %i", (k) => {
    const line = extrapolate({ n, rungs }, k);
    for (const { s, observed } of fitOf(line, 0.5)) {
      const { u } = rungs.find((rung) => rung.s === s);
      expect(observed).toBeCloseTo(
        estimateAt(crossingsAt(series, u), estimatorNamed(`episodes:${k - 1}`), 2).value,
        12,
      );
    }
  });

  it.each([3, 6])("weighs the echo at each lag at k = %i", (k) => {
    const levels = [0, 4, 8].map((index) => rungs[index].u);
    const calm = openingsOf(series, levels[0], k).filter((step) => step.calm);
    const evidence = echoEvidence(rungs, k, 25);
    for (let lag = k; lag <= 25; lag++) {
      const byGrades = levels.flatMap((cause) => {
        const trials = calm.filter(({ t, start }) => t - lag >= start && values[t - lag] > cause);
        return levels.map((effect) => {
          const hits = (steps) => steps.filter(({ t }) => values[t] > effect).length;
          return excessEvidence(hits(trials), trials.length, hits(calm), calm.length);
        });
      });
      expect(evidence[lag]).toBeCloseTo(Math.max(...byGrades), 9);
    }
    expect(Math.max(...evidence)).toBeGreaterThan(0);
  });

  it("correlates starts with the trace of earlier exceedances", () => {
    const [k, fading, rung] = [4, 16, rungs[0]];
    const weights = rung.heights.map((_height, i) => 1 + (i % 3));
    const calm = openingsOf(series, rung.u, k).filter((step) => step.calm);
    const ys = calm.map(({ t }) => weights[rung.positions.indexOf(t)] ?? 0);
    const xs = calm.map(({ t, start }) =>
      Math.sqrt(
        rung.positions.reduce(
          (sum, p, i) => sum + (p >= start && p < t ? weights[i] * Math.exp((2 * (p + k - t)) / fading) : 0),
          0,
        ),
      ),
    );
    const covariance = (a, b) => meanOf(a.map((value, i) => value * b[i])) - meanOf(a) * meanOf(b);
    const correlation = covariance(xs, ys) / Math.sqrt(covariance(xs, xs) * covariance(ys, ys));
    expect(traceScore(rung, weights, k, fading)).toBeCloseTo(Math.sqrt(calm.length) * correlation, 8);
  });
});

it("puts each step in its block", () => {
  const { n, rungs } = ladderOf(unbroken);
  for (const rung of rungs) {
    const openings = openingsOf(unbroken, rung.u, 5);
    const inBlock = (_, block) => tallied(openings.filter(({ t }) => Math.floor(t / 50) === block));
    expect(talliesByBlock(rung, 5, n, 30)).toEqual(Array.from({ length: 30 }, inBlock));
  }
});

it("leaves out each of 25 parts in turn", () => {
  const { n, rungs } = ladderOf(unbroken);
  const [rung] = rungs;
  const openings = openingsOf(unbroken, rung.u, 5);
  const without = (part) => ({
    ...tallied(openings.filter(({ t }) => Math.floor(t / 60) !== part)),
    steps: part < 0 ? n : n - 60,
    exceedances: rung.positions.filter((t) => Math.floor(t / 60) !== part).length,
  });
  expect(talliesWithoutEachPart(rung, 5, n)).toEqual(Array.from({ length: 26 }, (_, i) => without(i - 1)));
});

it("gives the likelihood ratio of two binomial samples, for an excess only", () => {
  // 8 of 10 against 2 of 10, beside 10 of 20 overall.
  expect(excessEvidence(8, 10, 10, 20)).toBeCloseTo(16 * Math.log(0.8) + 4 * Math.log(0.2) - 20 * Math.log(0.5), 12);
  expect(excessEvidence(2, 10, 10, 20)).toBe(0);
});

it.each([1, 0.5])("follows an exact line in s to the power %f to s = 0", (power) => {
  const tops = [10, 25, 60, 200];
  const { flat, drift } = fitLine(
    tops,
    tops.map((s) => 0.4 + 0.2 * (s / 200) ** power),
    tops.map((s) => s + 0.01 * s * s),
    power,
  );
  expect(flat).toBeGreaterThan(0.45);
  expect(flat + drift).toBeCloseTo(0.4, 12);
});
