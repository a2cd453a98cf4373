import { measured } from "../../src/core/wording";
import type { Bars } from "../../src/display/charts";
import { axis, type ChartSpec } from "./base";

/** More labels than this may not all fit. */
const MOST_LABELS = 12;

export function barsChart({ x, y, bars, shares }: Bars): ChartSpec {
  const said = (value: number): string => (shares ? `${measured(100 * value, 3)}%` : measured(value));
  return (theme) => ({
    type: "bar",
    data: {
      labels: bars.map(({ label }) => label),
      datasets: [{ data: bars.map(({ value }) => value), backgroundColor: theme.palette[1] }],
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
        legend: { display: false },
        tooltip: { callbacks: { label: ({ dataIndex }) => bars[dataIndex].tip ?? said(bars[dataIndex].value) } },
      },
    },
  });
}
