import { describe, expect, test } from "vitest";
import { daily, isoDay, level, levels, linesOf, open, read, refusal } from "./tables";

const VALUES = [1.5, 20.25, -3.75, 4.5];
const rows = (line) => linesOf(4, (i) => line(isoDay(i), VALUES[i], i));
const ROWS = rows((date, value) => `${date},${value}`);
const ONE = rows((_, value) => value);

describe("the same table is found", () => {
  test.for([
    ["with semicolons", `Date;Flow\n${ROWS.replaceAll(",", ";")}`],
    ["with semicolons and decimal commas", `Date;Flow\n${ROWS.replaceAll(",", ";").replaceAll(".", ",")}`],
    ["with tabs", `Date\tFlow\n${ROWS.replaceAll(",", "\t")}`],
    ["with bars", `Date|Flow\n${ROWS.replaceAll(",", "|")}`],
    ["in a Markdown table", `| Date | Flow |\n|---|---|\n${rows((d, v) => `| ${d} | ${v} |`)}`],
    ["with aligned spaces", `Date        Flow\n${rows((d, v) => d + String(v).padStart(8))}`],
    ["with spaces and decimal commas", `Date Flow\n${ROWS.replaceAll(",", " ").replaceAll(".", ",")}`],
    ["with spaces, and a time of day under one name", `Date Flow\n${rows((d, v) => `${d} 00:00 ${v}`)}`],
    [
      "with spaces inside aligned names",
      `Date        Flow   Wave height\n${rows((d, v) => `${d}  ${String(v).padStart(5)}  1.0`)}`,
    ],
    ["with tabs as padding", `Date\t\tFlow\n${rows((d, v, i) => `${d}${"\t".repeat(1 + (i % 2))}${v}`)}`],
    ["after sep=", `sep=;\nDate;Flow\n${ROWS.replaceAll(",", ";")}`],
    ["with CRLF", `Date,Flow\n${ROWS}`.replaceAll("\n", "\r\n")],
    ["with CR", `Date,Flow\n${ROWS}`.replaceAll("\n", "\r")],
    ["with doubled line ends", `Date,Flow\n${ROWS}`.replaceAll("\n", "\r\r\n")],
    ["with mixed line ends", `Date,Flow\r\n${ROWS.replace("\n", "\r")}`],
    ["without a final line end", `Date,Flow\n${ROWS.trim()}`],
    ["in quotes", `"Date","Flow"\n${rows((d, v) => `"${d}","${v}"`)}`],
    ["in quotes after a space", `"Date", "Note", "Flow"\n${rows((d, v) => `"${d}", "a, b", "${v}"`)}`],
    ["with each whole line in quotes", `"Date,Flow"\n${rows((d, v) => `"${d},${v}"`)}`],
    ["below a title", `River report, 2021\n\nDate,Flow\n${ROWS}`],
    ["below a padded title", `River report,\n,\nDate,Flow\n${ROWS}`],
    ["below prose with a stray quote", `"The 5 inch gauge; see notes\nDate,Flow\n${ROWS}`],
    ["below metadata", `Station,1234\nLatitude,52.1\nStart,2021-03-01\nDate,Flow\n${ROWS}`],
    [
      "below prose, with aligned spaces",
      `Values marked here are only estimates.\nDate        Flow\n${rows((d, v) => d + String(v).padStart(8))}`,
    ],
    ["above settings", `,Flow\nScale,one\nUpdated,2021-04-01\nSource:,office\n${ROWS}`],
    ["below a table of metadata", `lat,lon,height\n52.5,13.4,38\n\nDate,Flow\n${ROWS}`],
    ["below a long preamble", `${linesOf(300, (i) => `key ${i}: ${i}.5`)}Date,Flow\n${ROWS}`],
    ["below a header in a comment", `# Source: x, y\n# Date,Flow\n#\n${ROWS}`],
    ["below units", `Date,Flow\nUTC,m3/s\n${ROWS}`],
    ["below dashes for units", `Date,Flow\n,-\n${ROWS}`],
    ["below group names", `Details,Values,\nDate,Flow,Stage\n${rows((d, v) => `${d},${v},1`)}`],
    [
      "below a logger's four header rows",
      `"TOA5","Site","CR300","77","OS9"\n"TIMESTAMP","RECORD","Flow"\n"TS","RN","m3/s"\n"","","Avg"\n${rows((d, v, i) => `"${d} 00:00:00",${i},${v}`)}`,
    ],
    ["in a code fence", `\`\`\`csv\nDate,Flow\n${ROWS}\`\`\`\n`],
    ["with trailing delimiters", `Date,Flow,\n${rows((d, v) => `${d},${v},`)},,\n,,\n`],
    ["with trailing delimiters on the rows only", `Date,Flow\n${rows((d, v) => `${d},${v},`)}`],
    ["with blank lines and comments between rows", `Date,Flow\n${ROWS.replace("\n", '\n\n  \n# a "b" 5, "c\n')}`],
    ["above a total", `Date,Flow\n${ROWS}Total,22.5\n`],
    ["above a footer", `Date,Flow\n${ROWS}\nSource: the river office, 2021\n`],
    ["with a header repeated between rows", `Date,Flow\n${ROWS.replace("\n", "\nDate,Flow\n")}`],
    ["with R's row names", `"Date" "Flow"\n${rows((d, v, i) => `"${i + 1}" ${d} ${v}`)}`],
    ["with semicolons inside text", `Date,Note,Flow\n${rows((d, v) => `${d},a; b|c,${v}`)}`],
    [
      "with unquoted commas in a last remark",
      `Date,Flow,Note\n${rows((d, v, i) => `${d},${v},${i === 2 ? "wet, cold" : "ok"}`)}`,
    ],
    ["with a line break in a cell", `Date,Note,Flow\n${rows((d, v, i) => `${d},${i === 1 ? '"a\n#b"' : "x"},${v}`)}`],
  ])("%s", ([, text]) => {
    const { column, values, times, rows, bounds, warnings } = read(text);
    expect({ column, values, rows, bounds, warnings }).toEqual({
      column: "Flow",
      values: VALUES,
      rows: 4,
      bounds: [0, 4],
      warnings: [],
    });
    expect(times).toEqual([0, 1, 2, 3].map((day) => isoDay(day)));
  });
});

