import { describe, expect, test } from "vitest";
import { parseRequest } from "../../src/analysis/session/request";
import { randomStream } from "../../src/core/simulation/random";
import { usesIn, withFlags } from "../../src/options/flags";
import { sectionNamed } from "../../src/sections";
import { blocksOf } from "../../src/sections/blocks-of";
import { clearTrend, designOf } from "../../src/sections/return-levels/design";
import { crossingNotes } from "../../src/sections/return-levels/durations";
import { levelsResult } from "../../src/sections/return-levels/result";
import { ON_PAPER } from "../../src/sections/section";
import { drawn } from "../core/return-levels/literal";
import { analysed, dated, day, lines } from "../support/data";

function entryOf(text, wish = {}) {
  const { subject, request, session } = analysed(text, wish);
  return levelsResult(subject, request, session).entry;
}
const noteOf = (code, ...call) => entryOf(...call).notes.find((note) => note.code === code);
const remedied = (wish, { remedy }) => withFlags(parseRequest(wish), usesIn(remedy));
const flattened = (blocks) => blocks.flatMap((block) => (block.blocks ? flattened(block.blocks) : block));
const shown = (text, wish, extent = ON_PAPER) =>
  flattened(blocksOf(sectionNamed("return-levels"), analysed(text, wish), extent));
const wordsOf = (...call) =>
  shown(...call)
    .flatMap((block) => block.text ?? [])
    .join(" ");

const floods = (m, shape, seed) => [...drawn("gev", m, shape, seed)].map((value) => 300 + 100 * value);
const yearly = (values, other = (i) => Math.sin(i)) =>
  lines(["Year,Flow (m3/s),Index", ...values.map((value, i) => `${1951 + i},${value},${other(i)}`)]);
const STEADY = floods(60, 0.1, 1);
const RISING = STEADY.map((value, i) => value * Math.exp(0.015 * i));
const FLOW = { column: "Flow (m3/s)" };

describe("the prior", () => {
  const wild = yearly(floods(30, 1.3, 1));

  test("is offered where the shape is wild, and then gives the plain level too if that lies outside", () => {
    expect(noteOf("wild-shape", yearly(STEADY), FLOW)).toBeUndefined();
    const wish = remedied(FLOW, noteOf("wild-shape", wild, FLOW));
    const [plain, held] = [FLOW, wish].map((one) => entryOf(wild, one).levels[5]);
    expect(plain.value).toBeGreaterThan(held.upper);
    const note = noteOf("prior-disagrees", wild, wish);
    expect(note.message).toMatch(/[\d,]+ m3\/s with the prior.* [\d,]+ m3\/s, outside/);
    expect(designOf(analysed(wild, wish)).cautions(100)).toContainEqual(note);
    expect(noteOf("prior-disagrees", yearly(STEADY), wish)).toBeUndefined();
  });

  test("leaves the automatic threshold, and Gumbel's fit, as they are", () => {
    const daily = dated([...drawn("gpd", 4000, 0.4, 1)]);
    const [plain, held] = [undefined, "prior"].map((fit) => entryOf(daily, { fit }).fit);
    expect([held.u, held.shape < plain.shape, held.logLikelihood < plain.logLikelihood]).toEqual([plain.u, true, true]);
    const gumbel = { ...FLOW, model: "gumbel" };
    expect(entryOf(yearly(STEADY), { ...gumbel, fit: "prior" })).toEqual(entryOf(yearly(STEADY), gumbel));
  });
});

