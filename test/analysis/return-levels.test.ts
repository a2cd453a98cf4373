import { describe, expect, test } from "vitest";
import { parseRequest } from "../../src/analysis/session/request";
import { randomStream } from "../../src/core/simulation/random";
import { usesIn, withFlags } from "../../src/options/flags";
import { sectionNamed } from "../../src/sections";
import { blocksOf } from "../../src/sections/blocks-of";
import { clusterPage } from "../../src/sections/episodes/list";
import { levelsResult } from "../../src/sections/return-levels/result";
import { ON_PAPER } from "../../src/sections/section";
import { drawn } from "../core/return-levels/literal";
import { analysed, column, dated, day, draw, lines } from "../support/data";

/** 2001 to 2030. */
const DAYS = 10_957;
const storms = (shape = 0.1, seed = 1, n = DAYS) => [...drawn("gpd", n, shape, seed)];
const STORMS = storms();
const monthOf = (i) => Number(day(i).slice(5, 7));
const keeping = (wanted) =>
  lines(["Date,Flow", ...STORMS.flatMap((value, i) => (wanted(i) ? `${day(i)},${value}` : []))]);

function entryOf(text, wish = {}) {
  const { subject, request } = analysed(text, wish);
  return levelsResult(subject, request).entry;
}
const codesOf = (...call) => entryOf(...call).notes.map(({ code }) => code);
const noteOf = (code, ...call) => entryOf(...call).notes.find((note) => note.code === code);
const remedied = (wish, { remedy }) => withFlags(parseRequest(wish), usesIn(remedy));
const flattened = (blocks) => blocks.flatMap((block) => (block.blocks ? flattened(block.blocks) : block));
const shown = (name, ...call) => flattened(blocksOf(sectionNamed(name), analysed(...call), ON_PAPER));

test("a steady record gets its true 100-year level, and no note", () => {
  const { fit, levels, notes } = entryOf(dated(STORMS));
  const truth = (36_525 ** 0.1 - 1) / 0.1;
  expect(fit).toMatchObject({ model: "gpd", location: null, valuesPerYear: 365.25, years: DAYS / 365.25 });
  expect(levels.map(({ period }) => period)).toEqual([2, 5, 10, 25, 50, 100]);
  expect([levels[5].lower < truth, truth < levels[5].upper]).toEqual([true, true]);
  expect(notes).toEqual([]);
});

test.each(["gpd", "gev"])("under %s, the lower tail is the mirror of the upper one", (model) => {
  const up = entryOf(dated(STORMS), { model, passing: [12] });
  const down = entryOf(dated(STORMS.map((value) => -value)), { model, passing: [-12], tail: "lower" });
  expect(down.fit).toEqual({ ...up.fit, u: up.fit.u && -up.fit.u, location: up.fit.location && -up.fit.location });
  expect(down.levels).toEqual(
    up.levels.map((level) => ({ ...level, value: -level.value, lower: -level.upper, upper: -level.lower })),
  );
  expect(down.passing).toEqual([{ ...up.passing[0], value: -12 }]);
});

test("a storm that lasts three days is one event, and ignoring that narrows the interval", () => {
  const lasting = STORMS.map((_, i) => STORMS[Math.floor(i / 3)]);
  const { episodes, exceedances } = entryOf(dated(lasting), { threshold: 5, quiet: 1 }).approaches;
  expect(exceedances.peaks / episodes.peaks).toBeGreaterThanOrEqual(3);
  expect(exceedances.upper / exceedances.lower).toBeLessThan(episodes.upper / episodes.lower);
  const ignoring = entryOf(dated(lasting), { threshold: 5, quiet: 0 });
  expect(exceedances).toMatchObject(ignoring.levels[5]);
  expect(ignoring.notes).toContainEqual(expect.objectContaining({ code: "clustering-ignored", warning: true }));
});

