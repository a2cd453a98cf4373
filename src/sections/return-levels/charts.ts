import type { Fit } from "../../core/return-levels/fit";
import { USUAL_SHAPES } from "../../core/return-levels/methods/prior";
import { curvePeriods, observedPoints, thresholdPoints, type ThresholdPoint } from "../../core/return-levels/plots";
import { signedForTail } from "../../core/series";
import { counted, rounded } from "../../core/wording";
import type { Block, ChartBlock } from "../../display/blocks";
import type { Interval, Numbers, PlotAxis, PlotLine } from "../../display/charts";
import { titled } from "../../display/quantity";
import { column, percentText, tableOf } from "../../display/table";
import { longestOf, signedLevel } from "./answers";
import type { Fitter, Fitting } from "./fitting";
import type { Peaks } from "./quiet";
import type { DataRecord } from "./record";
import type { LevelsResult } from "./result";
import { heldAt, levelsTable } from "./tables";
import { periodText, valueText, yearsText } from "./words";

const NO_INTERVAL: Interval = { value: null, lower: null, upper: null };

function banded(intervals: readonly Interval[]): Pick<PlotLine, "y" | "lower" | "upper"> {
  const [y, lower, upper] = (["value", "lower", "upper"] as const).map((end) => intervals.map((one) => one[end]));
  return { y, lower, upper };
}

/** A band that runs far beyond the points would flatten them, so it is cut at this many times their range. */
const BAND_REACH = 1.5;

function axisAround(title: string, points: Numbers, { lower = [], upper = [] }: Partial<PlotLine>): PlotAxis {
  const known = points.filter((point) => point !== null);
  const [least, greatest] = [Math.min(...known), Math.max(...known)];
  const reach = BAND_REACH * (greatest - least);
  const passes = (ends: Numbers, test: (end: number) => boolean): boolean =>
    reach > 0 && ends.some((end) => end !== null && test(end));
  const unit = 10 ** Math.floor(Math.log10(reach));
  return {
    title,
    ...(passes(lower, (end) => end < least - reach) && { min: unit * Math.floor((least - reach) / unit) }),
    ...(passes(upper, (end) => end > greatest + reach) && { max: unit * Math.ceil((greatest + reach) / unit) }),
  };
}

/** Shows all of `around`. Where that would flatten the points, positive values go on a log axis. */
export function axisOver(title: string, points: Numbers, around: Numbers): PlotAxis {
  const all = [...points, ...around].filter((value) => value !== null);
  const [least, greatest] = [Math.min(...all), Math.max(...all)];
  if (least <= 0 || axisAround(title, points, { upper: around }).max === undefined) return { title };
  const margin = (greatest / least) ** 0.03;
  return { title, scale: "log", min: least / margin, max: greatest * margin };
}

export function returnLevelChart(result: LevelsResult, fit: Fit): ChartBlock {
  const { entry, answers } = result;
  const { record, request } = result.fitter;
  const { years } = entry.fit;
  const observed = observedPoints(fit);
  const longest = Math.max(longestOf(entry.levels).period, 2 * years);
  const curve = curvePeriods(observed[0].period, longest).map((period) => answers.level(period));
  const band = banded(curve);
  const values = observed.map(({ value }) => signedForTail(value, record.tail));
  const title = `Levels${heldAt(result)}, with ${percentText(request.confidence)} band`;
  return {
    kind: "chart",
    name: "return-level-plot",
    title,
    hint: `Each observed extreme stands at the period that its rank gives it${entry.trend ? ", and is moved to that covariate" : ""}.`,
    numbers: levelsTable(title, curve, result),
    chart: {
      kind: "plot",
      x: { title: "Return period, years", scale: "log", min: observed[0].period, max: longest },
      y: axisOver(titled(record.quantity), [...band.y, ...values], [...band.lower!, ...band.upper!]),
      lines: [
        { label: "Fitted", x: curve.map(({ period }) => period), ...band },
        {
          label: "Observed",
          style: "points",
          x: observed.map(({ period }) => period),
          y: values,
          tips: observed.map(
            ({ period, value }) => `${valueText(value, record)}: once in ${periodText(period)} by its rank`,
          ),
        },
      ],
      guides: [{ axis: "x", value: years, label: "End of the record", isLow: record.tail !== "lower" }],
    },
  };
}

