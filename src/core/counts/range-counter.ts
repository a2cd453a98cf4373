/** Counts marks in a range of positions in logarithmic time: a Fenwick tree. */
export class RangeCounter {
  private readonly tree: Int32Array;

  constructor(n: number) {
    this.tree = new Int32Array(n + 1);
  }

  add(position: number, amount: number): void {
    for (let i = position + 1; i < this.tree.length; i += i & -i) this.tree[i] += amount;
  }

  /** Marks with from ≤ position < to. */
  count(from: number, to: number): number {
    let total = 0;
    while (to > from) {
      total += this.tree[to];
      to &= to - 1;
    }
    while (from > to) {
      total -= this.tree[from];
      from &= from - 1;
    }
    return total;
  }
}