describe("a season", () => {
  const seasonal = dated(STORMS.map((value, i) => value + 3 * Math.sin((2 * Math.PI * i) / 365.25)));

  test("does not lengthen the quiet time, and an adjustment leaves the levels in the data's units", () => {
    const { subject } = analysed(seasonal);
    const plain = entryOf(seasonal);
    expect(plain.fit.quiet).toBe(subject.withAdjustments(["year"]).automatic(0.95).k - 1);
    expect(plain.fit.quiet).toBeLessThan(4);
    expect(entryOf(seasonal, { adjust: ["year"] })).toEqual(plain);
    const atLevel = { threshold: "level", level: { by: "top", value: 200 } };
    expect(entryOf(seasonal, { ...atLevel, adjust: ["year"] }).fit.u).toBe(subject.levelAt(200));
  });

  test("that is kept by months is one year, also across the new year", () => {
    const winters = { months: [12, 1, 2] };
    expect(entryOf(seasonal, winters).fit.years).toBeCloseTo(30, 1);
    const { fit, notes } = entryOf(seasonal, { ...winters, model: "gev" });
    expect(fit.years).toBe(29);
    expect(notes.map(({ message }) => message).join(" ")).toMatch(
      /December, January, February alone.*2000\/01, 2030\/31/,
    );
  });
});

describe("gaps", () => {
  test("a record of Januaries gives the levels of January, and one too short to show a habit is warned of", () => {
    const { levels, notes } = entryOf(keeping((i) => monthOf(i) === 1));
    expect(levels).toEqual(entryOf(dated(STORMS), { months: [1] }).levels.map(near));
    expect(notes).toEqual([]);
    const short = keeping((i) => monthOf(i) === 1 && i < 380);
    const note = noteOf("mostly-gaps", short);
    expect(note).toMatchObject({ warning: true, message: expect.stringContaining("12 times too short") });
    expect(entryOf(short, remedied({}, note)).fit.valuesPerYear).toBe(31);
  });

  test("do not count as years, and are warned of when they are most of the record, favour a season or are joined", () => {
    const sparse = keeping((i) => i < 1461 || i >= DAYS - 1461);
    expect(entryOf(sparse).fit.years).toBe(8);
    expect(codesOf(sparse)).toContain("mostly-gaps");
    expect(codesOf(sparse, { gaps: "join" })).toContain("gaps-counted");
    expect(codesOf(dated(STORMS), { gaps: "join" })).toEqual([]);
    expect(
      noteOf(
        "uneven-seasons",
        keeping((i) => i < DAYS / 2 || monthOf(i) !== 7),
      ).message,
    ).toContain("July has");
    expect(codesOf(keeping((i) => i < 200))).toContain("part-of-year");
    expect(codesOf(column(STORMS.map((value, i) => (i % 100 < 60 ? "NA" : value))), { perYear: 365 })).toContain(
      "mostly-gaps",
    );
  });
});

const near = (level) => Object.fromEntries(Object.entries(level).map(([key, x]) => [key, x && expect.closeTo(x, 6)]));

describe("yearly extremes", () => {
  test("of water years leave out the broken first and last one, by name", () => {
    const { fit, notes } = entryOf(dated(STORMS), { model: "gev", yearStart: 10 });
    expect(fit).toMatchObject({ peaks: 29, years: 29, u: null, quiet: null });
    expect(notes.map(({ code }) => code)).toEqual(["years-left-out", "few-peaks"]);
    expect(notes[0].message).toContain("2 years (2000/01, 2030/31)");
  });

  test("warn when the largest value lies in a year that is left out, and do not call another the record", () => {
    const text = dated([...STORMS, 1, 47.5, 1]);
    const note = noteOf("record-left-out", text, { model: "gev" });
    expect(note).toMatchObject({ warning: true, message: expect.stringContaining(", 47.5,") });
    expect(shown("return-levels", text, { model: "gev" })[0].text).toContain("30 whole years, and their largest");
    expect(codesOf(text, remedied({ model: "gev" }, note))).not.toContain("record-left-out");
  });

  test("without dates count the rows that have no value", () => {
    const rows = STORMS.slice(0, 4000).map((value, i) => (i < 30 || (i >= 500 && i < 690) ? NaN : value));
    const maxima = Array.from({ length: 40 }, (_, year) => Math.max(...rows.slice(100 * year, 100 * year + 100)));
    const { fit, notes } = entryOf(column(rows), { model: "gev", perYear: 100 });
    expect(fit).toEqual({
      ...entryOf(column(maxima.filter(Number.isFinite)), { model: "gev", perYear: 1 }).fit,
      valuesPerYear: 100,
    });
    expect(notes[0].message).toContain("3 years (by number: 1, 6 to 7)");
    expect(codesOf(column(rows), { model: "gev", perYear: 100, yearStart: 10 })).toContain("year-start-unused");
  });

  test("keep the dry years when zeros are dropped", () => {
    const random = randomStream(1);
    const rain = STORMS.map((value, i) => (random() < (Math.floor(i / 365.25) % 2 ? 0.1 : 0.5) ? value : 0));
    for (const [text, wish] of [
      [dated(rain), {}],
      [column(rain), { perYear: 365.25 }],
    ]) {
      const levels = (more) => entryOf(text, { ...wish, model: "gev", ...more }).levels;
      expect(levels({ dropZeros: true })).toEqual(levels({}));
    }
    expect(codesOf(column(rain), { perYear: 365, dropZeros: true })).toContain("zeros-dropped");
  });

  test("are offered when there is one value a year", () => {
    const yearly = column(drawn("gev", 60, 0.1, 1));
    const { fit, levels, notes } = entryOf(yearly, { perYear: 1, passing: [3] });
    expect(fit).toMatchObject({
      u: null,
      peaks: 0,
      years: 60,
      scale: null,
      reason: expect.stringContaining("No threshold"),
    });
    expect(levels[0]).toEqual({ period: 2, value: null, lower: null, upper: null, reason: fit.reason });
    expect(entryOf(yearly, remedied({ perYear: 1 }, notes[0])).fit).toMatchObject({ peaks: 60, reason: null });
  });
});

