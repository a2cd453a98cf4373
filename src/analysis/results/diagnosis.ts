import { crossingsAt } from "../../core/crossings";
import { diagnosticAt, type Diagnostic } from "../../core/diagnostic";
import { REASONS } from "../../core/estimators/method";
import { topAtQuantile } from "../../core/level";
import { signedForTail, type Series, type Tail } from "../../core/series";
import type { Grid } from "../session/request";
import type { Subject } from "../session/subject";

export interface DiagnosticCell extends Diagnostic {
  k: number;
  r: number;
  quantile: number;
  u: number;
  upcrossings: number;
  reason: string | null;
}

export interface Diagnosis {
  grid: Grid;
  cells: DiagnosticCell[];
  /** The span that the automatic estimate uses; null when there are too few upcrossings to tell. */
  supportedK: number | null;
  advice: string;
}

const ascending = (list: number[]): number[] => [...new Set(list)].sort((a, b) => a - b);

export function diagnose(subject: Subject, wanted: Grid, confidence: number): Diagnosis {
  const grid = { k: ascending(wanted.k), r: ascending(wanted.r), quantiles: ascending(wanted.quantiles) };
  const thresholds = subject.thresholdsAt(grid.quantiles.map((quantile) => topAtQuantile(subject.n, quantile)));
  const cells = grid.quantiles.flatMap((quantile, i) =>
    cellsAt(subject.series, subject.tail, grid, quantile, thresholds[i]),
  );
  const { k, verdict } = subject.automatic(confidence);
  const supportedK = verdict === "insufficient" ? null : k;
  return {
    grid,
    cells: cells.sort((a, b) => a.k - b.k),
    supportedK,
    advice: adviceOn(supportedK, verdict === "settled"),
  };
}

function cellsAt(series: Series, tail: Tail, grid: Grid, quantile: number, threshold: number): DiagnosticCell[] {
  const crossings = crossingsAt(series, threshold);
  const u = signedForTail(threshold, tail);
  const upcrossings = crossings.upcrossings.positions.length;
  const reason = upcrossings === 0 ? REASONS["no-upcrossings"] : null;
  return grid.k.flatMap((k) =>
    diagnosticAt(crossings, k, grid.r).map((cell, i) => ({
      k,
      r: grid.r[i],
      quantile,
      u,
      ...cell,
      upcrossings,
      reason,
    })),
  );
}

function adviceOn(k: number | null, settled: boolean): string {
  if (k === null) return "There are too few upcrossings to tell which k the data support.";
  return settled
    ? `The data support k = ${k}: upcrossings ${k} or more steps apart follow each other about as often as chance predicts.`
    : `The data do not settle on one k. The automatic estimate uses k = ${k}.`;
}
