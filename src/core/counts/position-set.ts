/** A set of positions below n, which finds the nearest member on either side. */
export interface Positions {
  has(position: number): boolean;
  set(position: number, member: boolean): void;
  /** The largest member below the position. Without one nearer than `reach`, it may be any place that is no nearer. */
  before(position: number, reach: number): number;
  /** The same above the position. */
  after(position: number, reach: number): number;
}

export function positionsWithin(n: number, reach: number): Positions {
  return reach <= 32 ? new NearPositions(n) : new PositionSet(n);
}

/** Looks only at the 32 places on either side, which takes no branch. A spare word stands at each end. */
class NearPositions implements Positions {
  private readonly words: Int32Array;

  constructor(n: number) {
    this.words = new Int32Array((n >> 5) + 3);
  }

  has(position: number): boolean {
    return (this.words[(position >> 5) + 1] & (1 << position)) !== 0;
  }

  set(position: number, member: boolean): void {
    const index = (position >> 5) + 1;
    this.words[index] = (this.words[index] & ~(1 << position)) | (+member << position);
  }

  before(position: number): number {
    return position - 32 + highestBit(this.from(position - 32));
  }

  after(position: number): number {
    const word = this.from(position + 1);
    return position + 33 - Math.clz32(~word & (word - 1));
  }

  /** The 32 places from this one on. */
  private from(position: number): number {
    const index = (position >> 5) + 1;
    return (this.words[index] >>> position) | ((this.words[index + 1] << 1) << ~position);
  }
}

/** For any reach, through a tree of 32-bit words. */
export class PositionSet implements Positions {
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
