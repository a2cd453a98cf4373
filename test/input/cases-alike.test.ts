import { expect, test } from "vitest";
import { isoDay, level, levels, linesOf, read } from "./tables";

const pad = (number) => String(number).padStart(2, "0");
/** Each line ends in its level. */
const table = (header, count, front) => `${header}\n${linesOf(count, (i) => `${front(i)},${level(i)}`)}`;

test.for([
  ["Year,Date", (month, day) => `${["Jan", "Jun", "Dec"][month % 3]}-${pad(day)}`],
  ["Year,Date", (month, day) => `${["Jan", "Jun", "Dec"][month % 3]} ${day}`],
  ["Year,Date", (month, day) => `2024-${pad(month)}-${pad(day)}`],
  ["Water Year,Month,Day", (month, day) => `${month},${day}`],
])("yearly peaks under %s keep the order of their years (%#)", ([names, write]) => {
  const peaks = read(
    table(`${names},Peak`, 40, (i) => `${1961 + i},${write(((i * 5) % 12) + 1, ((i * 11) % 28) + 1)}`),
  );
  expect(peaks).toMatchObject({ values: levels(40), warnings: [] });
  expect([peaks.times[0], peaks.times[39]]).toEqual(["1961-01-01", "2000-01-01"]);
  expect(peaks.codes).toContain("yearly-peaks");
});

test("the heaviest rain of a day and of an hour in each year are no parts of a date", () => {
  const text = table("year,day,hour", 30, (i) => `${1938 + i},${30.5 + i / 4}`);
  expect(read(text, { column: "hour" })).toMatchObject({ values: levels(30), decided: { timeColumn: "year" } });
});

test("a column of years completes the days beside it", () => {
  const days = Array.from({ length: 500 }, (_, i) => isoDay(i, "2019-03-01"));
  const text = table("Year,Date,Flow", 500, (i) => days[i].replace("-", ",").replace("-", "/"));
  expect(read(text)).toMatchObject({ times: days, bounds: [0, 500] });
});

test.for([(i) => String(i + 1).padStart(4, "0"), (i) => i + 50])("counted years get no century (%#)", (write) => {
  expect(read(table("Year,Flow", 80, write))).toMatchObject({
    values: levels(80),
    decided: { dateFormat: "plain numbers" },
  });
});

test.for([
  ["Date,Time,AM/PM", (hour, half) => `${hour}:00,${half}`],
  ["Date,Hour,Half", (hour, half) => `${hour},${half}`],
  ["Date,Time", (hour, half) => `${hour}:00 ${half[0].toLowerCase()}`],
])("a clock of twelve hours under %s", ([names, write]) => {
  const front = (i) => `${isoDay(Math.floor(i / 24))},${write(i % 12 || 12, i % 24 < 12 ? "AM" : "PM")}`;
  const { times, values, bounds } = read(table(`${names},Flow`, 72, front));
  expect([values, bounds]).toEqual([levels(72), [0, 72]]);
  expect([times[0], times[12], times[23]]).toEqual(["2021-03-01", "2021-03-01T12:00", "2021-03-01T23:00"]);
});

test.for([
  [(hour) => hour, ["2A", "2B"]],
  [pad, ["02", "02X"]],
  [(hour) => `${hour}:00`, ["2A:00", "2B:00"]],
  [(hour) => `${pad(hour)}:00`, ["02:00"], "25:00"],
])("the hour that the clocks repeat is kept (%#)", ([write, second, last]) => {
  const day = Array.from({ length: 24 }, (_, hour) => write(hour + 1));
  const days = [day, [...day.toSpliced(1, 1, ...second), ...(last ? [last] : [])], day];
  const fronts = days.flatMap((hours, i) => hours.map((hour) => `${isoDay(i, "2021-10-30")},${hour}`));
  expect(read(table("Date,Hour,Price", 73, (i) => fronts[i]))).toMatchObject({ values: levels(73), bounds: [0, 73] });
});

