import { flatStretch } from "../../core/automatic/flat-stretch";
import type { FlatStretch } from "../../core/automatic/types";
import { estimatorNamed, type Estimator } from "../../core/estimators";
import type { Index } from "../../core/estimators/method";
import { everyTop, logSpacedTops } from "../../core/level";
import { criticalValue } from "../../core/normal";
import { bandOf, pathOf, type Band } from "../../core/path";
import type { Note } from "../../core/problem";
import type { Ranking } from "../../core/ranking";
import { grouped } from "../../core/wording";
import type { Subject } from "../session/subject";
import { estimatorLabel } from "./estimator-label";
import { COLUMNS, thinned } from "./thinning";

/** The part of the s axis on screen. */
export interface Window {
  axis: "log" | "linear";
  /** By default the useful one. */
  range?: [number, number];
}

export interface Curve {
  estimator: string;
  /** The same in words, and in the time of the file. */
  label: string;
  index: Index;
  /** The points to draw, with each pixel column's extremes. NaN is undefined. */
  s: Int32Array;
  values: Float64Array;
  /** The value at each s of the grid. */
  atGrid: Float64Array;
  flat: FlatStretch | null;
}

export interface Curves {
  n: number;
  /** One s for each pixel column, and its level, for reading values under the pointer. */
  grid: Int32Array;
  levels: Float64Array;
  curves: Curve[];
}

export interface CurveBand extends Band {
  estimator: string;
  grid: Int32Array;
}

const FLAT_SEARCH_POINTS = 600;

/** Higher levels leave too few values to read, and lower ones are no longer extremes. */
const FEWEST_USEFUL = 20;
const LARGEST_USEFUL_SHARE = 1 / 5;

/** It spans a factor of ten at least, so a short series starts at a higher level, and a very short one is whole. */
export function usefulRange(n: number): [number, number] {
  const last = Math.round(LARGEST_USEFUL_SHARE * n);
  return last < FEWEST_USEFUL ? [1, n - 1] : [Math.min(FEWEST_USEFUL, Math.floor(last / 10)), last];
}

function gridFor(n: number, { axis, range = usefulRange(n) }: Window): Int32Array {
  const first = Math.min(n - 2, Math.max(1, Math.floor(range[0])));
  const last = Math.max(first + 1, Math.min(n - 1, Math.ceil(range[1])));
  if (axis === "log" || last - first < COLUMNS) return logSpacedTops(first, last, COLUMNS);
  return Int32Array.from({ length: COLUMNS }, (_, i) => Math.round(first + ((last - first) * i) / (COLUMNS - 1)));
}

/** A path indexed by s, but filled in only where it is wanted. */
function pathOnlyAt(ranking: Ranking, estimator: Estimator, wanted: number[]): Float64Array {
  const tops = Int32Array.from(new Set(wanted)).sort();
  const path = new Float64Array(ranking.n);
  pathOf(ranking, estimator, tops).forEach((value, i) => (path[tops[i]] = value));
  return path;
}

/** Enough for the most estimators of a request in a few windows. A curve takes about 30 kB. */
const MOST_REMEMBERED = 200;
const remembered = new WeakMap<Subject, Map<string, Curve>>();

/** A curve that was asked for before costs nothing. */
export function curvesIn(subject: Subject, names: string[], window: Window): Curves {
  const { n, ranking } = subject;
  const grid = gridFor(n, window);
  const everyS = everyTop(0, n - 1);
  const flatGrid = logSpacedTops(1, n - 1, FLAT_SEARCH_POINTS);
  const columnEdges = [...grid, grid[grid.length - 1] + 1];
  const sweep = (estimator: string): Curve => {
    const named = estimatorNamed(estimator);
    const slow = named.method.workAtLevel !== undefined;
    const path = slow ? pathOnlyAt(ranking, named, [...grid, ...flatGrid]) : pathOf(ranking, named, everyS);
    const at = (tops: Int32Array): Float64Array => Float64Array.from(tops, (s) => path[s]);
    const s = slow ? grid.slice() : Int32Array.from(thinned(path, columnEdges));
    // The flat stretch is the paper's way to read its own estimators. Ours is read at the level.
    const flat = named.family === "episodes" ? null : flatStretch(flatGrid, at(flatGrid), n);
    return {
      estimator,
      label: estimatorLabel(subject.loaded, estimator),
      index: named.method.index,
      s,
      values: at(s),
      atGrid: at(grid),
      flat,
    };
  };

  if ((remembered.get(subject)?.size ?? Infinity) > MOST_REMEMBERED) remembered.set(subject, new Map());
  const known = remembered.get(subject)!;
  const curves = names.map((estimator) => {
    const key = JSON.stringify([estimator, window.axis, window.range]);
    if (!known.has(key)) known.set(key, sweep(estimator));
    return known.get(key)!;
  });
  return { n, grid, levels: Float64Array.from(grid, (s) => subject.levelAt(s)), curves };
}

export function bandIn(subject: Subject, estimator: string, window: Window, confidence: number): CurveBand {
  const grid = gridFor(subject.n, window);
  return { estimator, grid, ...bandOf(subject.ranking, estimatorNamed(estimator), grid, criticalValue(confidence)) };
}

export interface PathColumns {
  tops: Int32Array;
  levelAt: (s: number) => number;
  columns: { name: string; values: Float64Array }[];
  notes: Note[];
}

/** In steps of a plain loop: a few seconds. */
const MOST_PATH_WORK = 1e9;

function takesTooLong(name: string, tops: Int32Array): boolean {
  const { method } = estimatorNamed(name);
  return !!method.workAtLevel && tops.reduce((work, s) => work + method.workAtLevel!(s), 0) > MOST_PATH_WORK;
}

/** The numbers behind the curves, at every s or at about `points` of them; with a confidence, their bands too. */
export function pathColumns(subject: Subject, names: string[], points = Infinity, confidence?: number): PathColumns {
  const asked = logSpacedTops(1, subject.n - 1, points);
  const slow = points > COLUMNS ? names.filter((name) => takesTooLong(name, asked)) : [];
  const tops = slow.length > 0 ? logSpacedTops(1, subject.n - 1, COLUMNS) : asked;
  const message = `The path has ${grouped(COLUMNS)} values of s, not ${grouped(asked.length)}, because ${slow.join(" and ")} must be fitted afresh at each. Choose other estimators to get them all.`;
  const notes = slow.length > 0 ? [{ code: "fewer-points", message }] : [];
  const columns = names.flatMap((name) => {
    const estimator = estimatorNamed(name);
    if (confidence === undefined) return [{ name, values: pathOf(subject.ranking, estimator, tops) }];
    const { values, lower, upper } = bandOf(subject.ranking, estimator, tops, criticalValue(confidence));
    return [
      { name, values },
      { name: `${name} lower`, values: lower },
      { name: `${name} upper`, values: upper },
    ];
  });
  return { tops, levelAt: (s) => subject.levelAt(s), columns, notes };
}
