import { extremesOf } from "../level";
import { meanBetween } from "./cells";
import { CurveSum, scaleMisfit, type Misfit } from "./curves";
import { standardising, type Mapping } from "./mapping";
import type { Term } from "./term";

/** The centre is the mean of the middle half. The spread reaches from it to the usual levels, and leaves out the wildest values. */
const middleOf = (values: Float64Array): number => meanBetween(values, 0.25, 0.75);
const highOf = (values: Float64Array): number => meanBetween(values, 0.9, 0.98);
const HIGH_QUANTILE = 0.94;
/** The fewest values that give each of the two. */
const CENTRE_CELL = 8;
const SPREAD_CELL = 40;
/** A cell blurs a steep curve, and each term blurs the others. After this many rounds little of that is left. */
export const ROUNDS = 3;

/** (x − centre)/spread. The terms add up in the centre, and multiply in the spread. */
export function centreAndSpread(sample: Float64Array, positions: Int32Array, terms: readonly Term[]): Mapping {
  const centre = new CurveSum(terms, positions, CENTRE_CELL);
  const logSpread = new CurveSum(terms, positions, SPREAD_CELL);
  const misfit = centreMisfit(sample, centre.fitted, logSpread.fitted);
  centre.improve(misfit);
  const unit = unitOf(sample.map((value, i) => value - centre.fitted[i]));
  for (let round = 0; round < ROUNDS; round++) {
    centre.improve(misfit);
    logSpread.improve(scaleMisfit((i) => (sample[i] - centre.fitted[i]) / unit, logSpread.fitted, highOf));
  }
  const logSpreadAt = logSpread.finished();
  const added = standardising(centre.finished(), (position) => unit * Math.exp(logSpreadAt(position)));
  if (terms.length === 1 || extremesOf(sample).min <= 0) return added;

  // A season may grow with the trend, as in sales. Then the terms multiply in the centre too.
  const multiplied = spreadAlone(sample, positions, terms);
  return lossOf(multiplied, sample, positions) < lossOf(added, sample, positions) ? multiplied : added;
}

/** x/spread, for values that are at least 0. */
export function spreadAlone(sample: Float64Array, positions: Int32Array, terms: readonly Term[]): Mapping {
  const spreadAt = scaleCurve(sample, positions, terms, SPREAD_CELL, highOf);
  return standardising(() => 0, spreadAt);
}

/** The scale at each position that brings `summary` of the values around it to 1. */
export function scaleCurve(
  sample: Float64Array,
  positions: Int32Array,
  terms: readonly Term[],
  leastCellSize: number,
  summary: (values: Float64Array) => number,
): (position: number) => number {
  const unit = unitOf(sample.slice(), summary);
  const logScale = new CurveSum(terms, positions, leastCellSize);
  const misfit = scaleMisfit((i) => sample[i] / unit, logScale.fitted, summary);
  for (let round = 0; round < ROUNDS; round++) logScale.improve(misfit);
  const logScaleAt = logScale.finished();
  return (position) => unit * Math.exp(logScaleAt(position));
}

function unitOf(values: Float64Array, summary = highOf): number {
  return [summary(values), extremesOf(values).max].find((size) => size > 0) ?? 1;
}

/** A cell counts for less where the spread is wide. */
function centreMisfit(sample: Float64Array, centre: Float64Array, logSpread: Float64Array): Misfit {
  return (cell) => {
    const residuals = new Float64Array(cell.length);
    let logTotal = 0;
    for (let i = 0; i < cell.length; i++) {
      residuals[i] = sample[cell[i]] - centre[cell[i]];
      logTotal += logSpread[cell[i]];
    }
    return { gap: middleOf(residuals), weight: cell.length * Math.exp((-2 * logTotal) / cell.length) };
  };
}

/** The quantile loss of the curve that the mapping takes to 1. */
function lossOf({ restored }: Mapping, sample: Float64Array, positions: Int32Array): number {
  let loss = 0;
  for (let i = 0; i < sample.length; i++) {
    const excess = sample[i] - restored(1, positions[i]);
    loss += excess * (HIGH_QUANTILE - +(excess < 0));
  }
  return loss;
}
