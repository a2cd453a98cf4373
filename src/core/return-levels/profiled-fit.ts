import { criticalValue } from "../normal";
import type { Fit } from "./fit";
import { Likelihood, type Profile } from "./likelihood";
import { gpd } from "./models/gpd";
import type { Model } from "./models/model";
import type { ShapePrior } from "./penalty";
import { Region } from "./region";
import { nounsOf, peaksSample, shortfallOf, type NoFit, type Sample } from "./sample";
import { AT_LIMIT, GREATEST_SHAPE, LEAST_SHAPE, levelOf, reducedOf } from "./shape";

export interface ProfiledFit extends Fit {
  profile: Profile;
  bounds(confidence: number): Region & { fit: Fit };
}

/** The model of the greatest likelihood, with profile-likelihood intervals. */
export function profiledFit(model: Model, sample: Sample, prior: ShapePrior | null): ProfiledFit | NoFit {
  const shortfall = shortfallOf(sample);
  if (shortfall) return shortfall;
  const profile = new Likelihood(model, sample.values, sample.u ?? sample.values[0], prior).profiled();
  const { likelihood, scan, top } = profile;
  const { logLikelihood, ...parameters } = likelihood.estimatedAt(top.x);
  if (parameters.shape < LEAST_SHAPE + AT_LIMIT) {
    const reason = `The ${nounsOf(sample)} stop abruptly, as at the limit of a sensor, so no tail fits them (the shape reaches −1).`;
    return { cause: "abrupt-end", reason };
  }
  if (parameters.shape > GREATEST_SHAPE - AT_LIMIT || (model.shapes && top === scan.at(-1))) {
    const reason = `A few ${nounsOf(sample)} lie so far beyond the rest that no tail fits them (the shape reaches 2).`;
    return { cause: "heavy-tail", reason };
  }
  const fit: ProfiledFit = {
    ...sample,
    parameters,
    logLikelihood,
    profile,
    level: (reduced) => levelOf(parameters, reduced),
    reduced: (value) => reducedOf(parameters, value),
    bounds: (confidence) => Object.assign(new Region(profile, criticalValue(confidence) ** 2 / 2), { fit }),
  };
  return fit;
}

/** The generalised Pareto law of peaks above u, which were seen in so many years. */
export function fitPeaks(
  peaks: Float64Array,
  u: number,
  years: number,
  prior: ShapePrior | null = null,
): ProfiledFit | NoFit {
  return profiledFit(gpd, peaksSample(peaks, u, years), prior);
}
