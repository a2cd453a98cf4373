import type { CurveBand, Curves } from "../analysis/plots/curves";
import type { Trace } from "../analysis/plots/trace";
import type { Diagnosis } from "../analysis/results/diagnosis";
import type { Level } from "../analysis/session/subject";
import type { Automatic } from "../core/automatic/types";

/** Null is undefined, and breaks a line. NaN would not survive a message. */
export type Numbers = (number | null)[];

export interface PlotAxis {
  title: string;
  /** "time" is in milliseconds since 1970, and "years" counts them. By default linear. */
  scale?: "linear" | "log" | "time" | "years";
  min?: number;
  max?: number;
}

export interface PlotLine {
  /** For the legend. */
  label?: string;
  x: number[];
  y: Numbers;
  /** A band around the line. */
  lower?: Numbers;
  upper?: Numbers;
  /** "marked" is a line with a dot at each point. By default a line. */
  style?: "line" | "points" | "marked";
  /** Lines that belong together share a colour or a dash, each counted from 0. "plain" is the colour of text. */
  stroke?: { colour: number; dash: number } | "plain";
  /** What the tooltip says of each point. By default its x and y. */
  tips?: string[];
}

/** Lines, points and bands on two axes. The first line is the main one. */
export interface Plot {
  kind: "plot";
  x: PlotAxis;
  y: PlotAxis;
  lines: PlotLine[];
  /** Straight lines across the chart, at a value of one axis. The label of an upright one stands at the top, or low. */
  guides?: { axis: "x" | "y"; value: number; label?: string; isLow?: boolean }[];
}

export interface Bars {
  kind: "bars";
  x: string;
  y: string;
  /** The values are shares, shown as percentages. */
  shares?: boolean;
  /** With these, each bar has a second one `beside` it, and a legend. */
  names?: [string, string];
  bars: { label: string; value: number; beside?: number; tip?: string }[];
}

export interface Interval {
  value: number | null;
  lower: number | null;
  upper: number | null;
}

/** A row for each label, with an estimate and its interval from each series. */
export interface Intervals {
  kind: "intervals";
  x: PlotAxis;
  labels: string[];
  series: { label: string; intervals: (Interval | null)[] }[];
}

export interface PathPicture {
  curves: Curves;
  scale?: "log" | "linear";
  band?: CurveBand;
  level?: Level;
  automatic?: Automatic;
  trueEta?: number;
  /** Keeps the first strokes for curves that are still to come. */
  firstStroke?: number;
}

/** Plain data, from which `webview/charts` draws a chart. */
export type Chart =
  | Plot
  | Bars
  | Intervals
  | ({ kind: "path" } & PathPicture)
  | { kind: "trace"; trace: Trace }
  | { kind: "heat"; diagnosis: Diagnosis; k: number };
