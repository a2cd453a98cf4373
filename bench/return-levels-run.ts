import type { ReturnLevel } from "../src/core/return-levels/levels";
import type { Case } from "./return-levels-cases";

export interface Run {
  seed: number;
  cases: Case[];
  samples: (usual: number) => number;
}

export const PERIOD = 100;

/** A sample without a level counts as a miss. An open end sets no limit. */
export function holds(level: ReturnLevel | null, truth: number): boolean {
  return (level?.lower ?? Infinity) <= truth && truth <= (level!.upper ?? Infinity);
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / items.length;
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** A row that misses its bound fails the benchmark. */
export function printRow(name: string, cells: string[], met = true): void {
  if (!met) process.exitCode = 1;
  console.log(name.padEnd(46) + cells.map((cell) => cell.padStart(11)).join("") + (met ? "" : "  MISS"));
}