test("elapsed times that turn into days of January 1900 keep their first day", () => {
  const front = (i) => `${i < 24 ? "" : `1900-01-0${Math.floor(i / 24)} `}${pad(i % 24)}:00:00`;
  expect(read(table("Elapsed,Flow", 100, front))).toMatchObject({
    column: "Flow",
    values: levels(100),
    bounds: [0, 100],
  });
});

test("months on their 5th, swapped into twelve days of May, are swapped back", () => {
  const { times, codes } = read(table("Date,Flow", 48, (i) => `${1990 + Math.floor(i / 12)}-05-${pad((i % 12) + 1)}`));
  expect([times[0], times[47]]).toEqual(["1990-01-05", "1993-12-05"]);
  expect(codes).toContain("swapped-dates");
});

test("serial days among decimals get a warning, and loads beside outages do not", () => {
  const warningsOf = (cell) => read(`Date,Level\n${linesOf(60, (i) => `${isoDay(i)},${cell(i)}`)}`).warnings;
  expect(warningsOf((i) => (i % 3 ? 32.5 + i : 44_927 + i))).toContain("spoilt-column");
  expect(warningsOf((i) => (i % 9 ? 44_927 + 7 * i : 0))).not.toContain("spoilt-column");
});

test("days that may count from 1970 get a warning, whose remedy reads them", () => {
  const days = (first, count) => table("date,Flow", count, (i) => first + i);
  expect(read(days(17_956, 60)).warnings).toEqual(["numeric-dates"]);
  expect(read(days(17_956, 60), {}, { dateFormat: "epoch-days" }).times[0]).toBe("2019-03-01");
  expect(read(days(17_956, 5000)).warnings).toEqual([]);
});

test("a station that is named only in its first row holds for the rest", () => {
  const text = table("Station,Date,Flow", 60, (i) => `${{ 0: "Upper", 30: "Lower" }[i] ?? ""},${isoDay(i % 30)}`);
  expect(read(text, { where: [{ column: "Station", value: "Upper" }] }).values).toEqual(levels(30));
});

test("a year that is named only in its first row may begin in December", () => {
  const front = (i) => `${i === 0 || i % 12 === 1 ? 1990 + Math.ceil(i / 12) : ""},${((i + 11) % 12) + 1}`;
  const { times } = read(table("Year,Month,Flow", 40, front));
  expect([times[0], times[39]]).toEqual(["1990-12-01", "1994-03-01"]);
});

test("T is a million millions beside B, and not alone", () => {
  const valuesOf = (...cells) => read(`Date,Size\n${linesOf(30, (i) => `${isoDay(i)},${cells[i % 2]}`)}`).values;
  expect(valuesOf("950B", "1.2T").slice(0, 2)).toEqual([950e9, 1.2e12]);
  expect(valuesOf("3.5T", "1.2T").slice(0, 2)).toEqual([3.5, 1.2]);
});

test.for([
  ["", isoDay],
  ["", (i) => 1950 + i],
  ["\n", (i) => 1950 + i],
])("the place of a station is neither the header nor data (%#)", ([gap, front]) => {
  const text = `lat,lon,height\n52.1,4.3,10\n${gap}${linesOf(40, (i) => `${front(i)},${level(i)},${level(i + 3)}`)}`;
  expect(read(text)).toMatchObject({ column: "Column 2", values: levels(40) });
});

test("names that stand apart above the codes name their columns too", () => {
  const header = "Title,Wheat,Oats\nUnits,$,$\n\nPublished,2021-06-01,2021-06-01\nSeries ID,FW,FO";
  expect(
    read(
      table(header, 40, (i) => `${isoDay(i)},${i / 3}`),
      { column: "Oats" },
    ).values,
  ).toEqual(levels(40));
});

