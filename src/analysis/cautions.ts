import { assumptionNotes } from "../core/automatic/assumptions";
import { estimatorNamed } from "../core/estimators";
import type { Note } from "../core/problem";
import type { Request } from "./request";
import type { Subject } from "./subject";

/** Cautions that depend on the level or the estimators. */
export function cautionsAtLevel(subject: Subject, request: Request): Note[] {
  const { level, threshold, crossings } = subject.cut(request.level);
  return [
    ...shortSegmentNotes(subject.series.bounds, request.estimators),
    ...assumptionNotes(subject.series, threshold, level.s, subject.loaded.time?.times ?? null, crossings),
  ];
}

/** Warn when segment edges keep more than this share of the values from an estimator. */
const TOLERATED_LOSS = 0.1;

function shortSegmentNotes(bounds: Int32Array, names: string[]): Note[] {
  const n = bounds[bounds.length - 1];
  const losses = names.flatMap((name) => {
    const { method, parameter } = estimatorNamed(name);
    if (!method.lostAtEdges) return [];
    let lost = 0;
    for (let i = 0; i + 1 < bounds.length; i++) lost += method.lostAtEdges(bounds[i + 1] - bounds[i], parameter);
    return lost / n > TOLERATED_LOSS ? [`${name} (${Math.round((100 * lost) / n)}%)`] : [];
  });
  if (losses.length === 0) return [];
  const split = bounds.length > 2;
  const message = `${split ? "The segments are" : "The series is"} short for ${losses.join(", ")}: that share of the values lies too near an edge to count in full. Choose a smaller r or k${split ? ", or join the gaps" : ""}.`;
  return [{ code: "short-segments", message, warning: true }];
}
