import fc from "fast-check";
import { expect, test } from "vitest";
import { changeOf } from "../../src/core/change/change";
import { runningCounts } from "../../src/core/change/stretch-counts";
import { crossingsAt } from "../../src/core/crossings";
import { processNamed, simulate } from "../../src/core/simulation/processes";
import { randomStream } from "../../src/core/simulation/random";
import { literalEstimators } from "../support/literal";
import { expectNear, segmentsWithTies, seriesOf } from "../support/series";

/** The 0.95 quantile of `armax`, whose values are unit Fréchet whatever its η. */
const HIGH = -1 / Math.log(0.95);

function changeIn(segments, u, quiet) {
  const series = seriesOf(segments);
  return changeOf({ series, u, quiet, z: 1.96 }, crossingsAt(series, u));
}
const sample = (process, n, seed) => [...simulate(processNamed(process), n, randomStream(seed))];
const repeated = (pattern, times) => [...pattern.repeat(times)].map(Number);

test("the running counts are those of the steps before each cut", () => {
  const property = fc.property(segmentsWithTies, fc.integer({ min: 1, max: 5 }), (segments, r) => {
    const histories = segments.flatMap((x) => x.map((value, t) => (t < r ? null : x.slice(t - r, t + 1))));
    const cuts = [0, 1, histories.length >> 1, histories.length];
    const counted = (quiet, exceeds) =>
      Float64Array.from(cuts, (cut) => {
        const calm = histories.slice(0, cut).filter((x) => x?.slice(r - quiet, r).every((value) => value <= 0));
        return calm.filter((x) => !exceeds || x[r] > 0).length;
      });
    expect(runningCounts(crossingsAt(seriesOf(segments), 0), r, cuts)).toEqual({
      openings: counted(1, false),
      upcrossings: counted(1, true),
      calmOpenings: counted(r, false),
      starts: counted(r, true),
    });
  });
  fc.assert(property, { seed: 3 });
});

test("the windows tile the series, share out its episodes, and each is episodes:r", () => {
  const property = fc.property(segmentsWithTies, fc.integer({ min: 1, max: 3 }), (segments, r) => {
    const { windows, episodes } = changeIn(segments, 0, r);
    const places = segments.flatMap((x, segment) => x.map((value) => ({ segment, value })));
    expect([0, ...windows.map(({ to }) => to)]).toEqual([...windows.map(({ from }) => from), places.length]);
    expect(windows.reduce((sum, window) => sum + window.episodes, 0)).toBe(episodes);
    for (const { from, to, value } of windows) {
      const inside = segments.map((_, i) => places.slice(from, to).flatMap((x) => (x.segment === i ? [x.value] : [])));
      expectNear(value, literalEstimators.episodes(inside, 0, r).value, 1e-10);
    }
  });
  fc.assert(property, { seed: 6 });
});

test("single crossings that turn into pairs are dated at the first pair's quiet time", () => {
  const values = [...repeated("00000000000000000001", 40), ...repeated("00000000000000000101", 60)];
  const { p, likeliest } = changeIn([values], 0, 2).test;
  expect(p).toBe(0.001);
  expect(likeliest).toMatchObject({ at: 815, before: { value: 1 } });
  expect(likeliest.earliest).toBeLessThanOrEqual(800);
  // Of the 1,183 later steps, 119 follow an exceedance and 238 lie within two steps of one.
  expectNear(likeliest.after.value, Math.log(1 - 60 / 945) / Math.log(1 - 120 / 1064), 1e-12);
});

test("a move of η from 0.5 to 0.75 is found, and its range holds the true date", () => {
  const values = [...sample("armax:0.5/2", 6000, 1), ...sample("armax:0.25/2", 9000, 2)];
  const { p, likeliest } = changeIn([values], HIGH, 2).test;
  expect(p).toBeLessThan(0.01);
  expect(likeliest.earliest).toBeLessThan(6000);
  expect(likeliest.latest).toBeGreaterThan(6000);
  expect(likeliest.latest - likeliest.earliest).toBeLessThan(4000);
  expectNear(likeliest.before.value, 0.5, 0.08);
  expectNear(likeliest.after.value, 0.75, 0.08);
});

test("episodes that grow only because they meet by chance are no change of η", () => {
  const ps = [1, 2, 3, 4, 5].map((seed) => {
    const values = sample("iid", 20_000, seed).map((value, t) => value + (t < 10_000 ? 0 : 0.08));
    return changeIn([values], 0.98, 8).test.p;
  });
  expect(ps.filter((p) => p <= 0.05).length).toBeLessThan(2);
});

test("what cannot be told carries its reason", () => {
  expect(changeIn([repeated("00001", 19)], 0, 2).test).toMatchObject({
    p: null,
    reason: expect.stringMatching(/gives 19 episodes/),
  });
  expect(changeIn([repeated("00001", 20)], 0, 2).test).toMatchObject({
    p: 1,
    likeliest: null,
    reason: expect.stringMatching(/the same before and after/),
  });
  expect(changeIn([repeated("001", 30)], 0, 2).test).toMatchObject({
    p: null,
    reason: expect.stringMatching(/never stays/),
  });
});
