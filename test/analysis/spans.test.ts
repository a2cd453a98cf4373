import { describe, expect, test } from "vitest";
import { episodesOf, quietNotes, quietOf } from "../../src/analysis/results/episodes";
import { randomStream } from "../../src/core/simulation/random";
import { DAY, HOUR, MINUTE } from "../../src/core/time";
import { aSpan } from "../../src/options/span";
import { throughTime } from "../../src/sections/change/through-time";
import { clusterPage } from "../../src/sections/episodes/list";
import { cycleText, durationOf, durationUnit, spanText, whenText } from "../../src/series/time/steps";
import { yearsBetween, yearsOf } from "../../src/series/time/years";
import { open } from "../input/tables";
import { analysed, column, dated, draw, lines } from "../support/data";

const START = Date.UTC(2001, 0, 1);
const values = draw("mm", 1200);
const timed = (timeOf) =>
  lines(["Time,Flow", ...values.map((x, i) => `${new Date(timeOf(i)).toISOString().slice(0, 16)},${x}`)]);
const every = (step) => timed((i) => START + i * step);
const FILES = {
  daily: every(DAY),
  hourly: every(HOUR),
  tenMinutes: every(10 * MINUTE),
  weekly: every(7 * DAY),
  monthly: timed((i) => Date.UTC(1901, i, 1)),
  trading: timed((i) => START + (i + 2 * Math.floor(i / 5)) * DAY),
  undated: column(values),
};
const quietIn = (file, text) => {
  const { subject, request } = analysed(FILES[file], { quiet: aSpan.read(text) });
  return quietOf(subject, request);
};

test.each([
  ["daily", 13, "13 days"],
  ["daily", 1, "1 day"],
  ["hourly", 36, "36 hours"],
  ["hourly", 48, "2 days"],
  ["tenMinutes", 9, "90 minutes"],
  ["tenMinutes", 137, "22.8 hours"],
  ["weekly", 3, "3 weeks"],
  ["monthly", 14, "14 months"],
  ["trading", 18, "18 trading days"],
  ["undated", 1100, "1,100 steps"],
])("%s values: %i steps are %s, and the words read back", (file, steps, words) => {
  expect(spanText(analysed(FILES[file]).subject.loaded, steps)).toBe(words);
  expect(quietIn(file, words)).toBe(steps);
});

test.each([
  ["daily", "2w", 14],
  ["hourly", "2D", 48],
  ["tenMinutes", "90min", 9],
  ["trading", "18d", 18],
  ["trading", "2w", 10],
  ["monthly", "1y", 12],
  ["hourly", "7", 7],
])("%s values: %s is %i steps", (file, text, steps) => {
  expect(quietIn(file, text)).toBe(steps);
});

test("a quiet time that the values cannot resolve is refused, or rounded with a note", () => {
  expect(() => quietIn("daily", "90min")).toThrow(/at least the 1 day between two values/);
  expect(() => quietIn("undated", "3d")).toThrow(/no dates/);
  expect(() => quietIn("daily", "0")).toThrow(/at least 1 step/);
  expect(() => aSpan.read("3 fortnights")).toThrow(/such as 13d/);
  const { subject, request } = analysed(FILES.daily, { quiet: "36h" });
  expect(quietNotes(subject, request)).toMatchObject([{ message: expect.stringContaining("taken as 2 days") }]);
});

test("dropping zeros spaces the values unevenly, and a span says so", () => {
  const text = dated(values.map((x, i) => (i % 4 < 2 ? x : 0)));
  expect(spanText(analysed(text, { dropZeros: true }).subject.loaded, 10)).toBe("about 20 days");
});

test("under a filter by months, episodes a year are episodes a season", () => {
  const { subject, request } = analysed(FILES.daily, { to: "2003-12-31", months: [6, 7, 8] });
  const { count, perYear } = episodesOf(subject, request);
  expect(perYear).toBeCloseTo(count / 3, 10);
});

/** One flood in each of 30 Januaries and Marches, over a flow that never nears them. */
function gauge(isKept) {
  const days = Array.from({ length: 30 * 365 + 7 }, (_, i) => new Date(START + i * DAY));
  const flow = (date, i) => (date.getUTCDate() === 15 && [0, 2].includes(date.getUTCMonth()) ? 100 : (i % 7) + 0.5);
  const rows = days.flatMap((date, i) =>
    isKept(date, i) ? `${date.toISOString().slice(0, 10)},${flow(date, i)}` : [],
  );
  return lines(["Date,Flow", ...rows]);
}
const inWinter = (date) => date.getUTCMonth() >= 9 || date.getUTCMonth() <= 3;
const FLOODS = { level: { by: "level", value: 50 }, quiet: 5 };

test.each([
  ["whole", () => true, {}, 2],
  ["kept in winter", inWinter, {}, 2],
  ["kept in winter, with its gaps joined", inWinter, { gaps: "join" }, 2],
  ["kept in winter, under a filter by months", inWinter, { months: [1, 2, 5, 6, 7] }, 1],
  ["kept in winter, and not in every third year", (date) => inWinter(date) && date.getUTCFullYear() % 3 > 0, {}, 2],
  ["kept in winter after five whole years", (date) => inWinter(date) || date.getUTCFullYear() < 2006, {}, 2],
  ["whose season moves", (date) => inWinter(new Date(+date + ((date.getUTCFullYear() % 5) - 2) * 12 * DAY)), {}, 2],
  ["without every third year", (date) => date.getUTCFullYear() % 3 > 0, {}, 2],
  ["with gaps that wander through the year", (_, i) => i % 500 >= 200, {}, 2],
])("a record %s has its true episodes a year", (_, isKept, wish, expected) => {
  const { subject, request } = analysed(gauge(isKept), { ...FLOODS, ...wish });
  expect(episodesOf(subject, request).perYear / expected).toBeCloseTo(1, 1);
});