describe("a table without dates is found", () => {
  test.for([
    ["in one column", `Flow\n${ONE}`],
    ["with decimal commas", `Flow\n${ONE.replaceAll(".", ",")}`],
    ["below a title", `Report\n""\nFlow\n${ONE}`],
    ["below a unit", `Flow\nm3/s\n${ONE}`],
    ["below a header in a comment", `# Flow\n${ONE}`],
    ["above blank lines and a total", `Flow\n${ONE}\n\nTotal 22.5\n`],
    ["with units in its cells", `Flow\n${rows((_, v) => `${v} mm`)}`],
    ["below metadata that looks like data", `Station,1234\nNote,Flow\n${rows((_, v) => `ok,${v}`)}`],
    ["above a labelled total", `Note,Flow\n${rows((_, v) => `ok,${v}`)}Total,22.5\n`],
    ["above a source with its year", `Rain,Flow\n${rows((_, v) => `0.5,${v}`)}Source: the river office, 2021\n`],
    ["with R's row names", `"Flow"\n${rows((_, v, i) => `"${i + 1}",${v}`)}`],
    ["with an unnamed index", `,Flow\n${rows((_, v, i) => `${i},${v}`)}`],
  ])("%s", ([, text]) => {
    const { column, values, rows, warnings } = read(text);
    expect({ column, values, rows, warnings }).toEqual({ column: "Flow", values: VALUES, rows: 4, warnings: [] });
  });

  test.for(["NA", "inf", "about 7.5", "#DIV/0!"])("%s in the first row is no header", (cell) => {
    expect(read(`Flow\n${cell}\n${ONE}`)).toMatchObject({ column: "Flow", values: VALUES, missing: 1 });
  });

  test("a unit after a comma does not make two columns of decimal commas", () => {
    expect(read(`Flow, m3/s\n${ONE.replaceAll(".", ",")}`)).toMatchObject({ column: "Flow, m3/s", values: VALUES });
  });

  test("a last series called Max is no footer", () => {
    const text = `Variable,Flow\n${linesOf(40, (i) => `${i < 20 ? "Rain" : "Max"},${level(i)}`)}`;
    expect(read(text, { where: [{ column: "Variable", value: "Max" }] }).rows).toBe(20);
  });

  test("a blank line in one column is a missing value", () => {
    expect(read("x\n1\n2\n3\n\n4\n5\n\n\n")).toMatchObject({ rows: 6, missing: 1, bounds: [0, 3, 5] });
  });

  test("12,5 without a header is one number, with a warning, unless the first part counts rows", () => {
    expect(read("12,5\n3,25\n7,1\n")).toMatchObject({ values: [12.5, 3.25, 7.1], warnings: ["ambiguous-delimiter"] });
    expect(read("1,5\n2,25\n3,1\n").values).toEqual([5, 25, 1]);
    expect(read("a,b\n12,5\n3,25\n7,1\n", { column: "b" }).values).toEqual([5, 25, 1]);
  });

  test("numbers as names are a header when the first column says so", () => {
    expect(read(`,0\n${rows((_, v, i) => `${i},${v}`)}`)).toMatchObject({ column: "0", values: VALUES });
  });
});

describe("names", () => {
  const names = (text) => open(text).columns.map(({ name }) => name);

  test("are made for a file without a header", () => {
    expect(read(ROWS)).toMatchObject({ column: "Column 2", values: VALUES, lines: [1, 2, 3, 4] });
  });

  test("are trimmed and made unique", () => {
    expect(names(`Date , Flow,Flow,\n${rows((d, v) => `${d},${v},1,2`)}`)).toEqual([
      "Date",
      "Flow",
      "Flow (3)",
      "Column 4",
    ]);
  });

  test("draw on the other header rows", () => {
    expect(
      names(`Price,Close,Close,Open,Open\nTicker,XX,YY,XX,YY\nDate,,,,\n${rows((d, v) => `${d},${v},1,2,3`)}`),
    ).toEqual(["Date", "XX Close", "YY Close", "XX Open", "YY Open"]);
  });

  test("may span lines", () => {
    expect(read(`Date,"Flow\n(m3/s)"\n${ROWS}`)).toMatchObject({ column: "Flow (m3/s)", lines: [3, 4, 5, 6] });
  });
});

