import { crc32 } from "node:zlib";
import type { ColumnMetaData, DecodedArray, RowGroup, SchemaElement } from "hyparquet";
import { damaged } from "../../containers/inflate";
import { LIMITS, pastLimit } from "../../limits";
import type { ReadProgress } from "../../types";
import { type Binary, decoding } from "../binary";
import type { Cell, Values } from "../frame";
import type * as Hyparquet from "../libraries/parquet";

/** What the stored values of a column stand for: numbers, unless they have a `text`. */
export interface Meaning {
  /** As the library is to see it. */
  element: SchemaElement;
  time?: "timestamps" | "dates";
  isUtc?: boolean;
  convert?: (stored: number) => number;
  text?: (stored: unknown) => string;
}

/** A page's header holds its least and greatest value, which writers keep far shorter than this. */
const LONGEST_HEADER = 1 << 15;
/** Writers aim at half of this. */
const USUAL_PAGE = 1 << 21;

/** The first rows of a column, a page at a time. */
export function readColumn(
  file: Binary,
  library: typeof Hyparquet,
  groups: readonly RowGroup[],
  meaning: Meaning,
  rows: number,
  onProgress?: ReadProgress,
): Values {
  const { element, text } = meaning;
  const all = text ? new Array<Cell>(rows) : new Float64Array(rows);
  let row = 0;
  // Fresh memory is slow to touch, so a page is read over the one before. A dictionary must stay.
  const scratch = Buffer.allocUnsafeSlow(USUAL_PAGE);
  const room = (length: number): Buffer | undefined => (length <= USUAL_PAGE ? scratch.subarray(0, length) : undefined);
  decoding(file, (slice) => {
    for (const group of groups) {
      const end = Math.min(rows, row + Number(group.num_rows));
      const chunk = group.columns.find(({ meta_data }) => meta_data?.path_in_schema.join("\0") === element.name);
      const { type, codec, dictionary_page_offset, data_page_offset } = chunk?.meta_data as ColumnMetaData;
      let dictionary: Values = [];
      for (let at = Number(dictionary_page_offset || data_page_offset); row < end;) {
        const most = Math.min(LONGEST_HEADER, file.size - at);
        const start = library.readerOf(slice(at, most, room(most)));
        const header = library.parquetHeader(start);
        const { data_page_header: first, data_page_header_v2: second, dictionary_page_header: entries } = header;
        const count = Number((first ?? second ?? entries)?.num_values);
        if (!(count <= Math.max(LIMITS.labels, Number(group.num_rows)))) throw damaged("a page has no valid length");
        if (header.uncompressed_page_size > LIMITS.unpacked) throw pastLimit("unpacked", "A page of the file");
        const size = header.compressed_page_size;
        const bytes = slice(at + start.offset, size, entries ? undefined : room(size));
        if (header.crc !== undefined && header.crc >>> 0 !== crc32(bytes)) throw damaged("a page fails its checksum");
        at += start.offset + bytes.length;
        const page = library.decodePage(bytes, header, count, {
          type,
          element,
          codec,
          compressors: library.compressors,
        });
        const values: Values = page.values ? valuesOf(page.values, meaning) : dictionary;
        if (entries) dictionary = values;
        else spread(values, page, all, row, (row += count));
      }
      if (row >= rows) break;
      if (row > end) throw damaged("its columns differ in length");
      onProgress?.(row / rows);
    }
  });
  return all;
}

function spread(values: Values, { isFilled, places }: Hyparquet.Page, all: Values, start: number, end: number): void {
  const count = Math.min(end, all.length) - start;
  if (all instanceof Float64Array && !isFilled && !places) all.set((values as Float64Array).subarray(0, count), start);
  else
    for (let i = 0, next = 0; i < count; i++)
      all[start + i] = isFilled && !isFilled[i] ? NaN : values[places ? places[next++] : next++];
}

function valuesOf(stored: DecodedArray, { text, convert }: Meaning): Values {
  if (text) return Array.from<unknown, string>(stored, text);
  const numbers = numbersOf(stored);
  if (convert) for (let i = 0; i < numbers.length; i++) numbers[i] = convert(numbers[i]);
  return numbers;
}

function numbersOf(stored: DecodedArray): Float64Array {
  if (stored instanceof Float64Array) return stored;
  if (stored instanceof BigUint64Array) return Float64Array.from(stored, Number);
  if (!(stored instanceof BigInt64Array)) return new Float64Array(stored);
  // By halves, which spares a BigInt for each value, and in place, since fresh memory is slow to touch.
  const numbers = new Float64Array(stored.buffer, stored.byteOffset, stored.length);
  const halves = new Int32Array(stored.buffer, stored.byteOffset, 2 * stored.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0);
  return numbers;
}
