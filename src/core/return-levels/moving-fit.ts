// With the slope held, the covariate's effect can be taken out of the values, and what is left is a steady fit. So the
// fit and each interval are a search in one variable, the slope, around the steady ones.
import { criticalValue, twoSidedP } from "../normal";
import { maximumOfSamples, maximumOverGrid } from "../solve/maximum";
import { edgeFrom } from "../solve/root";
import type { Effect } from "./effects";
import { isFit, type Bounds, type Fit, type Side } from "./fit";
import { Likelihood, type Profile } from "./likelihood";
import type { Model } from "./models/model";
import type { ShapePrior } from "./penalty";
import { profiledFit } from "./profiled-fit";
import { along, Region, type Span } from "./region";
import { shortfallOf, yearlySample, type NoFit } from "./sample";

export interface Covariate {
  /** One for each year. They are not all the same. */
  values: Float64Array;
  /** Where the fit is to hold. */
  at: number;
  effect: Effect;
}

/** Its values, parameters and levels are those at `covariate.at`. */
export interface MovingFit extends Fit {
  covariate: Covariate;
  slope: number;
  /** Of the likelihood-ratio test that the slope is 0. */
  p: number;
  /** The value at one covariate that is as rare as this value at another. */
  carried(value: number, from: number, to: number): number;
  bounds(confidence: number): MovingBounds;
}

export interface MovingBounds extends Bounds {
  /** An end is infinite where the data set no limit. */
  slopes: Span;
}

/** In slopes that move the values by their own spread over the covariate's. A covariate with outliers needs the far ones. */
const GRID = [-32, -8, -2, -1, -0.5, -0.25, 0, 0.25, 0.5, 1, 2, 8, 32];
const TOLERANCE = 1e-7;
/** What the covariate leaves of the values' range, if less than this share, is the error of the search. */
const LEAST_SCATTER = 100 * TOLERANCE;
/** Five neighbours of this many cuts give an end to about 10⁻⁴ of its margin. */
const CUTS = 10;

export function movingFit(
  model: Model,
  maxima: Float64Array,
  covariate: Covariate,
  prior: ShapePrior | null,
): MovingFit | NoFit {
  const shortfall = shortfallOf(yearlySample(maxima));
  if (shortfall) return shortfall;
  const search = new SlopeSearch(model, maxima, covariate, prior);
  const { x: slope, value: top } = search.best();
  const carried = (value: number, from: number, to: number): number =>
    covariate.effect.moved(value, slope * (to - from));
  const steadied = search.steadied(slope);
  if (steadied.at(-1)! - steadied[0] < LEAST_SCATTER * (Math.max(...maxima) - Math.min(...maxima))) {
    const reason =
      "The covariate gives the yearly extremes exactly, so nothing is left to chance. Choose another covariate.";
    return { cause: "ties", reason };
  }
  const central = profiledFit(model, yearlySample(steadied), prior);
  if (!isFit(central)) return central;

  const { centre } = search;
  const { at, effect } = covariate;
  const { location, scale, shape } = central.parameters;
  const fit: MovingFit = {
    ...yearlySample(central.values.map((value) => carried(value, centre, at))),
    parameters: {
      location: carried(location, centre, at),
      scale: scale * effect.stretch(slope * (at - centre)),
      shape,
    },
    logLikelihood: central.logLikelihood,
    level: (reduced) => carried(central.level(reduced), centre, at),
    reduced: (value) => central.reduced(carried(value, at, centre)),
    covariate,
    slope,
    p: twoSidedP(Math.sqrt(2 * (top - search.height(0)))),
    carried,
    bounds: (confidence) => boundsOf(fit, search, top - criticalValue(confidence) ** 2 / 2),
  };
  return fit;
}

class SlopeSearch {
  /** The covariate's mean. Scaling the values about it leaves their total density unchanged. */
  readonly centre: number;
  private readonly unit: number;
  private readonly known = new Map<number, Profile>();

  constructor(
    private readonly model: Model,
    private readonly maxima: Float64Array,
    private readonly covariate: Covariate,
    private readonly prior: ShapePrior | null,
  ) {
    const { values, effect } = covariate;
    const m = values.length;
    const centre = (this.centre = values.reduce((total, value) => total + value, 0) / m);
    const deviation = Math.sqrt(values.reduce((total, value) => total + (value - centre) ** 2, 0) / m);
    const sorted = maxima.toSorted();
    const spread = sorted[(3 * m) >> 2] - sorted[m >> 2] || sorted[m - 1] - sorted[0];
    this.unit = effect.needed(spread, sorted[m >> 1]) / deviation;
  }

  /** The values as they would have been at the centre, ascending. */
  steadied(slope: number): Float64Array {
    const { values, effect } = this.covariate;
    return this.maxima.map((value, i) => effect.moved(value, slope * (this.centre - values[i]))).sort();
  }

  /** Null where the values would all be one, or overflow. */
  profileAt(slope: number): Profile | null {
    if (this.known.has(slope)) return this.known.get(slope)!;
    const values = this.steadied(slope);
    const range = values.at(-1)! - values[0];
    if (!(range > 0 && range < Infinity)) return null;
    this.known.set(slope, new Likelihood(this.model, values, values[0], this.prior).profiled());
    return this.known.get(slope)!;
  }

  /** The greatest log-likelihood with this slope. */
  readonly height = (slope: number): number => {
    const profile = this.profileAt(slope);
    return profile ? profile.top.value - this.maxima.length * Math.log(profile.likelihood.unit) : -Infinity;
  };

  best(): { x: number; value: number } {
    const grid = GRID.map((steps) => steps * this.unit);
    return maximumOverGrid(this.height, grid, TOLERANCE * this.unit);
  }

  edge(from: number, side: Side, floor: number): number | null {
    const step = (side * this.unit) / Math.sqrt(this.maxima.length);
    const limit = from + side * GRID.at(-1)! * this.unit;
    return edgeFrom((slope) => this.height(slope) - floor, from, step, limit, TOLERANCE * this.unit);
  }
}

function boundsOf(fit: MovingFit, search: SlopeSearch, floor: number): MovingBounds {
  const { at, effect } = fit.covariate;
  const slopes = ([-1, 1] as const).map((side) => search.edge(fit.slope, side, floor) ?? side * Infinity) as Span;
  if (!slopes.every(Number.isFinite)) {
    const endless = (_: number, side: Side): number => side * Infinity;
    return { fit, slopes, isOpen: true, level: endless, reduced: endless };
  }
  const cuts = Array.from({ length: CUTS + 1 }, (_, i) => {
    const slope = along(slopes, (Math.PI * i) / CUTS);
    const region = new Region(search.profileAt(slope)!, Math.max(0, search.height(slope) - floor));
    return { region, by: slope * (at - search.centre) };
  });
  const extreme = (side: Side, of: (region: Region, by: number) => number, own: number): number =>
    side *
    Math.max(
      side * own,
      maximumOfSamples((i) => side * of(cuts[i].region, cuts[i].by), CUTS),
    );
  return {
    fit,
    slopes,
    isOpen: cuts.some(({ region }) => region.isOpen),
    level: (reduced, side) =>
      extreme(side, (region, by) => effect.moved(region.level(reduced, side), by), fit.level(reduced)),
    reduced: (value, side) =>
      extreme(side, (region, by) => region.reduced(effect.moved(value, -by), side), fit.reduced(value)),
  };
}
