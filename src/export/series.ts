import type { Subject } from "../analysis/session/subject";
import { signedForTail } from "../core/series";
import { momentOf } from "../series/time/steps";
import { labelledLines, type Labels } from "./csv";

/** The series as the estimators see it, in the sign of the data. Segments count from 1. */
export function seriesCsv({ loaded, series: { values, bounds }, tail }: Subject, labels?: Labels): Iterable<string> {
  let segment = 1;
  const line = (p: number): string => {
    if (p === bounds[segment]) segment++;
    return `${momentOf(loaded, p)},${segment},${signedForTail(values[p], tail)}`;
  };
  return labelledLines(["time", "segment", "value"], values.length, line, labels);
}
