/** A set of positions below n. It finds the nearest member on either side through a tree of 32-bit words. */
export class PositionSet {
  private readonly layers: Int32Array[] = [];

  constructor(private readonly n: number) {
    for (let size = n; this.layers.length === 0 || size > 1; size = (size >> 5) + 1) {
      this.layers.push(new Int32Array((size >> 5) + 1));
    }
  }

  has(position: number): boolean {
    return (this.layers[0][position >> 5] & (1 << position)) !== 0;
  }

  set(position: number, member: boolean): void {
    for (let depth = 0, index = position; depth < this.layers.length; depth++, index >>= 5) {
      const layer = this.layers[depth];
      const was = layer[index >> 5];
      const now = (layer[index >> 5] = member ? was | (1 << index) : was & ~(1 << index));
      if ((was === 0) === (now === 0)) return;
    }
  }

  /** The largest member below the position, or −1. One that is `reach` or more away may count as none. */
  before(position: number, reach = this.n): number {
    for (let depth = 0, index = position; depth < this.layers.length; depth++, index >>= 5) {
      const lower = this.layers[depth][index >> 5] & ~(-1 << index);
      if (lower === 0 && position - ((index & ~31) << (5 * depth)) >= reach) break;
      if (lower === 0) continue;
      let found = (index & ~31) | highestBit(lower);
      while (depth-- > 0) found = (found << 5) | highestBit(this.layers[depth][found]);
      return found;
    }
    return -1;
  }

  /** The smallest member above the position, or n. One that is `reach` or more away may count as none. */
  after(position: number, reach = this.n): number {
    for (let depth = 0, index = position; depth < this.layers.length; depth++, index >>= 5) {
      const higher = this.layers[depth][index >> 5] & (-2 << index);
      if (higher === 0 && ((index | 31) << (5 * depth)) - position >= reach) break;
      if (higher === 0) continue;
      let found = (index & ~31) | lowestBit(higher);
      while (depth-- > 0) found = (found << 5) | lowestBit(this.layers[depth][found]);
      return found;
    }
    return this.n;
  }
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

export function lowestBit(word: number): number {
  return highestBit(word & -word);
}
