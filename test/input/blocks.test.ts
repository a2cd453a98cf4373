import { describe, expect, test } from "vitest";
import { daily, isoDay, level, levels, linesOf, open, read } from "./tables";

const rows = (count, line, first = 0) => linesOf(count, (i) => line(isoDay(first + i), level(first + i), first + i));
const FLOWS = daily(levels(30));
const right = (text, selection = {}, options = {}) => {
  const { column, values, warnings } = read(text, selection, options);
  return { column, values, warnings };
};
const THIRTY = { column: "Flow", values: levels(30), warnings: [] };

test.for([
  [
    "padded by a spreadsheet",
    `Ort;Breite;Länge;Höhe;Zone\nAu;47,1;9,8;612;1\nMessung;Flow;;;\n${rows(30, (d, v) => `${d};${v};;;`)}`,
  ],
  ["with dates of its own", `Från;Till;Höjd\n1961-01-01;1990-12-31;38.5\n1991-01-01;2021-01-01;40.1\n\n${FLOWS}`],
  ["of twelve rows", `month,year\n${linesOf(12, (i) => `${i + 1},${2005 + i}`)}${FLOWS}`],
])("the data are found below a table of metadata %s", ([, text]) => {
  expect(right(text)).toEqual(THIRTY);
});

test("settings above data without a header are neither data nor names", () => {
  const data = rows(30, (d, v) => `${d};${v}`);
  for (const above of [
    "station;id;39001\nstation;name;Mill\ndata;first;2021-03-01\n",
    "Höhe:\n1.1.1950 00:00;401\nEinheit:;\n",
  ]) {
    expect(read(above + data)).toMatchObject({ column: "Column 2", values: levels(30) });
  }
});

test("a row of repeated names outranks the qualifiers below it", () => {
  const text = `,Au,Au,Au\nDate,Rain,Rain,Rain\n,,quality,sensor\n${rows(30, (d, v) => `${d},${v},8,1`)}`;
  expect(open(text).columns.map(({ name }) => name)).toEqual(["Date", "Rain", "Rain quality", "Rain sensor"]);
});

describe("a second table", () => {
  const storage = (count) => rows(count, (d, v) => `${d},${100 * v}`);

  test.for([
    ["under a title", `\nStorage in 2021\nDate,Storage\n${storage(30)}`],
    ["straight below", `Date,Storage\n${storage(30)}`],
    ["that is wider and longer", `\nMonth,Mean,Most,Days\n${linesOf(50, (i) => `${i + 1},2.5,7.5,31`)}`],
    ["padded, in another language", `,\nSpeicher,\nDatum,Inhalt\n${storage(30)}`],
    ["of another station, under the same header", `\nUpper Bridge\nDate,Flow\n${storage(30)}`],
  ])("%s is left out, and counted", ([, below]) => {
    expect(right(FLOWS + below)).toEqual(THIRTY);
    expect(read(FLOWS + below).note("second-table")).toMatch(/Left out [35]0 rows/);
  });

  test("of years under the header of the months is left out", () => {
    const months = linesOf(
      30,
      (i) => `${2001 + Math.floor(i / 12)}${String((i % 12) + 1).padStart(2, "0")},${level(i)}`,
    );
    expect(right(`,Flow\n${months}\n,Flow\n2001,50.5\n2002,60.5\n`)).toEqual(THIRTY);
  });

  test("far down is found, and read when its header is set", () => {
    const text = `${daily(levels(9000))}\nDate,Storage\n${storage(30)}`;
    expect([read(text).rows, read(text).note("second-table")]).toEqual([
      9000,
      expect.stringContaining("header row to 9003"),
    ]);
    expect(read(text, {}, { headerRow: 9003 })).toMatchObject({ column: "Storage", rows: 30 });
  });

  test("that may be the first under a new name is a warning", () => {
    expect(read(`${FLOWS}Date,Discharge\n${rows(9, (d, v) => `${d},${v}`, 30)}`).warnings).toEqual(["second-table"]);
  });

  test("is not a remark with a comma", () => {
    expect(right(FLOWS.replace(`${isoDay(9)},`, "\nGauge moved, new datum\n$&"))).toEqual(THIRTY);
  });
});

