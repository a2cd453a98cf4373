import fc from "fast-check";
import Papa from "papaparse";
import { afterEach, expect, test, vi } from "vitest";
import { compiledScanner } from "../../scripts/scanner.mjs";
import { orProblem, Problem } from "../../src/core/problem";
import { parseNumber, Spelling } from "../../src/input/cells/number";
import { Stamp } from "../../src/input/cells/plain-date";
import { openTable } from "../../src/input/containers/open";
import compiled from "../../src/input/csv/assembly/compiled.json";
import { NOT_PLAIN, ParsedCells } from "../../src/input/csv/cells";
import * as scanning from "../../src/input/csv/scanner";
import { stretchOf } from "../../src/input/csv/stretch";
import { DataRows } from "../../src/input/layout/data-rows";
import { Table } from "../../src/input/table";
import { DAY, isoDay, level, levels, linesOf, read } from "./tables";

const seeded = (numRuns) => ({ seed: 20_150_803, numRuns });
const textOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

afterEach(() => vi.restoreAllMocks());

const scanned = (block, delimiter) => stretchOf(block, delimiter, 1);

test("the compiled scanner is that of its source", async () => {
  expect(compiled, "run scripts/scanner.mjs").toEqual(await compiledScanner());
});

test("a plain block is cut into the cells that PapaParse finds", () => {
  // The low bytes of the last three are a comma, a quote and a line end.
  const cell = textOf([...'7a é,;"🌊', "\n", "Ĭ", "Ģ", "Ċ"], 3);
  const cells = fc.array(
    fc.oneof(
      cell,
      cell.map((text) => `"${text}"`),
    ),
    { minLength: 2, maxLength: 2 },
  );
  let plain = 0;
  fc.assert(
    fc.property(fc.array(cells, { minLength: 1, maxLength: 3 }), fc.constantFrom(",", ";", "\t"), (rows, delimiter) => {
      const block = rows.map((row) => `${row.join(delimiter)}\n`).join("");
      const stretch = scanned(block, delimiter);
      if (!stretch) return;
      plain++;
      const { data, errors } = new Papa.Parser({ delimiter, newline: "\n" }).parse(block, 0, true);
      expect([stretch.batch().rows, errors]).toStrictEqual([data, []]);
    }),
    seeded(4000),
  );
  expect(plain).toBeGreaterThan(1000);
});

test("a number is the very double that Number gives", () => {
  const written = fc.oneof(
    fc.stringMatching(/^-?\d{1,12}\.\d{1,12}$/),
    fc.stringMatching(/^-?0\.0{0,8}\d{14,19}$/),
    fc.stringMatching(/^\d{14,21}$/),
    fc.double({ min: -1e6, max: 1e6, noNaN: true }).map(String),
    // Halfway between two doubles, where the rounding must go to the even one.
    fc.bigInt(2n ** 52n, 2n ** 53n).chain((whole) => fc.constantFrom(`${whole}.5`, `${2n * whole + 1n}`)),
  );
  let plain = 0;
  fc.assert(
    fc.property(fc.array(written, { minLength: 50, maxLength: 50 }), (cells) => {
      const stretch = scanned(`${cells.join("\n")}\n`, ",");
      const values = new Float64Array(cells.length);
      const marks = stretch.plainNumbers(0, values);
      const read = cells.map((cell, row) =>
        marks[row] === NOT_PLAIN ? parseNumber(cell, new Spelling()) : values[row],
      );
      expect(read).toEqual(cells.map((cell) => Number(cell) + 0));
      plain += cells.filter((_, row) => marks[row] !== NOT_PLAIN).length;
    }),
    seeded(400),
  );
  expect(plain).toBeGreaterThan(8000);
});

test("a time is the one that Date gives, in quotes or not", () => {
  const times = fc.date({ min: new Date("1000-01-01"), max: new Date("9999-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(times, fc.constantFrom("", '"'), (time, quote) => {
      const stamp = new Stamp();
      expect(scanned(`${quote}${time.toISOString()}${quote},1\n`, ",").date(0, 0, stamp)).toBe(true);
      expect([Math.round(stamp.date + stamp.clock), stamp.offset]).toEqual([time.getTime(), 0]);
    }),
    seeded(500),
  );
});

