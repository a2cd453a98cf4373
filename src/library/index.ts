// The published declarations are made from this file's exports, with their comments, by scripts/declarations.mjs.
import { fileURLToPath } from "node:url";
import { estimateResult } from "../analysis/results/estimates";
import { parseRequest, selectionOf, type Request } from "../analysis/session/request";
import { Subject } from "../analysis/session/subject";
import { jsonFor } from "../commands/json";
import { callFrom, valueOptionsOf } from "../commands/named-options";
import { openFile, type Opened } from "../commands/open-file";
import { Problem } from "../core/problem";
import { withFlags, type Use } from "../options/flags";
import { withLevelAsThreshold } from "../sections/return-levels/level-as-threshold";
import { levelsResult } from "../sections/return-levels/result";
import type * as Api from "./types";
import { loadValues } from "./values";

export type * from "./types";

/**
 * Runs a command on a file, as `upcrossings COMMAND FILE --json` does, and resolves to that JSON.
 * @throws An Error with a string `code`, for a file or options that cannot be used.
 * @example (await analyse("summary", "river.csv", { column: "Flow" })).results[0].sentences
 */
export async function analyse<Name extends Api.Command>(
  command: Name,
  file: Api.DataFile,
  options?: Api.CommandOptions[Name],
): Promise<Api.CommandResults[Name]> {
  return asPrinted(jsonFor(command, await opened(file), options ?? {})) as Api.CommandResults[Name];
}

/**
 * Estimates how the extremes of a series cluster, as `upcrossings estimate --json` does.
 * @throws An Error with a string `code`, for values or options that cannot be used.
 * @example estimate(values, { quantile: 0.9, estimators: ["runs:4"] }).estimates[0].value
 */
export function estimate(values: Api.Values, options: Api.EstimateOptions = {}): Api.EstimateResult {
  const { subject, request } = prepared(values, callFrom(valueOptionsOf("estimate"), options).uses);
  return asPrinted(estimateResult(subject, request));
}

/**
 * Estimates the levels that are passed once in so many years, as `upcrossings levels --json` does.
 * Here `quantile`, `top` or `level` sets the threshold, and `quiet: 0` takes every exceedance as a peak.
 * @throws An Error with a string `code`, for values or options that cannot be used.
 * @example returnLevels(values, { perYear: 365, periods: [100] }).levels[0].value
 */
export function returnLevels(values: Api.Values, options: Api.ReturnLevelOptions): Api.ReturnLevelResult {
  const { uses } = callFrom(valueOptionsOf("levels"), options ?? {});
  const { subject, request } = prepared(values, withLevelAsThreshold(uses));
  const { entry } = levelsResult(subject, request);
  return asPrinted({ series: subject.summary, ...entry, notes: [...subject.loaded.notes, ...entry.notes] });
}

function opened(file: Api.DataFile): Promise<Opened> {
  if (typeof file === "string") return openFile(file);
  if (file instanceof URL && file.protocol === "file:") return openFile(fileURLToPath(file));
  const { name, bytes } = (file ?? {}) as { name?: unknown; bytes?: unknown };
  if (typeof name === "string" && ArrayBuffer.isView(bytes)) {
    return openFile(name, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  }
  throw new Problem("usage", "bad-file", "The file must be a path, a file: URL, or { name, bytes } with a Uint8Array.");
}

function prepared(values: unknown, uses: Use[]): { subject: Subject; request: Request } {
  const request = parseRequest(withFlags({}, uses));
  const raw = new Subject(loadValues(values, selectionOf(request)), request.tail, null);
  return { subject: raw.withAdjustments(request.adjust ?? []), request };
}

/** What a reader of the command's JSON would hold: plain data, with no field that is undefined. */
function asPrinted<Result>(result: Result): Result {
  return JSON.parse(JSON.stringify(result)) as Result;
}
