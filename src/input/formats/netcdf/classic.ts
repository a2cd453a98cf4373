import { damaged } from "../../containers/inflate";
import { type Binary, decoding, type Slice } from "../binary";
import { joinedCharacters, type NumberArray, product, textIn, type Variable } from "./variable";

/** By their numbers in a header, from 1. The last five exist in CDF-5 alone. */
const TYPES = [
  ...[Int8Array, Uint8Array, Int16Array, Int32Array, Float32Array, Float64Array],
  ...[Uint8Array, Uint16Array, Uint32Array, BigInt64Array, BigUint64Array],
];
const CHARACTER = 2;
/** Values that lie close together come in one read, and a point of a grid costs little more than its own bytes. */
const WINDOW = 4096;

const padded = (length: number): number => Math.ceil(length / 4) * 4;
const sizeOf = (type: number): number => TYPES[type - 1].BYTES_PER_ELEMENT;

function fromBigEndian(bytes: Buffer, type: number): NumberArray {
  const own = Buffer.from(Uint8Array.from(bytes).buffer);
  if (sizeOf(type) > 1) own[`swap${8 * sizeOf(type)}` as "swap16"]();
  return new TYPES[type - 1](own.buffer);
}

/** The variables of a CDF-1, CDF-2 or CDF-5 file. Reads the header alone. */
export function classicVariables(file: Binary): Variable[] {
  const { records, entries } = decoding(file, readHeader);
  const bytesOf = ({ lengths, type }: Entry): number => sizeOf(type) * product(lengths.filter(Boolean));
  const inRecords = entries.filter(({ lengths }) => lengths[0] === 0);
  // A lone variable is not padded between its records.
  const sizes = inRecords.map(bytesOf);
  const recordSize = sizes.length === 1 ? sizes[0] : sizes.reduce((sum, size) => sum + padded(size), 0);
  const recordCount = records ?? Math.floor((file.size - inRecords[0]?.begin) / recordSize);
  return entries.map((entry) => {
    const { name, dimensions, lengths, attributes, type, begin } = entry;
    const end = begin + bytesOf(entry) + (lengths[0] === 0 ? (recordCount - 1) * recordSize : 0);
    if (end > file.size && (lengths[0] !== 0 || recordCount > 0)) throw damaged("it ends too early");
    const strides = lengths.map((length, d) => (length ? sizeOf(type) * product(lengths.slice(d + 1)) : recordSize));
    const variable: Variable = {
      name,
      dimensions,
      shape: lengths.map((length) => length || recordCount),
      isText: false,
      attributes,
      read: (start, count) =>
        decoding(file, (slice) => {
          const size = sizeOf(type);
          const box = Buffer.allocUnsafe(size * product(count));
          let [window, from, filled]: [Buffer, number, number] = [box.subarray(0, 0), 0, 0];
          const gather = (d: number, at: number): void => {
            if (d < count.length) for (let i = 0; i < count[d]; i++) gather(d + 1, at + (start[d] + i) * strides[d]);
            else {
              if (at + size > from + window.length) [window, from] = [slice(at, Math.min(WINDOW, end - at)), at];
              for (let byte = 0; byte < size; byte++) box[filled++] = window[at - from + byte];
            }
          };
          gather(0, begin);
          return fromBigEndian(box, type);
        }),
    };
    return type === CHARACTER ? joinedCharacters(variable) : variable;
  });
}

/** The record dimension has the length 0. */
type Entry = Pick<Variable, "name" | "dimensions" | "attributes"> & { lengths: number[]; type: number; begin: number };

/** The number of records is absent while the file is being streamed. */
function readHeader(slice: Slice): { records?: number; entries: Entry[] } {
  let at = 0;
  const take = (length: number): Buffer => slice((at += padded(length)) - padded(length), length);
  const version = take(4)[3];
  const integer = (isLong = false): number => (isLong ? Number(take(8).readBigUInt64BE()) : take(4).readUInt32BE());
  const count = (): number => integer(version === 5);
  const name = (): string => textIn(take(count()));
  const repeated = <Item>(read: () => Item): Item[] => {
    const items: Item[] = [];
    for (let left = count(); left > 0; left--) items.push(read());
    return items;
  };
  const list = <Item>(tag: number, read: () => Item): Item[] => {
    if (![0, tag].includes(integer())) throw damaged("its NetCDF header is broken");
    return repeated(read);
  };
  const attributes = (): Variable["attributes"] =>
    new Map(
      list(12, () => {
        const [key, type] = [name(), integer()];
        const bytes = take(count() * sizeOf(type));
        return [key, type === CHARACTER ? textIn(bytes) : fromBigEndian(bytes, type)] as const;
      }),
    );
  const records = count();
  const all = list(10, () => ({ name: name(), length: count() }));
  attributes();
  const entries = list(11, () => {
    const [own, used] = [name(), repeated(() => all[count()])];
    const [noted, type, , begin] = [attributes(), integer(), count(), integer(version > 1)];
    if (!TYPES[type - 1]) throw damaged("its NetCDF header is broken");
    const [dimensions, lengths] = [used.map(({ name }) => name), used.map(({ length }) => length)];
    return { name: own, dimensions, lengths, attributes: noted, type, begin };
  });
  return { records: records >= 0xffffffff ? undefined : records, entries };
}