const hourly = (start) => (i) => `${isoDay(Math.floor(i / 24), start)},${pad(i % 24)}:00`;
const monthly = (year) => (i) => `${year + Math.floor(i / 12)},${(i % 12) + 1}`;

test.for([
  ["Date north,Upper,Date south", isoDay, (i) => isoDay(i, "2022-06-01"), "2022-06-01"],
  ["Year,Upper,Year", (i) => 1950 + i, (i) => 1930 + i, "1930-01-01"],
  ["Year,Month,Upper,Year,Month", monthly(1950), monthly(1930), "1930-01-01"],
  ["Date,Time,Upper,Date,Time", hourly("2021-01-01"), hourly("2022-01-01"), "2022-01-01"],
])("a longer table beside another has its own times: %s", ([names, left, right, first]) => {
  const front = (i) => `${`${left(i)},${i / 7}`.replace(i < 60 ? /^$/ : /[^,]/g, "")},${right(i)}`;
  const { values, times } = read(table(`${names},Lower`, 80, front), { column: "Lower" });
  expect([values, times[0]]).toEqual([levels(80), first]);
});

test("a list that is folded across the page gets a warning", () => {
  const beside = (year) => read(table("Year,Peak,Year,Peak", 25, (i) => `${1950 + i},${level(i + 1)},${year + i}`));
  expect(beside(1975).warnings).toEqual(["second-table"]);
  expect(beside(1955).warnings).toEqual([]);
});

const hourOf = (i) => `${isoDay(Math.floor(i / 24))} ${pad(i % 24)}`;

test.for([
  ["Date,Close,Settlement date", (i) => `${isoDay(i)},${i / 7},${isoDay(i + 2)}`, "2021-03-01"],
  [
    "Month,Date",
    (i) => monthly(1990)(i).replace(/(.*),(.*)/, (_, y, m) => `${y}.${pad(m)},${y}-${pad(m)}-28`),
    "1990-01-28",
  ],
  ["Date,Year built", (i) => `${isoDay(i)},${1900 + ((i * 37) % 100)}`, "2021-03-01"],
  ["Year,Date", (i) => `2020,${isoDay(i, "2019-12-01").slice(5)}`, "2001-12-01"],
  ["Date", (i) => `${hourOf(i)}:00 A`, "2021-03-01"],
  ["Date,Time,Half", (i) => `${hourOf(i).replace(" ", ",")}00,${i % 24 < 12 ? "AM" : "PM"}`, "2021-03-01"],
])("what only looks like a part of the time leaves it alone: %s", ([names, front, first]) => {
  const { values, times, bounds } = read(table(`${names},Flow`, 60, front), { column: "Flow" });
  expect([values, times[0], bounds]).toEqual([levels(60), first, [0, 60]]);
});

test("a setting above the header lends no unit", () => {
  const text = table("Elevation,312,m\n\nDate,Rain,Snow", 40, (i) => `${isoDay(i)},${i / 3}`);
  expect(read(text, { column: "Snow" }).quantity.unit).toBeNull();
});

test("a month and eleven measurements beside the year are no grid of months", () => {
  const ten = (i) => Array.from({ length: 10 }, (_, k) => level(i + k));
  const text = table("year,month,a,b,c,d,e,f,g,h,i,j,rain", 60, (i) => `2013,${1 + Math.floor(i / 31)},${ten(i)}`);
  expect(read(text, { column: "rain" }).codes).not.toContain("wide-table");
});

test("a few days of hours, swapped into one day of each month, get a warning", () => {
  const hours = (day) => table("Date,Flow", 120, (i) => `2021-0${1 + Math.floor(i / 24)}-${day} ${pad(i % 24)}:00`);
  expect(read(hours("03")).warnings).toEqual(["swapped-dates"]);
  expect(read(hours("03"), { gaps: "join" })).toMatchObject({ bounds: [0, 120], warnings: [] });
  expect(read(hours("15")).warnings).toEqual([]);
});
