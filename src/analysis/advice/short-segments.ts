import { estimatorNamed, type Estimator } from "../../core/estimators";
import { extremesOf } from "../../core/level";
import type { Note, Remedy } from "../../core/problem";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { gapLengthsOf } from "./gap-lengths";

/** Warn when segment edges keep more than this share of the values from an estimator. */
const TOLERATED_LOSS = 0.1;
/** Joining is offered when no gap has more steps than this, about the span of a cluster. */
const LONGEST_JOINED_GAP = 10;
/** It loses nothing at the edges. */
const LAST_RESORT = "intervals";

export function shortSegmentNotes(subject: Subject, request: Request): Note[] {
  const { bounds } = subject.series;
  const estimators = request.estimators.map(estimatorNamed);
  const hurt = estimators.filter((estimator) => lossOf(estimator, bounds) > TOLERATED_LOSS);
  if (hurt.length === 0) return [];
  const losses = hurt.map((estimator) => `${estimator.name} (${Math.round(100 * lossOf(estimator, bounds))}%)`);
  const message = `${bounds.length > 2 ? "The segments are" : "The series is"} short for ${losses.join(", ")}: that share of the values lies too near an edge to count in full.`;
  const shorter = shorterSpans(estimators, bounds);
  const remedies = joiningHelps(subject, request, estimators)
    ? { remedy: ["--gaps", "join"], remedyLabel: "Join the gaps", alternative: shorter }
    : shorter;
  return [{ code: "short-segments", message, warning: true, estimators: hurt.map(({ name }) => name), ...remedies }];
}

function lossOf({ method, parameter }: Pick<Estimator, "method" | "parameter">, bounds: Int32Array): number {
  if (!method.lostAtEdges) return 0;
  let lost = 0;
  for (let i = 0; i + 1 < bounds.length; i++) lost += method.lostAtEdges(bounds[i + 1] - bounds[i], parameter);
  return lost / bounds[bounds.length - 1];
}

/** The seasons of a filter by months stay apart even when gaps are joined. */
function joiningHelps({ loaded, n, series }: Subject, { months }: Request, estimators: Estimator[]): boolean {
  if (series.bounds.length === 2 || months !== undefined) return false;
  const spansFit = estimators.every(({ parameter }) => parameter <= TOLERATED_LOSS * n);
  return spansFit && extremesOf(gapLengthsOf(loaded)).max <= LONGEST_JOINED_GAP;
}

/** Each estimator with a span that the segments allow. One that has none is left out. */
function shorterSpans(estimators: Estimator[], bounds: Int32Array): Remedy {
  const names = estimators.flatMap(({ name, family, method, parameter: own }) => {
    if (!method.parameter) return [name];
    for (let parameter = own; parameter >= method.parameter.least; parameter = Math.floor(0.9 * parameter - 0.01)) {
      if (lossOf({ method, parameter }, bounds) <= TOLERATED_LOSS) return [`${family}:${parameter}`];
    }
    return [];
  });
  const list = names.length > 0 ? [...new Set(names)] : [LAST_RESORT];
  return { remedy: ["--estimators", list.join()], remedyLabel: `Use ${list.join(", ")}` };
}