test("eight bytes are a clock just when they are one as text", () => {
  const clocks = fc.stringMatching(/^[0-2][0-9]:[0-6][0-9]:[0-6][0-9]$/);
  fc.assert(
    fc.property(clocks, fc.nat(15), fc.nat(255), (clock, at, byte) => {
      const bytes = Uint8Array.from(clock, (character, i) => (i === at ? byte : character.charCodeAt(0)));
      const text = String.fromCharCode(...bytes);
      const time = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(text) ? Date.parse(`1970-01-01T${text}Z`) : -1;
      const stretch = scanned(`1970-01-01T00:00:00\n1970-01-01T${text}\n`, ",");
      const [stamp, times] = [new Stamp(), Float64Array.of(0, -1)];
      if (stretch?.date(0, 0, stamp)) stretch.laterThatDay(0, 0, stamp, times, 0);
      expect(times[1]).toBe(time);
    }),
    seeded(8000),
  );
});

test("a cell is read from its bytes as from its text, whatever follows it", () => {
  const cell = fc.oneof(
    textOf([..."0019-+.,e :/", "123", "45678901", "ı"], 6),
    textOf([..."-./ T:Z+1", "2020", "02", "2020-02-03", "3.2.20", "T10:30", ":15", "+01:00"], 6),
  );
  const reading = (cells) => {
    const [spelling, stamp] = [new Spelling(), new Stamp()];
    const values = new Float64Array(1);
    const [mark = NOT_PLAIN] = cells.plainNumbers?.(0, values) ?? [];
    if (mark !== NOT_PLAIN) spelling.mark = mark;
    const value = mark === NOT_PLAIN ? parseNumber(cells.text(0, 0), spelling) : values[0];
    return [value, Number.isNaN(value) || spelling, cells.date(0, 0, stamp) && stamp];
  };
  fc.assert(
    fc.property(cell, cell, fc.constantFrom(...";:-.+/"), (text, next, delimiter) => {
      const stretch = scanned(`${text}${delimiter}${next}\n`, delimiter);
      expect(reading(stretch)).toEqual(reading(new ParsedCells(stretch.batch())));
    }),
    seeded(8000),
  );
});

/** Turns days into steps of about three hours. */
const withinDays = (iso) => new Date(Date.parse(iso) / 7 + 15_000 * DAY).toISOString();
const TIMES = {
  iso: (iso) => [iso.slice(0, 10)],
  zoned: (iso) => [`${iso.slice(0, 19)}+01:00`],
  hourly: (iso) => [withinDays(iso).replace("T", " ").slice(0, 19)],
  hourlyZoned: (iso) => [withinDays(iso).slice(0, 19) + (iso[9] === "7" ? "-03:30" : "+01:00")],
  hourlyFractions: (iso) => [withinDays(iso)],
  open: (iso) => [`${iso.slice(8, 10)}/${iso.slice(5, 7)}/${iso.slice(0, 4)} 6:30`],
  named: (iso) => [new Date(iso).toUTCString().slice(5, 16)],
  epoch: (iso) => [String(Date.parse(iso) / 1000)],
  parts: (iso) => iso.slice(0, 10).split("-"),
  none: () => [],
};
const ODD_CELLS = [
  "",
  "NA",
  "-999",
  "<0.5",
  "12 A",
  " 7 ",
  "1e3",
  "Ice",
  "2021-02-30",
  "2018-02-13 25:00:00",
  '"a\nb"',
  '"a ""b"""',
  '"',
  "1;2,3",
];

const files = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "  "),
  time: fc.constantFrom(...Object.keys(TIMES)),
  quote: fc.constantFrom("", '"'),
  hasSite: fc.boolean(),
  hasDecimalComma: fc.boolean(),
  endsInDelimiter: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  values: fc.array(fc.integer({ min: -2000, max: 99_999 }), { minLength: 40, maxLength: 80 }),
  oddCells: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...ODD_CELLS)), { maxLength: 3 }),
  oddLines: fc.array(fc.tuple(fc.nat(), fc.constantFrom("header", "swapped", "other", "total", "blank", "comment")), {
    maxLength: 3,
  }),
  pieceSize: fc.integer({ min: 10, max: 400 }),
});