test("a seasonal record agrees with the filter by its months, and says what a year is", () => {
  const winter = analysed(gauge(inWinter), FLOODS);
  const filtered = analysed(
    gauge(() => true),
    { ...FLOODS, months: [10, 11, 12, 1, 2, 3, 4] },
  );
  const [ours, theirs] = [winter, filtered].map(({ subject, request }) => episodesOf(subject, request).perYear);
  expect(ours).toBeCloseTo(theirs, 10);
  expect(winter.subject.loaded.notes.at(-1).message).toContain("from 1 May to 30 September");
  for (const { perYear } of throughTime(winter).windows) expect(Math.abs(perYear - 2)).toBeLessThan(0.3);
});

describe("hourly values over three years", () => {
  const yearsWhere = (isKept) => {
    const hours = Array.from({ length: 3 * 365 * 24 }, (_, i) => new Date(START + i * HOUR)).filter(isKept);
    const text = lines(["Time,Flow", ...hours.map((date, i) => `${date.toISOString()},${values[i % 1200]}`)]);
    return yearsOf(open(text).load({}), undefined);
  };
  const inSession = (date) => date.getUTCDay() % 6 > 0 && date.getUTCHours() >= 9 && date.getUTCHours() < 16;

  test("make three years when they are kept in sessions, also in winter alone", () => {
    expect(yearsWhere(inSession)).toBeCloseTo(3, 1);
    expect(yearsWhere((date) => inSession(date) && inWinter(date))).toBeCloseTo(3, 1);
  });

  test("lose the time of gaps that keep to no hours", () => {
    expect(yearsWhere((_, i) => i % 101 < 67)).toBeCloseTo(2, 1);
    expect(yearsWhere((date, i) => inSession(date) && Math.floor(i / 24) % 5 > 0)).toBeCloseTo(2.4, 1);
  });
});

test("gaps that overlap by chance make no season", () => {
  const seasonal = Array.from({ length: 30 }, (_, seed) => {
    const random = randomStream(seed + 1);
    let isOn = true;
    const rows = Array.from({ length: 5 * 365 }, (_, i) => {
      if (random() < 1 / 60) isOn = !isOn;
      return isOn ? i + 0.5 : "NA";
    });
    return analysed(dated(rows)).subject.loaded.season;
  });
  expect(seasonal.filter(Boolean)).toEqual([]);
});

describe("with zeros dropped", () => {
  const wet = { 10: 30, 58: 20, 200: 25 };
  const rain = dated(Array.from({ length: 1200 }, (_, i) => wet[i] ?? (i > 58 && i % 4 === 1 ? 1.5 : 0)));
  const { subject, request } = analysed(rain, { dropZeros: true, quiet: "5d", level: { by: "level", value: 10 } });

  test("durations come from the dates", () => {
    const { rows } = clusterPage(subject, request, { by: "start", descending: false });
    expect(rows.map(({ duration }) => duration)).toEqual([49, 1]);
  });

  test("a quiet time is said to be counted in values, with the lull that it lets through", () => {
    const message = expect.stringMatching(/5d is counted as 1 value, .* 2001-01-11 and 2001-02-28/);
    expect(quietNotes(subject, request)).toEqual([{ code: "quiet-in-values", message, warning: true }]);
  });

  test("a cycle keeps its length, and a dry stretch its years", () => {
    const dry = analysed(dated(values.map((x, i) => (i < 600 || i % 10 === 0 ? x : 0))), { dropZeros: true });
    expect(yearsBetween(dry.subject.loaded, undefined, 600, 659) * 365.25).toBeCloseTo(590, 6);
    expect(cycleText(dry.subject.loaded, 12)).toBe("12 days");
  });
});

test.each([
  ["daily", 13, "days"],
  ["tenMinutes", 130, "minutes"],
  ["monthly", 13, "months"],
  ["trading", 13, "trading days"],
  ["undated", 13, "steps"],
])("13 %s values last %i %s", (file, duration, unit) => {
  const { loaded } = analysed(FILES[file]).subject;
  expect([durationOf(loaded, 100, 112), `${durationUnit(loaded)}s`]).toEqual([duration, unit]);
});

test("a joined gap inside an episode counts in its duration, and a long one is warned of", () => {
  const text = dated(values.map((x, i) => (i === 99 || i === 160 ? 1e6 : i > 99 && i < 160 ? "NA" : x)));
  const { subject, request } = analysed(text, { gaps: "join", quiet: "3d", level: { by: "level", value: 9e5 } });
  expect(durationOf(subject.loaded, 99, 100)).toBe(62);
  expect(quietNotes(subject, request)).toMatchObject([{ code: "quiet-in-values", warning: true }]);
});

test("a sentence names no day that the file does not give", () => {
  const peaks = lines(["Date,Peak", "1950-03-31,5.5", "1951-00-00,3", "1952-05-00,4", "1953-03-17,7", "1954-04-17,2"]);
  const when = (text, position) => whenText(open(text).load({}), position);
  expect([0, 1, 2].map((p) => when(peaks, p))).toEqual(["on 1950-03-31", "in 1951", "in May 1952"]);
  expect(["daily", "monthly", "undated"].map((file) => when(FILES[file], 0))).toEqual([
    "on 2001-01-01",
    "in January 1901",
    "at value 1",
  ]);
});
