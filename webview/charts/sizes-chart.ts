import type { SizeShare } from "../../src/core/clusters";
import { counted } from "../../src/core/wording";
import { axis, type ChartSpec } from "./base";

/** Larger clusters share the last bar. */
const MOST_BARS = 10;

export function sizesChart(sizes: SizeShare[]): ChartSpec {
  const largest = sizes.at(-1)?.size ?? 1;
  const bars = Array.from({ length: Math.min(MOST_BARS, Math.max(4, largest)) }, (_, i) => {
    const held = sizes.filter(({ size }) => Math.min(size, MOST_BARS) === i + 1);
    return {
      label: i + 1 === MOST_BARS && largest > MOST_BARS ? `${MOST_BARS}+` : String(i + 1),
      share: held.reduce((total, { share }) => total + share, 0),
      clusters: held.reduce((total, { clusters }) => total + clusters, 0),
    };
  });
  return (theme) => ({
    type: "bar",
    data: {
      labels: bars.map(({ label }) => label),
      datasets: [{ data: bars.map(({ share }) => share), backgroundColor: theme.palette[1] }],
    },
    options: {
      scales: {
        x: {
          title: { display: true, text: "Upcrossings in a cluster" },
          grid: { display: false },
          ticks: { maxRotation: 0, autoSkip: false },
        },
        y: axis("Share of clusters", { ticks: { callback: (share) => `${Math.round(100 * Number(share))}%` } }),
      },
      plugins: {
        legend: { display: false },
        tooltip: { callbacks: { label: ({ dataIndex }) => counted(bars[dataIndex].clusters, "cluster") } },
      },
    },
  });
}
