import { describe, expect, test } from "vitest";
import { isoDay, linesOf, open, read, refusal } from "./tables";

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const two = (number) => String(number).padStart(2, "0");
/** The i-th value of the unfolded series. No two neighbours are alike, and none is a code. */
const value = (i) => ((i * 37) % 83) + 1.5;
const series = (count) => ({ values: upTo(count).map(value), bounds: [0, count], warnings: [] });
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const yearRow = (year) => upTo(12).map((month) => value(12 * year + month));
const byYears = (names, label = (year) => 1990 + year, more = () => []) =>
  `${names.join(";")}\n${linesOf(15, (year) => [label(year), ...yearRow(year), ...more(year)].join(";"))}`;
/** The value of a day from 2003 on, or the filler where there is no such day. */
function onDay(year, month, day, filler = "") {
  const time = Date.UTC(year, month, day);
  return new Date(time).getUTCDate() === day ? value((time - Date.UTC(2003, 0, 1)) / 86_400_000) : filler;
}

describe("years by months", () => {
  test.for([
    "Jän Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
    "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
    "ENE FEB MAR ABR MAY JUN JUL AGO SEP OCT NOV DIC",
    "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
    "siječanj veljača ožujak travanj svibanj lipanj srpanj kolovoz rujan listopad studeni prosinac",
    "一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月",
    "I II III IV V VI VII VIII IX X XI XII",
    "J F M A M J J A S O N D",
    "1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月",
    "1 2 3 4 5 6 7 8 9 10 11 12",
  ])("are unfolded under %s, without the total", (names) => {
    const text = byYears(["Período", ...names.split(" "), "Σ"], undefined, () => [500]).replace(/(\d)\.5/g, "$1,5");
    const loaded = read(`${text}Mittel;${yearRow(0).join(";")};500\n`);
    expect([loaded, loaded.times.at(-1), loaded.lines[12]]).toMatchObject([series(180), "2004-12-01", 3]);
  });

  test.for([
    [(year) => 1990 + year, "1989-10-01"],
    [(year) => `${1990 + year}/${two((91 + year) % 100)}`, "1990-10-01"],
  ])("may run from October, case %#", ([label, first]) => {
    const loaded = read(byYears(["WY", ...MONTHS.slice(9), ...MONTHS.slice(0, 9)], label));
    expect([loaded, loaded.times[0]]).toMatchObject([series(180), first]);
  });

  test("are pointed out under names that are not known", () => {
    const text = byYears(["Year", ...MONTHS.map((_, i) => `x${"abcdefghijkl"[i]}`)]);
    expect([read(text).warnings, read(text, {}, { unfold: "months" })]).toMatchObject([["wide-table"], series(180)]);
  });

  test("may end in a short row between spaces", () => {
    const text = `${byYears(["Year", ...MONTHS])}2005;${yearRow(15).slice(0, 3).join(";")}\n`.replaceAll(";", " ");
    expect(read(text)).toMatchObject(series(183));
  });

  test("keep their columns, and can be left folded", () => {
    const text = byYears(["Year", ...MONTHS]);
    const januaries = { values: upTo(15).map((year) => value(12 * year)), warnings: [] };
    expect([read(text, { column: "Jan" }), read(text, {}, { unfold: "none" })]).toMatchObject([januaries, januaries]);
    const dataset = open(text);
    expect([dataset.column().name, dataset.columnAt("1990;1.5", 6).name]).toEqual(["All months", "All months"]);
    expect(dataset.summarize().columns.at(-1)).toMatchObject({ name: "All months", position: 14, valid: 180 });
    expect(read(text, { column: "all months", months: [2] }).rows).toBe(15);
  });

  test("are doubted under numbered names, until the remedy is followed", () => {
    const text = byYears(["Year", ...upTo(12).map((i) => `X${i + 1}`)]);
    expect(read(text).notes.find(({ warning }) => warning).remedy).toEqual(["--unfold", "months"]);
    expect(read(text, {}, { unfold: "months" })).toMatchObject(series(180));
  });

  test("may be turned on their side", () => {
    const text = `Month;${upTo(15)
      .map((year) => 1990 + year)
      .join(
        ";",
      )}\n${linesOf(12, (month) => [MONTHS[month], ...upTo(15).map((year) => value(12 * year + month))].join(";"))}`;
    expect(read(text)).toMatchObject(series(180));
  });
});

describe("months by days", () => {
  const days = (i, filler?) => upTo(31).map((day) => onDay(2003, i, day + 1, filler));
  const parts = (i) => [2003 + Math.floor(i / 12), (i % 12) + 1];

  test("are unfolded between flags, for one of several elements", () => {
    const header = [
      "ID",
      "YEAR",
      "MONTH",
      "ELEMENT",
      ...upTo(31).flatMap((day) => [`VALUE${day + 1}`, `QFLAG${day + 1}`]),
    ];
    const text = `${header}\n${linesOf(48, (i) => ["X1", ...parts(i >> 1), i % 2 ? "SNOW" : "PRCP", ...days(i >> 1, -9999).flatMap((cell) => [cell, i % 3])].join())}`;
    expect(refusal(() => read(text)).code).toBe("stacked");
    expect(read(text, { where: [{ column: "ELEMENT", value: "PRCP" }] })).toMatchObject({ ...series(731), missing: 0 });
  });

  test("are unfolded newest first, from a date and after a total", () => {
    const header = [
      "EstacaoCodigo",
      "Data",
      "Total",
      ...upTo(31).map((day) => `Chuva${two(day + 1)}`),
      ...upTo(31).map((day) => `Chuva${two(day + 1)}Status`),
    ];
    const row = (i) =>
      [1340039, `01/${two(parts(i)[1])}/${parts(i)[0]}`, 900 + i, ...days(i), ...upTo(31).fill(1)].join(";");
    expect(read(`${header.join(";")}\n${linesOf(24, (i) => row(23 - i))}`)).toMatchObject(series(731));
  });

  test("are unfolded without a header, from rows as long as their months", () => {
    expect(read(linesOf(24, (i) => [...parts(i), ...days(i)].join(" ").trim()))).toMatchObject(series(731));
  });
});

