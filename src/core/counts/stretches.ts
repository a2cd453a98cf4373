import type { Crossings } from "../crossings";
import type { Ranking } from "../ranking";

/**
 * Hears of each stretch of values at or below the level, between two exceedances or a segment's edges.
 * It covers before < p < after, may be empty, and `edges` counts its sides that are edges.
 */
export interface StretchTally {
  stretch(before: number, after: number, edges: number, sign: number): void;
}

export function tallyStretches({ bounds, exceedances }: Crossings, tally: StretchTally): void {
  const { positions, offsets } = exceedances;
  for (let segment = 0; segment + 1 < bounds.length; segment++) {
    let before = bounds[segment] - 1;
    let edges = 1;
    for (let i = offsets[segment]; i < offsets[segment + 1]; i++) {
      tally.stretch(before, positions[i], edges, 1);
      before = positions[i];
      edges = 0;
    }
    tally.stretch(before, bounds[segment + 1], edges + 1, 1);
  }
}

/** The state above the maximum, where each segment is one stretch. */
export function tallyWholeSegments({ series: { bounds } }: Ranking, tally: StretchTally): void {
  for (let i = 0; i + 1 < bounds.length; i++) tally.stretch(bounds[i] - 1, bounds[i + 1], 2, 1);
}

/** Raising a value cuts its stretch in two. */
export function splitStretch(ranking: Ranking, rank: number, tally: StretchTally): void {
  const position = ranking.positions[rank];
  const start = ranking.segmentStart(rank);
  const end = ranking.segmentEnd(rank);
  const before = Math.max(ranking.neighbours.before[rank], start - 1);
  const after = Math.min(ranking.neighbours.after[rank], end);
  const leftEdge = +(before < start);
  const rightEdge = +(after === end);
  tally.stretch(before, after, leftEdge + rightEdge, -1);
  tally.stretch(before, position, leftEdge, 1);
  tally.stretch(position, after, rightEdge, 1);
}