describe("cells out of line", () => {
  test("a blank between aligned columns does not shift its neighbours", () => {
    const text = `Date         Rain   Wind\n${linesOf(12, (i) => isoDay(i) + (i % 3 ? "" : "0.5").padStart(7) + String(level(i)).padStart(7))}`;
    expect(read(text, { column: "Wind" }).values).toEqual(levels(12));
    expect(read(text, { column: "Rain" }).values).toEqual([0.5, 0.5, 0.5, 0.5]);
  });

  test("a legend below a table between spaces does not set its columns", () => {
    const text = `Year Flow\n${linesOf(12, (i) => `${1950 + i} ${level(i)}`)}-999 = missing\n`;
    expect(read(text)).toMatchObject({ column: "Flow", values: levels(12) });
  });

  test("a short row between single spaces is left out", () => {
    const text = `Date Rain Wind\n${linesOf(12, (i) => `${isoDay(i)} ${i === 5 ? "" : level(i)} 77`)}`;
    const { values, warnings } = read(text, { column: "Rain" });
    expect([values.includes(77), warnings]).toEqual([false, ["ragged-rows"]]);
  });

  test("an unquoted thousands comma is not read as 1", () => {
    const { values, bounds, warnings, note } = read(daily([5.5, 6.5, "1,234.5", 7.5, 8.5]));
    expect({ values, bounds, warnings }).toEqual({
      values: [5.5, 6.5, 7.5, 8.5],
      bounds: [0, 2, 4],
      warnings: ["ragged-rows"],
    });
    expect(note("ragged-rows")).toContain("line 4");
  });

  test("unquoted decimal commas between commas are pointed out", () => {
    expect(read(daily(["5,5", "6,5", "7,5"])).warnings).toEqual(["short-header"]);
  });

  test.for([
    ["to the end", daily([1, 2, '"3', 4, 5]), 4],
    ["until the next quote", daily(['"1"', '"2', '"3"', '"4"']), 3],
    ["until a second stray quote", `Date,Flow,Note\n${rows((d, v, i) => `${d},${v},${i % 2 ? '"' : "x"}`)}`, 3],
    ["in a large file", daily([1, '"2', ...levels(150_000)]), 3],
  ])("a quote left open %s is refused with its line", ([, text, line]) => {
    expect(refusal(() => read(text))).toMatchObject({
      code: "unclosed-quote",
      message: expect.stringContaining(`line ${line} `),
    });
  });
});

describe("overrides", () => {
  test("replace the delimiter and the header, and are marked", () => {
    const { values, decisions } = read("12,5\n3,25\n7,1\n", { column: "2" }, { delimiter: "comma", headerRow: 0 });
    expect(values).toEqual([5, 25, 1]);
    expect(decisions.filter(({ overridden }) => overridden).map(({ topic }) => topic)).toEqual([
      "delimiter",
      "headerRow",
    ]);
    expect(read("0\n1\n0\n", {}, { headerRow: 1 })).toMatchObject({ column: "0", values: [1, 0] });
  });

  test.for([
    [{ delimiter: "colons" }, "--delimiter"],
    [{ decimal: ";" }, "--decimal"],
    [{ headerRow: 99 }, "--header-row"],
    [{ headerRow: 1.5 }, "--header-row"],
    [{ encoding: "klingon" }, "--encoding"],
    [{ dateFormat: "soon" }, "--date-format"],
    [{ timeColumn: "When" }, "--time-column"],
  ])("%j is a usage problem", ([options, flag]) => {
    expect(refusal(() => open(Buffer.from(daily(VALUES)), options))).toMatchObject({ kind: "usage", flags: [flag] });
  });

  test("a wrong delimiter still leaves the decisions to correct", () => {
    const dataset = open(daily(VALUES), { delimiter: "tab" });
    expect(dataset.decisions.find(({ topic }) => topic === "delimiter").value).toBe("tab");
    expect(refusal(() => dataset.load({})).code).toBe("no-numeric-column");
  });
});

test("the column under the cursor", () => {
  const dataset = open(`Date,Note,Flow\n${rows((d, v) => `${d},"a,b",${v}`)}`);
  expect([0, 10, 11, 15, 17, 20].map((at) => dataset.columnAt('2021-03-01,"a,b",1.5', at).position)).toEqual([
    1, 1, 2, 2, 3, 3,
  ]);
  const aligned = open(`Date        Flow\n${rows((d, v) => d + String(v).padStart(8))}`);
  expect([3, 16].map((at) => aligned.columnAt("2021-03-01     1.5", at).name)).toEqual(["Date", "Flow"]);
});
