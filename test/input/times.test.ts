import { describe, expect, test } from "vitest";
import { isoDay, level, levels, linesOf, read, refusal } from "./tables";

const dated = (cells, header = "Date", options = {}) =>
  read(`${header};Flow\n${linesOf(cells.length, (i) => `${cells[i]};${level(i)}`)}`, {}, options);

describe("a time is read", () => {
  test.for([
    ["2021-03-25T14:30:15.250Z", "2021-03-25T14:30:15.250"],
    ["2021-03-25 14:30:00+05:30", "2021-03-25T09:00"],
    ["2021-03-25T14:30-0500", "2021-03-25T19:30"],
    ["2021-03-25 14:30:00+01", "2021-03-25T13:30"],
    ["2021-03-25 14:30:00 UTC", "2021-03-25T14:30"],
    ["2021-03-25T14:30:00.1234567890Z", "2021-03-25T14:30:00.123"],
    ["2021-03-25 00:00:00+01:00", "2021-03-25"],
    ["2021-03-25 24:00", "2021-03-26"],
    ["2021-03-25T14", "2021-03-25T14:00"],
    ["2021/3/25 4:30", "2021-03-25T04:30"],
    ["20210325T143000Z", "2021-03-25T14:30"],
    ["20210325 143000", "2021-03-25T14:30"],
    ["20210325:1430", "2021-03-25T14:30"],
    ["2021-03-25 1430", "2021-03-25T14:30"],
    ["25.03.2021", "2021-03-25"],
    ["25.03.2021 14:00 - 25.03.2021 15:00", "2021-03-25T14:00"],
    ["1949.083", "1949-02-01"],
    ["25. 3. 2021", "2021-03-25"],
    ["25/03/2021 14.30", "2021-03-25T14:30"],
    ["25 03 2021 14:30", "2021-03-25T14:30"],
    ["3/25/2021 2:30:00 PM", "2021-03-25T14:30"],
    ["3/25/2021 12 AM", "2021-03-25"],
    ["3/25/98", "1998-03-25"],
    ["25 Mar 2021", "2021-03-25"],
    ["25-MAR-21", "2021-03-25"],
    ["25MAR2021:14:30:00", "2021-03-25T14:30"],
    ["March 25th, 2021", "2021-03-25"],
    ["Thu, 25 Mar 2021 14:30:00 GMT", "2021-03-25T14:30"],
    ["Thu Mar 25 14:30:00 2021", "2021-03-25T14:30"],
    ["2021-Mar-25", "2021-03-25"],
    ["25. März 2021", "2021-03-25"],
    ["25 juil. 2021", "2021-07-25"],
    ["25 de enero de 2021", "2021-01-25"],
    ["2021年3月25日", "2021-03-25"],
    ["2021-03", "2021-03-01"],
    ["2021M03", "2021-03-01"],
    ["Mar 2021", "2021-03-01"],
    ["2021 Mar", "2021-03-01"],
    ["2021 Q2", "2021-04-01"],
    ["2021-W02", "2021-01-11"],
    ["20210325", "2021-03-25"],
    ["2021032514", "2021-03-25T14:00"],
    ["202103251430", "2021-03-25T14:30"],
    ["202103", "2021-03-01"],
    ["2021084", "2021-03-25"],
    ["1616682600", "2021-03-25T14:30"],
    ["1616682600000", "2021-03-25T14:30"],
    ["44280.5", "2021-03-25T12:00"],
    ["1871", "1871-01-01"],
  ])("from %s", ([cell, time]) => {
    expect(dated([cell]).times).toEqual([time]);
  });

  test.for([
    ["Date;Time", ["25.03.2021;14:30", "25.03.2021;14:40"]],
    ["Date;Time", ["2021-03-25;1899-12-31T14:30:00Z", "2021-03-25;1899-12-31T14:40:00Z"]],
    ["Time;Date", ["14:30;25.03.2021", "14:40;25.03.2021"]],
    ["<DATE>;<TIME>", ["20210325;143000", "20210325;144000"]],
    ["Date;Hour;Minute", ["2021-03-25;14;30", "2021-03-25;14;40"]],
    ["YY;MM;DD;hh;mm", ["21;03;25;14;30", "21;03;25;14;40"]],
    ["Day;Month;Year;Time", ["25;Mar;2021;14:30", "25;Mar;2021;14:40"]],
    ["Year;DOY;Hour", ["2021;84;1430", "2021;84;1440"]],
  ])("from the columns %s", ([header, cells]) => {
    expect(dated(cells, header)).toMatchObject({ column: "Flow", times: ["2021-03-25T14:30", "2021-03-25T14:40"] });
  });

  test("from year, month and day without a header", () => {
    const { times, values } = read(linesOf(40, (i) => `${isoDay(i).replaceAll("-", " ")} ${level(i)}`));
    expect([times.at(-1), values]).toEqual([isoDay(39), levels(40)]);
  });

  test("from a time of day alone, across midnight", () => {
    expect(dated(["23:40", "23:50", "00:00", "00:10", "00:40"], "Time")).toMatchObject({
      values: levels(5),
      bounds: [0, 4, 5],
      time: null,
    });
  });

  test("from a counter, which orders rows and shows gaps but is no date", () => {
    expect(dated([9, 8, 7, 3, 2, 1], "t")).toMatchObject({
      values: levels(6).reverse(),
      bounds: [0, 3, 6],
      time: null,
    });
  });

  test("from digits with the year last, when only one order exists", () => {
    expect(dated(["30032021", "31032021", "1042021"]).times).toEqual(["2021-03-30", "2021-03-31", "2021-04-01"]);
  });

  test("not from a counter that turns back, unless it is chosen", () => {
    const days = Array.from({ length: 60 }, (_, i) => (i % 30) + 1);
    expect(dated(days, "Day")).toMatchObject({ values: levels(60), warnings: ["counter-restarts"] });
    expect(dated(days, "Day", { timeColumn: "Day" }).lines.slice(0, 2)).toEqual([2, 32]);
  });

  test("once, when the hour also has a column", () => {
    const cells = [1, 1, 2, 2].map((hour, i) => `2021-03-01 0${hour}:00:00;${hour};${"AB"[i % 2]}`);
    const text = `Stamp;Hour;Site;Flow\n${linesOf(4, (i) => `${cells[i]};${level(i)}`)}`;
    expect(read(text, { where: [{ column: "Site", value: "A" }] }).times).toEqual([
      "2021-03-01T01:00",
      "2021-03-01T02:00",
    ]);
  });

  test("from the column that tells the rows apart", () => {
    expect(dated(["2022-01-01;2021-03-01", "2022-01-01;2021-03-02"], "Exported;Observed").decided.timeColumn).toBe(
      "Observed",
    );
  });
});

