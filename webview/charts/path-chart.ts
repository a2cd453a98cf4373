import type { Plugin } from "chart.js";
import type { AnnotationOptions } from "chartjs-plugin-annotation";
import type { Curve } from "../../src/analysis/plots/curves";
import type { Automatic, FlatStretch } from "../../src/core/automatic/types";
import { grouped } from "../../src/core/wording";
import type { PathPicture } from "../../src/display/charts";
import { axis, bandLines, countAxis, guide, lineChart, pointsOf, type ChartSpec, type Line } from "./base";
import { faded, leadingStroke, type Theme } from "./theme";

/** Estimators without a cap can shoot far above 1 at a few levels, which would flatten every other curve. */
const HIGHEST_SHOWN = 2;
/** Half a strip's height, in η: thick enough to see, and thin enough to leave its curve in view. */
const STRIP_REACH = 0.008;

export function pathChart(picture: PathPicture): ChartSpec {
  return (theme) => {
    const {
      curves: { curves, grid },
      scale = "log",
      band,
      level,
      automatic,
      trueEta,
      firstStroke = 0,
    } = picture;
    const stroke = (i: number): ReturnType<typeof leadingStroke> => leadingStroke(theme, firstStroke + i);
    const focus = curves.findIndex(({ estimator }) => estimator === band?.estimator);
    const lines = curves.map((curve, i): Line => ({
      label: legendLabel(curve, curves[i - 1]),
      data: pointsOf(curve.s, curve.values),
      ...stroke(i),
      borderWidth: i === focus ? 2.8 : 1,
      order: i === focus ? 1 : 2,
    }));
    if (band && focus >= 0) lines.push(...bandLines(band.grid, band.lower, band.upper, stroke(focus).borderColor));
    if (curves.some(({ flat }) => flat)) lines.push(flatKey(theme));
    if (automatic) lines.push(...extrapolation(theme, automatic));

    const [first, last] = [grid[0], grid[grid.length - 1]];
    const middle = scale === "log" ? Math.sqrt(first * last) : (first + last) / 2;
    const flat = curves[focus]?.flat;
    const guides = flat ? [flatRange(theme, flat, stroke(focus).borderColor, middle)] : [];
    if (trueEta !== undefined) guides.push(guide(theme, "y", trueEta, `true η = ${trueEta.toFixed(3)}`));
    if (level && theme.print) guides.push(guide(theme, "x", level.s, `s = ${grouped(level.s)}`));

    const highest = Math.max(1, ...curves.map(({ values }) => Math.max(...values.filter(Number.isFinite))));
    const withTheta = curves.some(({ index }) => index === "theta");
    return lineChart(theme, {
      lines,
      guides,
      painters: [flatStrips(curves, (i) => stroke(i).borderColor)],
      x: countAxis("s, the number of values beyond the level", scale, first, last),
      y: axis(withTheta ? "θ and η" : "η", {
        min: 0,
        max: Math.min(HIGHEST_SHOWN, highest) + 0.05,
        ticks: { includeBounds: false },
      }),
    });
  };
}

/** After "Blocks of 5 days" comes "of 7", which keeps the legend to a line or two. */
function legendLabel({ label }: Curve, before: Curve | undefined): string {
  const number = /(?<= of )[\d.,]+/;
  const isAlike = before?.label.replace(number, "") === label.replace(number, "");
  return isAlike && number.test(label) ? `of ${number.exec(label)![0]}` : label;
}

/** Draws nothing, and names the strips in the legend. */
function flatKey(theme: Theme): Line {
  return { label: "Where a curve is flat", data: [], borderColor: faded(theme.palette.at(-1)!, 0.35), borderWidth: 6 };
}

/** Each flat stretch is a strip at its mean. As annotations they would take a fifth of the time to draw the chart. */
function flatStrips(curves: Curve[], colourOf: (index: number) => string): Plugin {
  return {
    id: "flat-strips",
    beforeDatasetsDraw({ ctx, scales: { x, y } }) {
      ctx.save();
      for (const [i, { flat }] of curves.entries()) {
        if (!flat || flat.to <= x.min || flat.from >= x.max || flat.mean > y.max) continue;
        const [left, right] = [Math.max(x.min, flat.from), Math.min(x.max, flat.to)].map((s) => x.getPixelForValue(s));
        const [top, bottom] = [flat.mean + STRIP_REACH, flat.mean - STRIP_REACH].map((eta) => y.getPixelForValue(eta));
        ctx.fillStyle = faded(colourOf(i), 0.35);
        ctx.beginPath();
        ctx.rect(left, top, right - left, bottom - top);
        ctx.fill();
      }
      ctx.restore();
    },
  };
}

/** The chosen curve's flat stretch also shades its range of s. */
function flatRange(theme: Theme, flat: FlatStretch, colour: string, middle: number): AnnotationOptions {
  const label = {
    display: true,
    content: `flat stretch: ${flat.mean.toFixed(2)}`,
    position: { x: flat.from > middle ? "end" : "start", y: "end" },
    color: theme.text,
    font: { weight: "normal" },
  } as const;
  const backgroundColor = faded(colour, 0.08);
  return {
    type: "box",
    xMin: flat.from,
    xMax: flat.to,
    borderWidth: 0,
    drawTime: "beforeDatasetsDraw",
    backgroundColor,
    label,
  };
}

/** The levels that the automatic estimate used, and its curve from them to s = 0. */
function extrapolation(theme: Theme, { fit, value, lowerBoundOnly }: Automatic): Line[] {
  if (value === null || fit.length === 0) return [];
  const [first] = fit;
  // A straight line bends on a log axis, so it is drawn in steps.
  // Where only a lower bound is known, it would point at a value that we know to be biased.
  const toZero = Array.from({ length: lowerBoundOnly ? 0 : 24 }, (_, i) => first.s ** (i / 24)).map((s) => ({
    x: s,
    y: value + ((first.fitted - value) * s) / first.s,
  }));
  return [
    {
      label: "Towards the limit",
      data: [...toZero, ...fit.map(({ s, fitted }) => ({ x: s, y: fitted }))],
      borderColor: theme.text,
      borderDash: [],
      borderWidth: 1.6,
    },
    {
      label: "Levels that it rests on",
      data: fit.map(({ s, observed }) => ({ x: s, y: observed })),
      showLine: false,
      pointRadius: 3,
      pointHoverRadius: 3,
      borderColor: theme.text,
      backgroundColor: theme.text,
    },
  ];
}
