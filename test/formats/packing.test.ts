import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { orProblem, Problem } from "../../src/core/problem";
import { randomStream } from "../../src/core/simulation/random";
import { asWritten } from "../../src/input/formats/frame";
import { withLibraries } from "../../src/input/formats/libraries";
import { Piped } from "../../src/input/text/pipe";
import { openDataset } from "../../src/series/datasets/dataset";
import { zip } from "../input/packing";
import { daily, levels, read, refusal } from "../input/tables";

const place = (name) => path.join(import.meta.dirname, "../fixtures", name);
const BINARY = ["formats/classic-packed.nc", "formats/model-360-day.nc", "formats/decimal-zstd.parquet"];

test.for([...BINARY, "formats/records.json"])("%s is the same from a path, gzip or a zip", async (name) => {
  const bytes = readFileSync(place(name));
  const archive = zip({
    "provenance.png": Buffer.alloc(50_000, 1),
    "data/series": bytes,
    "readme.txt": "Some words.\n",
  });
  for (const packed of [gzipSync(bytes), archive]) {
    await withLibraries({ kind: "bytes", bytes: packed });
    expect(read(packed).series).toEqual(openDataset({ kind: "file", path: place(name) }, {}).load({}).series);
  }
  expect(read(archive).decided.sheet).toBe("data/series");
});

test("in an archive, a table comes before the JSON that describes it", () => {
  const archive = zip({ "about.json": readFileSync(place("formats/records.json")), "flow.csv": daily(levels(30)) });
  expect(read(archive).values).toEqual(levels(30));
  expect(read(archive, {}, { sheet: "about.json" }).values).toHaveLength(399);
});

test("in an archive, a few numbers in a note do not hide a NetCDF file", () => {
  const files = { "map.png": Buffer.alloc(50_000, 1), "a.nc": readFileSync(place(BINARY[0])) };
  expect(read(zip({ ...files, "site.txt": "Height,38\nArea,120\nYear,2020\n" })).values).toHaveLength(399);
});

test("a member that unpacks past the limit is refused unread", () => {
  const archive = zip({ "a.nc": readFileSync(place(BINARY[0])) }, { size: 2e9 });
  expect(refusal(() => read(archive)).code).toBe("too-large");
});

test.for(BINARY)("%s is refused wherever it is cut short", async (name) => {
  const bytes = readFileSync(place(name));
  await withLibraries({ kind: "bytes", bytes });
  for (const length of [8, 50, 300, bytes.length >> 1, bytes.length - 4])
    expect(refusal(() => read(bytes.subarray(0, length))).message).toMatch(/damaged or cut short.*again/);
  expect(read(bytes).values.length).toBeGreaterThan(300);
});

test("a pipe is given up after an endless line, but not amid a grid of zeros", () => {
  const goesOn = (start) => {
    const piped = new Piped();
    return [Buffer.from(start), Buffer.alloc(2 ** 26)].every((chunk) => piped.add(chunk));
  };
  expect(["1,2", "CDF\x01"].map(goesOn)).toEqual([false, true]);
});

test("a checksum catches a changed value", async () => {
  const bytes = readFileSync(place("writers/none.parquet"));
  await withLibraries({ kind: "bytes", bytes });
  bytes[bytes.indexOf(Buffer.from(Float64Array.of(read(bytes).values[3]).buffer))] ^= 1;
  expect(refusal(() => read(bytes)).message).toMatch(/checksum/);
});

test.for([9, -60])("a last group of rows that has changed its count to %d is refused", async (count) => {
  const bytes = readFileSync(place("writers/none.parquet"));
  await withLibraries({ kind: "bytes", bytes });
  // Thrift writes the field's mark, and then twice the number, or one less than that for a negative one.
  bytes[bytes.lastIndexOf(Buffer.of(0x16, 20)) + 1] = count < 0 ? -2 * count - 1 : 2 * count;
  expect(refusal(() => read(bytes)).message).toMatch(/counts of rows/);
});

test.for([...BINARY, "writers/polars.parquet", "writers/ncep.nc"])(
  "stray bytes in %s never give a fault of ours",
  async (name) => {
    const random = randomStream(1);
    const whole = readFileSync(place(name));
    await withLibraries({ kind: "bytes", bytes: whole });
    const outcomes = Array.from({ length: 30 }, () => {
      const bytes = Buffer.from(whole);
      for (let i = 0; i < 4; i++) bytes[5 + Math.floor(random() * (bytes.length - 5))] = Math.floor(256 * random());
      return orProblem(() => read(bytes));
    });
    expect(outcomes.some((outcome) => outcome instanceof Problem)).toBe(true);
  },
);

test("a 32-bit number is read as the decimal that was stored in it", () => {
  const random = randomStream(2);
  for (let i = 0; i < 5000; i++) {
    const any = (random() - 0.5) * 10 ** Math.floor(18 * random() - 12);
    const short = Number(any.toPrecision(1 + (i % 6)));
    expect(asWritten(Math.fround(short))).toBe(short);
    expect(Math.fround(asWritten(Math.fround(any)))).toBe(Math.fround(any));
  }
});
