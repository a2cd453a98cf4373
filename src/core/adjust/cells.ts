import quickselect from "quickselect";
import { SLOTS, type Term } from "./term";

/** Groups of about equal size, each of values that lie close together on a term. */
export interface Cells {
  /** Indices into the sample. */
  members: Int32Array[];
  /** The mean of each column of the term, over each cell. */
  columns: Float64Array[];
}

/** Most cells must be left over once the richest curve is fitted, because they measure the noise. */
const CELLS_PER_COLUMN = 3;
const USUAL_CELLS = 64;

/** `slots` holds the slot of each value of the sample. */
export function cellsOf(term: Term, slots: Uint16Array, leastSize: number): Cells {
  const mostColumns = 1 + term.columnsPerOrder * term.mostOrders;
  const size = Math.max(leastSize, slots.length / Math.max(USUAL_CELLS, CELLS_PER_COLUMN * mostColumns));
  const members = groupsBySlot(slots, size);
  const orders = Math.min(term.mostOrders, Math.floor((members.length / 2 - 1) / term.columnsPerOrder));
  const columns = Array.from({ length: 1 + term.columnsPerOrder * Math.max(0, orders) }, (_, index) =>
    Float64Array.from(members, (cell) => meanOfColumn(term, index, slots, cell)),
  );
  return { members, columns };
}

/** Small slots are pooled. A large one, such as every Monday, is dealt into several cells. */
function groupsBySlot(slots: Uint16Array, size: number): Int32Array[] {
  const starts = new Int32Array(SLOTS + 1);
  for (let i = 0; i < slots.length; i++) starts[slots[i] + 1]++;
  for (let slot = 0; slot < SLOTS; slot++) starts[slot + 1] += starts[slot];
  const next = starts.slice();
  const sorted = new Int32Array(slots.length);
  for (let i = 0; i < slots.length; i++) sorted[next[slots[i]]++] = i;

  const groups: Int32Array[] = [];
  for (let slot = 0, from = 0; slot < SLOTS; slot++) {
    const to = starts[slot + 1];
    const isWholeSlot = from === starts[slot];
    const leavesScraps = to < slots.length && slots.length - to < size / 2;
    if (to === from || leavesScraps || (to < slots.length && to - from < (isWholeSlot ? 0.75 : 1) * size)) continue;
    const group = sorted.subarray(from, to);
    const hands = Math.max(1, Math.floor(group.length / size));
    for (let hand = 0; hand < hands; hand++) groups.push(hands > 1 ? dealt(group, hand, hands) : group);
    from = to;
  }
  return groups;
}

function dealt(group: Int32Array, hand: number, hands: number): Int32Array {
  const cell = new Int32Array(Math.ceil((group.length - hand) / hands));
  for (let i = 0; i < cell.length; i++) cell[i] = group[hand + i * hands];
  return cell;
}

function meanOfColumn(term: Term, index: number, slots: Uint16Array, cell: Int32Array): number {
  let total = 0;
  for (let i = 0, slot = -1, value = 0; i < cell.length; i++) {
    if (slots[cell[i]] !== slot) value = term.column(index, (slot = slots[cell[i]]));
    total += value;
  }
  return total / cell.length;
}

/** The mean of the values between two quantiles. Unlike one quantile, it moves smoothly on rounded data. It reorders them. */
export function meanBetween(values: Float64Array, low: number, high: number): number {
  const last = values.length - 1;
  const from = Math.min(last, Math.floor(low * values.length));
  const to = Math.max(from, Math.round(high * values.length) - 1);
  if (from > 0) quickselect(values as unknown as number[], from, 0, last);
  if (to < last) quickselect(values as unknown as number[], to, from, last);
  let total = 0;
  for (let i = from; i <= to; i++) total += values[i];
  return total / (to - from + 1);
}
