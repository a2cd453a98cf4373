// Part of the library's bundle. Whatever it throws is a fault of the file.
import type { DecodedArray } from "hyparquet";
import { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage } from "hyparquet/src/datapage.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import type { ColumnDecoder, DataPageHeader, DataReader, PageHeader } from "hyparquet/src/types.js";

/** A page of a flat column. It holds values, or their places in the dictionary, for the rows that are not null. */
export interface Page {
  isFilled?: Int32Array;
  values?: DecodedArray;
  places?: Int32Array;
}
type Column = Pick<ColumnDecoder, "type" | "element" | "codec" | "compressors">;

/** INT96 times become milliseconds. */
const parsers = { ...DEFAULT_PARSERS, timestampFromNanoseconds: (count: bigint) => Number(count / 1000n) / 1e3 };

export function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

/** The library would fill in nulls and look up the dictionary too, but by way of an object for each number. */
export function decodePage(stored: Uint8Array, header: PageHeader, count: number, column: Column): Page {
  const { data_page_header: first, data_page_header_v2: second } = header;
  // Version 2 keeps the nulls before what is packed. Version 1 packs them too, after their length.
  const before = second ? second.repetition_levels_byte_length + second.definition_levels_byte_length : 0;
  const length = header.uncompressed_page_size - before;
  const codec = second?.is_compressed === false ? "UNCOMPRESSED" : column.codec;
  let body = length > 0 ? decompressPage(stored.subarray(before), length, codec, column.compressors) : Buffer.alloc(0);
  let nulls = stored.subarray(second?.repetition_levels_byte_length, before);
  if (first && column.element.repetition_type === "OPTIONAL") {
    const end = 4 + readerOf(body).view.getUint32(0, true);
    [nulls, body] = [body.subarray(4, end), body.subarray(end)];
  }
  const levels = nulls.length > 0 ? runsIn(nulls, 1, count) : undefined;
  const isFilled = levels?.includes(0) ? levels : undefined;
  const filled = isFilled?.reduce((sum, one) => sum + one) ?? count;
  const encoding = (first ?? second)?.encoding ?? "PLAIN";
  if (encoding.endsWith("DICTIONARY")) return { isFilled, places: runsIn(body.subarray(1), body[0], filled) };
  const decoder = { ...column, parsers, pathInSchema: [], schemaPath: [] };
  const { dataPage } = readDataPage(body, { encoding, num_values: filled } as DataPageHeader, decoder);
  return { isFilled, values: convert(dataPage, decoder) };
}

/** Runs of one number, or of packed numbers. The library trusts a run's length, and fills gigabytes for a damaged one. */
function runsIn(bytes: Uint8Array, bits: number, count: number): Int32Array {
  const [numbers, reader, mask] = [new Int32Array(count), readerOf(bytes), (2 ** bits - 1) | 0];
  const numberAt = (at: number, shift: number): number =>
    ((bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >> shift) & mask;
  for (let seen = 0; seen < count && bits > 0;) {
    const run = readVarInt(reader);
    const [isPacked, length, at] = [run & 1, run >>> 1, reader.offset];
    const end = isPacked ? Math.min(count, seen + 8 * length) : seen + length;
    if (end > count || at + ((isPacked ? end - seen : 1) * bits) / 8 > bytes.length) throw new Error("overlong run");
    if (isPacked) for (let bit = 0; seen < end; bit += bits) numbers[seen++] = numberAt(at + (bit >> 3), bit & 7);
    else numbers.fill(numberAt(at, 0), seen, (seen = end));
    reader.offset += isPacked ? length * bits : Math.ceil(bits / 8);
  }
  return numbers;
}