describe("day or month first", () => {
  test("is settled by a late row", () => {
    const minutes = (i) =>
      new Date(Date.UTC(2021, 2, 1, 0, i)).toISOString().replace(/(....)-(..)-(..)T(.....).*/, "$3/$2/$1 $4");
    const { times, codes } = dated(Array.from({ length: 18_000 }, (_, i) => minutes(i)));
    expect([times[0], codes]).toEqual(["2021-03-01", ["default-column"]]);
  });

  test("is settled by even steps", () => {
    const { times, bounds, warnings } = dated(
      Array.from({ length: 48 }, (_, i) => `01/${(i % 12) + 1}/${2001 + Math.floor(i / 12)}`),
    );
    expect([times[1], bounds, warnings]).toEqual(["2001-02-01", [0, 48], []]);
  });

  test("is a warning when it stays open, and can be set", () => {
    const cells = ["01/02/2021", "02/02/2021", "03/02/2021"];
    expect(dated(cells).warnings).toEqual(["ambiguous-dates"]);
    for (const dateFormat of ["day-first", "DD/MM/YYYY", "%d/%m/%Y %H:%M"]) {
      expect(dated(cells, "Date", { dateFormat })).toMatchObject({
        times: ["2021-02-01", "2021-02-02", "2021-02-03"],
        warnings: [],
      });
    }
  });

  test("is refused when the column uses both, in no order", () => {
    expect(refusal(() => dated(["13/01/1950", "01/15/1951", "03/04/1952", "14/02/1953", "02/17/1954"])).code).toBe(
      "mixed-dates",
    );
    expect(refusal(() => dated(["13/01/2021", "24/03/2021", "01/15/2021", "02/16/2021"])).code).toBe("mixed-dates");
  });

  test("a set order that makes dates impossible is not silent", () => {
    const cells = Array.from({ length: 20 }, (_, i) => `${i + 1}/01/2021`);
    expect(refusal(() => dated(cells, "Date", { dateFormat: "month-first" })).code).toBe("unreadable-time");
  });

  test("two-digit years stay in order across a century", () => {
    const { times, codes } = dated(Array.from({ length: 90 }, (_, i) => `15-Jan-${String(1930 + i).slice(2)}`));
    expect([times[0], times.at(-1), codes.includes("sorted")]).toEqual(["1930-01-15", "2019-01-15", false]);
  });
});

