import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { verdictOf } from "../../src/answers/clustering";
import { firstLookAt } from "../../src/answers/first-look";
import { summaryOf } from "../../src/answers/summary";
import { parseRequest } from "../../src/analysis/session/request";
import { Session } from "../../src/analysis/session/session";
import { episodesOf } from "../../src/analysis/results/episodes";
import { openAfter } from "../../src/options/choices";
import { cli, cliJson, fixture, folderWith, SAMPLE } from "../support/cli";
import { column, dated, day, draw, lines, stacked } from "../support/data";
import { hasRealData, realFile } from "../support/shared";

const resultOf = (...args) => cliJson(args).results[0];
const lookAt = (text) => firstLookAt(new Session({ kind: "text", text }), parseRequest({}), [], null);
const seasonal = dated(
  draw("iid", 6000).map((x, i) => (10 + 4 * Math.cos((2 * Math.PI * i) / 365.25) - Math.log(-Math.log(x))).toFixed(3)),
  "Rain (mm)",
);

/** Each figure of the summary must be one that another command gives with the summary's options. */
function expectReproduced(file, ...args) {
  const summary = resultOf("summary", file, ...args);
  const { options, design, limit, outlook } = summary;
  if (design.value !== null) {
    const { levels, passing } = resultOf("levels", file, ...design.options, "--passing", summary.worst.value);
    const { period, value, lower, upper } = design;
    expect(levels).toContainEqual(expect.objectContaining({ period, value, lower, upper }));
    expect(passing[0].period).toBe(summary.worst.period);
  }
  if (summary.verdict === null) return summary;
  const { series, level, episodes, automatic } = resultOf("estimate", file, ...options);
  expect(summary).toMatchObject({ series, level, episodes });
  const { adjust, ...figures } = limit;
  expect(adjust ? resultOf("estimate", file, ...options, "--adjust", adjust).automatic : automatic).toMatchObject(
    figures,
  );
  expect(resultOf("outlook", file, ...options)).toMatchObject(outlook);
  return summary;
}

test("a season is named as the cause, and does not stretch the quiet time", () => {
  const file = folderWith({ "rain.csv": seasonal })("rain.csv");
  const { quantity, episodes, limit, sentences } = expectReproduced(file);
  expect(quantity).toEqual({ name: "Rain", unit: "mm" });
  expect(episodes.quiet).toBe(resultOf("estimate", file, "--adjust", "year").episodes.quiet);
  expect(episodes.quiet).toBeLessThan(resultOf("estimate", file).episodes.quiet);
  expect(limit.adjust).toBe("year");
  expect(sentences[0]).toMatch(/episodes above [\d.]+ mm[^]*the yearly cycle/i);
  expect(sentences[2]).toMatch(
    /^[\d.]+ mm once in 50 years \([\d.]+ to [\d.]+\)\. The worst so far was [\d.]+ mm, on 20/,
  );
});

test("prices that are named as peaks keep their values", () => {
  const args = ["summary", SAMPLE, "--column", "Close", "--to", "1996-12-31", "--peaks"];
  expect(resultOf(...args, "over-threshold").options).not.toContain("log-returns");
  expect(resultOf(...args, "none").options).toContain("log-returns");
});

test("a price is analysed as gains or losses, and its volatility is the cause", () => {
  const gains = expectReproduced(SAMPLE, "--column", "Close");
  expect(gains.options.join(" ")).toContain("--transform log-returns");
  expect(gains.sentences[0]).toMatch(
    /^Yes, in turbulent spells\..*episodes of gains above [\d.]+%.*Volatility explains it/,
  );
  const losses = expectReproduced(SAMPLE, "--column", "Close", "--tail", "lower");
  expect(losses.sentences[0]).toContain("episodes of losses below -");
  expect(losses.worst.value).toBe(losses.series.min);
  expect(losses.design.value).toBeLessThan(0);
});

test("stacked series open on the first, and the guess is told", () => {
  const { options, notes } = expectReproduced(folderWith({ "a.csv": stacked(1500) })("a.csv"));
  expect(options.join(" ")).toContain("--where Station=North");
  expect(notes).toContainEqual(expect.objectContaining({ code: "group" }));
});

test("what is given is never chosen again, even where it is the default of the other commands", () => {
  const given = "--transform none --quantile 0.95 --quiet 3 --within 7 --fit likelihood".split(" ");
  const summary = expectReproduced(SAMPLE, "--column", "Close", ...given);
  expect(summary).toMatchObject({ level: { quantile: 0.95 }, episodes: { quiet: 3 }, outlook: { horizon: 7 } });
  expect(summary.series.min).toBeGreaterThan(0);
  expect(summary.design.options).not.toContain("prior");
  expect(openAfter(["level", "quiet"], { quiet: 3, within: null })).toEqual(["level", "within"]);
});

test("a saved analysis is summed up as it was saved", () => {
  const saved = fixture("releases/river.upcrossings.json");
  const { level, episodes } = resultOf("estimate", saved);
  const summary = resultOf("summary", saved);
  expect(summary).toMatchObject({ level, episodes });
  expect(summary.design.value).toBe(resultOf("levels", saved).levels.at(-1).value);
});