function written({
  delimiter,
  time,
  quote,
  hasSite,
  hasDecimalComma,
  endsInDelimiter,
  lineEnd,
  values,
  oddCells,
  oddLines,
}) {
  const header = [
    ...({ parts: ["Year", "Month", "Day"], none: [] }[time] ?? ["Date"]),
    "Flow",
    ...(hasSite ? ["Site"] : []),
  ];
  const rows = values.map((value, i) => [
    ...TIMES[time](new Date((18_000 + i) * DAY).toISOString()).map((cell) => quote + cell + quote),
    String(value / 1000).replace(".", hasDecimalComma && delimiter !== "," ? "," : "."),
    ...(hasSite ? [`${quote}${["Évora", "Łódź", ""][i % 3]}${quote}`] : []),
  ]);
  for (const [row, column, cell] of oddCells) rows[row % rows.length][column % header.length] = cell;
  const lines = {
    header,
    swapped: header.toReversed(),
    other: header.map((name) => `Mean ${name}`),
    total: header.map((_, column) => (column === 0 ? "Total" : "812.4")),
    blank: [],
    comment: header.map((_, column) => (column === 0 ? '# a "remark' : "1")),
  };
  for (const [row, kind] of oddLines) rows.splice(rows.length - (row % rows.length), 0, lines[kind]);
  return [header, ...rows].map((row) => row.join(delimiter) + (endsInDelimiter ? delimiter : "") + lineEnd).join("");
}

/** All that a pass learns. Small pieces put the ends of blocks everywhere. */
function passOver(content, pieceSize) {
  return orProblem(() => {
    const opened = openTable({ kind: "text", text: content }, {});
    const text = { ...opened.text, pieces: () => content.match(new RegExp(`[^]{1,${pieceSize}}`, "g")) };
    const table = new Table({ ...opened, text }, {});
    const all = table.columns.map((_, column) => column);
    const rows = table.read({ numbers: all });
    return { rows, columns: table.columns, read: all.map((column) => [table.numbers(column), table.labels(column)]) };
  });
}

test("a file gives the values, times, lines and notes that it gives through PapaParse alone", () => {
  const [scan, takesWhole] = [vi.spyOn(scanning, "scanner"), vi.spyOn(DataRows.prototype, "takesWhole")];
  let scannedFiles = 0;
  fc.assert(
    fc.property(files, (file) => {
      scan.mockReturnValue(null);
      const reference = passOver(written(file), file.pieceSize);
      scan.mockReset();
      takesWhole.mockClear();
      expect(passOver(written(file), file.pieceSize)).toEqual(reference);
      if (!(reference instanceof Problem) && takesWhole.mock.results.some(({ value }) => value)) scannedFiles++;
    }),
    seeded(200),
  );
  expect(scannedFiles).toBeGreaterThan(140);
});

test.for(["# 2 was replaced", "% of it", "// or so", '# the ""old"" one'])("%s inside quotes is no comment", (line) => {
  const remark = (i) => (i === 30 ? `Checked:\n${line}\n${line}` : "ok");
  const row = (i) => `${i === 40 ? '# a "remark\n' : ""}"${isoDay(i)}","${remark(i)}",${level(i)},"A"`;
  for (const pieceSize of [7, 10_000]) {
    const { rows, read: columns } = passOver(`Date,Remark,Flow,Flag\n${linesOf(60, row)}`, pieceSize);
    expect([[...columns[2][0].values], rows.lines.at(-1)]).toEqual([levels(60), 64]);
  }
});

test("a cell may end in a line break when the first cell of its row is blank", () => {
  const row = (i) => `,${isoDay(i)},${i === 30 ? '"checked\n"' : "ok"},${level(i)}`;
  expect(read(`,Date,Remark,Flow\n${linesOf(60, row)}`).values).toEqual(levels(60));
});

test("the later rows of a day have the times that each has alone", () => {
  const part = (usual, ...others) =>
    fc.oneof({ weight: 12, arbitrary: fc.constant(usual) }, fc.constantFrom(...others));
  const cell = fc.tuple(
    part("2012-06-29", "2013-06-29", "2012-07-29", "2012-06-28", "29.06.2012"),
    part("T", " ", "x"),
    fc.oneof({ weight: 12, arbitrary: fc.stringMatching(/^1\d:[0-5]\d:[0-5]\d$/) }, textOf([..."0369:"], 8)),
    part("+01:00", "", "Z", "+01:30", ".5", ".25000", " PM   "),
  );
  let later = 0;
  fc.assert(
    fc.property(fc.array(cell, { minLength: 2, maxLength: 4 }), (cells) => {
      const stretch = scanned(cells.map((parts) => `${parts.join("")}\n`).join(""), ",");
      const [stamp, times] = [new Stamp(), new Float64Array(cells.length)];
      stretch.date(0, 0, stamp);
      for (let row = stretch.laterThatDay(0, 0, stamp, times, 0); row > 0; row--, later++) {
        const own = new Stamp();
        expect([stretch.date(row, 0, own), own.date + own.clock, own.offset]).toEqual([true, times[row], stamp.offset]);
      }
    }),
    seeded(2000),
  );
  expect(later).toBeGreaterThan(1000);
});