describe("overrides", () => {
  test("name the time columns, or none", () => {
    expect(dated(["2021;3;2", "2021;3;1"], "a;b;c", { timeColumn: "a,b,c" }).times).toEqual([
      "2021-03-01",
      "2021-03-02",
    ]);
    expect(dated(["2021-03-02", "2021-03-01"], "Date", { timeColumn: "none" })).toMatchObject({
      values: levels(2),
      time: null,
    });
    expect(refusal(() => dated(["soon", "later"], "When", { timeColumn: "When" })).code).toBe("unreadable-time");
  });

  test("give the layout of bare digits", () => {
    expect(dated(["1032021", "25032021"], "Date", { dateFormat: "DDMMYYYY" }).times).toEqual([
      "2021-03-01",
      "2021-03-25",
    ]);
    expect(dated(["86400", "172800"], "Date", { dateFormat: "epoch" }).times).toEqual(["1970-01-02", "1970-01-03"]);
  });
});

describe("times that cannot be read", () => {
  test("leave out their rows, with a warning", () => {
    const { rows, warnings, note } = dated(["2021-02-26", "2021-02-27", "2021-02-28", "2021-02-30", "2021-03-01"]);
    expect([rows, warnings]).toEqual([4, ["untimed-rows"]]);
    expect(note("untimed-rows")).toContain('line 5 ("2021-02-30")');
  });

  test("in a whole column are a warning", () => {
    expect(dated(["day 3 of 4", "day 2 of 4", "day 1 of 4"]).warnings).toEqual(["unreadable-time"]);
  });

  test("at the end of a large file are no footer", () => {
    const cells = Array.from({ length: 9000 }, (_, i) => (i < 6000 ? isoDay(i) : `day ${i}`));
    expect(refusal(() => dated(cells)).code).toBe("unreadable-time");
  });
});

test.for([
  ["hours", (i) => `${i}:00:00`],
  ["days and hours", (i) => `${Math.floor(i / 24)} days ${i % 24}:00:00`],
])("elapsed %s run on past a day", ([, written]) => {
  const text = `Elapsed,Flow\n${linesOf(150, (i) => `${written(i < 100 ? i : i + 24)},${level(i)}`)}`;
  expect(read(text)).toMatchObject({ column: "Flow", values: levels(150), bounds: [0, 100, 150] });
});

test.for([
  ["Date", "."],
  ["Year", "."],
  ["Datum", ","],
])("months after the year's decimal mark are read under %s", ([name, mark]) => {
  const month = (i) => String(Number(`${1871 + Math.floor(i / 12)}.${String((i % 12) + 1).padStart(2, "0")}`));
  const { times, bounds } = read(`${name};Price\n${linesOf(30, (i) => `${month(i).replace(".", mark)};${i % 7}`)}`);
  expect([times[9], times[12], bounds]).toEqual(["1871-10-01", "1872-01-01", [0, 30]]);
});

