import { extremesOf } from "../level";
import { SLOTS, type Term } from "./term";

/** A column is left out when the earlier ones hold all but this share of it, as they do over a few months of the year. */
const LEAST_NOVELTY = 0.01;
/** Each further column must lower the squared error by this many noise variances: Schwarz's rule, for about 100 cells. */
const PENALTY = 4.6;
/** Residuals that are more alike than this are detail that no curve of the term can follow, and not noise. */
const MOST_LIKENESS = 0.7;
/** A curve may pass the cells' extremes by this share of their range, since the ends of a trend lie beyond them. */
const OVERSHOOT = 0.15;

/** One of a set of orthonormal directions among the cells. */
interface Direction {
  order: number;
  atCells: Float64Array;
  /** How much of each column it is made of. */
  recipe: Float64Array;
}

/**
 * The curve through one figure for each cell, by weighted least squares, with as many orders as stand out from the noise.
 * The result has a value for each slot.
 */
export function smoothCurve(
  term: Term,
  columns: Float64Array[],
  targets: Float64Array,
  weights: Float64Array,
): Float64Array {
  const directions = orthonormal(columns, weights, term.columnsPerOrder);
  const sizes = directions.map(({ atCells }) => dot(atCells, targets, weights));
  const residuals = targets.slice();
  directions.forEach(({ atCells }, i) => addTo(residuals, atCells, -sizes[i]));
  const noise = noiseIn(residuals, weights, directions.length);

  let [kept, score, bestScore] = [0, 0, 0];
  directions.forEach(({ order }, i) => {
    if (order > term.leastOrders) score += sizes[i] ** 2 - PENALTY * noise;
    if (order <= term.leastOrders || (score > bestScore && directions[i + 1]?.order !== order))
      [kept, bestScore] = [i + 1, score];
  });
  const coefficients = new Float64Array(columns.length);
  for (let i = 0; i < kept; i++) addTo(coefficients, directions[i].recipe, sizes[i]);
  return tabulated(term, coefficients, targets);
}

/** The variance of a cell, raised where neighbouring cells share the same weather and so tell less. */
function noiseIn(residuals: Float64Array, weights: Float64Array, fitted: number): number {
  const squares = dot(residuals, residuals, weights);
  const shared = dot(residuals.subarray(1), residuals, weights) / squares;
  const likeness = shared > 0 ? Math.min(MOST_LIKENESS, shared) : 0;
  return (squares / Math.max(1, residuals.length - fitted)) * ((1 + likeness) / (1 - likeness));
}

/** Gram and Schmidt's method. */
function orthonormal(columns: Float64Array[], weights: Float64Array, columnsPerOrder: number): Direction[] {
  const directions: Direction[] = [];
  const totalWeight = dot(columns[0], columns[0], weights);
  columns.forEach((column, index) => {
    const atCells = column.slice();
    const recipe = new Float64Array(columns.length);
    recipe[index] = 1;
    for (const earlier of directions) {
      const overlap = dot(atCells, earlier.atCells, weights);
      addTo(atCells, earlier.atCells, -overlap);
      addTo(recipe, earlier.recipe, -overlap);
    }
    const square = dot(atCells, atCells, weights);
    if (!(square > LEAST_NOVELTY * totalWeight)) return;
    const unit = (value: number): number => value / Math.sqrt(square);
    directions.push({
      order: Math.ceil(index / columnsPerOrder),
      atCells: atCells.map(unit),
      recipe: recipe.map(unit),
    });
  });
  return directions;
}

function tabulated(term: Term, coefficients: Float64Array, targets: Float64Array): Float64Array {
  const curve = new Float64Array(SLOTS);
  coefficients.forEach((coefficient, index) => {
    if (coefficient !== 0)
      for (let slot = 0; slot < SLOTS; slot++) curve[slot] += coefficient * term.column(index, slot);
  });
  const { min, max } = extremesOf(targets);
  const margin = OVERSHOOT * (max - min);
  for (let slot = 0; slot < SLOTS; slot++) curve[slot] = Math.min(max + margin, Math.max(min - margin, curve[slot]));
  return curve;
}

function dot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += weights[i] * a[i] * b[i];
  return total;
}

function addTo(sum: Float64Array, part: Float64Array, factor: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * part[i];
}
