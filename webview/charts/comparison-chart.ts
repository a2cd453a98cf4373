import type { Compared } from "../../src/analysis/comparison";
import { axis, lineChart, type ChartSpec, type Line } from "./base";
import { strokeOf } from "./theme";

const LONGEST_LABEL = 34;

type Interval = { value: number | null; lower: number | null; upper: number | null };

/** The height in pixels that keeps every row readable. */
export function comparisonHeight({ rows }: Compared): number {
  return Math.min(4000, 100 + 36 * rows.length);
}

export function comparisonChart({ rows, estimator }: Compared): ChartSpec {
  const kinds: [string, (Interval | undefined)[]][] = [
    ["automatic", rows.map(({ result }) => result?.automatic)],
    [estimator, rows.map(({ result }) => result?.estimate)],
  ];
  // The end of a label tells the rows apart, so the middle gives way.
  const shortened = (label: string): string =>
    label.length > LONGEST_LABEL ? `${label.slice(0, 10)}…${label.slice(11 - LONGEST_LABEL)}` : label;
  return (theme) =>
    lineChart(theme, {
      lines: kinds.map(([label, intervals], kind): Line => {
        const stroke = strokeOf(theme, 1 - kind);
        const data = intervals.flatMap((interval, row) =>
          [interval?.lower, interval?.value, interval?.upper, null].map((x) => ({
            x: x ?? NaN,
            y: row + (kind - 0.5) * 0.3,
          })),
        );
        const pointRadius = data.map((_, i) => (i % 4 === 1 ? 4 : 0));
        return { label, data, ...stroke, backgroundColor: stroke.borderColor, borderWidth: 2, pointRadius };
      }),
      unordered: true,
      x: axis("Estimate and interval", { suggestedMin: 0, suggestedMax: 1 }),
      y: axis("", {
        reverse: true,
        min: -0.5,
        max: rows.length - 0.5,
        afterBuildTicks: (scale) => void (scale.ticks = rows.map((_, value) => ({ value }))),
        ticks: { autoSkipPadding: 0, callback: (row) => shortened(rows[Number(row)].label) },
      }),
    });
}
