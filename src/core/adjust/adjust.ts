import { extremesOf, median } from "../level";
import { Problem } from "../problem";
import type { Series } from "../series";
import type { Timeline } from "../timeline";
import { counted } from "../wording";
import { centreAndSpread, spreadAlone } from "./centre-spread";
import { cycleOver, stepCounts } from "./cycle";
import { standardising, type Mapping } from "./mapping";
import { adjustmentsText, isCycle, type Adjustment } from "./names";
import { dryValueOf, rarity } from "./rain";
import { samplePositions, shareEqual, valuesAt } from "./sample";
import { cycleTerm, trendTerm, type Term } from "./term";
import { fitGarch, volatilities } from "./volatility";

export interface Adjusted {
  series: Series;
  /** A level of the adjusted series, as a level of the given one at a position. */
  restored: (level: number, position: number) => number;
  /** Twice the gain in log-likelihood from the volatility; 0 unless that is adjusted. */
  volatilityEvidence: number;
}

/** More values would not move a curve by enough to matter. */
export const MOST_FITTED = 2 ** 17;
/** A straight line needs fewer values than the two figures of a GARCH. */
const FEWEST_VALUES = 50;
const FEWEST_FOR_VOLATILITY = 100;
/** The spread is measured within the top tenth, which must not be mostly one value. */
const MOST_TIED_AT_TOP = 0.05;
/** A gap of more steps than this leaves the earlier volatility out of date. */
const LONGEST_REMEMBERED_GAP = 20;

export interface AdjustContext {
  /** The values are sizes, whose sign is lost. */
  isAbsolute?: boolean;
  /** The cycles that the extremes are known to follow. */
  seen?: readonly Adjustment[];
}

/** Removes cycles and a trend together, and then volatility, from a series that faces its tail. See docs/explain.md. */
export function adjust(
  series: Series,
  timeline: Timeline,
  names: readonly Adjustment[],
  { isAbsolute = false, seen = [] }: AdjustContext = {},
): Adjusted {
  for (const name of names) {
    const reason = refusalOf(series, timeline, name);
    if (reason === null) continue;
    const message = `Cannot remove ${adjustmentsText([name])}. ${reason}`;
    throw new Problem("data", "cannot-adjust", message, ["--adjust"]);
  }
  const hasVolatility = names.includes("volatility");
  const terms = termsOf(timeline, names, seen);
  const mappings: Mapping[] = [];
  let [values, volatilityEvidence] = [series.values, 0];
  const apply = (mapping: Mapping): void => {
    const adjusted = new Float64Array(values.length);
    for (let p = 0; p < values.length; p++) adjusted[p] = mapping.adjusted(values[p], p);
    values = adjusted;
    mappings.push(mapping);
  };
  if (terms.length > 0) apply(curvesMapping(values, terms, isAbsolute && hasVolatility));
  if (hasVolatility) {
    const { mapping, evidence } = volatilityMapping(values, freshStarts(series, timeline), isAbsolute);
    apply(mapping);
    volatilityEvidence = evidence;
  }
  return {
    series: { values, bounds: series.bounds },
    restored: (level, position) => mappings.reduceRight((found, { restored }) => restored(found, position), level),
    volatilityEvidence,
  };
}

/** Why this record cannot support the adjustment, with the remedy; null if it can. */
export function refusalOf({ values }: Series, timeline: Timeline, name: Adjustment): string | null {
  const cycle = isCycle(name) ? cycleOver(timeline, name) : null;
  if (typeof cycle === "string") return cycle;
  const fewest = name === "volatility" ? FEWEST_FOR_VOLATILITY : FEWEST_VALUES;
  if (values.length < fewest) {
    return `The series has ${counted(values.length, "value")}, and it takes at least ${fewest}. Use a longer record.`;
  }
  const sample = valuesAt(values, samplePositions(values.length, MOST_FITTED / 16));
  const tied = shareEqual(sample, extremesOf(sample).max);
  if (tied <= MOST_TIED_AT_TOP) return null;
  return `The most extreme ${Math.round(100 * tied)}% of the values are all equal, and a curve would rank them by their dates alone. Choose another tail or column.`;
}

function termsOf(timeline: Timeline, names: readonly Adjustment[], seen: readonly Adjustment[]): Term[] {
  return names.flatMap((name) => {
    if (!isCycle(name)) return name === "trend" ? [trendTerm(timeline)] : [];
    const cycle = cycleOver(timeline, name);
    return typeof cycle === "string" ? [] : [cycleTerm(cycle, seen.includes(name))];
  });
}

/** `keepsZero` is for sizes whose volatility is fitted next, which must still be sizes then. */
function curvesMapping(values: Float64Array, terms: Term[], keepsZero: boolean): Mapping {
  const positions = samplePositions(values.length, MOST_FITTED);
  const sample = valuesAt(values, positions);
  if (keepsZero) return spreadAlone(sample, positions, terms);
  const dry = dryValueOf(sample);
  return dry === null ? centreAndSpread(sample, positions, terms) : rarity(sample, positions, terms, dry);
}

function volatilityMapping(
  values: Float64Array,
  fresh: number[],
  isAbsolute: boolean,
): { mapping: Mapping; evidence: number } {
  const centre = isAbsolute ? 0 : median(valuesAt(values, samplePositions(values.length, MOST_FITTED)));
  const sizes = new Float64Array(values.length);
  let unit = 0;
  for (let p = 0; p < sizes.length; p++) unit += (sizes[p] = Math.abs(values[p] - centre)) / sizes.length;
  for (let p = 0; p < sizes.length; p++) sizes[p] /= unit;
  const garch = fitGarch(sizes, fresh);
  const sigmas = volatilities(sizes, fresh, garch);
  const spreadAt = (position: number): number => unit * sigmas[position];
  return { mapping: standardising(() => centre, spreadAt), evidence: garch.evidence };
}

function freshStarts({ bounds }: Series, timeline: Timeline): number[] {
  if (bounds.length === 2) return [0];
  const steps = stepCounts(timeline);
  return [...bounds.subarray(0, -1)].filter((p) => p === 0 || steps[p] - steps[p - 1] > LONGEST_REMEMBERED_GAP);
}
