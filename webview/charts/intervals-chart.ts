import type { Intervals } from "../../src/display/charts";
import { axis, lineChart, type ChartSpec, type Line } from "./base";
import { leadingStroke } from "./theme";

const LONGEST_LABEL = 34;
/** Of a row's height, the part that its intervals spread over. */
const SPREAD = 0.6;

/** The height in pixels that keeps every row readable. */
export function intervalsHeight({ labels, series }: Intervals): number {
  return Math.min(4000, 100 + (12 + 12 * series.length) * labels.length);
}

export function intervalsChart({ x, labels, series }: Intervals): ChartSpec {
  // The end of a label tells the rows apart, so the middle gives way.
  const shortened = (label: string): string =>
    label.length > LONGEST_LABEL ? `${label.slice(0, 10)}…${label.slice(11 - LONGEST_LABEL)}` : label;
  return (theme) =>
    lineChart(theme, {
      lines: series.map(({ label, intervals }, kind): Line => {
        const stroke = leadingStroke(theme, kind);
        const offset = SPREAD * ((kind + 0.5) / series.length - 0.5);
        const data = intervals.flatMap((interval, row) =>
          [interval?.lower, interval?.value ?? interval?.lower, interval?.upper, null].map((end) => ({
            x: end ?? NaN,
            y: row + offset,
          })),
        );
        const pointRadius = intervals.flatMap((interval) => [0, (interval?.value ?? null) === null ? 0 : 4, 0, 0]);
        return { label, data, ...stroke, backgroundColor: stroke.borderColor, borderWidth: 2, pointRadius, clip: 5 };
      }),
      unordered: true,
      x: axis(x.title, {
        type: x.scale === "log" ? "logarithmic" : "linear",
        suggestedMin: x.min,
        suggestedMax: x.max,
      }),
      y: axis("", {
        reverse: true,
        min: -0.5,
        max: labels.length - 0.5,
        afterBuildTicks: (scale) => void (scale.ticks = labels.map((_, value) => ({ value }))),
        ticks: { autoSkipPadding: 0, callback: (row) => shortened(labels[Number(row)]) },
      }),
    });
}
