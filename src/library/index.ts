import { estimateResult } from "../analysis/results/estimates";
import { parseRequest, selectionOf, type Request } from "../analysis/session/request";
import { Subject } from "../analysis/session/subject";
import { withFlags, type Use } from "../options/flags";
import { withLevelAsThreshold } from "../sections/return-levels/level-as-threshold";
import { levelsResult } from "../sections/return-levels/result";
import type * as Api from "./api";
import { usesFrom } from "./options";
import { loadValues } from "./values";

export const estimate: typeof Api.estimate = (values, options = {}) => {
  const { subject, request } = prepared(values, usesFrom("estimate", options));
  return asPrinted(estimateResult(subject, request));
};

export const returnLevels: typeof Api.returnLevels = (values, options?: Api.ReturnLevelOptions) => {
  const { subject, request } = prepared(values, withLevelAsThreshold(usesFrom("levels", options ?? {})));
  const { entry } = levelsResult(subject, request);
  return asPrinted({ series: subject.summary, ...entry, notes: [...subject.loaded.notes, ...entry.notes] });
};

function prepared(values: unknown, uses: Use[]): { subject: Subject; request: Request } {
  const request = parseRequest(withFlags({}, uses));
  const raw = new Subject(loadValues(values, selectionOf(request)), request.tail, null);
  return { subject: raw.withAdjustments(request.adjust ?? []), request };
}

/** What a reader of the command's JSON would hold: plain data, with no field that is undefined. */
function asPrinted<Result>(result: Result): Result {
  return JSON.parse(JSON.stringify(result)) as Result;
}
