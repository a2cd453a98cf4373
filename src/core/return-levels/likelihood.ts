import { maximumBetween, type Maximum } from "../solve/maximum";
import type { Model } from "./models/model";
import { penaltyOf, type ShapePrior } from "./penalty";
import { bend, type Parameters } from "./shape";
import type { Slice } from "./slices";

/** The grid of t has steps of a third near 0, where most fits lie, and of a sixth of t far from it. */
const gridPoint = (index: number): number => 2 * Math.sinh(index / 6);
const gridIndex = (t: number): number => 6 * Math.asinh(t / 2);
/** At t = −ln m − 12 the likelihood is within e⁻¹² of its limit, where the model ends at the largest value. */
const LOW_MARGIN = 12;
/** A best fit has τy ≤ 2 at the least positive y. This leaves room for the region around it. */
const HIGH_MARGIN = 1000;
/** Keeps exp(t) finite. */
const GREATEST_T = 300;
const TOLERANCE = 1e-8;

export interface Estimated extends Parameters {
  /** Of the values alone, without the prior. */
  logLikelihood: number;
}

export interface Profile {
  likelihood: Likelihood;
  /** The profile over t, and its highest point. A model without a shape has the one point t = 0. */
  scan: Maximum[];
  top: Maximum;
}

/** The likelihood of ascending values, as a function of the t of slices.ts. */
export class Likelihood {
  /** A value is origin + unit·y. */
  readonly unit: number;
  private readonly y: Float64Array;
  private readonly firstIndex: number;
  private readonly lastIndex: number;

  /** The origin is the threshold of peaks, and the least of yearly extremes. `room` may be lent to hold y. */
  constructor(
    readonly model: Model,
    values: Float64Array,
    readonly origin: number,
    readonly prior: ShapePrior | null,
    room: Float64Array = new Float64Array(values.length),
  ) {
    const unit = (this.unit = values[values.length - 1] - origin);
    for (let i = 0; i < values.length; i++) room[i] = (values[i] - origin) / unit;
    this.y = room;
    const leastPositive = room.find((y) => y > 0)!;
    this.firstIndex = Math.floor(gridIndex(-Math.log(values.length) - LOW_MARGIN));
    this.lastIndex = Math.ceil(gridIndex(Math.min(GREATEST_T, Math.log1p(HIGH_MARGIN / leastPositive))));
  }

  get size(): number {
    return this.y.length;
  }

  slice(t: number): Slice {
    return this.model.slicer!(this.y, t, this.prior);
  }

  /** The greatest log-likelihood of y within the slice at t. */
  readonly profile = (t: number): number => this.slice(t).best.logLikelihood;

  profiled(): Profile {
    const scan = this.model.shapes ? this.scan() : [this.point(0)];
    return { likelihood: this, scan, top: highest(scan) };
  }

  /** The profile over the whole grid, with each of its peaks moved to where it truly lies. */
  private scan(): Maximum[] {
    const points = Array.from({ length: this.lastIndex - this.firstIndex + 1 }, (_, i) =>
      this.point(this.firstIndex + i),
    );
    return points.map((point, i) => {
      const isPeak = point.value >= points[i - 1]?.value && point.value > points[i + 1]?.value;
      return isPeak ? maximumBetween(this.profile, points[i - 1].x, points[i + 1].x, TOLERANCE, point) : point;
    });
  }

  /** The highest point, when it is known to lie near t. This takes a fraction of the work of a scan. */
  climbFrom(t: number, tolerance: number): Maximum {
    let index = Math.min(this.lastIndex - 1, Math.max(this.firstIndex + 1, Math.round(gridIndex(t))));
    let [left, middle, right] = [this.point(index - 1), this.point(index), this.point(index + 1)];
    while (left.value > middle.value && index - 1 > this.firstIndex) {
      [left, middle, right] = [this.point(--index - 1), left, middle];
    }
    while (right.value > middle.value && index + 1 < this.lastIndex) {
      [left, middle, right] = [middle, right, this.point(++index + 1)];
    }
    const peak = maximumBetween(this.profile, left.x, right.x, tolerance, middle);
    // The limit ξ = −1 is a rival to every peak. Where it wins, the climb may have started beyond the true one.
    return left.value > middle.value || this.point(this.firstIndex).value > peak.value ? highest(this.scan()) : peak;
  }

  /** The best parameters within the slice at t, in the units of the values. */
  estimatedAt(t: number): Estimated {
    const { curvature, best } = this.slice(t);
    const shape = curvature / best.slope;
    return {
      location: this.origin + this.unit * bend(best.offset / best.slope, curvature),
      scale: (this.unit * Math.exp(shape * best.offset)) / best.slope,
      shape,
      logLikelihood: best.logLikelihood + penaltyOf(this.prior, shape) - this.size * Math.log(this.unit),
    };
  }

  private point(index: number): Maximum {
    const x = gridPoint(index);
    return { x, value: this.profile(x) };
  }
}

function highest(points: readonly Maximum[]): Maximum {
  return points.reduce((best, point) => (point.value > best.value ? point : best));
}
