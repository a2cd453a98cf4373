import { topAtQuantile } from "../../core/level";
import type { Note } from "../../core/problem";
import { signedForTail } from "../../core/series";
import { counted, grouped } from "../../core/wording";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";

/** Ties are heavy when they are at least this many, and this share of s. Moving maxima tie in small groups. */
const FEWEST_TIES = 10;
const LEAST_TIE_SHARE = 0.25;

/** Warns when the level cuts through many equal values, and offers the nearest level that does not. */
export function tieNotes(subject: Subject, request: Request): Note[] {
  const { level, threshold } = subject.cut(request.level);
  const { s, exceedances } = level;
  const { by } = request.level;
  if (by !== "level" && s === exceedances) return [];
  const { values } = subject.series;
  let ties = 0;
  for (let p = 0; p < values.length; p++) ties += +(values[p] === threshold);
  if (ties < Math.max(FEWEST_TIES, LEAST_TIE_SHARE * s)) return [];

  const withTies = exceedances + ties;
  const message = `${grouped(ties)} values equal the level and do not count as passing it, so the estimates jump between levels: ${grouped(exceedances)} values pass this one${withTies < subject.n ? `, and ${grouped(withTies)} the next` : ""}.`;
  const top = withTies < subject.n && withTies * exceedances < s * s ? withTies : exceedances;
  if (top === 0) return [{ code: "ties", message, warning: true }];
  const value = { top: () => top, quantile: () => quantileFor(subject.n, top), level: () => halfwayAt(subject, top) }[
    by
  ]();
  const remedy = {
    remedy: [`--${by}`, String(value)],
    remedyLabel: `Use the level that ${counted(top, "value")} pass`,
  };
  return [{ code: "ties", message, warning: true, ...remedy }];
}

/** With as few digits as give exactly this s. */
function quantileFor(n: number, s: number): number {
  for (let digits = 1; ; digits++) {
    const quantile = Number(((n - s - 0.5) / n).toFixed(digits));
    if (topAtQuantile(n, quantile) === s) return quantile;
  }
}

/** Between the s-th value and the next, without the last digits that halving leaves. */
function halfwayAt(subject: Subject, s: number): number {
  const [above, below] = subject.thresholdsAt([s - 1, s]);
  return signedForTail(Number(((above + below) / 2).toPrecision(15)), subject.tail);
}
