import fc from "fast-check";
import { expect, test } from "vitest";
import { sheetText } from "../../src/input/workbook/sheet";
import { STYLE, styled, workbook } from "./packing";
import { isoDay, level, levels, open, read, refusal } from "./tables";

const MARCH_2021 = 44_256;
const table = (count, row, header = ["Date", "Flow"]) => [header, ...Array.from({ length: count }, (_, i) => row(i))];
const flows = (count, value = level) => table(count, (i) => [styled(MARCH_2021 + i, STYLE.date), value(i)]);

test("lines are the rows of the sheet, below titles and notes", () => {
  const rows = [["Mill &amp; Bridge\nflows"], [], [null, 'The 5" gauge'], ...flows(3), [], ["Source: our own"]];
  expect(read(workbook({ Data: rows }))).toMatchObject({
    column: "Flow",
    values: levels(3),
    lines: [5, 6, 7],
    times: [0, 1, 2].map((i) => isoDay(i)),
    warnings: [],
  });
});

test.for([
  ["", 44_256.5, "2021-03-01T12:00"],
  ['date1904="1"', 42_794.5, "2021-03-01T12:00"],
  ["", 44_256.04166666, "2021-03-01T01:00"],
  ["", 59, "1900-02-28"],
  ["", 61, "1900-03-01"],
])("a date cell is read with %j from %d", ([properties, serial, time]) => {
  const rows = table(1, () => [styled(serial, STYLE.ownDate), 1.5], ["Moment", "Flow"]);
  expect(read(workbook({ Data: rows }, { properties })).times).toEqual([time]);
});

test("a time of day in its own cell joins the date", () => {
  const rows = table(3, (i) => [styled(MARCH_2021, STYLE.date), styled((22 + i) / 24, STYLE.clock), level(i)], [
    "Date",
    "Time",
    "Flow",
  ]);
  expect(read(workbook({ Data: rows })).times).toEqual(["2021-03-01T22:00", "2021-03-01T23:00", "2021-03-02"]);
});

test("numbers are exact, whatever their format, and formulas give their saved values", () => {
  const cells = [
    1.234,
    987,
    styled(2.5, STYLE.withUnit),
    ["", "<f>B2*2</f><v>2.468</v>"],
    ['t="inlineStr"', "<is><r><t>3</t></r><r><t>.5</t></r></is>"],
    1e-7,
    ['t="e"', "<v>#N/A</v>"],
  ];
  expect(read(workbook({ Data: flows(7, (i) => cells[i]) }))).toMatchObject({
    values: [1.234, 987, 2.5, 2.468, 3.5, 1e-7],
    missing: 1,
    warnings: [],
  });
});

test("a value may stand on a line of its own in the XML", () => {
  const bytes = workbook({ Data: flows(3, (i) => ["", `<v>\n\t${level(i)}\n</v>`]) });
  expect(read(bytes)).toMatchObject({ values: levels(3), lines: [2, 3, 4] });
});

test("formulas that were never calculated are named", () => {
  const bytes = workbook({ Data: flows(5, () => ["", "<f>1+1</f><v/>"]) });
  expect(refusal(() => read(bytes, { column: "Flow" })).message).toContain("formula without a saved value");
});

test("lines of a CSV in one column are split", () => {
  expect(read(workbook({ Data: table(3, (i) => [`${isoDay(i)};${level(i)}`], ["Date;Flow"]) })).values).toEqual(
    levels(3),
  );
});

test("the first visible sheet with a table is read, unless another is named", () => {
  const bytes = workbook(
    {
      Old: flows(50),
      Empty: [],
      About: [
        ["Height", 38],
        ["Area", 120],
      ],
      Early: flows(30),
      Late: flows(40),
    },
    { hidden: ["Old"] },
  );
  expect(read(bytes).note("sheet")).toContain('The sheet "Early" was read');
  expect([undefined, "late", "1"].map((sheet) => read(bytes, {}, { sheet }).rows)).toEqual([30, 40, 50]);
  expect(refusal(() => open(bytes, { sheet: "Next" })).message).toContain('"Early", "Late"');
});

test("a sheet that would unpack to an endless cell is refused", () => {
  expect(refusal(() => open(workbook({ Data: [["1".repeat(3_000_000)]] }))).code).toBe("too-large");
});

test.for([
  ["elapsed hours", STYLE.elapsed],
  ["a time of day filled down", STYLE.clock],
])("%s may pass 24", ([, style]) => {
  const rows = table(200, (i) => [styled((i + 20) / 2 / 24, style), level(i)], ["Time", "Flow"]);
  expect(read(workbook({ Data: rows }))).toMatchObject({
    column: "Flow",
    values: levels(200),
    bounds: [0, 200],
    time: null,
  });
});

test.for([
  [-40, 1, "1899-11-20"],
  [2, 1, "1900-01-01"],
  [-2, 0.25, "1899-12-28"],
])("days counted evenly from %d run through February 1900", ([first, step, time]) => {
  const { times, bounds, codes } = read(
    workbook({ Data: table(300, (i) => [styled(first + i * step, STYLE.date), level(i)]) }),
  );
  expect([times[0], bounds, codes.includes("repeated-times")]).toEqual([time, [0, 300], false]);
});

