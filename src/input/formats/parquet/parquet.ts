import { crc32 } from "node:zlib";
import type { ColumnMetaData, DecodedArray, FileMetaData, SchemaElement, SchemaTree } from "hyparquet";
import type { ColumnDecoder, PageHeader } from "hyparquet/src/types.js";
import { DAY, HOUR } from "../../../core/time";
import { listed, quoted } from "../../../core/wording";
import type { Opened } from "../../containers/container";
import { damaged } from "../../containers/inflate";
import { LIMITS, pastLimit } from "../../limits";
import type { ReadProgress } from "../../types";
import { asWritten, type Cell, type Frame, type TypedColumn, type Values } from "../frame";
import { type Binary, decoding } from "../binary";
import type * as Hyparquet from "../libraries/parquet";
import { annotationsOf } from "./annotations";
import { inZone } from "./zone";

type Library = typeof Hyparquet;

/** A page's header holds its least and greatest value, which writers keep far shorter than this. */
const LONGEST_HEADER = 1 << 15;
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** Reads the footer alone. A column is read when it is asked for, a page at a time. */
export function openParquet(file: Binary, library: Library, onProgress?: ReadProgress): Opened {
  const metadata = decoding(file, (slice) => {
    const end = slice(Math.max(0, file.size - 8), 8);
    if (end.toString("latin1", 4) !== "PAR1") throw damaged("its Parquet footer is missing");
    const length = end.readUInt32LE(0) + 8;
    return library.parquetMetadata(slice(file.size - length, length), { geoparquet: false });
  });
  const root = decoding(file, () => library.parquetSchema(metadata));
  const { byName, index } = annotationsOf(metadata.key_value_metadata ?? []);
  const flat = root.children.filter(isFlat);
  const columns = flat.map((leaf): TypedColumn => {
    const { name } = leaf.element;
    const { zone, longName, unit, period } = byName.get(name) ?? {};
    const isUnnamed = /^__(index_level_\d+|null_dask_index)__$/.test(name);
    const { time, ...meaning } = meaningOf(leaf.element, period);
    return {
      // pandas writes a name of several levels as a tuple.
      longName: longName ?? (/^\('.*'\)$/.test(name) ? name.slice(2, -2).replaceAll("', '", " ") : undefined),
      unit,
      name: isUnnamed ? "index" : name,
      role: isUnnamed && meaning.isNumeric ? "index" : undefined,
      time: time && {
        format: zone ? `${time} in ${zone}` : time,
        decode: (written) =>
          zone ? inZone(written, zone) : { written, instants: meaning.isUtc ? written : undefined },
      },
      read: (rows) => readColumn({ file, library, metadata, onProgress }, [root, leaf], meaning, rows),
    };
  });
  const nested = root.children.filter((node) => !isFlat(node)).map(({ element }) => quoted(element.name));
  const message = `Passed over, as they hold lists, structures or shapes: ${listed(nested)}.`;
  const times = columns.filter(({ time }, i) => time && index.includes(flat[i].element.name));
  const frame: Frame = {
    rows: metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0),
    columns,
    time: times.length === 1 && columns.filter(({ time }) => time).length > 1 ? times[0] : undefined,
  };
  return { frame, notes: nested.length > 0 ? [{ code: "nested-columns", message }] : [] };
}

function isFlat({ children, element }: SchemaTree): boolean {
  const isOpaque = /JSON|BSON|INTERVAL|GEO/.test(`${element.converted_type} ${element.logical_type?.type}`);
  return children.length === 0 && element.repetition_type !== "REPEATED" && !isOpaque;
}

interface Meaning {
  /** As the library is to see it. Times stay bare numbers, since it would make an object of each. */
  element: SchemaElement;
  isNumeric: boolean;
  isUtc?: boolean;
  convert?: (stored: number) => number;
  text?: (stored: number) => string;
}

function meaningOf(element: SchemaElement, period?: string): Meaning & { time?: "timestamps" | "dates" } {
  const { type, converted_type: old = "", logical_type: logical } = element;
  const bare = { ...element, converted_type: undefined, logical_type: undefined };
  const kind = logical?.type ?? old.split("_")[0];
  const unit = (logical && "unit" in logical ? logical.unit : old.split("_")[1]) as keyof typeof PER_MILLISECOND;
  // A double holds today's nanoseconds to within a quarter of a microsecond.
  const milliseconds = (count: number): number =>
    unit === "NANOS" ? Math.round(count / 1e3) / 1e3 : count / PER_MILLISECOND[unit];
  const isUtc = logical?.type !== "TIMESTAMP" || logical.isAdjustedToUTC;
  if (kind === "TIMESTAMP") return { element: bare, isNumeric: true, isUtc, time: "timestamps", convert: milliseconds };
  if (kind === "DATE") return { element: bare, isNumeric: true, time: "dates", convert: (days) => days * DAY };
  if (period) {
    const months = { Y: 12, A: 12, Q: 3, M: 1 }[period];
    const start = (count: number): number =>
      months ? Date.UTC(1970, count * months) : count * (period === "D" ? DAY : HOUR);
    return { element: bare, isNumeric: true, time: "dates", convert: start };
  }
  if (type === "INT96") return { element: bare, isNumeric: true, time: "timestamps" };
  if (kind === "TIME")
    return { element: bare, isNumeric: false, text: (count) => new Date(milliseconds(count)).toJSON().slice(11, -1) };
  if (logical?.type === "DECIMAL")
    return { element: { ...bare, converted_type: "DECIMAL", scale: logical.scale }, isNumeric: true };
  const isNumeric = /INT|FLOAT|DOUBLE/.test(type ?? "") || kind === "DECIMAL" || kind === "FLOAT16";
  return { element, isNumeric, convert: type === "FLOAT" ? asWritten : undefined };
}

