import { cellsOf, type Cells } from "./cells";
import { smoothCurve } from "./smooth";
import { SLOTS, type Term } from "./term";

/** How far one cell is from the present fit, and how much that counts. */
export type Misfit = (cell: Int32Array) => { gap: number; weight: number };

interface Part {
  term: Term;
  slots: Uint16Array;
  cells: Cells;
  curve: Float64Array;
}

/** A sum of one curve for each term, fitted to a sample by improving each in turn. Their order does not matter. */
export class CurveSum {
  /** The sum at each value of the sample. */
  readonly fitted: Float64Array;
  private readonly parts: Part[];

  constructor(terms: readonly Term[], positions: Int32Array, leastCellSize: number) {
    this.fitted = new Float64Array(positions.length);
    this.parts = terms.map((term) => {
      const slots = new Uint16Array(positions.length);
      for (let i = 0; i < slots.length; i++) slots[i] = term.slotAt(positions[i]);
      return { term, slots, cells: cellsOf(term, slots, leastCellSize), curve: new Float64Array(SLOTS) };
    });
  }

  improve(misfitOf: Misfit): void {
    for (const part of this.parts) {
      const { term, slots, cells, curve } = part;
      const misfits = cells.members.map(misfitOf);
      const targets = Float64Array.from(cells.members, (cell, c) => {
        let total = 0;
        for (let i = 0; i < cell.length; i++) total += curve[slots[cell[i]]];
        return total / cell.length + misfits[c].gap;
      });
      const weights = Float64Array.from(misfits, ({ weight }) => weight);
      const better = (part.curve = smoothCurve(term, cells.columns, targets, weights));
      for (let i = 0; i < slots.length; i++) this.fitted[i] += better[slots[i]] - curve[slots[i]];
    }
  }

  /** The sum at any position of the series. It does not hold on to the sample. */
  finished(): (position: number) => number {
    const curves = this.parts.map(({ term: { slotAt }, curve }) => ({ slotAt, curve }));
    return (position) => {
      let total = 0;
      for (let i = 0; i < curves.length; i++) total += curves[i].curve[curves[i].slotAt(position)];
      return total;
    };
  }
}

/** One wild or empty cell moves a logarithm by no more than this in a round. */
const LARGEST_LOG_STEP = 1.5;

/** For a sum that is the logarithm of a scale: the misfit that brings `summary` of the scaled values to 1. */
export function scaleMisfit(
  valueAt: (index: number) => number,
  logScale: Float64Array,
  summary: (scaled: Float64Array) => number,
): Misfit {
  return (cell) => {
    const scaled = new Float64Array(cell.length);
    for (let i = 0; i < cell.length; i++) scaled[i] = valueAt(cell[i]) * Math.exp(-logScale[cell[i]]);
    const gap = Math.log(Math.max(0, summary(scaled)));
    return { gap: Math.min(LARGEST_LOG_STEP, Math.max(-LARGEST_LOG_STEP, gap)), weight: cell.length };
  };
}