describe("days by months", () => {
  const row = (year, day, filler) =>
    [day + 1, ...upTo(12).map((month) => onDay(year, month, day + 1, filler))].join(";");

  test("are unfolded without a header", () => {
    expect(
      read(linesOf(62, (i) => `${2003 + Math.floor(i / 31)};${row(2003 + Math.floor(i / 31), i % 31, -999)}`)),
    ).toMatchObject(series(731));
  });

  test.for(["Year 2003", "2003"])("take their year from a title such as %s", (title) => {
    const block = (year) =>
      `${title.replace("2003", year)}\nDay;${MONTHS.join(";")}\n${linesOf(31, (day) => row(year, day, "-"))}Mean;${yearRow(0).join(";")}\n\n`;
    const loaded = read(block(2003) + block(2004));
    expect([loaded, loaded.times.at(-1)]).toMatchObject([series(731), "2004-12-31"]);
  });
});

test.for([
  [(hour) => hour],
  [(hour) => `Hour ${hour + 1}`],
  [(hour) => `${two(hour)}:00`],
  [(hour) => `${two((hour + 1) % 24)}:00`],
  [(hour) => `${hour}-${hour + 1}`],
])("days by hours are unfolded, case %#", ([name]) => {
  const row = (day) =>
    [isoDay(day).split("-").reverse().join("."), ...upTo(24).map((hour) => value(24 * day + hour)), 40].join(";");
  expect(read(`Datum;${upTo(24).map(name).join(";")};Mittel\n${linesOf(20, row)}`)).toMatchObject(series(480));
});

test.for([
  ["stations", upTo(24).map((i) => `Station ${i + 1}`), (i) => isoDay(i)],
  ["contracts", MONTHS, (i) => isoDay(i)],
  ["sensors", upTo(31).map((i) => `s${i + 1}`), (i) => isoDay(i)],
])("columns of %s beside daily dates are no grid", ([, names, date]) => {
  const text = `Date,${names}\n${linesOf(40, (i) => [date(i), ...names.map((_, k) => value(i + k))].join())}`;
  expect(read(text)).toMatchObject({ column: names[0], ...series(40) });
});

describe("dates across", () => {
  const dates = upTo(20).map((day) => `${two(day + 1)}/03/2021`);

  test.for([(hour) => `${two(hour)}:00`, (hour) => hour])("are unfolded over hours, case %#", (label) => {
    const row = (hour) => [label(hour), ...upTo(20).map((day) => value(24 * day + hour))].join(";");
    const loaded = read(`Hora;${dates.join(";")}\n${linesOf(24, row)}`);
    expect([loaded, loaded.times[25]]).toMatchObject([series(480), "2021-03-02T01:00"]);
  });

  test("give a series for each row", () => {
    const row = (name, first) => [name, ...upTo(20).map((day) => value(first + day))].join(",");
    const text = `Place,${dates.join(",")}\n${row("Kew", 0)}\n`;
    expect(read(text)).toMatchObject(series(20));
    const two = `${text}${row("Ely", 7)}\n`;
    expect(refusal(() => read(two)).code).toBe("stacked");
    expect(read(two, { where: [{ column: "Place", value: "Kew" }] })).toMatchObject(series(20));
  });
});

test("years by quarters are unfolded, but four gauges by the day are not", () => {
  const row = (label) => (i) => [label(i), ...upTo(4).map((quarter) => value(4 * i + quarter))].join(",");
  const loaded = read(
    `Year,Q1,Q2,Q3,Q4\n${linesOf(
      20,
      row((i) => 1990 + i),
    )}`,
  );
  expect([loaded, loaded.times[5]]).toMatchObject([series(80), "1991-04-01"]);
  expect(read(`Date,Q1,Q2,Q3,Q4\n${linesOf(20, row(isoDay))}`)).toMatchObject({ column: "Q1", warnings: [] });
});

test("a second grid of the same years is another table", () => {
  const grid = byYears(["Year", ...MONTHS]);
  const loaded = read(`${grid}\nStandardized\n${grid.replaceAll(".5", ".25")}`);
  expect([loaded, loaded.codes.includes("second-table")]).toMatchObject([series(180), true]);
});

test("a code may touch the number before it", () => {
  const row = (year) =>
    1990 +
    year +
    yearRow(year)
      .map((x, month) => (12 * year + month < 173 ? String(x) : "-999.9").padStart(6))
      .join("");
  expect(read(`Year ${MONTHS.join("   ")}\n${linesOf(15, row)}`)).toMatchObject(series(173));
});

test("days by months need no header, even where December is near the mean of the other columns", () => {
  const halves = (year, day) => upTo(12).map((month) => onDay(year, month, day, -1998) / 2);
  const row = (year, day) => [year, day, ...halves(year, day)].join(" ");
  const loaded = read(linesOf(62, (i) => row(2003 + Math.floor(i / 31), (i % 31) + 1)));
  expect(loaded).toMatchObject({ ...series(731), values: upTo(731).map((i) => value(i) / 2) });
});