test("without a fit, the reason says what to do, or that the side has no tail", () => {
  const reasonOf = (values, wish) => entryOf(dated(values), wish).fit.reason;
  const rain = STORMS.map((value, i) => (i % 4 ? 0 : value));
  expect(reasonOf(rain, { tail: "lower" })).toContain("The lowest value, 0, is shared by 8,217 of the 10,957");
  expect(reasonOf(STORMS, { quiet: 2000 })).toContain("Set a threshold, or a shorter quiet time");
  expect(reasonOf(STORMS, { threshold: 1000 })).toContain("Choose a milder threshold");
});

describe("cautions", () => {
  test("a threshold on a rounded value is used as it is, and the half step is offered", () => {
    const coarse = dated(STORMS.map((value) => Math.round(2 * value) / 2));
    const { fit, notes } = entryOf(coarse, { threshold: 5 });
    expect(fit.u).toBe(5);
    expect(notes).toMatchObject([{ code: "rounded-threshold", remedy: ["--threshold", "5.25"] }]);
    expect(entryOf(coarse, { threshold: 5.25 })).toMatchObject({ fit: { peaks: fit.peaks }, notes: [] });
  });

  test.each([
    ["short-tail", () => dated(storms(-0.7)), {}],
    ["heavy-tail", () => dated(storms(1.4)), {}],
    ["few-peaks", () => dated(STORMS), { threshold: 8.5 }],
    ["far-beyond-record", () => dated(STORMS), { periods: [121] }],
    ["far-beyond-record", () => dated(STORMS), { passing: [25] }],
    ["tied-maxima", () => dated(STORMS.map((value) => Math.min(value, 11))), {}],
    ["trend", () => dated(STORMS.map((value, i) => value + (3 * i) / DAYS)), {}],
    [
      "trend",
      () => column([...drawn("gev", 60, 0, 1)].map((value, year) => value - year / 20)),
      { perYear: 1, model: "gev" },
    ],
    [
      "models-disagree",
      () => dated(STORMS.map((value, i) => (i % 730 === 180 ? 12 + 20 * value : value))),
      { threshold: 1.5 },
    ],
  ])("%s is a warning", (code, text, wish) => {
    expect(noteOf(code, text(), wish)).toMatchObject({ warning: true });
  });

  test("a price is told to take its changes, and is not told so again", () => {
    const random = randomStream(2);
    let logPrice = 0;
    const prices = STORMS.map((_, i) => Math.exp((logPrice += 0.001 + ((random() - 0.5) * i) / 1e6)));
    const [text, wish] = [column(prices, "Close"), { perYear: 365 }];
    const note = noteOf("trend", text, wish);
    expect(note.remedy).toEqual(["--transform", "log-returns"]);
    // Its changes grow too, so the warning stays, with other advice.
    expect(noteOf("trend", text, remedied(wish, note)).message).toContain("Fit the trend");
  });

  test("removing volatility splits volatile spells, and the remedy gives the unadjusted levels", () => {
    const [text, plain] = [column(draw("garch", DAYS, 1)), { perYear: 252 }];
    const wish = { ...plain, adjust: ["volatility"] };
    const followed = entryOf(text, remedied(wish, noteOf("volatile-spells", text, wish)));
    expect(followed).toEqual(entryOf(text, plain));
  });

  test("where the models disagree, a tail without a mean in the other one is named", () => {
    // One flood a year, at even quantiles of a Pareto law of shape 1.3, in a mixed order.
    const floods = Array.from({ length: 30 }, (_, year) => ((((11 * year) % 30) + 0.5) / 30) ** -1.3);
    const text = dated(STORMS.map((value, i) => (i % 366 === 180 ? 30 * floods[Math.floor(i / 366)] : value)));
    expect(noteOf("models-disagree", text, { threshold: 1.5, quiet: 1 }).message).toMatch(
      /yearly extremes is so heavy/,
    );
  });

  test("a transform, and a low level below zero, are pointed out", () => {
    expect(codesOf(dated(STORMS), { transform: "differences" })).toContain("transformed-levels");
    const lows = dated(STORMS.map((value) => Math.max(...STORMS) - value));
    expect(codesOf(lows, { tail: "lower", periods: [1000] })).toContain("below-zero");
    const { levels, notes } = entryOf(lows, { tail: "lower", periods: [50] });
    expect([levels[0].lower < 0, levels[0].value > 0]).toEqual([true, true]);
    expect(notes.find(({ code }) => code === "below-zero").message).toContain("lower end");
  });
});

