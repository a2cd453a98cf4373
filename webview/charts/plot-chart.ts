import type { Point } from "chart.js";
import { measured, timeText } from "../../src/core/wording";
import type { Plot, PlotAxis, PlotLine } from "../../src/display/charts";
import { axis, bandLines, guide, lineChart, logAxis, pointsOf, type Axis, type ChartSpec, type Line } from "./base";
import { leadingStroke, type Theme } from "./theme";
import { timeAxis } from "./time-axis";

const POINT_RADIUS = { line: 0, marked: 2.5, points: 2.5 };

export function plotChart({ x, y, lines, guides = [] }: Plot): ChartSpec {
  const along = (name: "x" | "y"): number[] =>
    [
      ...lines.flatMap((line) => line[name]),
      ...guides.filter(({ axis }) => axis === name).map(({ value }) => value),
    ].filter((value) => value !== null);
  const said = ({ scale }: PlotAxis, value: number): string =>
    scale === "time" ? timeText(value, false) : scale === "years" ? String(value) : measured(value);
  return (theme) =>
    lineChart(theme, {
      lines: lines.flatMap((line, i): Line[] => {
        const { label, style = "line", lower, upper, tips } = line;
        const stroke = strokeFor(theme, line, i);
        const drawn: Line = {
          label,
          data: pointsOf(line.x, line.y).map((point, at) => ({ ...point, tip: tips?.[at] })),
          ...stroke,
          backgroundColor: stroke.borderColor,
          borderWidth: style === "points" ? 1 : i === 0 && !line.stroke ? 2 : 1.4,
          showLine: style !== "points",
          pointRadius: POINT_RADIUS[style],
        };
        return [drawn, ...(lower && upper ? bandLines(line.x, lower, upper, stroke.borderColor) : [])];
      }),
      unordered: true,
      x: axisFor(x, along("x")),
      y: axisFor(y, along("y")),
      guides: guides.map(({ axis, value, label, isLow }) => guide(theme, axis, value, label, isLow ? "98%" : "2%")),
      tooltip: (point: Point & { tip?: string }, label) =>
        point.tip ?? `${label && lines.length > 2 ? `${label}, ` : ""}${said(x, point.x!)}: ${said(y, point.y!)}`,
    });
}

function strokeFor(theme: Theme, { stroke }: PlotLine, index: number): ReturnType<typeof leadingStroke> {
  if (stroke === undefined) return leadingStroke(theme, index);
  if (stroke === "plain") return { borderColor: theme.text, borderDash: [] };
  return { ...leadingStroke(theme, stroke.colour), borderDash: leadingStroke(theme, stroke.dash).borderDash };
}

function axisFor({ title, scale = "linear", min, max }: PlotAxis, values: number[]): Axis {
  if (scale === "linear") return axis(title, { min, max, ticks: { includeBounds: false } });
  if (scale === "years") return axis(title, { min, max, ticks: { precision: 0, callback: String } });
  const [least, most] = [
    min ?? values.reduce((a, b) => Math.min(a, b), Infinity),
    max ?? values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  return scale === "time" ? timeAxis(title, least, most) : logAxis(title, least, most);
}
