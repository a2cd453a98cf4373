import { expect, test } from "vitest";
import { isoDay, level, levels, linesOf, read } from "./tables";

const pad = (number, width = 2) => String(number).padStart(width, "0");
const periods = (count, perYear, start) =>
  Array.from({ length: count }, (_, i) => {
    const [year, n] = [1970 + Math.floor(i / perYear), (i % perYear) + 1];
    return { year, n, iso: start(year, n) };
  });
const quarters = periods(20, 4, (year, n) => `${year}-${pad(3 * n - 2)}-01`);
const months = periods(40, 12, (year, n) => `${year}-${pad(n)}-01`);
const weeks = periods(120, 52, (year, n) => isoDay(7 * (n - 1), `${year}-01-01`));
const days = periods(700, 365, (year, n) => isoDay(n - 1, `${year}-01-01`));

test.for([
  ["Date", quarters, ({ year, n }) => `${year}${n}`],
  ["Date", quarters, ({ year, n }) => `${year}.${n}`],
  ["Tid", quarters, ({ year, n }) => `${year}K${n}`],
  ["Month", months, ({ year, n }) => year + n / 100],
  ["Monat", months, ({ year, n }) => `${pad(n)}.${year}`],
  ["Date", months, ({ year, n }) => `${year}m${n}`],
  ["Date", days.slice(0, 200), ({ year, n }) => year + n / 1000],
  ["Date", weeks, ({ year, n }) => `${year}${pad(n)}`],
  ["Date", weeks, ({ year, n }) => `${year}.${pad(n)}`],
  ["Date", days, ({ year, n }) => year + n / 1000],
  ["Date", days, ({ year, n }) => `${year % 100}${pad(n, 3)}`],
  ["Date", days, ({ iso }) => iso.replace("-", ".").replace("-", "")],
])("a year and a numbered part of it, under %s (%#)", ([name, rows, write]) => {
  const lines = rows.map((row, i) => `${write(row)},${level(i)}`);
  for (const ordered of [lines, lines.toReversed()]) {
    const { times, values, warnings } = read(`${name},Flow\n${ordered.join("\n")}`);
    expect({ times, values, warnings }).toEqual({
      times: rows.map(({ iso }) => iso),
      values: levels(rows.length),
      warnings: [],
    });
  }
});

test.for([
  ["tenths", 0.1, 1],
  ["days", 1 / 365, 3],
])("decimal years in %s stay decimal years", ([, step, digits]) => {
  const text = `Date,Flow\n${linesOf(100, (i) => `${(1970 + (i + 1) * step).toFixed(digits)},${level(i)}`)}`;
  expect(read(text).decided.dateFormat).toMatch(/^years\b/);
});

test("a numbered week gives way to the date beside it", () => {
  const table = (names, write) =>
    `Week,${names},Flow\n${linesOf(120, (i) => `${weeks[i].year}${pad(weeks[i].n)},${write(isoDay(7 * i, "1970-01-04"))},${level(i)}`)}`;
  expect(read(table("Date", (iso) => iso)).times[0]).toBe("1970-01-04");
  expect(read(table("Year,Month,Day", (iso) => iso.split("-"))).times[0]).toBe("1970-01-04");
});

test.for([
  ["YYMMDD", (iso) => iso.slice(2).replaceAll("-", "")],
  ["DDMMYY", (iso) => iso.slice(2).split("-").reverse().join("")],
  ["spreadsheet serial days", (iso) => Date.parse(iso) / 86_400_000 + 25_569],
])("%s as a number of five digits", ([format, write]) => {
  const dates = Array.from({ length: 100 }, (_, i) => isoDay(i, "2003-01-01"));
  const { times, decided } = read(`Date,Flow\n${linesOf(100, (i) => `${Number(write(dates[i]))},${level(i)}`)}`);
  expect([decided.dateFormat, times]).toEqual([format, dates]);
});

test("YYYYMMDD with many unknown days", () => {
  const { times } = read(`Date,Peak\n${linesOf(30, (i) => `${1950 + i}03${i < 10 ? "00" : "15"},${level(i)}`)}`);
  expect([times[0], times[29]]).toEqual(["1950-03-01", "1979-03-15"]);
});
