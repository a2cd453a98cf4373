import fc from "fast-check";
import iconv from "iconv-lite";
import { afterEach, expect, test, vi } from "vitest";
import { median } from "../../src/core/level";
import { Problem } from "../../src/core/problem";
import { numberIn } from "../../src/input/cells/number";
import { daily, DAY, levels, open, read } from "./tables";

const seeded = (numRuns) => ({ seed: 20_150_803, numRuns });
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const DATE_STYLES = {
  iso: (y, m, d) => [`${y}-${m}-${d}`],
  zoned: (y, m, d) => [`${y}-${m}-${d}T00:00:00Z`],
  dots: (y, m, d) => [`${d}.${m}.${y}`],
  dayFirst: (y, m, d) => [`${d}/${m}/${y}`],
  monthFirst: (y, m, d) => [`${+m}/${+d}/${y}`],
  named: (y, m, d) => [`${MONTHS[m - 1]} ${+d}, ${y}`],
  compact: (y, m, d) => [y + m + d],
  epoch: (y, m, d) => [String(Date.UTC(y, m - 1, d) / 1000)],
  serial: (y, m, d) => [String(Date.UTC(y, m - 1, d) / DAY + 25_569)],
  parts: (y, m, d) => [y, m, d],
  none: () => [],
};

const dialects = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|", "   "),
  decimal: fc.constantFrom(".", ","),
  thousands: fc.constantFrom("", "mark", "\u00a0", "'"),
  minus: fc.constantFrom("-#", "−#", "(#)", "#-"),
  currency: fc.constantFrom("", "€", "$"),
  dates: fc.constantFrom(...Object.keys(DATE_STYLES)),
  quoteAll: fc.boolean(),
  newestFirst: fc.boolean(),
  hasRemark: fc.boolean(),
  missing: fc.constantFrom("NA", "-", "null", "-9999999"),
  preamble: fc.constantFrom([], ["# Source: our own, 2021"], ["River report", ""]),
  footer: fc.constantFrom([], ["", ""], ["End of the export"]),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be"),
  addBOM: fc.boolean(),
});

function spelled(cents, { decimal, thousands, minus, currency, missing }) {
  if (cents === null) return missing;
  const [whole, fraction] = (Math.abs(cents) / 100).toFixed(2).split(".");
  const separator = thousands === "mark" ? (decimal === "." ? "," : ".") : thousands;
  const text = currency + whole.replace(/\B(?=(\d{3})+$)/g, separator) + decimal + fraction;
  return cents < 0 ? minus.replace("#", () => text) : text;
}

function written(series, firstDay, dialect) {
  const { delimiter, dates, quoteAll, hasRemark } = dialect;
  const quote = (cell) => (quoteAll || cell.includes(delimiter[0]) ? `"${cell}"` : cell);
  const header = [
    ...({ parts: ["Year", "Month", "Day"], none: [] }[dates] ?? ["Date"]),
    "Débit",
    ...(hasRemark ? ["Remark"] : []),
  ];
  const rows = series.map((cents, i) => [
    ...DATE_STYLES[dates](...new Date((firstDay + i) * DAY).toISOString().slice(0, 10).split("-")),
    spelled(cents, dialect),
    ...(hasRemark ? ["wet; cold, grey"] : []),
  ]);
  if (dialect.newestFirst && dates !== "none") rows.reverse();
  const lines = [
    ...dialect.preamble,
    ...[header, ...rows].map((row) => row.map(quote).join(delimiter)),
    ...dialect.footer,
  ];
  return iconv.encode(lines.join(dialect.lineEnd), dialect.encoding, { addBOM: dialect.addBOM });
}

test("a series written in any dialect is read back", () => {
  // Even cents cannot spell a missing code such as 99.99; whole ones such as 9999.00 are left out.
  const cents = fc
    .integer({ min: -400_000, max: 400_000 })
    .map((half) => 2 * half)
    .filter((value) => value % 10 !== 0);
  const series = fc.array(fc.option(cents, { freq: 12 }), { minLength: 20, maxLength: 60 });
  fc.assert(
    fc.property(series, fc.integer({ min: 4000, max: 22_000 }), dialects, (values, firstDay, dialect) => {
      fc.pre(values.filter((value) => value !== null).length > 10);
      const loaded = read(written(values, firstDay, dialect));
      const days = values.flatMap((value, i) => (value === null ? [] : [i]));
      expect([loaded.column, loaded.values]).toEqual(["Débit", days.map((i) => values[i] / 100)]);
      expect(loaded.time && [...loaded.time.times]).toEqual(
        dialect.dates === "none" ? null : days.map((i) => (firstDay + i) * DAY),
      );
    }),
    seeded(600),
  );
});

