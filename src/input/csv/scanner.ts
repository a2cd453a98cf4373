import { base64 } from "./assembly/compiled.json";

type Constant = "CAPACITY" | "STARTS" | "ENDS" | "LINES" | "VALUES" | "MARKS" | "width";

/** What assembly/scanner.ts exports. */
interface Exports extends Record<Constant, { value: number }> {
  memory: { buffer: ArrayBuffer };
  findRows(length: number, delimiter: number, firstLine: number): number;
  readNumbers(column: number, rows: number): void;
  readLaterThatDay(row: number, column: number, rows: number, midnight: number): number;
}

/** Node's types lack it. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

/** The compiled loops, and the arrays that they share with us. They hold one block at a time. */
export interface Scanner {
  loops: Exports;
  bytes: Buffer;
  /** Where the content of each cell begins and ends, row by row. */
  starts: Int32Array;
  ends: Int32Array;
  lines: Int32Array;
  values: Float64Array;
  marks: Uint8Array;
}

let started: Scanner | null | undefined;

/** Null where WebAssembly cannot run, as under a tight limit on address space. PapaParse then reads every block. */
export function scanner(): Scanner | null {
  if (started !== undefined) return started;
  try {
    const loops = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(base64, "base64"))).exports;
    const [{ buffer }, length] = [loops.memory, loops.CAPACITY.value];
    return (started = {
      loops,
      bytes: Buffer.from(buffer, 0, length),
      starts: new Int32Array(buffer, loops.STARTS.value, length),
      ends: new Int32Array(buffer, loops.ENDS.value, length),
      lines: new Int32Array(buffer, loops.LINES.value, length),
      values: new Float64Array(buffer, loops.VALUES.value, length),
      marks: new Uint8Array(buffer, loops.MARKS.value, length),
    });
  } catch {
    return (started = null);
  }
}