test.for([
  ["Period", 24, (i) => i + 1],
  ["Period", 48, (i) => i + 1],
  ["Period", 96, (i) => i + 1],
  ["Period", 96, (i) => i],
  ["Hour,Interval", 96, (i) => `${(i >> 2) + 1},${(i % 4) + 1}`],
])("the day with a 25th hour keeps its order under %s, with %d a day", ([names, perDay, written]) => {
  const rows = [perDay, perDay, (perDay * 25) / 24, perDay].flatMap((count, day) =>
    Array.from({ length: count }, (_, i) => `${isoDay(day, "2021-10-29")},${written(i)}`),
  );
  const text = `Date,${names},Demand\n${linesOf(rows.length, (i) => `${rows[i]},${level(i)}`)}`;
  expect(read(text)).toMatchObject({ values: levels(rows.length), bounds: [0, rows.length], warnings: [] });
});

test.for([
  "leden únor březen duben květen červen červenec srpen září říjen listopad prosinec",
  "janv fevr mars avr mai juin juil aout sept oct nov dec",
  "OCAK ŞUBAT MART NİSAN MAYIS HAZİRAN TEMMUZ AĞUSTOS EYLÜL EKİM KASIM ARALIK",
])("each month is read among %s", (names) => {
  const firsts = Array.from({ length: 12 }, (_, month) => `2021-${String(month + 1).padStart(2, "0")}-01`);
  expect(dated(names.split(" ").map((name) => `1 ${name} 2021`))).toMatchObject({ times: firsts, values: levels(12) });
});

test.for([
  ["YYMMDD", "$1$2$3"],
  ["DDMMYY", "$3$2$1"],
  ["MMDDYY", "$2$3$1"],
])("six digits are read as %s where that spaces them evenly", ([dateFormat, order]) => {
  const days = Array.from({ length: 300 }, (_, i) => isoDay(i, "2012-01-01"));
  const cells = days.map((day) => day.replace(/20(..)-(..)-(..)/, order));
  expect(dated(cells)).toMatchObject({ times: days, decided: { dateFormat } });
});

test.for([
  ["YY;MM;DD", "$1;$2;$3"],
  ["Date", "$1$2$3"],
])("under %s, two-digit years stay in order across 1940", ([header, spelling]) => {
  const days = Array.from({ length: 900 }, (_, i) => isoDay(i, "1939-06-01"));
  const cells = days.map((day) => day.replace(/19(..)-(..)-(..)/, spelling));
  expect(dated(cells, header)).toMatchObject({ times: days, values: levels(900) });
});

describe("rows that run on under one date or year", () => {
  const hourly = (first) => (i) => `${isoDay(Math.floor(i / 24))} ${(i + first) % 24}:00`;
  const monthly = (first) => (i) => `${2000 + Math.floor(i / 12)};${((i + first - 1) % 12) + 1}`;
  const cellsOf = (cell, length = 96) => Array.from({ length }, (_, i) => cell(i));

  test.for([
    ["Date", hourly(1), "2021-03-01T01:00", "2021-03-05"],
    ["Date", hourly(9), "2021-03-01T09:00", "2021-03-05T08:00"],
    ["Year;Month", monthly(10), "1999-10-01", "2007-09-01"],
    ["Year;Month", monthly(4), "2000-04-01", "2008-03-01"],
  ])("keep their order, case %#", ([header, cell, first, last]) => {
    const { times, values, bounds, codes } = dated(cellsOf(cell), header);
    expect([times[0], times[95], values, bounds]).toEqual([first, last, levels(96), [0, 96]]);
    expect(codes).toContain("overrun-dates");
  });

  test("are sorted when the calendar is set, or when they do so once", () => {
    expect(dated(cellsOf(hourly(1)), "Date", { calendar: "standard" }).codes).toContain("sorted");
    expect(dated(cellsOf(monthly(7), 12), "Year;Month").times[0]).toBe("2000-01-01");
  });
});