test("the report opens with the same answers, unless it is told to choose nothing", () => {
  const at = folderWith({ "rain.csv": seasonal });
  const report = (...args) => {
    expect(cli(["report", at("rain.csv"), ...args, "--output", at("a.html")]).status).toBe(0);
    return fs
      .readFileSync(at("a.html"), "utf8")
      .replace(/<[^>]*>/g, " ")
      .replace(/\s+/g, " ");
  };
  const counted = ({ episodes }) => `One ends after ${episodes.quietTime} below it.`;
  expect(report()).toContain(counted(resultOf("summary", at("rain.csv"))));
  expect(report("--as-given")).toContain(counted(resultOf("estimate", at("rain.csv"))));
});

test("the level is the lowest at which episodes stay apart", () => {
  const quantiles = ["garch", "mm"].map((process) => {
    const { subject, request } = lookAt(column(draw(process, 20_000)));
    const merging = (value) => {
      const episodes = episodesOf(subject, { ...request, level: { by: "quantile", value } });
      return episodes.crossingsEach * episodes.value;
    };
    expect(request.level.value).toBe([0.95, 0.98, 0.99, 0.995, 0.999].find((quantile) => merging(quantile) <= 1.35));
    return request.level.value;
  });
  expect(quantiles[0]).toBeGreaterThan(quantiles[1]);
});

test("independent values are called clustered in at most 5% of samples", () => {
  const verdicts = Array.from({ length: 100 }, (_, seed) => {
    const { subject, request } = lookAt(column(draw("iid", seed % 2 ? 500 : 3000, seed + 1)));
    return verdictOf(episodesOf(subject, request));
  });
  expect(verdicts.filter((verdict) => verdict === "clustered").length).toBeLessThanOrEqual(5);
  expect(verdicts).toContain("little");
});

test("under a clear trend the level is today's, and says so", () => {
  const peaks = draw("iid", 60).map((x, i) => `${1951 + i},${(500 + 5 * i - 40 * Math.log(-Math.log(x))).toFixed(0)}`);
  const file = folderWith({ "a.csv": lines(["Year,Peak", ...peaks]) })("a.csv");
  const { design, sentences } = expectReproduced(file);
  expect(design.options.join(" ")).toContain("--covariate time");
  expect(sentences[2]).toContain("This is the level in 2010");
  expect(resultOf("summary", file, "--covariate", "none").sentences[2]).not.toContain("level in 2010");
});

test("highest values that the file gives only as a limit are warned of, beside η and beside the return level", () => {
  const values = draw("iid", 4000).map((x) => 20 - 4 * Math.log(-Math.log(x)));
  const file = folderWith({ "a.csv": dated(values.map((x) => (x > 48 ? ">48" : x.toFixed(2)))) })("a.csv");
  for (const command of ["summary", "estimate", "levels"])
    expect(resultOf(command, file).notes).toContainEqual(
      expect.objectContaining({ code: "censored-extremes", warning: true }),
    );
});

test("a short file gets a line on why, and a list of yearly peaks its return level alone", () => {
  const short = summaryOf(lookAt(dated(draw("iid", 60))));
  expect(short.design).toMatchObject({ value: null, reason: expect.stringContaining("too short") });
  expect(short.answers[1].sentences).toEqual([expect.stringContaining("too few to tell")]);

  const peaks = draw("iid", 40).map((x, i) => `${1951 + i},${(500 - 90 * Math.log(-Math.log(x))).toFixed(0)}`);
  const list = expectReproduced(folderWith({ "a.csv": lines(["Year,Peak (m3/s)", ...peaks]) })("a.csv"));
  expect(list).toMatchObject({ verdict: null, limit: null, outlook: null, design: { period: 100 } });
  expect(list.sentences[2]).toMatch(/The worst so far was [\d,]+ m3\/s, in 19\d\d\b(?!-)/);
});

test("a file too short for any level still names its worst value", () => {
  const file = folderWith({ "a.csv": lines(["Date,Flow", ...draw("iid", 12).map((x, i) => `${day(i)},${x}`)]) })(
    "a.csv",
  );
  const { sentences, worst } = resultOf("summary", file);
  expect(sentences[0]).toMatch(/12 values/);
  expect(worst.value).toBe(Math.max(...draw("iid", 12)));
});

describe.skipIf(!hasRealData)("publishers' files", () => {
  const names = hasRealData ? fs.readdirSync(realFile(".")).filter((name) => /\.(csv|txt)$/.test(name)) : [];

  test.each(names)("%s: the options reproduce the figures, and episodes stay apart", (name) => {
    const { episodes, level } = expectReproduced(realFile(name));
    if (episodes?.value) expect(level.upcrossings / episodes.count).toBeLessThanOrEqual(1.45 / episodes.value);
  });

  test("no episode of a century of rain lasts over 30 days", () => {
    const file = realFile("fort.csv");
    const [header, ...rows] = cli(["clusters", file, ...resultOf("summary", file).options])
      .stdout.trim()
      .split("\n");
    const [start, end] = ["start", "end"].map((key) => header.split(",").indexOf(key));
    const days = rows.map((row) => (Date.parse(row.split(",")[end]) - Date.parse(row.split(",")[start])) / 864e5 + 1);
    expect(Math.max(...days)).toBeLessThanOrEqual(30);
  });

  test("a buoy opens on its wave height, and a river on its discharge", () => {
    expect(resultOf("summary", realFile("ndbc-stdmet.txt")).quantity).toEqual({ name: "Wave height", unit: "m" });
    expect(resultOf("summary", realFile("usgs-rdb.txt")).quantity).toEqual({ name: "Discharge", unit: "ft³/s" });
  });
});
