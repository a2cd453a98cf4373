import type { Plugin } from "chart.js";
import type { AnnotationOptions } from "chartjs-plugin-annotation";
import type { Trace } from "../../src/analysis/plots/trace";
import { grouped, measured, timeText } from "../../src/core/wording";
import { shownQuantity, titled, withUnit } from "../../src/display/quantity";
import { axis, countAxis, guide, guideStroke, lineChart, logAxis, pointsOf, type ChartSpec } from "./base";
import { faded, type Theme } from "./theme";
import { timeAxis } from "./time-axis";

/** With more marks than this in view, dots and shading would hide the series, so the episodes keep to a strip. */
const MOST_MARKS = 60;
/** In the panel the chart is too low for a longer title, and the head of the page names the quantity. */
const MOST_TITLE_CHARACTERS = 18;
const STRIP_PIXELS = 6;

export function traceChart(trace: Trace, [min, max] = trace.extent, scale = trace.scale): ChartSpec {
  const { line, upcrossings, shaded, levels, movingLevel, clock } = trace;
  const quantity = shownQuantity(trace, trace);
  const valueText = (y: number): string => withUnit(measured(y), quantity);
  const levelLabel = movingLevel ? "level" : `level u = ${levels.map(({ y }) => valueText(y[0])).join(" and ")}`;
  const isCrowded = upcrossings.x.length > MOST_MARKS;
  const moment = (x: number): string => (clock === "none" ? `Value ${grouped(x)}` : timeText(x, clock === "times"));
  const alone = (i: number): boolean => Number.isNaN(line.y[i - 1] ?? NaN) && Number.isNaN(line.y[i + 1] ?? NaN);
  return (theme) => {
    const whole = titled(quantity);
    const title = theme.print || whole.length <= MOST_TITLE_CHARACTERS ? whole : (quantity.unit ?? "");
    const [shade, stroke, , mark] = theme.palette;
    return lineChart(theme, {
      lines: [
        {
          label: isCrowded ? undefined : "upcrossing",
          data: isCrowded ? [] : pointsOf(upcrossings.x, upcrossings.y),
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
      y: scale === "log" ? logAxis(title, ...rangeOf([...line.y, ...levels[0].y])) : axis(title),
      guides: [
        ...(movingLevel ? [] : levels.slice(1).map(({ y }) => guide(theme, "y", y[0]))),
        ...worstLabel(theme, trace, [min, max], `${moment(trace.worst.x)}: ${valueText(trace.worst.y)}`),
      ],
      legend: theme.print,
      tooltip: ({ x, y }) => `${moment(x!)}: ${valueText(y!)}`,
      painters: [shading(shaded, isCrowded ? shade : faded(shade, 0.25), isCrowded)],
    });
  };
}

/** Beside the worst value, on the side that has room. */
function worstLabel(
  theme: Theme,
  { worst, levels }: Trace,
  [min, max]: [number, number],
  content: string,
): AnnotationOptions[] {
  if (worst.x < min || worst.x > max) return [];
  const isLeft = worst.x < (min + max) / 2;
  return [
    {
      type: "label",
      xValue: worst.x,
      yValue: worst.y,
      content,
      position: { x: isLeft ? "start" : "end", y: worst.y >= levels[0].y[0] ? "start" : "end" },
      xAdjust: isLeft ? 4 : -4,
      padding: 1,
      color: theme.text,
      backgroundColor: theme.background,
      adjustScaleRange: false,
    },
  ];
}

/** With room for the dots on the peaks. An adjusted level can dip below zero, where a logarithm cannot follow. */
function rangeOf(values: number[]): [number, number] {
  const positive = values.filter((value) => value > 0);
  return [Math.min(...positive) / 1.2, Math.max(...positive) * 1.2];
}

/** Hundreds of annotations would be slow, so the clusters are painted directly. */
function shading(spans: [number, number][], colour: string, asStrip: boolean): Plugin {
  return {
    id: "clusters",
    beforeDatasetsDraw({ ctx, chartArea, scales }) {
      const [top, height] = asStrip ? [chartArea.top - STRIP_PIXELS, STRIP_PIXELS] : [chartArea.top, chartArea.height];
      ctx.fillStyle = colour;
      for (const [from, to] of spans) {
        const left = Math.round(Math.max(chartArea.left, scales.x.getPixelForValue(from)));
        const right = Math.round(Math.min(chartArea.right, scales.x.getPixelForValue(to)));
        if (right >= left) ctx.fillRect(left, top, Math.max(1, right - left), height);
      }
    },
  };
}