export function quantileChart(fit: Fit, { tail, quantity }: DataRecord): ChartBlock {
  const points = observedPoints(fit).map(({ value, period, modelled }) => ({
    period,
    modelled: signedForTail(modelled, tail),
    observed: signedForTail(value, tail),
  }));
  const x = points.map(({ modelled }) => modelled);
  const ends = [x[0], x.at(-1)!];
  const title = "Observed against fitted (QQ)";
  return {
    kind: "chart",
    name: "quantiles",
    title,
    hint: "A good fit lies on the diagonal. The last few points stray by chance.",
    numbers: tableOf(title, points, [
      column("period", "Period, years", "measure"),
      column("modelled", "Fitted", "measure"),
      column("observed", "Observed", "measure"),
    ]),
    chart: {
      kind: "plot",
      x: { title: titled(quantity, "Fitted") },
      y: { title: titled(quantity, "Observed") },
      lines: [
        { label: "Extremes", style: "points", x, y: points.map(({ observed }) => observed) },
        { label: "Perfect fit", x: ends, y: ends },
      ],
    },
  };
}

/** The mean residual life and the stability of the fit. Without a threshold in use, they help to find one. */
export function thresholdCharts({ u, quiet }: Peaks, { method }: Fitting, { record, request }: Fitter): Block[] {
  const { series, tail, years, quantity } = record;
  const period = Math.max(...request.periods);
  const points = thresholdPoints(series, {
    quiet: quiet.steps,
    years,
    u,
    period,
    confidence: request.confidence,
    prior: method === "prior" ? USUAL_SHAPES : null,
  });
  if (points.length < 2) return [];
  const x = points.map((point) => signedForTail(point.u, tail));

  const against = (
    name: string,
    title: string,
    axis: string,
    hint: string,
    of: (point: ThresholdPoint) => Interval | null,
  ): ChartBlock | null => {
    const intervals = points.map((point) => of(point) ?? NO_INTERVAL);
    const band = banded(intervals);
    if (band.y.every((value) => value === null)) return null;
    const tips = points.map(({ peaks }, i) => {
      const value = band.y[i] === null ? "no fit" : rounded(band.y[i]);
      return `Threshold ${rounded(x[i], 6)}, ${counted(peaks, "peak")}: ${value}`;
    });
    const rows = intervals.map((interval, i) => ({ ...interval, u: x[i], peaks: points[i].peaks }));
    return {
      kind: "chart",
      name,
      title,
      hint,
      sets: "--threshold",
      numbers: tableOf(title, rows, [
        column("u", "Threshold", "measure"),
        column("peaks", "Peaks", "count"),
        column("value", axis, "measure"),
        column("lower", "Lower", "measure"),
        column("upper", "Upper", "measure"),
      ]),
      chart: {
        kind: "plot",
        x: { title: titled(quantity, "Threshold") },
        y: axisAround(axis, band.y, band),
        lines: [{ x, ...band, style: "marked", tips }],
        guides: u === null ? [] : [{ axis: "x", value: signedForTail(u, tail), label: "In use" }],
      },
    };
  };

  const flat = `It is flat where the model holds.${method === "l-moments" ? " These fits are by likelihood." : ""}`;
  return [
    against(
      "mean-excess",
      "Mean residual life",
      titled(quantity, "Mean excess"),
      "It is straight where the model holds.",
      (point) => point.meanExcess,
    ),
    against(
      "level-stability",
      `Stability of the ${rounded(period, 6)}-year level`,
      titled(quantity, `Level of ${yearsText(period, 6)}`),
      flat,
      ({ level }) => level && signedLevel(level, tail),
    ),
    against("shape-stability", "Stability of the shape", "Shape ξ", flat, ({ shape }) => shape),
    against("scale-stability", "Stability of the scale", titled(quantity, "σ − ξu"), flat, ({ modifiedScale }) => ({
      ...NO_INTERVAL,
      value: modifiedScale,
    })),
  ].filter((chart) => chart !== null);
}
