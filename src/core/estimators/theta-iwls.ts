import { splitStretch, tallyStretches, type StretchTally } from "../counts/stretches";
import type { Method, Reason } from "./method";

/** Where exdex stops. The fits can circle for ever between two values of m. */
const MOST_FITS = 99;

/** From here on, four terms of the asymptotic series give the tail to full precision. */
const SERIES_FROM = 200;

/** Σ j⁻² over all j ≥ i, for each i from 1 to at least `last`. */
function tailsOfInverseSquares(last: number): Float64Array {
  const tails = new Float64Array(Math.max(last, SERIES_FROM) + 1);
  for (let i = tails.length - 1; i >= 1; i--) {
    const x = 1 / i;
    tails[i] = i < SERIES_FROM ? tails[i + 1] + x * x : x * (1 + x * (1 / 2 + x * (1 / 6 - (x * x) / 30)));
  }
  return tails;
}

/** How often each gap T − 1 occurs, and the estimate from them. */
class SortedGaps implements StretchTally {
  private readonly tally = new Map<number, number>();
  private size = 0;
  private known: number | Reason | null = null;
  private readonly logs: Float64Array;
  /** Each weight is one over a difference of two of these. */
  private readonly tails: Float64Array;
  /** Σw, Σwx, Σwx², ΣwS and ΣwxS over the i largest gaps, from index 5i. */
  private readonly sums: Float64Array;

  constructor(
    private readonly unbroken: boolean,
    mostExceedances: number,
  ) {
    this.logs = new Float64Array(mostExceedances + 1).map((_, i) => Math.log(i));
    this.tails = tailsOfInverseSquares(mostExceedances + 1);
    this.sums = new Float64Array(5 * (mostExceedances + 1));
  }

  stretch(before: number, after: number, edges: number, sign: number): void {
    if (edges > 0) return;
    const gap = after - before - 1;
    const count = (this.tally.get(gap) ?? 0) + sign;
    if (count > 0) this.tally.set(gap, count);
    else this.tally.delete(gap);
    this.size += sign;
    this.known = null;
  }

  get estimate(): number | Reason {
    return (this.known ??= this.fit());
  }

  private fit(): number | Reason {
    if (!this.unbroken) return "several-segments";
    const descending = [...this.tally].sort(([a], [b]) => b - a);
    if (descending.length < 2) return "no-line";
    this.accumulate(descending);
    const equalToLargest = descending[0][1];
    for (let m = this.size, fits = 1; ; fits++) {
      if (m <= equalToLargest) return "no-line";
      const [w, wx, wxx, wS, wxS] = this.sums.subarray(5 * m, 5 * m + 5);
      const theta = Math.min(1, Math.exp((wxx * wS - wx * wxS) / (w * wxS - wx * wS)));
      const next = Math.floor(theta * this.size);
      if (next === m || fits === MOST_FITS) return theta;
      m = next;
    }
  }

  private accumulate(descending: [gap: number, count: number][]): void {
    const { logs, tails, sums, size } = this;
    const [lastLog, beyond] = [logs[size + 1], tails[size + 2]];
    let [i, w, wx, wxx, wS, wxS] = [1, 0, 0, 0, 0, 0];
    for (const [gap, count] of descending) {
      for (const end = i + count; i < end; i++) {
        const weight = 1 / (tails[i] - beyond);
        const x = lastLog - logs[i];
        sums[5 * i] = w += weight;
        sums[5 * i + 1] = wx += weight * x;
        sums[5 * i + 2] = wxx += weight * x * x;
        sums[5 * i + 3] = wS += weight * gap;
        sums[5 * i + 4] = wxS += weight * x * gap;
      }
    }
  }
}

/** The iterated weighted least squares of Süveges (2007): a line through the exponential plot of the largest gaps. */
export const thetaIwls: Method<SortedGaps> = {
  index: "theta",
  description: "θ by iterated least squares (Süveges): a line through the largest gaps, with nothing to tune.",
  count(crossings) {
    const gaps = new SortedGaps(crossings.bounds.length === 2, crossings.exceedances.positions.length);
    tallyStretches(crossings, gaps);
    return gaps;
  },
  track(ranking) {
    const counts = new SortedGaps(ranking.series.bounds.length === 2, ranking.n);
    return { counts, raise: (rank) => splitStretch(ranking, rank, counts) };
  },
  workAtLevel: (exceedances) => exceedances,
  whyUndefined: ({ estimate }) => (typeof estimate === "string" ? estimate : null),
  value: ({ estimate }) => Number(estimate),
  standardError: () => "no-error-formula",
};
