import { describe, expect, it } from "vitest";
import { automaticEstimate } from "../../../src/core/automatic/estimate";
import { ladderOf } from "../../../src/core/automatic/ladder";
import { shorteningEvidence } from "../../../src/core/automatic/stays";
import { processNamed } from "../../../src/core/simulation/processes";
import { meanOf, samplesOf, shareOf } from "./samples";

const estimatesOf = (...given) => samplesOf(...given).map((series) => automaticEstimate(series, 0.95));

describe("with a longest span", () => {
  const samples = samplesOf("armax:0.5/24", 30);

  it("keeps k within it, and still allows for the echo beyond", () => {
    for (const series of samples) {
      const capped = automaticEstimate(series, 0.95, { longestSpan: 12 });
      expect(capped).toMatchObject({ verdict: "sensitive", lowerBoundOnly: true, upper: 1 });
      expect(capped.k).toBeLessThanOrEqual(12);
      expect(capped.lower).toBeLessThanOrEqual(automaticEstimate(series, 0.95).lower);
      expect(capped.explanation).toMatch(/cycle/);
    }
  });

  it("changes nothing when the span is shorter anyway", () => {
    expect(automaticEstimate(samples[0], 0.95, { longestSpan: 60 })).toEqual(automaticEstimate(samples[0], 0.95));
  });
});

describe("where the ratio still moves with the level or the span", () => {
  it.each(["gauss:0.5", "gauss:0.9", "linear:-0.7", "ar2", "logistic:0.5", "arch:0.9"])("covers η of %s", (process) => {
    const { eta } = processNamed(process);
    const estimates = estimatesOf(process, 100);
    expect(shareOf(estimates, ({ lower, upper }) => lower <= eta && eta <= upper)).toBeGreaterThanOrEqual(0.85);
  });

  it("gives only a lower bound, and does not lead with the estimate", () => {
    const [{ lower, upper, verdict, lowerBoundOnly, explanation }] = estimatesOf("gauss:0.9", 1, { n: 20_000 });
    expect([verdict, lowerBoundOnly, upper]).toEqual(["sensitive", true, 1]);
    const most = Number(explanation.match(/between 1 and ([\d.]+) crossings/)[1]);
    expect(most - 1 / lower).toSatisfy((excess) => excess >= 0 && excess < 0.1);
  });

  it("is settled when even the lower bound is high, at any confidence", () => {
    const [series] = samplesOf("gauss:0.5", 1, { n: 20_000 });
    const strict = automaticEstimate(series, 1 - 1e-12);
    expect(strict.lower).toBeLessThan(0.8);
    expect(strict).toMatchObject({ verdict: "settled", lowerBoundOnly: true });
  });
});

describe("where clusters dissolve too slowly to see", () => {
  const wronglySettled = ({ verdict, upper }) => verdict === "settled" && upper < 1;

  it.each([
    ["swell", 0.1],
    ["wind", 0.25],
  ])("seldom settles %s below 1", (process, most) => {
    const estimates = estimatesOf(process, 100);
    expect(shareOf(estimates, wronglySettled)).toBeLessThanOrEqual(most);
    expect(estimates.some(({ explanation }) => /grow briefer/.test(explanation))).toBe(true);
  });

  it.each(["iid", "armax:0.95/2", "mar1:0.7", "logistic:0.3"])(
    "sees no shortening in %s, whose stays are alike at every level",
    (process) => {
      const evidence = samplesOf(process, 60).map((series) =>
        shorteningEvidence(ladderOf(series).stays, series.values.length),
      );
      expect(Math.abs(meanOf(evidence))).toBeLessThan(0.6);
      expect(meanOf(evidence.map((value) => value ** 2))).toBeLessThan(2);
    },
  );
});

it("says why an interval is wider than 0.4, whatever the verdict", () => {
  const wide = ["armax:0.3/12", "gauss:0.9", "garch"]
    .flatMap((process) => estimatesOf(process, 30, { n: 1500 }))
    .filter(({ lower, upper }) => upper - lower > 0.4);
  expect(new Set(wide.map(({ verdict }) => verdict))).toEqual(new Set(["settled", "sensitive"]));
  for (const { explanation } of wide)
    expect(explanation).toMatch(/\. .*(too few|shorter|briefer|growing|busy and calm)/);
});

it("words a span in the file's own time", () => {
  const samples = samplesOf("armax:0.9/60", 20, { n: 800 });
  const texts = (context) => samples.map((series) => automaticEstimate(series, 0.95, context).explanation).join();
  expect(texts({})).toMatch(/60 steps/);
  expect(texts({ spanText: (steps) => `${steps} days` })).toMatch(/60 days/);
  expect(texts({ spanText: (steps) => `${steps} days` })).not.toMatch(/step/);
});