describe("a trend", () => {
  test("has a button on its warning, which gives today's levels and ends the warning", () => {
    const wish = { ...FLOW, model: "lp3", passing: [900] };
    const { trend, passing, notes } = entryOf(yearly(RISING), remedied(wish, noteOf("trend", yearly(RISING), wish)));
    expect(trend).toMatchObject({ covariate: "time", effect: "scale", from: 1951, at: 2010 });
    expect([trend.lower < 0.015, 0.015 < trend.upper, notes]).toEqual([true, true, []]);
    const before = entryOf(yearly(RISING), { ...FLOW, covariate: "time", effect: "scale", at: 1951, passing: [900] });
    expect(passing[0].periodBefore).toBeCloseTo(before.passing[0].period, 6);
  });

  test("is chosen for the first screen only where it is clear and the user has not decided", () => {
    const chosen = (values, wish) => clearTrend(analysed(yearly(values), { ...FLOW, fit: "prior", ...wish }));
    expect(chosen(RISING)).toEqual({ model: "gev", covariate: "time", effect: "scale" });
    expect(chosen(STEADY.map((value, i) => value + 8 * i - 500)).effect).toBe("shift");
    expect([chosen(STEADY), chosen(RISING.filter((_, i) => i % 3 === 0))]).toEqual([null, null]);
    for (const wish of [{ covariate: "none" }, { model: "gpd" }, { fit: "l-moments" }])
      expect(chosen(RISING, wish)).toBeNull();
  });

  test.each([
    ["shift", -1],
    ["scale", 1],
  ])("as a %s of the lower tail has its slope in the sign of the data", (effect, sign) => {
    const wish = { ...FLOW, covariate: "time", effect };
    const up = entryOf(yearly(RISING), wish);
    const down = entryOf(yearly(RISING.map((value) => -value)), { ...wish, tail: "lower" });
    const ends = [up.trend.lower, up.trend.upper].map((end) => sign * end).sort((a, b) => a - b);
    expect([down.trend.slope, down.trend.lower, down.trend.upper]).toEqual([sign * up.trend.slope, ...ends]);
    expect(down.levels[5].lower).toBe(-up.levels[5].upper);
  });

  test("is worded with what it has done to a rare value, drawn, and warned of beyond the record", () => {
    const wish = { ...FLOW, covariate: "time", effect: "scale" };
    const words = wordsOf(yearly(RISING), wish);
    const [, value, period] =
      /above ([\d,]+) m3\/s comes once in 100 years in 1951, and once in ([\d.]+) years in 2010/.exec(words);
    const [passed] = entryOf(yearly(RISING), { ...wish, passing: [Number(value.replace(",", ""))] }).passing;
    expect(passed.period / period).toBeCloseTo(1, 1);
    expect(passed.periodBefore / 100).toBeCloseTo(1, 0);
    const { levels } = entryOf(yearly(RISING), wish);
    const { chart } = shown(yearly(RISING), wish).find(({ name }) => name === "moving-levels");
    expect(chart.lines.map(({ y }) => y.at(-1))).toEqual([levels[5].value, levels[0].value, RISING.at(-1)]);
    expect(wordsOf(yearly(STEADY), wish)).toContain("Chance alone could give that");
    expect(noteOf("beyond-covariate", yearly(RISING), { ...wish, at: 2050 }).message).toContain(
      "2050, beyond the record's 1951 to 2010",
    );
  });
});

