import { expect, test } from "vitest";
import { episodesOf, quietNotes, quietOf } from "../../src/analysis/results/episodes";
import { spanText } from "../../src/analysis/time/spans";
import { DAY, HOUR, MINUTE } from "../../src/core/time";
import { aSpan } from "../../src/options/span";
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
