import type { Series } from "../series";
import { extrapolate, type Extrapolation } from "./extrapolation";
import { bridged, countableSteps } from "./gaps";
import { intervalOf, type Interval } from "./interval";
import { ladderOf, type Ladder } from "./ladder";
import { chooseSpan, type Span } from "./span";

/** Made-up values add a little bias, so they are counted only when the gaps leave less than this share of the steps. */
const LEAST_COUNTABLE_SHARE = 0.5;
/** A link lost from a chain of echoes fakes an echo at twice its lag, and two lost links at three times. */
const FAKED_MULTIPLE = 3;

export interface Reading {
  line: Extrapolation;
  ladder: Ladder;
  /** For the critical value z. */
  interval: (z: number) => Interval;
}

/** A series as it was measured, and with its short gaps bridged. */
export class Readings {
  private readonly bridged: Series;
  private readonly measuredLadder: Ladder;
  private readonly bridgedLadder: Ladder;

  constructor(
    private readonly series: Series,
    gapLengths: ArrayLike<number> = [],
  ) {
    this.bridged = bridged(series, gapLengths);
    this.measuredLadder = ladderOf(series);
    this.bridgedLadder = this.bridged === series ? this.measuredLadder : ladderOf(this.bridged);
  }

  /** The span of the measured values, unless the gaps hide a much longer one. */
  span(longest?: number): Span {
    const measured = chooseSpan(this.measuredLadder, longest);
    if (this.bridged === this.series) return measured;
    const across = chooseSpan(this.bridgedLadder, longest);
    return across.k > FAKED_MULTIPLE * measured.k ? across : measured;
  }

  /** The estimate at a span of k; null if that span leaves too few clusters. */
  at(k: number): Reading | null {
    const asMeasured = countableSteps(this.series, k) >= LEAST_COUNTABLE_SHARE * countableSteps(this.bridged, k);
    const ladder = asMeasured ? this.measuredLadder : this.bridgedLadder;
    const line = extrapolate(ladder, k);
    if (line === null) return null;
    const doubled = extrapolate(ladder, 2 * k);
    // An upcrossing that fell into a bridged gap is lost to its cluster, which raises η by up to the share of gaps.
    const measuredShare = this.series.values.length / ladder.n;
    return {
      line,
      ladder,
      interval: (z) => {
        const interval = intervalOf(line, doubled, z);
        return { ...interval, lower: measuredShare * interval.lower };
      },
    };
  }
}
