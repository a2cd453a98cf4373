import { periodOf, type ReturnLevel } from "../../core/return-levels/levels";
import { signedForTail } from "../../core/series";
import { rounded } from "../../core/wording";
import type { ChartBlock } from "../../display/blocks";
import { estimateTexts } from "../../display/estimate-text";
import { titled, withUnit } from "../../display/quantity";
import { column, tableOf } from "../../display/table";
import { longestOf } from "./answers";
import type { Moving } from "./fitting";
import type { DataRecord } from "./record";
import type { LevelsResult } from "./result";
import { BEYOND, intervalText, levelText, periodFigure, periodText, valueText, whenText, yearsText } from "./words";

/** The slope, its test, and what it has done to a rare value. */
export function trendText(moving: Moving, { entry, fitter: { record, request } }: LevelsResult): string {
  const trend = entry.trend!;
  const { quantity } = moving.covariate;
  const isShift = trend.effect === "shift";
  const [value, lower, upper] = [trend.slope, trend.lower, trend.upper].map((slope) =>
    slope === null || isShift ? slope : 100 * Math.expm1(slope),
  );
  const texts = estimateTexts({ value, lower, upper });
  const amount = `${value! > 0 ? "+" : ""}${isShift ? withUnit(texts.value, record.quantity) : `${texts.value}%`}`;
  const per = quantity ? `for each ${quantity.unit ?? "unit"} of ${quantity.name}` : "a year";
  const p = trend.p < 1e-4 ? "p < 0.0001" : `p = ${rounded(trend.p, 2)}`;
  const slope = `The yearly extremes change${isShift ? "" : " in size"} by ${amount} ${per} (${intervalText({ value, lower, upper })}; ${p}).`;
  const meaning =
    trend.p < 1 - request.confidence
      ? `${likelierText(moving, record, longestOf(entry.levels))} This describes the record, and names no cause.`
      : "Chance alone could give that, so a fit without the covariate may serve as well.";
  return `${slope} ${meaning.trim()}`;
}

/** It follows the level of the milder end, since the other's may never be reached there. */
function likelierText({ fit, covariate, years }: Moving, record: DataRecord, level: ReturnLevel): string {
  const [from, at] = [covariate.values[0], covariate.at];
  if (from === at || level.value === null) return "";
  const carried = (value: number | null, to: number): number | null =>
    value === null ? null : signedForTail(fit.carried(signedForTail(value, record.tail), at, to), record.tail);
  const [mild, severe] =
    signedForTail(carried(level.value, from)! - level.value, record.tail) < 0 ? [from, at] : [at, from];
  // The ends are carried only to decide its digits.
  const [value, lower, upper] = [level.value, level.lower, level.upper].map((end) => carried(end, mild));
  const often = periodOf(fit, fit.carried(signedForTail(value!, record.tail), severe, at));
  if (often === null) return "";
  const asIn = covariate.quantity ? ` (as in ${years.nameOf(years.numbers[0])})` : "";
  const [rare, common] = [mild, severe].map((end) => whenText(covariate, end) + (end === from ? asIn : ""));
  return `A value ${BEYOND[record.tail]} ${levelText({ value, lower, upper }, record)} comes once in ${yearsText(level.period, 6)} ${rare}, and once in ${periodText(often)} ${common}: ${periodFigure(level.period / often)} times as often.`;
}

/** The middle of the yearly extremes, and the level that a design is commonly made for. */
const MOVING_PERIODS = [100, 2];

export function movingChart({ fit, covariate, years }: Moving, record: DataRecord): ChartBlock {
  const { values, at, quantity } = covariate;
  const levelAt = (period: number, value: number): number =>
    signedForTail(fit.carried(fit.level(fit.periods.reduced(period)), at, value), record.tail);
  const x = [...new Set([...values, at])].sort((a, b) => a - b);
  const observed = Array.from(years.maxima, (value) => signedForTail(value, record.tail));
  const names = years.numbers.map(years.nameOf);
  const title = "How the levels move";
  return {
    kind: "chart",
    name: "moving-levels",
    title,
    hint: "About half of the years should pass the 2-year level, all along.",
    numbers: tableOf(
      title,
      [...values.keys()],
      [
        column("year", "Year", "text", { of: (i) => names[i] }),
        column("covariate", "Covariate", "measure", { of: (i) => values[i] }),
        column("observed", titled(record.quantity, "Observed"), "measure", { of: (i) => observed[i] }),
        ...MOVING_PERIODS.map((period) =>
          column<number>(`level${period}`, `${period}-year level`, "measure", {
            of: (i) => levelAt(period, values[i]),
          }),
        ),
      ],
    ),
    chart: {
      kind: "plot",
      x: quantity ? { title: titled(quantity) } : { title: "Year", scale: "years" },
      y: { title: titled(record.quantity) },
      lines: [
        ...MOVING_PERIODS.map((period) => ({
          label: `${period}-year level`,
          x,
          y: x.map((value) => levelAt(period, value)),
        })),
        {
          label: "Observed",
          style: "points",
          x: [...values],
          y: observed,
          tips: names.map((name, i) => `${name}: ${valueText(years.maxima[i], record)}`),
          stroke: "plain",
        },
      ],
      guides:
        quantity || at !== values.at(-1)
          ? [{ axis: "x", value: at, label: "Levels here", isLow: record.tail !== "lower" }]
          : [],
    },
  };
}
