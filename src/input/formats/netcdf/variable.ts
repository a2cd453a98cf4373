import { isUtf8 } from "node:buffer";
import type { Note } from "../../../core/problem";
import { counted, quoted } from "../../../core/wording";
import { asWritten, type Values } from "../frame";

export type NumberArray = NodeJS.TypedArray;

/** A variable as it is stored, in either kind of NetCDF. Characters are joined into text along their last dimension. */
export interface Variable {
  name: string;
  dimensions: string[];
  shape: number[];
  isText: boolean;
  attributes: Map<string, string | NumberArray>;
  /** The box of `count` values from `start` along each dimension, the last of which varies fastest. */
  read(start: number[], count: number[]): NumberArray | string[];
}

export function product(lengths: readonly number[]): number {
  return lengths.reduce((all, length) => all * length, 1);
}

/** Text ends at its first NUL. It should be UTF-8, and is Latin-1 in old files. */
export function textIn(bytes: Buffer): string {
  const text = bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
  return text.toString(isUtf8(text) ? "utf8" : "latin1").trim();
}

/** Gives a variable of single bytes as one of texts. */
export function joinedCharacters(variable: Variable): Variable {
  const { dimensions, shape } = variable;
  const [width = 1] = shape.slice(-1);
  return {
    ...variable,
    dimensions: dimensions.slice(0, -1),
    shape: shape.slice(0, -1),
    isText: true,
    read(start, count) {
      const box = shape.length > 0 ? variable.read([...start, 0], [...count, width]) : variable.read([], []);
      const bytes = Buffer.from(box as Uint8Array);
      return Array.from({ length: product(count) }, (_, i) => textIn(bytes.subarray(i * width, (i + 1) * width)));
    },
  };
}

/** An attribute that is text, or "". */
export function wordsOf({ attributes }: Variable, name: string): string {
  const value = attributes.get(name);
  return typeof value === "string" ? value : "";
}

export function isCoordinate({ name, dimensions }: Variable): boolean {
  return dimensions.length === 1 && dimensions[0] === name;
}

/** What the NetCDF library leaves where nothing was written. Bytes have no such value. */
const DEFAULT_FILLS: Record<string, number> = {
  Int16Array: -32767,
  Uint16Array: 65535,
  Int32Array: -2147483647,
  Uint32Array: 4294967295,
  BigInt64Array: -(2 ** 63),
  BigUint64Array: 2 ** 64,
  Float32Array: 15 * 2 ** 119,
  Float64Array: 15 * 2 ** 119,
};

const isFloat = (array: unknown): boolean => array instanceof Float32Array || array instanceof Float64Array;

/** The values in a box, by the CF conventions: what is missing is told before unpacking. */
export function valuesOf(variable: Variable, start: number[], count: number[], notes?: Note[]): Values {
  const stored = product(count) > 0 ? variable.read(start, count) : new Float64Array(0);
  if (Array.isArray(stored)) return stored;
  const numbersOf = (name: string): number[] => {
    const value = variable.attributes.get(name) ?? [];
    if (typeof value === "string") return /^[-+.\d]/.test(value) ? value.split(/[\s,]+/).map(parseFloat) : [];
    return Array.from<number | bigint, number>(value, (one) =>
      value instanceof Float32Array ? asWritten(Number(one)) : Number(one),
    );
  };
  const [[scale = 1], [offset = 0]] = [numbersOf("scale_factor"), numbersOf("add_offset")];
  // Dividing by 100 gives the very decimal; multiplying by 0.01 does not.
  const steps = Number.isInteger(1 / scale) ? 1 / scale : 0;
  const unpack = (value: number): number => (steps ? (value + offset * steps) / steps : value * scale + offset);

  // A coordinate has no missing values, and its range may date from before files were joined.
  const range = isCoordinate(variable) ? [NaN, NaN] : numbersOf("valid_range");
  const [low = numbersOf("valid_min")[0], high = numbersOf("valid_max")[0]] = range;
  const [isSingle, isWhole] = [stored instanceof Float32Array, !isFloat(stored)];
  // Limits should be packed like the values. Some archives unpack them, which shows in their type.
  const areUnpacked =
    isWhole && ["range", "min", "max"].some((end) => isFloat(variable.attributes.get(`valid_${end}`)));
  const hasByteRange = stored instanceof Int8Array && !areUnpacked && low >= 0 && high > 127 && high < 256;
  const isUnsigned = isWhole && (hasByteRange || /^true$/i.test(wordsOf(variable, "_Unsigned")));
  const wrap = isUnsigned ? 2 ** (8 * stored.BYTES_PER_ELEMENT) : 0;
  const asStored = (value: number): number => (isSingle ? Math.fround(value) : value < 0 ? value + wrap : value);
  const [least, most] = [low, high].map((limit) => (areUnpacked ? (limit - offset) / scale : asStored(limit)));
  const [from, to] = areUnpacked ? (scale < 0 ? [most - 0.5, least + 0.5] : [least - 0.5, most + 0.5]) : [least, most];
  const [fill = DEFAULT_FILLS[stored.constructor.name] ?? NaN] = numbersOf("_FillValue");
  // A code may have 32 bits where the values have 64.
  const asCode = isWhole ? asStored : Math.fround;
  const missing = [fill, ...numbersOf("missing_value")].map(asCode);

  const values = new Float64Array(stored.length);
  let [invalid, example] = [0, NaN];
  for (let i = 0; i < values.length; i++) {
    const value = asStored(Number(stored[i]));
    values[i] = missing.includes(asCode(value)) ? NaN : unpack(isSingle ? asWritten(value) : value);
    if (Number.isNaN(values[i]) || !(value < from || value > to)) continue;
    if (invalid++ === 0) example = values[i];
    values[i] = NaN;
  }
  const message = `Read as missing, being outside the valid range that the file gives for ${quoted(variable.name)}: ${counted(invalid, "value")}, such as ${example}. If they are true extremes, remove that range from the file.`;
  if (invalid > 0) notes?.push({ code: "outside-valid-range", message, warning: true });
  return values;
}
