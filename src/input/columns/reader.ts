import type { Cells } from "../csv/cells";

/** Collects something from every data row during one pass. */
export interface ColumnReader {
  /** `start` is the number of data rows before these. */
  read(cells: Cells, start: number): void;
}

type Store = Float64Array | Int32Array | Int16Array | Uint8Array;

/** The array itself, or a longer copy when it cannot hold `length` items. */
export function withRoom<T extends Store>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.ceil(length * 1.5));
  longer.set(array);
  return longer;
}
