import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { crossingsAt, type Crossings } from "../../core/crossings";
import { estimateAt } from "../../core/estimate";
import { estimatorNamed } from "../../core/estimators";
import type { ModelTest } from "../../core/estimators/method";
import { logSpacedTops, topAtQuantile } from "../../core/level";

export const SIGNIFICANCE = 0.05;
const OTHER_QUANTILES = [0.9, 0.95, 0.98, 0.99];
/** With fewer exceedances the test hardly ever rejects, and its silence would mislead. */
const FEWEST_EXCEEDANCES = 30;
/** K runs to twice the quiet time, by when every episode is over, and at least to this. */
const LEAST_REACH = 12;
const TRIED_KS = 10;

export interface FitCell extends ModelTest {
  k: number;
  theta: number | null;
}

export interface FitRow {
  quantile: number;
  cells: FitCell[];
}

/** The information-matrix test over K and the level. */
export interface FitGrid {
  ks: number[];
  /** The chosen level comes first. */
  rows: FitRow[];
  tooFew: boolean;
  /** The smallest K that the data allow at the chosen level, if there is one. */
  supportedK: number | null;
}

export const isRejected = ({ p }: ModelTest): boolean => p !== null && p <= SIGNIFICANCE;

export function fitGrid(subject: Subject, request: Request, quiet: number): FitGrid {
  const { level, threshold, crossings } = subject.cut(request.level);
  const ks = [...logSpacedTops(1, Math.min(subject.n, Math.max(LEAST_REACH, 2 * quiet)), TRIED_KS)];
  const rows = [rowOf(level.quantile, crossings, ks)];
  const levels = subject.thresholdsAt(OTHER_QUANTILES.map((quantile) => topAtQuantile(subject.n, quantile)));
  levels.forEach((u, i) => {
    // Tied values can give several quantiles one level.
    if (u === threshold || levels.indexOf(u) < i) return;
    const other = crossingsAt(subject.series, u);
    if (other.exceedances.positions.length >= FEWEST_EXCEEDANCES) rows.push(rowOf(OTHER_QUANTILES[i], other, ks));
  });
  const tooFew = level.exceedances < FEWEST_EXCEEDANCES;
  return { ks, rows, tooFew, supportedK: tooFew ? null : supportedIn(rows[0].cells) };
}

function rowOf(quantile: number, crossings: Crossings, ks: number[]): FitRow {
  const cells = ks.map((k): FitCell => {
    const { value, test } = estimateAt(crossings, estimatorNamed(`theta-kgaps:${k}`), 0);
    return { k, theta: value, ...test! };
  });
  return { quantile, cells };
}

/** The statistic passes through 0 where the misfit changes sign, so one K between two rejected ones is no support. */
export function supportedIn(cells: FitCell[]): number | null {
  const passes = (cell: FitCell): boolean => cell.p !== null && !isRejected(cell);
  return cells.find((_, i) => cells.slice(i, i + 2).every(passes))?.k ?? null;
}