test.for([
  ["swapped", "Date,Stage,Flow", (d, v) => `${d},0.5,${v}`],
  ["with the date last, in capitals", "FLOW,STAGE,DATE", (d, v) => `${v},0.5,${d}`],
  ["with a column more", "Date,Rain,Stage,Flow", (d, v) => `${d},0,0.5,${v}`],
  ["as a comment", "# Date,Stage,Flow", (d, v) => `${d},0.5,${v}`],
  ["below a second preamble", "\nExport 2\nHeight,38\nDate,Flow,Stage", (d, v) => `${d},${v},0.5`],
])("a header that stands again %s continues the table", ([, header, line]) => {
  const text = `Date,Flow,Stage\n${rows(12, (d, v) => `${d},${v},0.5`)}${header}\n${rows(18, line, 12)}`;
  expect(right(text)).toEqual(THIRTY);
});

test("a shifted row is left out below a header that has moved, too", () => {
  const later = rows(18, (d, v, i) => `${d},${i === 20 ? "1,234.5" : 0.5},${v}`, 12);
  const text = `Date,Flow,Stage\n${rows(12, (d, v) => `${d},${v},0.5`)}Date,Stage,Flow\n${later}`;
  expect(right(text)).toEqual({ ...THIRTY, values: levels(30).toSpliced(20, 1), warnings: ["ragged-rows"] });
});

describe("a first row of numbers", () => {
  const body = linesOf(30, (i) => `${level(i + 3)};${level(i)};${level(i + 5)}`);

  test.for(["60388;60412;60457", "2019;2020;2021", "0;1;2"])("%s is a header", (header) => {
    expect(right(`${header}\n${body}`, { column: header.split(";")[1] }).values).toEqual(levels(30));
    expect(read(`${header}\n${body}`, {}, { headerRow: 0 }).rows).toBe(31);
  });

  test.for(["0;0;0", "900;2.5;3.5", "95.5;80.5;70.5"])("%s is data", (row) => {
    expect(read(`${row}\n${body}`).rows).toBe(31);
  });
});

