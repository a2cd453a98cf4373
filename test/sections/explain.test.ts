import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { built } from "../core/automatic/samples";
import { cli, cliJson } from "../support/cli";
import { column, dated, draw } from "../support/data";
import { hasRealData, realFile } from "../support/shared";

const run = (command, input, ...options) => cliJson([command, "-", ...options], { input }).results[0];
const codesIn = ({ notes }) => notes.map(({ code }) => code);
const season = (t) => Math.sin((2 * Math.PI * t) / 365.25);
const seasonal = (process) => draw(process, 7305).map((x, t) => 10 + Math.log(x) + 2 * season(t));

test("a season is named, and each candidate is what estimate gives with that adjustment", () => {
  const input = dated(seasonal("maxima:1/0/1"));
  const { automatic, best, summary, candidates } = run("explain", input);
  expect(best).toBe("year");
  expect(summary).toMatch(/^The yearly cycle explains part of it: without that, η = 0\.[45]\d/);
  expect(automatic).toEqual(run("estimate", input).automatic);
  expect(candidates.map(({ adjust }) => adjust)).toEqual(["year", "week", "trend"]);
  for (const { adjust, automatic } of candidates)
    expect(automatic).toEqual(run("estimate", input, "--adjust", adjust).automatic);
});

test("the advice takes the place of the caution on seasons, and following it ends it", () => {
  const input = dated(seasonal("maxima:1"));
  const { notes, best, summary } = run("explain", input);
  expect(notes.filter(({ warning }) => warning)).toEqual([
    {
      code: "explained",
      message: "The yearly cycle explains the clustering: without that, extremes come alone.",
      warning: true,
      remedy: ["--adjust", "year"],
      remedyLabel: "Remove the yearly cycle",
    },
  ]);
  const followed = run("explain", input, "--adjust", "year");
  expect(followed).toMatchObject({ best, summary });
  expect(followed.notes.filter(({ warning }) => warning)).toEqual([]);
});

test("daily values without their dates have a cycle of a year's days", () => {
  expect(run("explain", column(seasonal("maxima:1").slice(0, 2200))).best).toBe("cycle:365.25");
});

test("volatility explains returns, and is never offered for echoes", () => {
  expect(run("explain", column(draw("garch", 5000)))).toMatchObject({
    best: "volatility",
    summary: "Volatility explains it: given the recent volatility, large moves come alone.",
  });
  for (const process of ["mm", "ar2", "gauss:0.5"]) {
    const { best, candidates } = run("explain", dated(draw(process, 5000)));
    expect([best, candidates.map(({ adjust }) => adjust)]).toEqual([null, ["year", "week", "trend"]]);
  }
});

test("a slow swing is not taken for a trend, and a wandering price is sent to its returns", () => {
  const swing = [...built(3000, (t, noise) => noise + 4 * Math.sin((t / 3000) * 3 * Math.PI)).values];
  expect(run("explain", column(swing))).toMatchObject({
    best: null,
    summary: expect.stringContaining("too short to tell a trend from a slow swing"),
  });
  const prices = [...built(3000, (_t, noise, previous) => previous + noise + 0.1).values].map((x) => Math.exp(x / 100));
  const result = run("explain", dated(prices, "Close"));
  expect(result.best).toBeNull();
  expect(result.notes.at(-1).remedy).toEqual(["--transform", "log-returns"]);
  expect(codesIn(result)).not.toContain("explained");
});

test("at a given quiet time, the months of the starts are those of the list of episodes", () => {
  const input = dated(seasonal("maxima:1"));
  const starts = cli(["clusters", "-", "--quiet", "3"], { input }).stdout.match(/(?<=^\d+,\d{4}-)\d\d/gm);
  const { stdout } = cli(["explain", "-", "--quiet", "3"], { input });
  const counts = [...stdout.matchAll(/^[A-Z][a-z]{2} +(\d+) +[\d.]+% /gm)].map(([, count]) => Number(count));
  expect(counts).toEqual(Array.from({ length: 12 }, (_, i) => starts.filter((month) => +month === i + 1).length));
  expect(stdout).toContain("Remove the yearly cycle: add --adjust year.");
});

test.each([12, 60])("%i values give a reason, not an error", (n) => {
  expect(run("explain", dated(draw("iid", n)), "--top", 2)).toMatchObject({
    best: null,
    summary: expect.stringContaining("too few separate episodes"),
  });
});

describe.skipIf(!hasRealData)("on real files", () => {
  test("at least 9 of the 17 series are settled, raw or with the best adjustment", () => {
    const settled = JSON.parse(fs.readFileSync(realFile("expected.json"), "utf8")).filter(({ file, column, where }) => {
      const transform = /WTI/.test(column) ? "differences" : /Close|Price|kurs/.test(column) ? "log-returns" : "none";
      const options = ["--column", column, "--transform", transform, ...(where ? ["--where", where] : [])];
      const [{ automatic, best, candidates }] = cliJson(["explain", realFile(file), ...options]).results;
      const adjusted = best && candidates.find(({ adjust }) => adjust === best).automatic;
      return [automatic, adjusted].some((one) => one?.verdict === "settled");
    });
    expect(settled.length).toBeGreaterThanOrEqual(9);
  });
});