interface Stored {
  file: Binary;
  library: Library;
  metadata: FileMetaData;
  onProgress?: ReadProgress;
}

function readColumn(opened: Stored, schemaPath: SchemaTree[], meaning: Meaning, rows: number): Values {
  const { file, library, metadata, onProgress } = opened;
  const { element, isNumeric, convert, text } = meaning;
  const values = isNumeric ? new Float64Array(rows) : new Array<Cell>(rows);
  const parsers = {
    ...library.DEFAULT_PARSERS,
    timestampFromNanoseconds: (count: bigint) => Number(count / 1000n) / 1e3,
  };
  let row = 0;
  const add = (page: DecodedArray): void => {
    if (values instanceof Float64Array) values.set(numbersOf(page).subarray(0, rows - row), row);
    else
      for (let i = 0; i < page.length && row + i < rows; i++)
        values[row + i] = cellOf(page[i] as Cell | Uint8Array, text);
    row += page.length;
  };
  decoding(file, (slice) => {
    for (const group of metadata.row_groups) {
      const end = Math.min(rows, row + Number(group.num_rows));
      const isOurs = ({ path_in_schema: path }: ColumnMetaData): boolean =>
        path.length === 1 && path[0] === element.name;
      const chunk = group.columns.find(({ meta_data }) => meta_data && isOurs(meta_data))?.meta_data as ColumnMetaData;
      const { type, codec, path_in_schema: pathInSchema } = chunk;
      const decoder = { pathInSchema, type, codec, element, schemaPath, parsers, compressors: library.compressors };
      let dictionary: DecodedArray | undefined;
      for (let at = Number(chunk.dictionary_page_offset || chunk.data_page_offset); row < end;) {
        const start = readerOf(slice(at, Math.min(LONGEST_HEADER, file.size - at)));
        const header = library.parquetHeader(start);
        const count = (header.data_page_header ?? header.data_page_header_v2 ?? header.dictionary_page_header)
          ?.num_values;
        if (!(Number(count) <= Math.max(LIMITS.labels, Number(group.num_rows))))
          throw damaged("a page has no valid length");
        if (header.uncompressed_page_size > LIMITS.unpacked) throw pastLimit("unpacked", "A page of the file");
        const bytes = slice(at + start.offset, header.compressed_page_size);
        if (header.crc !== undefined && header.crc >>> 0 !== crc32(bytes)) throw damaged("a page fails its checksum");
        at += start.offset + bytes.length;
        const { data = [] } = library.readPage(
          readerOf(bytes),
          header,
          guarded(decoder, header, library),
          dictionary,
          0,
        );
        if (header.type !== "DICTIONARY_PAGE") add(data);
        else dictionary = isNumeric ? numbersOf(library.convert(data, decoder)) : library.convert(data, decoder);
      }
      if (row >= rows) break;
      if (row > end) throw damaged("its columns differ in length");
      if (rows === Number(metadata.num_rows)) onProgress?.(row / rows);
    }
  });
  if (convert && values instanceof Float64Array) for (let i = 0; i < rows; i++) values[i] = convert(values[i]);
  return values;
}

/** The library trusts the length of a run of dictionary indices, and would fill gigabytes for a damaged one. */
function guarded(decoder: ColumnDecoder, header: PageHeader, library: Library): ColumnDecoder {
  const { data_page_header: first, data_page_header_v2: second } = header;
  const { encoding = "", num_values: count = 0 } = first ?? second ?? {};
  if (!encoding.endsWith("DICTIONARY")) return decoder;
  const unpack = (packed: Uint8Array, length: number): Uint8Array => {
    const page = library.decompressPage(packed, length, decoder.codec, decoder.compressors);
    const reader = readerOf(page);
    if (first && decoder.element.repetition_type === "OPTIONAL") reader.offset = 4 + reader.view.getUint32(0, true);
    const bits = page[reader.offset++];
    for (let seen = 0; seen < count && reader.offset < page.length;) {
      const run = library.readVarInt(reader);
      if (!(run & 1) && run >>> 1 > count) throw damaged("a page is longer than it says");
      seen += (run >>> 1) * (run & 1 ? 8 : 1);
      reader.offset += run & 1 ? (run >>> 1) * bits : Math.ceil(bits / 8);
    }
    return page;
  };
  return { ...decoder, codec: "SNAPPY", compressors: { SNAPPY: unpack } };
}

function readerOf(bytes: Uint8Array): { view: DataView; offset: number } {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

function cellOf(stored: Cell | Uint8Array, text: Meaning["text"]): Cell {
  if (stored instanceof Uint8Array) return Buffer.from(stored).toString();
  return text && stored !== null ? text(Number(stored)) : stored;
}

function numbersOf(page: DecodedArray): Float64Array {
  if (page instanceof Float64Array) return page;
  if (page instanceof Float32Array || page instanceof Int32Array) return new Float64Array(page);
  const numbers = new Float64Array(page.length);
  if (page instanceof BigInt64Array) {
    // By halves, which spares a BigInt for each value.
    const halves = new Int32Array(page.buffer, page.byteOffset, 2 * page.length);
    for (let i = 0; i < numbers.length; i++) numbers[i] = halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0);
  } else
    for (let i = 0; i < numbers.length; i++)
      numbers[i] = typeof page[i] === "number" ? (page[i] as number) : Number(page[i] ?? NaN);
  return numbers;
}
