import { describe, expect, test } from "vitest";
import { notesAtLevel } from "../../src/analysis/results/estimates";
import { normal, randomStream } from "../../src/core/simulation/random";
import { isoDay, level, linesOf, open, refusal } from "../input/tables";
import { analysed } from "../support/data";

const load = (text, selection = {}) => open(text).load(selection);
const codesOf = ({ notes }) => notes.map(({ code }) => code);
const file = (times, valueOf = level, header = "Date,Flow") =>
  `${header}\n${linesOf(times.length, (i) => `${times[i]},${valueOf(i)}`)}`;
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const dateOf = (day) => isoDay(Math.floor(day), "1950-01-01");

/** A peak on any day of each year that starts in `month`. */
const yearly = (years, month, random) =>
  years.map((year) => isoDay(Math.floor(365 * random()), `${1950 + year}-${String(month).padStart(2, "0")}-01`));

function byChance(count, perYear, random) {
  let day = 0;
  return upTo(count).map(() => dateOf((day += 1 - (365.25 / perYear) * Math.log(random()))));
}

const excess = (shape, random) => (random() ** -shape - 1) / shape;
const shareOf = (holds) => upTo(100).filter((seed) => holds(randomStream(seed + 1))).length / 100;

describe("yearly extremes", () => {
  const held = upTo(60).filter((year) => year % 7 !== 3 && (year < 20 || year > 26));

  test("water years, some missing, are one segment with no warning", () => {
    const loaded = load(file(yearly(held, 10, randomStream(1))));
    expect(loaded.peaks).toEqual({ kind: "yearly", firstMonth: 10, yearOf: Int32Array.from(held, (y) => 1950 + y) });
    expect([...loaded.series.bounds]).toEqual([0, held.length]);
    expect(loaded.notes.filter(({ warning }) => warning)).toEqual([]);
    expect(loaded.notes.at(-1)).toMatchObject({
      message:
        "The 45 values are taken as a list of yearly extremes, one for each year from October. 14 years have none. If these are not peaks, take them as an ordinary record.",
      remedy: ["--peaks", "none"],
    });
  });

  test("an estimate says in one line that η has no meaning, and warns of nothing else", () => {
    const { subject, request } = analysed(file(yearly(held, 10, randomStream(1))));
    expect(notesAtLevel(subject, request)).toEqual([{ code: "peaks-have-no-eta", message: expect.any(String) }]);
  });

  test.each([1, 4, 7, 9])("years that start in month %i", (month) => {
    expect(shareOf((random) => load(file(yearly(upTo(15), month, random))).peaks?.kind === "yearly")).toBe(1);
  });

  test("bare years, newest first", () => {
    const { peaks } = load(file(held.map((year) => 1950 + year).reverse(), level, "Year,Flow"));
    expect(peaks).toMatchObject({ kind: "yearly", firstMonth: 1 });
  });

  test("one peak that strays over the start of its year does not spoil the list", () => {
    const dates = yearly(upTo(50), 10, randomStream(2)).with(20, "1971-10-01");
    expect(load(file(dates)).peaks.yearOf).toHaveLength(50);
  });

  test("dropped zeros take their years with them", () => {
    const { peaks } = load(
      file(yearly(upTo(6), 1, randomStream(1)), (i) => i % 3),
      { dropZeros: true },
    );
    expect([...peaks.yearOf]).toEqual([1951, 1952, 1954, 1955]);
  });

  test("one month of a monthly record, changes from year to year, and censuses are no such list", () => {
    const monthly = file(upTo(240).map((i) => new Date(Date.UTC(1950, i)).toISOString().slice(0, 10)));
    const years = (step) =>
      file(
        upTo(20).map((i) => 1800 + step * i),
        level,
        "Year,Flow",
      );
    expect(load(monthly, { months: [3] }).peaks).toBeUndefined();
    expect(load(years(1), { transform: "differences" }).peaks).toBeUndefined();
    expect(load(years(10)).peaks).toBeUndefined();
  });

  test.each([0.5, 1, 2])("40 events that come by chance, %f a year, are no such list", (perYear) => {
    expect(shareOf((random) => load(file(byChance(40, perYear, random))).peaks?.kind === "yearly")).toBe(0);
  });
});

describe("peaks over a threshold", () => {
  const isTaken = (count, perYear, valueOf, header = undefined) =>
    shareOf((random) => {
      const { peaks } = load(file(byChance(count, perYear, random), () => valueOf(random).toFixed(2), header));
      return peaks?.kind === "over-threshold";
    });

  test("the years are the span of the dates", () => {
    const random = randomStream(1);
    const dates = byChance(150, 4, random);
    const loaded = load(file(dates, () => 55 + 20 * excess(0.1, random)));
    expect(loaded.peaks.years).toBeCloseTo((Date.parse(dates.at(-1)) - Date.parse(dates[0])) / 86_400_000 / 365.25, 10);
    expect([...loaded.series.bounds]).toEqual([0, 150]);
    expect(codesOf(loaded)).toEqual(["default-column", "peaks-over-threshold"]);
  });

  test.each([-0.2, 0.1, 0.5])("excesses of shape %f are recognised", (shape) => {
    expect(isTaken(100, 4, (random) => 50 + 25 * excess(shape, random))).toBeGreaterThanOrEqual(0.9);
  });

  test("a column that is named a peak needs only the dates of events", () => {
    expect(isTaken(60, 4, (random) => 50 + 5 * normal(random), "Date,peak_va")).toBeGreaterThanOrEqual(0.95);
  });

  test.each([
    ["normal samples", 6, (random) => 50 + 5 * normal(random)],
    ["lognormal samples", 6, (random) => 50 * Math.exp(0.6 * normal(random))],
    ["showers", 15, (random) => 0.1 + 8 * excess(0.1, random)],
    ["wet days above a threshold", 80, (random) => 5 + 8 * excess(0.1, random)],
  ])("%s at irregular dates stay a record", (_, perYear, valueOf) => {
    expect(isTaken(100, perYear, valueOf)).toBeLessThanOrEqual(0.02);
  });

  test("monthly visits stay a record, whatever their values", () => {
    const random = randomStream(1);
    const visits = upTo(120).map((i) => dateOf(30.4 * i + 10 * random()));
    expect(load(file(visits, () => 55 + 20 * excess(0.1, random))).peaks).toBeUndefined();
  });
});

describe("the user's word", () => {
  const random = randomStream(3);
  const samples = file(byChance(80, 5, random), () => 50 + 5 * normal(random));

  test("the warning of irregular steps offers to take rare rows as peaks", () => {
    expect(load(samples).notes.at(-1)).toMatchObject({
      code: "irregular-steps",
      remedy: ["--peaks", "over-threshold"],
    });
    expect(codesOf(load(samples, { peaks: "over-threshold" })).at(-1)).toBe("peaks-over-threshold");
  });

  test("none makes a record of a list, and yearly a list of bare values", () => {
    expect(load(file(yearly(upTo(30), 1, random)), { peaks: "none" }).peaks).toBeUndefined();
    expect([...load("Flow\n3.5\n1.5\nNA\n2.5\n", { peaks: "yearly" }).peaks.yearOf]).toEqual([1, 2, 4]);
  });

  test("what cannot be such a list is refused", () => {
    expect(refusal(() => load(samples, { peaks: "yearly" })).code).toBe("not-yearly");
    expect(refusal(() => load("Flow\n3.5\n1.5\n", { peaks: "over-threshold" })).code).toBe("no-time-column");
    expect(refusal(() => load(samples, { peaks: "yearly", transform: "returns" })).code).toBe("bad-option");
  });
});
