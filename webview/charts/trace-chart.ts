import type { Plugin } from "chart.js";
import type { Trace } from "../../src/analysis/plots/trace";
import { grouped, measured, timeText } from "../../src/core/wording";
import { axis, countAxis, guide, guideStroke, lineChart, logAxis, pointsOf, type ChartSpec } from "./base";
import { faded } from "./theme";
import { timeAxis } from "./time-axis";

export function traceChart(trace: Trace, [min, max] = trace.extent, scale = trace.scale): ChartSpec {
  const { line, upcrossings, shaded, levels, movingLevel, clock } = trace;
  const levelLabel = movingLevel ? "level" : `level u = ${levels.map(({ y }) => measured(y[0])).join(" and ")}`;
  const moment = (x: number): string => (clock === "none" ? `Value ${grouped(x)}` : timeText(x, clock === "times"));
  const alone = (i: number): boolean => Number.isNaN(line.y[i - 1] ?? NaN) && Number.isNaN(line.y[i + 1] ?? NaN);
  return (theme) => {
    const [shade, stroke, , mark] = theme.palette;
    return lineChart(theme, {
      lines: [
        {
          label: "upcrossing",
          data: pointsOf(upcrossings.x, upcrossings.y),
          showLine: false,
          pointRadius: 2.5,
          borderColor: mark,
          backgroundColor: mark,
        },
        // In the panel a straight level is the line that can be dragged.
        ...(theme.print || movingLevel ? levels : []).map(({ x, y }, i) => ({
          label: i > 0 ? undefined : levelLabel,
          data: pointsOf(x, y),
          ...guideStroke(theme),
          ...(movingLevel && { borderDash: [] }),
          borderWidth: 1,
        })),
        {
          data: pointsOf(line.x, line.y),
          borderColor: stroke,
          backgroundColor: stroke,
          borderWidth: 1,
          // A value between two gaps has no line to stand on.
          pointRadius: Array.from(line.y, (_, i) => (alone(i) ? 1.5 : 0)),
        },
      ],
      x: clock === "none" ? countAxis("Place in the series", "linear", min, max) : timeAxis("", min, max),
      y: scale === "log" ? logAxis(trace.quantity, ...rangeOf([...line.y, ...levels[0].y])) : axis(trace.quantity),
      guides: movingLevel ? [] : levels.slice(1).map(({ y }) => guide(theme, "y", y[0])),
      legend: theme.print,
      tooltip: ({ x, y }) => `${moment(x!)}: ${measured(y!)}`,
      painters: [shading(shaded, faded(shade, 0.25))],
    });
  };
}

/** With room for the dots on the peaks. An adjusted level can dip below zero, where a logarithm cannot follow. */
function rangeOf(values: number[]): [number, number] {
  const positive = values.filter((value) => value > 0);
  return [Math.min(...positive) / 1.2, Math.max(...positive) * 1.2];
}

/** Hundreds of annotations would be slow, so the clusters are painted directly. */
function shading(spans: [number, number][], colour: string): Plugin {
  return {
    id: "clusters",
    beforeDatasetsDraw({ ctx, chartArea, scales }) {
      ctx.fillStyle = colour;
      for (const [from, to] of spans) {
        const left = Math.max(chartArea.left, scales.x.getPixelForValue(from));
        const right = Math.min(chartArea.right, scales.x.getPixelForValue(to));
        if (right >= left) ctx.fillRect(left, chartArea.top, Math.max(1, right - left), chartArea.height);
      }
    },
  };
}