describe("a column as the covariate", () => {
  const DAYS = 5479;
  const values = [...drawn("gpd", DAYS, 0.1, 1)];
  const indexAt = (i) => Math.sin(i / 500);
  const file = (index) => lines(["Date,Flow,Index", ...values.map((value, i) => `${day(i)},${value},${index(i)}`)]);
  const wish = { column: "Flow", covariate: "index", yearStart: 10 };

  test("is its mean over each year that is fitted", () => {
    const days = (year) => [...values.keys()].filter((i) => day(i) >= `${year}-10` && day(i) < `${year + 1}-10`);
    const years = Array.from({ length: 14 }, (_, i) => days(2001 + i));
    const means = years.map((year) => year.reduce((total, i) => total + indexAt(i), 0) / year.length);
    const list = yearly(
      years.map((year) => Math.max(...year.map((i) => values[i]))),
      (i) => means[i],
    );
    const { trend } = entryOf(file(indexAt), wish);
    expect(trend).toEqual(entryOf(list, { ...FLOW, covariate: "Index" }).trend);
    expect(trend).toMatchObject({ covariate: "Index", from: means[0], at: means[13] });
    expect(designOf(analysed(file(indexAt), { ...wish, covariate: "time" })).when).toBe("in 2014/15");
  });

  test.each([
    ["is constant", () => file(() => 3), wish, /constant.*Choose another column/],
    [
      "misses months",
      () => file((i) => (i > 700 && i < 800 ? "" : indexAt(i))),
      wish,
      /holes.*1 year \(2002\/03\)\. Fill/,
    ],
    [
      "misses a listed year",
      () => yearly(STEADY, (i) => (i === 9 ? "" : i % 7)),
      { ...FLOW, covariate: "Index" },
      /holes.*\(1960\)/,
    ],
    ["is not there", () => yearly(STEADY), { ...FLOW, covariate: "NAO" }, /time or a column.*NAO/],
    ["holds the extremes", () => yearly(STEADY), { ...FLOW, covariate: FLOW.column }, /cannot explain them/],
  ])("is refused where it %s", (_, text, asked, message) => {
    expect(() => entryOf(text(), asked)).toThrow(
      expect.objectContaining({ flags: ["--covariate"], message: expect.stringMatching(message) }),
    );
  });
});

test.each([
  [{ model: "lp3", fit: "prior" }, /Fit it by moments/],
  [{ model: "gev", fit: "moments" }, /likelihood, prior or l-moments/],
  [{ model: "gpd", covariate: "time" }, /Choose gev or gumbel/],
  [{ model: "lp3", covariate: "time" }, /Choose gev or gumbel/],
  [{ fit: "l-moments", covariate: "time" }, /by likelihood or prior/],
  [{ at: 2000 }, /needs a covariate/],
  [{ effect: "scale" }, /needs a covariate/],
  [{ also: ["durations"] }, /record at steps of time/],
])("%j is a wrong call, with its remedy", (wish, message) => {
  expect(() => entryOf(yearly(STEADY), { ...FLOW, ...wish })).toThrow(
    expect.objectContaining({ kind: "usage", message: expect.stringMatching(message) }),
  );
});

test("a zero under lp3, and a scaling across zero, get the cause and the remedy", () => {
  const { fit } = entryOf(yearly([0, -1, ...STEADY]), { ...FLOW, model: "lp3", tail: "lower" });
  expect(fit).toMatchObject({
    shape: null,
    reason: expect.stringMatching(/logarithms.*2 zero or negative values.*gev/),
  });
  const scaled = { ...FLOW, covariate: "time", effect: "scale" };
  expect(() => entryOf(yearly(STEADY.map((value) => value - 300)), scaled)).toThrow(/both sides of zero.*shift/);
});

test("lp3 gives the moments of the logarithms of the data, whichever the tail", () => {
  const [up, down] = ["upper", "lower"].map((tail) => entryOf(yearly(STEADY), { ...FLOW, model: "lp3", tail }));
  for (const name of ["location", "scale", "shape"]) expect(down.fit[name]).toBeCloseTo(up.fit[name], 10);
  expect(down.levels[0].value).toBeCloseTo(up.levels[0].value, 6);
  expect(wordsOf(yearly(STEADY), { ...FLOW, model: "lp3" }, { ...ON_PAPER, unfolded: [] })).toContain("It is not 17C");
});

test("a fit by L-moments that ends before a value of the record is warned of", () => {
  const values = [...floods(30, -1.2, 1), 420];
  expect(noteOf("ends-too-soon", yearly(values), { ...FLOW, fit: "l-moments" }).message).toContain("420 m3/s");
});