test("data rows that begin with a hash are read or counted", () => {
  expect(right(`No,Date,Flow\n${rows(30, (d, v, i) => `#${i + 1},${d},${v}`)}`)).toEqual(THIRTY);
  expect(read(FLOWS.replace(isoDay(4), "# $&")).note("commented-rows")).toContain("1 row of data");
  expect(read(FLOWS.replace(isoDay(0), "########")).note("untimed-rows")).toContain("line 2");
});

test("first rows whose dates cannot be read are no header", () => {
  const { column, note } = read(FLOWS.replace(isoDay(0), "2021-13-01").replace(isoDay(1), "day 2"));
  expect([column, note("untimed-rows")]).toEqual(["Flow", expect.stringContaining("2 rows")]);
});

test("dates as row names need no name", () => {
  expect(right(`Flow;Stage\n${rows(30, (d, v) => `${d};${String(v).replace(".", ",")};1`)}`)).toEqual(THIRTY);
});

test.for([
  ["Date, Flow", (day, v) => `Mar ${day}, 2021, ${v}`],
  ["Date,Flow", (day, v) => `Monday, March ${day}, 2021,${v}`],
  ["Date Flow", (day, v) => `${day} Mar 2021 ${v}`],
  ["", (day, v) => `Mar ${day}, 2021,${v}`],
])("a date with the delimiter in it is one cell, case %#", ([header, line]) => {
  const { values, times, warnings } = read(`${header}\n${linesOf(30, (i) => line(i + 1, level(i)))}`);
  expect([values, times.at(-1), warnings]).toEqual([levels(30), "2021-03-30", []]);
});

test("a quoted name keeps its spaces", () => {
  expect(open(daily(levels(3)).replace("Flow", ' "Flow, ""raw"""')).columns[1].name).toBe('Flow, "raw"');
});

test("totals between the rows are counted, without a warning", () => {
  const loaded = read(`Date,Flow\n${rows(30, (date, x, i) => `${date},${x}${i % 10 === 4 ? "\nTotal,57.5" : ""}`)}`);
  expect([loaded, loaded.note("total-rows")]).toMatchObject([THIRTY, expect.stringContaining("3 rows of totals")]);
});

test.for(["Date,Stage,Date,Flow", "Date A,Stage,Date B,Flow", "date_stage,Stage,date_flow,Flow"])(
  "a table beside the first is read with its own dates, under %s",
  (header) => {
    const text = `${header}\n${rows(30, (date, x, i) => `${date},${x},${isoDay(29 - i)},${level(29 - i)}`)}`;
    for (const column of ["Stage", "Flow"]) expect(right(text, { column })).toEqual({ ...THIRTY, column });
  },
);

test("dates between hashes are no comments", () => {
  const loaded = read(`Date,Flow\n${rows(30, (date, x) => `#${date}#,${x}`)}`);
  expect([loaded, loaded.times[0]]).toMatchObject([THIRTY, "2021-03-01"]);
});

test.for([
  "[Details]\nYear Type,Water Year\n[End]\n[Rejected]\n1975,1976\n[End]\n[Values]\n",
  "[Details]\nThreshold,55.0\n[End]\n[Gaps]\n2020-01-04,2020-02-01\n2020-05-04,2020-06-01\n[End]\n[Values]\n",
  "Station,Mill Bridge\nRiver,Avon\nEND OF HEADER\n",
  "Station,Mill Bridge\nRiver,Avon\nData:\n",
  "file,timestamp,2020-01-01T10:00:00\nstation,id,39001\nstation,name,Avon\ndataType,units,m3/s\ndataType,period,day\ndata,first,2021-03-01\ndata,last,2021-03-30\n",
  "Station=Mill Bridge,River=Avon\n",
  "Station: Mill Bridge,River: Avon\n",
  "Interval,10 min\n",
  "Station,Mill Bridge\nRiver,Avon\nLatitude,52.1\n",
  "Logger,CR300\nTime step,15 min\n",
])("the settings %j are no header", (settings) => {
  expect(right(settings + rows(30, (date, x) => `${date},${x}`))).toEqual({ ...THIRTY, column: "Column 2" });
});

test("a header that names the time holds across a section's mark", () => {
  expect(right(`[Columns]\nDate,Flow\n[Data]\n${rows(30, (date, x) => `${date},${x}`)}`)).toEqual(THIRTY);
});

test.for([
  "Interval,10 min\nWhen,Flow",
  "Time zone,UTC\nPeriod,Flow",
  "Station,Mill\nWhen,Flow",
  "When,Flow\nArea,52.1",
])("the header is told from the settings in %j", (above) => {
  expect(right(`${above}\n${rows(30, (date, x) => `${date},${x}`)}`)).toEqual(THIRTY);
});

test("a depth or a station's number is a name beside the name of the time", () => {
  const data = rows(30, (date, x) => `${date},${x}`);
  expect(["Day,10 cm", "Station,60388"].map((header) => read(`${header}\n${data}`).column)).toEqual(["10 cm", "60388"]);
});

test("a header that could be the last of the settings is a warning, with its remedy", () => {
  const text = `Station,Mill Bridge\nRiver,Avon\n${rows(30, (date, x) => `${date},${x}`)}`;
  expect(read(text).notes.find(({ warning }) => warning)).toMatchObject({
    code: "doubtful-header",
    remedy: ["--header-row", "0"],
  });
  expect(right(text, {}, { headerRow: 0 })).toEqual({ ...THIRTY, column: "Column 2" });
});
