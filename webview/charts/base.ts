import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Title,
  Tooltip,
  type ChartConfiguration,
  type ChartDataset,
  type ChartOptions,
  type Plugin,
  type Point,
  type ScaleOptions,
} from "chart.js";
import annotations, { type AnnotationOptions } from "chartjs-plugin-annotation";
import { measured } from "../../src/core/wording";
import { faded, type Theme } from "./theme";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, LogarithmicScale);
Chart.register(LineController, LineElement, PointElement, Filler, Legend, Title, Tooltip, annotations);

/** A chart that can be drawn in any theme: the editor's, or white for print. */
export type ChartSpec = (theme: Theme) => ChartConfiguration;
export type Line = ChartDataset<"line", Point[]>;
export type Axis = ScaleOptions<"linear" | "logarithmic">;

export function createChart(canvas: HTMLCanvasElement, theme: Theme, config: ChartConfiguration): Chart {
  Chart.defaults.color = theme.text;
  Chart.defaults.borderColor = theme.grid;
  Chart.defaults.font.family = theme.font;
  return new Chart(canvas, { ...config, options: { animation: false, maintainAspectRatio: false, ...config.options } });
}

export function pointsOf(x: ArrayLike<number>, y: ArrayLike<number | null>): Point[] {
  return Array.from(x, (value, i) => ({ x: value, y: y[i] ?? NaN }));
}

export function axis(title: string, more: Axis = {}): Axis {
  const ticks = { maxRotation: 0, autoSkipPadding: 14, callback: (value: unknown) => measured(Number(value), 8) };
  return {
    type: "linear",
    title: { display: title !== "", text: title },
    ...more,
    ticks: { ...ticks, ...more.ticks },
  };
}

/** Marked at 1, 2, 5, 10 and so on, or evenly where it spans too little for that. */
export function logAxis(title: string, min: number, max: number, finest = 0): Axis {
  return axis(title, {
    type: "logarithmic",
    min,
    max,
    ticks: { includeBounds: false },
    afterBuildTicks(built) {
      const ratio = built.max / built.min;
      const steps = ratio > (built.isHorizontal() ? 2e4 : 200) ? [1] : [1, 2, 5];
      const lowest = Math.floor(Math.log10(built.min));
      const marks = Array.from({ length: 12 }, (_, power) => steps.map((step) => step * 10 ** (lowest + power))).flat();
      const step = Math.max(finest, 10 ** Math.floor(Math.log10((built.max - built.min) / 2)));
      const even = Array.from({ length: 21 }, (_, i) => (Math.ceil(built.min / step) + i) * step);
      built.ticks = (ratio > 6 ? marks : even)
        .filter((v) => v >= built.min && v <= built.max)
        .map((value) => ({ value }));
    },
  });
}

/** An axis of whole numbers. */
export function countAxis(title: string, scale: "log" | "linear", min: number, max: number): Axis {
  return scale === "log"
    ? logAxis(title, min, max, 1)
    : axis(title, { min, max, ticks: { includeBounds: false, precision: 0 } });
}

/** Two datasets that shade the space between them. Without a label they stay out of the legend. */
export function bandLines(
  x: ArrayLike<number>,
  lower: ArrayLike<number | null>,
  upper: ArrayLike<number | null>,
  colour: string,
): Line[] {
  const invisible = { borderWidth: 0, pointHitRadius: 0, order: 9 };
  return [
    { ...invisible, data: pointsOf(x, lower) },
    { ...invisible, data: pointsOf(x, upper), fill: "-1", backgroundColor: faded(colour, 0.2) },
  ];
}

export function guideStroke(theme: Theme): { borderColor: string; borderDash: number[] } {
  return { borderColor: theme.text, borderDash: [5, 3] };
}

/** A straight line across the chart. The label of an upright one stands `down` from the top. */
export function guide(
  theme: Theme,
  scaleID: "x" | "y",
  value: number,
  text = "",
  down: `${number}%` = "82%",
): AnnotationOptions {
  const label = {
    display: text !== "",
    content: text,
    position: scaleID === "x" ? down : "end",
    padding: 2,
    font: { weight: "normal" },
  } as const;
  return {
    type: "line",
    scaleID,
    value,
    ...guideStroke(theme),
    borderWidth: 1,
    label: { ...label, color: theme.text, backgroundColor: theme.background },
  };
}

export interface LineChartParts {
  lines: Line[];
  x: Axis;
  y: Axis;
  guides?: AnnotationOptions[];
  /** The text for the point under the pointer. */
  tooltip?: (point: Point, label: string | undefined) => string | string[];
  painters?: Plugin[];
  /** Chart.js skips its checks only for points that ascend in x, and otherwise gets their range wrong. */
  unordered?: boolean;
  /** By default there is one for two or more labelled lines. */
  legend?: boolean;
}

export function lineChart(
  theme: Theme,
  { lines, x, y, guides, tooltip, painters, unordered, legend = true }: LineChartParts,
): ChartConfiguration {
  const labelled = lines.flatMap((line, datasetIndex) => (line.label ? [{ line, datasetIndex }] : []));
  const options: ChartOptions<"line"> = {
    ...(!unordered && { parsing: false }),
    scales: { x, y },
    elements: {
      point: { radius: 0, hoverRadius: tooltip ? 4 : 0 },
      line: { borderWidth: 1.4, borderJoinStyle: "round" },
    },
    interaction: { mode: "nearest", intersect: false },
    plugins: {
      annotation: { annotations: guides ?? [] },
      tooltip: {
        enabled: tooltip !== undefined,
        displayColors: false,
        callbacks: { title: () => "", label: ({ raw, dataset }) => tooltip?.(raw as Point, dataset.label) },
      },
      legend: {
        display: legend && labelled.length > 1,
        align: "start",
        onClick: () => undefined,
        labels: {
          usePointStyle: true,
          pointStyleWidth: 26,
          // The stock legend drops the dashes, which is half of what tells the curves apart.
          generateLabels: () =>
            labelled.map(({ line, datasetIndex }) => ({
              text: line.label!,
              datasetIndex,
              pointStyle: "line",
              strokeStyle: line.borderColor as string,
              lineDash: line.borderDash as number[],
              lineWidth: Math.max(2, (line.borderWidth as number | undefined) ?? 0),
              fontColor: theme.text,
              // The stock dot would be stretched to the width of a line; a round dash of no length is not.
              ...(line.showLine === false && {
                lineDash: [0, 100],
                lineDashOffset: -13,
                lineCap: "round",
                lineWidth: 7,
              }),
            })),
        },
      },
    },
  };
  return { type: "line", data: { datasets: lines }, options, plugins: painters };
}
