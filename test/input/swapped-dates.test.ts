import { describe, expect, test } from "vitest";
import { isoDay, level, levels, linesOf, read } from "./tables";

const fields = (day) => day.split("-");
const dayFirst = (day) => fields(day).reverse().join("/");
const monthFirst = (day) => [1, 2, 0].map((i) => fields(day)[i]).join("/");
const isEarly = (day) => Number(fields(day)[2]) <= 12;
const swapped = (day) => [0, 2, 1].map((i) => fields(day)[i]).join("-");
const file = (days, written = (day) => day) =>
  `Date,Flow\n${linesOf(days.length, (i) => `${written(days[i], i)},${level(i)}`)}`;
const days = (count, at) => Array.from({ length: count }, (_, i) => isoDay(at(i), "2019-11-20"));

describe.for([
  ["days", days(500, (i) => i)],
  ["days, newest first", days(500, (i) => 500 - i)],
  ["weekdays", days(400, (i) => i + 2 * Math.floor((i + 2) / 5))],
  ["weeks", days(150, (i) => 7 * i)],
  ["days with gaps", days(400, (i) => i + 9 * Math.floor(i / 70))],
])("the order of the rows settles day and month for %s", ([, all]) => {
  test.for([
    ["swapped up to the 12th, with the rest as text", (day) => (isEarly(day) ? swapped(day) : dayFirst(day))],
    ["swapped up to the 12th, in one format", (day) => (isEarly(day) ? swapped(day) : day)],
    ["swapped up to the 12th, and saved day first", (day) => (isEarly(day) ? monthFirst(day) : dayFirst(day))],
    ["swapped in a part", (day, i) => (isEarly(day) && i > 100 ? swapped(day) : day)],
    ["month first, then day first", (day, i) => (i < 90 ? monthFirst(day) : dayFirst(day))],
    ["day first, but for a while", (day, i) => (i > 40 && i < 110 ? monthFirst(day) : dayFirst(day))],
  ])("%s", ([, written]) => {
    const { times, notes, warnings } = read(file(all, written));
    expect([times, warnings]).toEqual([all.toSorted(), []]);
    expect(notes.some(({ message }) => /order of the rows|by a spreadsheet/.test(message))).toBe(true);
  });
});

test("hours keep their time of day", () => {
  const hours = days(1200, (i) => Math.floor(i / 24));
  const written = (day, i) => `${isEarly(day) ? swapped(day) : dayFirst(day)} ${i % 24}:00`;
  expect(read(file(hours, written))).toMatchObject({ values: levels(1200), bounds: [0, 1200] });
});

test("yearly floods show a swap only by which dates were left as text", () => {
  const floods = days(30, (i) => 365 * i + ((i * 37) % 90));
  expect(read(file(floods, (day) => (isEarly(day) ? swapped(day) : dayFirst(day)))).times).toEqual(floods);
});

test("fortnights that were swapped throughout are put back", () => {
  const fortnights = days(100, (i) => 14 * i);
  expect(read(file(fortnights, (day) => (isEarly(day) ? swapped(day) : day))).times).toEqual(fortnights);
});

test("the first days of months are no twelve days of January", () => {
  const months = Array.from(
    { length: 48 },
    (_, i) => `${2001 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}-01`,
  );
  expect(read(file(months, swapped)).times).toEqual(months);
});

const YEAR = days(365, (i) => i + 407);
test.for([
  ["sorted as text", YEAR.toSorted((a, b) => dayFirst(a).localeCompare(dayFirst(b)))],
  ["shuffled", YEAR.map((_, i) => YEAR[(i * 151) % 365])],
  ["with a late entry", [...YEAR.slice(0, 62), ...YEAR.slice(63, 92), YEAR[62], ...YEAR.slice(93)]],
  [
    "with its months in the order of their names",
    [3, 7, 11, 1, 0, 6, 5, 2, 4, 10, 9, 8].flatMap((month) =>
      YEAR.filter((day) => Number(fields(day)[1]) === month + 1),
    ),
  ],
  ["newest month first", YEAR.toSorted((a, b) => b.slice(0, 7).localeCompare(a.slice(0, 7)))],
])("a year %s keeps its dates", ([, all]) => {
  const { times, codes } = read(file(all));
  expect([times, codes.includes("swapped-dates")]).toEqual([all.toSorted(), false]);
});

test("a chosen format is obeyed", () => {
  const written = YEAR.map((day) => (isEarly(day) ? swapped(day) : day));
  expect(read(file(written), {}, { dateFormat: "year-first" }).values).not.toEqual(levels(365));
  expect(read(file(written)).values).toEqual(levels(365));
});
