import type { Crossings } from "../crossings";
import { JACKKNIFE_PARTS, partAt } from "../jackknife";
import { GAINS_UPCROSSING_BEFORE, LOSES_UPCROSSING_AT, type Ranking } from "../ranking";
import type { Tracker } from "./cluster-counts";
import { splitStretch, tallyStretches, type StretchTally } from "./stretches";

/** Sums over the distances T between successive exceedances. */
export class DistanceSums {
  distances = 0;
  total = 0;
  squares = 0;
  overTwo = 0;
  exceedances = 0;
  upcrossings = 0;

  addDistance(distance: number, sign: number): void {
    this.distances += sign;
    this.total += sign * distance;
    this.squares += sign * distance * distance;
    this.overTwo += sign * +(distance > 2);
  }

  without(part: DistanceSums): DistanceSums {
    const rest = new DistanceSums();
    rest.distances = this.distances - part.distances;
    rest.total = this.total - part.total;
    rest.squares = this.squares - part.squares;
    rest.overTwo = this.overTwo - part.overTwo;
    rest.exceedances = this.exceedances - part.exceedances;
    rest.upcrossings = this.upcrossings - part.upcrossings;
    return rest;
  }
}

/** The sums for the whole series and for each part. A distance belongs to the part in which it ends. */
export class DistanceCounts implements StretchTally {
  readonly whole = new DistanceSums();
  readonly parts = Array.from({ length: JACKKNIFE_PARTS }, () => new DistanceSums());

  constructor(private readonly n: number) {}

  stretch(before: number, after: number, edges: number, sign: number): void {
    if (edges > 0) return;
    this.whole.addDistance(after - before, sign);
    this.partAt(after).addDistance(after - before, sign);
  }

  addExceedance(position: number): void {
    this.whole.exceedances++;
    this.partAt(position).exceedances++;
  }

  addUpcrossing(position: number, sign: number): void {
    this.whole.upcrossings += sign;
    this.partAt(position + 1).upcrossings += sign;
  }

  private partAt(position: number): DistanceSums {
    return this.parts[partAt(position, this.n)];
  }
}

export function countDistances(crossings: Crossings): DistanceCounts {
  const counts = new DistanceCounts(crossings.n);
  tallyStretches(crossings, counts);
  for (const position of crossings.exceedances.positions) counts.addExceedance(position);
  for (const position of crossings.upcrossings.positions) counts.addUpcrossing(position, 1);
  return counts;
}

export function trackDistances(ranking: Ranking): Tracker<DistanceCounts> {
  const counts = new DistanceCounts(ranking.n);
  return {
    counts,
    raise(rank) {
      const position = ranking.positions[rank];
      splitStretch(ranking, rank, counts);
      counts.addExceedance(position);
      if (ranking.changes[rank] & LOSES_UPCROSSING_AT) counts.addUpcrossing(position, -1);
      if (ranking.changes[rank] & GAINS_UPCROSSING_BEFORE) counts.addUpcrossing(position - 1, 1);
    },
  };
}
