import type { Plugin, Scale } from "chart.js";
import { utcTicks } from "d3-time";
import type { Trace } from "../../src/analysis/trace";
import { grouped, rounded, timeText } from "../../src/core/wording";
import { axis, countAxis, guide, guideStroke, lineChart, pointsOf, type ChartSpec } from "./base";
import { faded } from "./theme";

const PIXELS_PER_TICK = 110;

export function traceChart(trace: Trace, [min, max] = trace.extent): ChartSpec {
  const { line, upcrossings, shaded, levels, clock } = trace;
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
        // A label on the line itself would hide the values that matter most.
        { label: `level u = ${levels.map((u) => rounded(u)).join(" and ")}`, data: [], ...guideStroke(theme) },
        {
          data: pointsOf(line.x, line.y),
          borderColor: stroke,
          backgroundColor: stroke,
          borderWidth: 1,
          // A value between two gaps has no line to stand on.
          pointRadius: Array.from(line.y, (_, i) => (alone(i) ? 1.5 : 0)),
        },
      ],
      x: clock === "none" ? countAxis("Place in the series", "linear", min, max) : axis("", timeScale(min, max)),
      y: axis(trace.quantity),
      guides: levels.map((u) => guide(theme, "y", u)),
      tooltip: ({ x, y }) => `${moment(x!)}: ${rounded(y!)}`,
      painters: [shading(shaded, faded(shade, 0.25))],
    });
  };
}

/** Ticks at round dates in UTC, each label as short as all of them allow. */
function timeScale(min: number, max: number): Parameters<typeof axis>[1] {
  let unneeded = /$/;
  return {
    min,
    max,
    afterBuildTicks(scale: Scale) {
      const dates = utcTicks(
        new Date(scale.min),
        new Date(scale.max),
        Math.max(2, scale.chart.width / PIXELS_PER_TICK),
      );
      scale.ticks = dates.map((date) => ({ value: date.getTime() }));
      const endings = [/-01-01 00:00$/, /-01 00:00$/, / 00:00$/, /$/];
      unneeded = endings.find((ending) => scale.ticks.every(({ value }) => ending.test(timeText(value, true))))!;
    },
    ticks: { callback: (value) => timeText(Number(value), true).replace(unneeded, "") },
  };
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
