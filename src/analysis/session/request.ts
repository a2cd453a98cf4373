import { clusteringNamed } from "../../core/clusters";
import { estimatorNamed } from "../../core/estimators";
import { fieldsAt, pick, requestSchema, type Request } from "../../options";
import { validated } from "../../options/validation";
import type { Selection } from "../../series/types";

export type { Request };
export type LevelChoice = Request["level"];
export type Grid = Request["grid"];
export type Comparison = NonNullable<Request["compare"]>;

/** Checks a request from outside, fills in its defaults, and spells its estimators the standard way. */
export function parseRequest(value: unknown): Request {
  const request = validated(requestSchema, value);
  const estimators = [...new Set(request.estimators.map((name) => estimatorNamed(name).name))];
  const focus = estimators.find((name) => name === request.focus);
  const clusterBy = request.clusterBy === undefined ? undefined : clusteringNamed(request.clusterBy).name;
  return { ...request, estimators, focus, clusterBy };
}

export function selectionOf(request: Request): Selection {
  return pick(request, fieldsAt("series"));
}

/** Equal for two requests that load the same values from a source. */
export function seriesKey(request: Request): string {
  return JSON.stringify([request.reading, { ...selectionOf(request), where: request.where ?? [] }]);
}