describe("the comparison of methods", () => {
  const daily = dated([...drawn("gpd", 5479, 0.1, 1)]);

  test("gives for each what it gives alone, in one table and one chart", () => {
    const { methods } = entryOf(daily, { also: ["methods"] });
    expect(methods).toHaveLength(9);
    for (const { model, method, peaks, ...level } of methods) {
      const design = designOf(analysed(daily, { model, fit: method }));
      expect([level, peaks > 15]).toEqual([design.level(100), model === "gpd"]);
    }
    const { chart } = shown(daily, {}).find(({ name }) => name === "methods-plot");
    // A yearly period of 100 is 99.5 years between episodes.
    methods.forEach(({ value }, i) => expect(chart.lines[i].y.at(-1) / value).toBeCloseTo(1, 2));
  });

  test("is not worked out until its fold is opened", () => {
    const blocks = blocksOf(sectionNamed("return-levels"), analysed(daily), { ...ON_PAPER, unfolded: [] });
    expect(blocks.find(({ name }) => name === "methods")).toMatchObject({ kind: "fold", blocks: [] });
    expect(entryOf(daily).methods).toBeUndefined();
  });
});

test("the chart of return levels shows all of a wide band", () => {
  const { chart } = shown(yearly(floods(30, 0.6, 2)), FLOW).find(({ name }) => name === "return-level-plot");
  expect(chart.y.scale).toBe("log");
  expect(chart.y.max).toBeGreaterThan(Math.max(...chart.lines[0].upper));
});

describe("depth against duration", () => {
  const random = randomStream(1);
  const rain = [...drawn("gpd", 5479, 0.1, 2)].map((value) => (random() < 0.3 ? 8 * value : 0));
  const hasTable = (...call) =>
    blocksOf(sectionNamed("return-levels"), analysed(...call), { ...ON_PAPER, unfolded: [] }).some(
      ({ name }) => name === "durations",
    );

  test("has the levels of the sums over spans that suit the step", () => {
    const { durations } = entryOf(dated(rain, "Rain (mm)"), { also: ["durations"], fit: "prior" });
    expect(durations.map(({ steps }) => steps)).toEqual([1, 2, 3, 5, 7, 10]);
    expect(durations[2].levels).toEqual(entryOf(dated(rain), { sumOver: "3d", model: "gev", fit: "prior" }).levels);
    const hours = lines(["Time,Rain", ...rain.map((value, i) => `${new Date(i * 3_600_000).toISOString()},${value}`)]);
    const hourly = entryOf(hours, { also: ["durations"], periods: [2] }).durations.map(({ duration }) => duration);
    expect(hourly).toEqual(["1 hour", "3 hours", "6 hours", "12 hours", "1 day", "2 days", "3 days", "5 days"]);
  });

  test("is offered for rain alone", () => {
    const names = ["Rain", "RR (mm)", "Flow", "Rain rate (mm/h)"];
    expect(names.map((name) => hasTable(dated(rain, name), { model: "gev" }))).toEqual([true, true, false, false]);
  });

  test("says where its curves cross", () => {
    const row = (duration, ...values) => ({
      duration,
      levels: values.map((value, i) => ({ period: 10 ** (i + 1), value })),
    });
    expect(crossingNotes([row("1 day", 50, 90), row("2 days", 60, 95)])).toEqual([]);
    const [note] = crossingNotes([row("1 day", 50, 90), row("2 days", 60, 85), row("3 days", null, 99)]);
    expect(note.message).toContain("cross: at 100 years, the depth of 2 days is less than that of 1 day. ");
  });
});

test("a list of peaks over a threshold has no yearly extremes where a year has no peak", () => {
  const random = randomStream(3);
  const days = Array.from({ length: 120 }, () => Math.floor(10_957 * random())).sort((a, b) => a - b);
  const peaks = drawn("gpd", 120, 0.1, 1);
  const list = lines([
    "Date,Peak",
    ...[...new Set(days)].flatMap((i, j) => (day(i).startsWith("2010") ? [] : `${day(i)},${50 + 10 * peaks[j]}`)),
  ]);
  const { fit, notes } = entryOf(list, { model: "gev" });
  expect(fit.reason).toMatch(/no peak in.*2010/);
  expect(entryOf(list, remedied({}, notes[0])).fit).toMatchObject({ model: "gpd", quiet: 0, reason: null });
});
