import { counted } from "../wording";
import { matchingParameters, type MomentsOf } from "./bootstrap";
import type { Bounds, Fit, Law, Side } from "./fit";
import type { Model, Moments } from "./models/model";
import { nounsOf, shortfallOf, type NoFit, type Sample } from "./sample";
import type { Parameters } from "./shape";

/** Between the values and what a model's parameters describe. Both ways keep the order. */
interface Scale {
  to: (value: number) => number;
  from: (described: number) => number;
}

const AS_THEY_ARE: Scale = { to: (value) => value, from: (described) => described };

/** The logarithms are those of the data, which then face the tail as the values do. */
function logarithms(sign: 1 | -1): Scale {
  return {
    to: (value) => sign * Math.log10(Math.max(0, sign * value)),
    from: (described) => sign * 10 ** (sign * described),
  };
}

/** The model whose moments are those of the sample, with intervals from a bootstrap. */
export function matchedFit(
  model: Model,
  sample: Sample,
  momentsOf: MomentsOf,
  parametersFrom: (moments: Moments) => Parameters,
): Fit | NoFit {
  const refusal = (model.isLogarithmic ? notPositive(sample) : null) ?? shortfallOf(sample);
  if (refusal) return refusal;
  const { to, from } = model.isLogarithmic ? logarithms(sample.sign) : AS_THEY_ARE;
  const moments = momentsOf(sample.values.map(to), sample.u);
  const parameters = parametersFrom(moments);
  const lawOf = ({ location, scale, shape }: Parameters, level = model.standard(shape).level): Law => ({
    level: (reduced) => from(location + scale * level(reduced)),
    reduced: (value) => model.standard(shape).reduced((to(value) - location) / scale),
  });
  const fit: Fit = {
    ...sample,
    ...lawOf(parameters),
    parameters,
    logLikelihood: null,
    bounds(confidence) {
      const drawn = matchingParameters(model, sample, { momentsOf, moments, shape: parameters.shape }, confidence);
      const laws = drawn.map((one) => lawOf(one, model.roughLevel?.(one.shape)));
      return percentiles(fit, laws, confidence);
    },
  };
  return fit;
}

function percentiles(fit: Fit, laws: readonly Law[], confidence: number): Bounds {
  // The nudge keeps 2,000 × 0.025 from coming out as 49.99….
  const rank = Math.floor(((laws.length + 1) * (1 - confidence)) / 2 + 1e-9);
  const end = (of: (law: Law) => number, side: Side): number => {
    const outward = Float64Array.from(laws, (law) => side * of(law)).sort();
    // The estimate is biased, and may lie outside a narrow interval.
    return side * Math.max(outward[laws.length - rank] ?? Infinity, side * of(fit));
  };
  return {
    fit,
    isOpen: false,
    level: (reduced, side) => end((law) => law.level(reduced), side),
    reduced: (value, side) => end((law) => law.reduced(value), side),
  };
}

function notPositive(sample: Sample): NoFit | null {
  const count = sample.values.filter((value) => !(sample.sign * value > 0)).length;
  if (count === 0) return null;
  const reason = `This model takes logarithms, and the ${nounsOf(sample)} hold ${counted(count, "zero or negative value")}. Choose the model gev, which takes any value.`;
  return { cause: "not-positive", reason };
}
