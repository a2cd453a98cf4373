import { measured } from "../../src/core/wording";
import type { Bars } from "../../src/display/charts";
import { axis, type ChartSpec } from "./base";

/** More labels than this may not all fit. */
const MOST_LABELS = 12;

const hollow = (borderColor: string): object => ({ borderColor, borderWidth: 2, backgroundColor: "transparent" });

export function barsChart({ x, y, bars, shares, names }: Bars): ChartSpec {
  const said = (value: number): string => (shares ? `${measured(100 * value, 3)}%` : measured(value));
  return (theme) => ({
    type: "bar",
    data: {
      labels: bars.map(({ label }) => label),
      datasets: [
        { label: names?.[0], data: bars.map(({ value }) => value), backgroundColor: theme.palette[1] },
        // Hollow, so that the two differ by more than their colour.
        ...(names
          ? [{ label: names[1], data: bars.map(({ beside = 0 }) => beside), ...hollow(theme.palette[0]) }]
          : []),
      ],
    },
    options: {
      scales: {
        x: {
          title: { display: x !== "", text: x },
          grid: { display: false },
          ticks: { maxRotation: bars.length > MOST_LABELS ? 0 : 60, autoSkip: bars.length > MOST_LABELS },
        },
        y: axis(y, { ticks: { callback: (value) => said(Number(value)) } }),
      },
      plugins: {
        legend: { display: names !== undefined, align: "start" },
        tooltip: { callbacks: { label: ({ dataIndex, parsed }) => bars[dataIndex].tip ?? said(parsed.y ?? 0) } },
      },
    },
  });
}