test("a merged label stands for each of its rows, and a merged measurement for one", () => {
  const row = (i) => [
    styled(MARCH_2021 + (i % 30), STYLE.date),
    i % 30 ? null : ["Upper", "Lower"][i / 30],
    i === 33 ? null : level(i),
  ];
  const bytes = workbook(
    { Data: table(60, row, ["Date", "Station", "Flow"]) },
    { merged: ["B2:B31", "B32:B61", "C34:C35"] },
  );
  expect(read(bytes, { where: [{ column: "Station", value: "Lower" }] }).values).toEqual(
    levels(60).slice(30).toSpliced(3, 1),
  );
});

test("a header merged over its line of units is one name", () => {
  const rows = flows(30).toSpliced(1, 0, [null, "m3/s"]);
  expect(read(workbook({ Data: rows }, { merged: ["A1:A2"] })).quantity).toEqual({ name: "Flow", unit: "m3/s" });
});

test("formulas that were all saved as 0 are no measurements", () => {
  const bytes = workbook(
    { Data: flows(30, () => ["", "<f>1+1</f><v>0</v>"]) },
    { more: '<calcPr fullCalcOnLoad="1"/>' },
  );
  expect(refusal(() => read(bytes)).message).toContain("formulas whose values were not saved");
});

test("a text is read once, whichever of its two forms comes first", () => {
  const cells = ["<v>59</v><is><t>59</t></is>", "<is><t>59</t></is><v>59</v>", "<v>59</v>"];
  expect(read(workbook({ Data: flows(3, (i) => ['t="inlineStr"', cells[i]]) })).values).toEqual([59, 59, 59]);
});

const spaced = (count, days, name) =>
  table(count, (i) => [styled(MARCH_2021 + days * i, STYLE.date), level(i)], ["Date", name]);
test.for([
  ["monthly means", spaced(30, 30, "Mean"), "Later"],
  ["weekly means", spaced(30, 7, "Flow"), "Later"],
  ["weekly means, named so", spaced(30, 7, "Mean flow"), "Later"],
  ["figures by station", table(25, (i) => [`Gauge ${"ab"[i % 2]}`, level(i)], ["Station", "Mean"]), "Later"],
  ["another weekly series", spaced(30, 7, "Nitrate"), "First"],
  ["a shorter daily series", spaced(30, 1, "Flow"), "First"],
])("after a sheet of %s, the choice is %#", ([, first, chosen]) => {
  expect(read(workbook({ First: first, Later: flows(200) })).decided.sheet).toBe(chosen);
});

test("a hidden sheet is read only when no other has a series, and is called hidden", () => {
  const bytes = workbook(
    {
      Cover: [
        ["Height", 38],
        ["Area", 120],
      ],
      Data: flows(30),
    },
    { hidden: ["Data"] },
  );
  expect(read(bytes).note("sheet")).toContain('The hidden sheet "Data" was read');
});

test("plain rows give the text that the XML parser gives, wherever the chunks end", () => {
  const shared = { strings: ["a", 'b"c'], formats: ["number", "date"], dates: "1900", isUncalculated: false };
  const textOf = (xml, size) => {
    const chunks = () => xml.match(new RegExp(`.{1,${size}}`, "g")).map((chunk) => Buffer.from(chunk));
    return [...sheetText({ name: "sheet", size: xml.length, chunks }, shared).pieces()].join("");
  };
  const plain = [
    "><v>1.234</v></c>",
    ' s="1"><v>44256.5</v></c>',
    ' s="0" t="n"><v>-1E-3</v></c>',
    ' t="s"><v>1</v></c>',
  ];
  const other = [' s="1"/>', "><v></v></c>", "><f>A1</f><v>2</v></c>", ' t="b"><v>1</v></c>', "><v>&#55;</v></c>"];
  const cell = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...plain) }, fc.constantFrom(...other));
  const hidden = '<row r="90"></row><row r="91"><c r="A91"><v>9</v></c></row>'.repeat(8);
  const after = fc.oneof({ weight: 20, arbitrary: fc.constant("") }, fc.constantFrom(" ", `<!--${hidden}-->`));
  const rows = fc.array(fc.tuple(fc.array(cell, { maxLength: 3 }), after), { minLength: 4, maxLength: 12 });
  const rowXml = ([cells, after], i) =>
    `<row r="${2 * i + 1}" spans="1:4">${cells.map((rest, j) => `<c r="${"ACD"[j]}${2 * i + 1}"${rest}`).join("")}</row>${after}`;
  fc.assert(
    fc.property(rows, fc.integer({ min: 60, max: 900 }), (all, size) => {
      const xml = `<sheetData>${all.map(rowXml).join("")}</sheetData>`;
      // No row is plain with a space in its closing tag.
      expect(textOf(xml, size)).toBe(textOf(xml.replaceAll("</row>", "</row >"), size));
    }),
    { seed: 376, numRuns: 300 },
  );
});
