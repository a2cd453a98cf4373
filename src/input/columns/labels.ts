import type { Cells } from "../csv/cells";
import { tidyName } from "../layout/names";
import { LIMITS } from "../limits";
import { type ColumnReader, withRoom } from "./reader";

/** A column as text: each row holds the index of its label. */
export interface LabelColumn {
  codes: Int32Array;
  labels: string[];
}

export class LabelReader implements ColumnReader {
  private codes: Int32Array;
  private readonly known = new Map<string, number>();
  private readonly labels: string[] = [];

  constructor(
    private readonly column: number,
    capacity: number,
  ) {
    this.codes = new Int32Array(capacity);
  }

  read(cells: Cells, start: number): void {
    if (this.labels.length > LIMITS.labels) return;
    const codes = (this.codes = withRoom(this.codes, start + cells.lines.length));
    let previous: string | undefined;
    let code = 0;
    for (let i = 0; i < cells.lines.length; i++) {
      const cell = cells.text(i, this.column);
      if (cell !== previous) code = this.known.get(cell) ?? this.learn(cell);
      previous = cell;
      codes[start + i] = code;
    }
  }

  /** Null when there are too many labels. */
  finish(rows: number): LabelColumn | null {
    return this.labels.length > LIMITS.labels ? null : { codes: this.codes.subarray(0, rows), labels: this.labels };
  }

  private learn(cell: string): number {
    const label = tidyName(cell);
    const code = this.known.get(label) ?? this.labels.push(label) - 1;
    this.known.set(label, code).set(cell, code);
    return code;
  }
}