describe("the section", () => {
  test("asks for the values per year in place", () => {
    expect(shown("return-levels", column(STORMS))).toMatchObject([
      { kind: "controls", controls: expect.arrayContaining([expect.objectContaining({ flag: "--per-year" })]) },
      { kind: "text", text: expect.stringContaining("values per year") },
    ]);
  });

  test.each([
    {},
    { model: "gev", tail: "absolute", passing: [-5, 1e9] },
    { tail: "lower", transform: "differences", periods: [0.01], passing: [0] },
    { threshold: 1000 },
    { threshold: 9.5, periods: [1e9] },
    { threshold: -1, quiet: 0 },
    { model: "gev", perYear: 0.1 },
  ])("shows no NaN, and gives a reason beside what is undefined, with %j", (wish) => {
    const blocks = shown("return-levels", dated(STORMS), wish);
    const spelt = JSON.stringify(blocks, (_, x) => (typeof x === "number" && !Number.isFinite(x) ? "NaN" : x));
    expect(spelt).not.toMatch(/NaN|Infinity|[a-z] (undefined|null)[ .,]/);
    expect(blocks[0]).toMatchObject({ kind: "text", tone: "lead" });
    for (const { table } of blocks.filter(({ kind }) => kind === "table")) {
      for (const row of table.rows.filter((cells) => cells.slice(0, -1).includes(null)))
        expect(row.at(-1)).toMatch(/\w+\.$/);
    }
  });

  test("tells the ends of an interval apart, however far from zero the values lie", () => {
    const { value, lower, upper } = entryOf(dated(STORMS)).levels[5];
    const [far, low, high] = [value, lower, upper].map((level) => `100,0${level.toFixed(1)}`);
    const [opening] = shown("return-levels", dated(STORMS.map((level) => level + 1e5)));
    expect(opening.text).toContain(`Once in 100 years: Flow above ${far} (95% interval: ${low} to ${high}).`);
  });
});

test("each listed episode beyond the threshold has the period of its peak", () => {
  const wish = { threshold: 6, level: { by: "level", value: 5 } };
  const { subject, request } = analysed(dated(STORMS), wish);
  const { rows } = clusterPage(subject, request, { by: "returnPeriod", descending: true });
  const passing = [rows[0].peak, rows[40].peak, rows.at(-1).peak];
  const periods = entryOf(dated(STORMS), { ...wish, passing }).passing.map(({ period }) => period);
  expect([rows[0], rows[40], rows.at(-1)].map(({ returnPeriod }) => returnPeriod)).toEqual(periods);
  expect(periods.map((period) => period !== null)).toEqual([true, true, false]);
});

test("a comparison gives each series its own threshold", () => {
  const text = lines(["Date,Small,Large", ...STORMS.map((value, i) => `${day(i)},${value},${100 * value}`)]);
  const blocks = shown("compare", text, { column: "Small", threshold: 5, compare: { columns: ["Small", "Large"] } });
  const { columns, rows } = blocks.find(({ name }) => name === "comparison-return-levels").table;
  const [small, large] = rows.map((row) => row[columns.findIndex(({ label }) => label === "100-year level")]);
  expect(small).toBe(entryOf(dated(STORMS)).levels[5].value);
  expect(large / small).toBeCloseTo(100, 4);
});