test("a grouped number keeps its decimals, however many", () => {
  const marks = fc.constantFrom(",.", ".,", " ,", " .", "'.", "',");
  fc.assert(
    fc.property(
      fc.integer({ min: 1000, max: 2e9 }),
      fc.stringMatching(/^\d{1,4}$/),
      marks,
      (whole, decimals, [group, mark]) => {
        expect(numberIn(String(whole).replace(/\B(?=(\d{3})+$)/g, group) + mark + decimals)).toBe(
          Number(`${whole}.${decimals}`),
        );
      },
    ),
    seeded(300),
  );
});

test("every double that JavaScript prints is read back exactly", () => {
  const doubles = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  fc.assert(
    fc.property(doubles, (values) => {
      expect(read(daily(values), {}, { na: ["none"] }).values).toEqual(values.map((value) => value + 0));
    }),
    seeded(200),
  );
});

test("damaged input ends in a sound series or a Problem", () => {
  const pieces = fc.constantFrom(
    ...'",;\t|\n\r #-.:0e/\0é'.split(""),
    "\n\n",
    "NA",
    "-999",
    "1e308",
    "2021",
    "Date",
    "sep=",
    "12:30",
    "Total",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), pieces), { maxLength: 12 });
  const table = fc.tuple(fc.array(fc.integer({ min: -999, max: 99_999 }), { maxLength: 12 }), dialects);
  const damaged = fc
    .tuple(table, edits)
    .map(([[series, dialect], changes]) =>
      changes.reduce(
        (text, [at, length, piece]) =>
          text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + length),
        written(series, 18_000, { ...dialect, encoding: "utf-8" }).toString(),
      ),
    );
  const contents = fc.oneof(
    { weight: 4, arbitrary: damaged },
    fc.array(pieces, { maxLength: 40 }).map((all) => all.join("")),
    fc.uint8Array({ maxLength: 60 }),
  );
  const options = fc.record(
    {
      delimiter: fc.constantFrom(",", "space", "none"),
      headerRow: fc.nat(3),
      timeColumn: fc.constantFrom("1", "1,2", "none"),
      dateFormat: fc.constantFrom("dmy", "epoch"),
    },
    { requiredKeys: [] },
  );
  const selections = fc.record(
    {
      column: fc.constantFrom("1", "2"),
      transform: fc.constantFrom("returns", "differences"),
      months: fc.constant([4]),
      to: fc.constant("2019"),
    },
    { requiredKeys: [] },
  );
  const rarely = (arbitrary) => fc.oneof({ weight: 2, arbitrary: fc.constant({}) }, arbitrary);
  let results = 0;
  fc.assert(
    fc.property(contents, rarely(options), rarely(selections), (content, reading, selection) => {
      try {
        const dataset = open(content, reading);
        dataset.summarize();
        const { series, lines, notes } = dataset.load(selection);
        expect(series.values.every(Number.isFinite)).toBe(true);
        expect([series.bounds[0], series.bounds.at(-1), lines.length]).toEqual([
          0,
          series.values.length,
          series.values.length,
        ]);
        expect(series.bounds.every((bound, i) => i === 0 || bound > series.bounds[i - 1])).toBe(true);
        expect(notes.map(({ message }) => message).join()).not.toMatch(/undefined|Infinity|NaN/);
        results++;
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
      }
    }),
    seeded(1500),
  );
  expect(results).toBeGreaterThan(300);
});

test("the median equals that of a sort", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 1, maxLength: 50 }), (values) => {
      expect(median(Float64Array.from(values))).toBe(values.toSorted()[(values.length - 1) >> 1]);
    }),
    seeded(300),
  );
});

afterEach(() => vi.unstubAllEnvs());

test.for(["America/New_York", "Pacific/Auckland"])("the machine's zone %s changes nothing", (zone) => {
  vi.stubEnv("TZ", zone);
  const { times, bounds } = read(daily(levels(60)), { months: [3], to: "2021-03-31" });
  expect([times[0], times.at(-1), bounds]).toEqual(["2021-03-01", "2021-03-31", [0, 31]]);
});
