import { describe, expect, test } from "vitest";
import { isoDay, level, levels, linesOf, read } from "./tables";

/** Thirty floods from 1950, of which some are dated by `vague`. */
const floods = (header, whole, vague) =>
  `${header}\n${linesOf(30, (i) => `${vague[i] ?? whole(1950 + i, 3 + (i % 4), 13 + (i % 9))},${level(i)}`)}`;
const iso = (year, month, day) => `${year}-0${month}-${day}`;

describe("a flood without its day or month is kept", () => {
  test.for([
    ["Date,Peak", iso, ["1950-00-00", "1951-05-00"]],
    ["Date,Peak", iso, ["1950", "1951-05-??"]],
    ["Date,Peak", (y, m, d) => `${d}.0${m}.${y}`, ["00.00.1950", "00.05.1951"]],
    ["Date,Peak", (y, m, d) => `${m}/${d}/${y}`, ["1950", "05/00/1951"]],
    ["Date,Peak", (y, m, d) => `${y}0${m}${d}`, ["19500000", "19510500"]],
    ["Year,Month,Day,Peak", (y, m, d) => `${y},${m},${d}`, ["1950,,", "1951,5,0"]],
    ["Water year,Date,Peak", (y, m, d) => `${y},${iso(y, m, d)}`, ["1950,", "1951,1951-05-00"]],
  ])("under %s, case %#", ([header, whole, vague]) => {
    const { column, values, times, note } = read(floods(header, whole, vague));
    expect([column, values, times.slice(0, 3)]).toEqual([
      "Peak",
      levels(30),
      ["1950-01-01", "1951-05-01", "1952-05-15"],
    ]);
    expect(note("vague-dates")).toContain("2 dates, first on line 2");
  });

  test("where most are bare years", () => {
    const years = Array.from({ length: 20 }, (_, i) => String(1950 + i));
    expect(read(floods("Date,Peak", iso, years)).times.slice(19, 21)).toEqual(["1969-01-01", "1970-03-15"]);
  });

  test.for(["2021-03-00", "2021", "0000-00-00"])("but %s is no day of a daily record", (cell) => {
    const { values, warnings } = read(`Date,Rain\n${linesOf(40, (i) => `${i === 31 ? cell : isoDay(i)},${level(i)}`)}`);
    expect([values.length, warnings]).toEqual([39, ["untimed-rows"]]);
  });
});

test.for([
  ["Water Year", (year) => year],
  ["Abflussjahr", (year) => year],
  ["Year", (year) => `WY${year}`],
  ["Year", (year) => (year % 7 ? year : `${year}*`)],
  ["Season", (year) => `${year - 1}/${String(year).slice(2)}`],
  ["Winter", (year) => `${year - 1}-${String(year).slice(2)}`],
  ["Hydrological year", (year) => `${year - 1}-${year}`],
])("%s dates a list, case %#", ([name, written]) => {
  const { column, times } = read(`${name},Peak\n${linesOf(25, (i) => `${written(1996 + i)},${level(i)}`)}`);
  expect([column, times]).toEqual(["Peak", Array.from({ length: 25 }, (_, i) => `${1996 + i}-01-01`)]);
});

test("the year since which a flood is the highest is neither its size nor its date", () => {
  const text = `peak_dt,peak_va,year_last_pk\n${linesOf(30, (i) => `${iso(1950 + i, 3, 15)},${level(i)},${i % 9 ? "" : 1900 + i}`)}`;
  expect(read(text)).toMatchObject({ column: "peak_va", values: levels(30) });
});

describe("years counted from 1", () => {
  test("are no dates", () => {
    const { time, values, bounds } = read(`Year,Peak\n${linesOf(150, (i) => `${i + 1},${level(i)}`)}`);
    expect([time, values, bounds]).toEqual([null, levels(150), [0, 150]]);
  });

  test("get no century beside their months", () => {
    const rows = `Year,Month,Rain\n${linesOf(1320, (i) => `${Math.floor(i / 12) + 1},${(i % 12) + 1},${level(i)}`)}`;
    const grid = `Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n${linesOf(110, (i) => `${i + 1},${levels(1320).slice(12 * i, 12 * i + 12)}`)}`;
    for (const { times, values, bounds } of [read(rows), read(grid)])
      expect([times[0], values, bounds]).toEqual(["0001-01-01", levels(1320), [0, 1320]]);
  });

  test("are told from years that pass from 99 to 0", () => {
    const { times } = read(`Year,Peak\n${linesOf(30, (i) => `${(85 + i) % 100},${level(i)}`)}`);
    expect([times[0], times.at(-1)]).toEqual(["1985-01-01", "2014-01-01"]);
  });
});
