import fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { openTable } from "../../src/input/containers/open";
import { withLibraries } from "../../src/input/formats/libraries";

/** Stretches of one value or of nulls, among values that vary. */
const columnOf = (value) =>
  fc
    .array(fc.tuple(fc.option(value), fc.constantFrom(1, 1, 1, 9, 70)), { minLength: 1, maxLength: 400, size: "max" })
    .map((runs) => runs.flatMap(([one, length]) => Array(length).fill(one)));

test.for([
  ["DOUBLE", fc.double({ noNaN: true, min: 0.001 }), Number],
  ["INT32", fc.integer({ min: -2, max: 2 }), Number],
  ["INT64", fc.bigInt({ min: -(2n ** 53n), max: 2n ** 53n }), Number],
  ["STRING", fc.string({ maxLength: 2 }), String],
])("a Parquet column of %s comes back as it was written", async ([type, value, cell]) => {
  const encodings = fc.constantFrom("PLAIN", "RLE_DICTIONARY");
  const property = fc.asyncProperty(columnOf(value), encodings, async (data, encoding) => {
    const columnData = [{ name: "x", data, type, encoding }];
    const bytes = new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 1500, pageSize: 2000 }));
    const { frame } = openTable(await withLibraries({ kind: "bytes", bytes }), {});
    const written = data.map((one) => (one === null ? NaN : cell(one)));
    for (const rows of [data.length, data.length >> 1])
      expect([...frame.columns[0].read(rows)]).toEqual(written.slice(0, rows));
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});
