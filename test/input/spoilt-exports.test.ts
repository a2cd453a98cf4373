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
