/** Cases to learn from: `size` inputs for each, row after row. */
export interface Cases {
  size: number;
  inputs: Float64Array;
  outcomes: Uint8Array;
  /** The weight of a case whose outcome is 0, and of one whose outcome is 1. Both outcomes occur. */
  weights: [number, number];
}

/** The log-odds are `intercept` plus the inputs times `slopes`. */
export interface Logistic {
  intercept: number;
  slopes: Float64Array;
  /** The log-likelihood, less the ridge's penalty. */
  score: number;
}

const MOST_STEPS = 50;
/** Newton's method doubles its digits, so the error left after a step this small is near its square. */
const SMALL_STEP = 0.01;
/** An input that varies less than this is rounding noise. */
const LEAST_SPREAD = 1e-9;

export function chanceFrom({ intercept, slopes }: Logistic, inputs: Float64Array): number {
  let odds = intercept;
  for (let j = 0; j < slopes.length; j++) odds += slopes[j] * inputs[j];
  return 1 / (1 + Math.exp(-odds));
}

/** Maximises the weighted log-likelihood less, for each standardised input, half its ridge times its squared slope. */
export function fitLogistic(cases: Cases, ridges: number[]): Logistic {
  const { size, outcomes, weights } = cases;
  const { rows, means, scales } = standardised(cases);
  const width = size + 1;
  const hits = outcomes.reduce((sum, outcome) => sum + outcome, 0);
  const beta = new Float64Array(width);
  beta[size] = Math.log((weights[1] * hits) / (weights[0] * (outcomes.length - hits)));
  const problem = { rows, outcomes, weights, ridges };
  const chances = new Float64Array(outcomes.length);
  let score = scoreAt(beta, problem, chances);
  for (let iteration = 0, length = Infinity; iteration < MOST_STEPS && length >= SMALL_STEP; iteration++) {
    const step = newtonStep(beta, problem, chances);
    const [start, before] = [beta.slice(), score];
    length = Math.max(...step.map(Math.abs));
    // A whole step can overshoot, and then go round in circles, when the outcomes are nearly separated.
    for (let share = 1; share === 1 || (score < before && share * length >= SMALL_STEP); share /= 2) {
      step.forEach((change, j) => (beta[j] = start[j] + share * change));
      score = scoreAt(beta, problem, chances);
    }
  }
  const slopes = scales.map((scale, j) => beta[j] * scale);
  return { intercept: slopes.reduce((rest, slope, j) => rest - slope * means[j], beta[size]), slopes, score };
}

interface Standardised extends Pick<Cases, "outcomes" | "weights"> {
  rows: Float64Array;
  ridges: number[];
}

/** Also writes the chance of each case. */
function scoreAt(beta: Float64Array, { rows, outcomes, weights, ridges }: Standardised, chances: Float64Array): number {
  const width = beta.length;
  let score = 0;
  for (let j = 0; j < width - 1; j++) score -= (ridges[j] / 2) * beta[j] ** 2;
  for (let i = 0; i < outcomes.length; i++) {
    let odds = 0;
    for (let j = 0; j < width; j++) odds += beta[j] * rows[i * width + j];
    chances[i] = 1 / (1 + Math.exp(-odds));
    score += weights[outcomes[i]] * Math.log(outcomes[i] ? chances[i] : 1 - chances[i]);
  }
  return score;
}

function newtonStep(
  beta: Float64Array,
  { rows, outcomes, weights, ridges }: Standardised,
  chances: Float64Array,
): Float64Array {
  const width = beta.length;
  const [gradient, hessian] = [new Float64Array(width), new Float64Array(width * width)];
  for (let i = 0, at = 0; i < outcomes.length; i++, at += width) {
    const error = weights[outcomes[i]] * (outcomes[i] - chances[i]);
    const curvature = weights[outcomes[i]] * chances[i] * (1 - chances[i]);
    for (let j = 0; j < width; j++) {
      gradient[j] += error * rows[at + j];
      const scaled = curvature * rows[at + j];
      for (let k = 0; k <= j; k++) hessian[j * width + k] += scaled * rows[at + k];
    }
  }
  for (let j = 0; j < width - 1; j++) {
    gradient[j] -= ridges[j] * beta[j];
    hessian[j * width + j] += ridges[j];
  }
  return solved(hessian, gradient);
}

/** Each row is (input − mean) × scale, and then a 1 for the intercept. A constant input has the scale 0. */
function standardised({ size, inputs, outcomes, weights }: Cases): Record<"rows" | "means" | "scales", Float64Array> {
  const [means, scales] = [new Float64Array(size), new Float64Array(size)];
  const count = outcomes.length;
  const rows = new Float64Array(count * (size + 1)).fill(1);
  const total = outcomes.reduce((sum, outcome) => sum + weights[outcome], 0);
  for (let j = 0; j < size; j++) {
    let [sum, squares] = [0, 0];
    for (let i = 0; i < count; i++) sum += weights[outcomes[i]] * inputs[i * size + j];
    means[j] = sum / total;
    for (let i = 0; i < count; i++) squares += weights[outcomes[i]] * (inputs[i * size + j] - means[j]) ** 2;
    const spread = Math.sqrt(squares / total);
    scales[j] = spread > LEAST_SPREAD ? 1 / spread : 0;
    for (let i = 0; i < count; i++) rows[i * (size + 1) + j] = (inputs[i * size + j] - means[j]) * scales[j];
  }
  return { rows, means, scales };
}

/** Solves Ax = b by Cholesky's method, from the lower triangle of a positive definite A. Both are overwritten. */
function solved(a: Float64Array, b: Float64Array): Float64Array {
  const n = b.length;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = a[i * n + j];
      for (let k = 0; k < j; k++) rest -= a[i * n + k] * a[j * n + k];
      a[i * n + j] = i === j ? Math.sqrt(rest) : rest / a[j * n + j];
    }
    for (let k = 0; k < i; k++) b[i] -= a[i * n + k] * b[k];
    b[i] /= a[i * n + i];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) b[i] -= a[k * n + i] * b[k];
    b[i] /= a[i * n + i];
  }
  return b;
}
