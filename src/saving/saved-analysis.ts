import * as v from "valibot";
import { parseRequest, seriesKey, type Request } from "../analysis/session/request";
import { orProblem, Problem, type Note } from "../core/problem";
import { requestSchema } from "../options";
import { validated } from "../options/validation";
import type { LoadedSeries } from "../series/types";

export const SAVED_SUFFIX = ".upcrossings.json";
const FORMAT = 1;

export const savedSchema = v.strictObject({
  $schema: v.optional(v.string()),
  format: v.literal(FORMAT),
  data: v.pipe(v.string(), v.description("The data file, relative to this one, with forward slashes.")),
  fingerprint: v.optional(
    v.pipe(
      v.strictObject({ n: v.number(), checksum: v.string() }),
      v.description("The analysed series when it was saved, so that a change in the data is noticed."),
    ),
  ),
  request: requestSchema,
});

export type SavedAnalysis = v.InferOutput<typeof savedSchema> & { request: Request };
export type Fingerprint = NonNullable<SavedAnalysis["fingerprint"]>;

export function isSavedAnalysis(path: string): boolean {
  return path.toLowerCase().endsWith(SAVED_SUFFIX);
}

export function savedText(data: string, request: Request, fingerprint?: Fingerprint, $schema?: string): string {
  const saved: SavedAnalysis = { $schema, format: FORMAT, data, fingerprint, request };
  const json = JSON.stringify(saved, null, 2);
  // A list of numbers reads better on one line.
  return `${json.replace(/\[\n[\d\s.,e-]+\]/g, (list) => list.replace(/\s+/g, "").replaceAll(",", ", "))}\n`;
}

export function parseSaved(text: string, fileName: string): SavedAnalysis {
  const refusal = (cause: string): Problem => new Problem("data", "bad-saved-analysis", `"${fileName}" ${cause}`);
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw refusal(`is not valid JSON (${(error as Error).message}). Correct it, or save the analysis again.`);
  }
  if (v.is(v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT)) }), json)) {
    throw refusal(`has format ${json.format}, and this version reads format ${FORMAT}. Update Upcrossings to open it.`);
  }
  const saved = orProblem(() => {
    const parsed = validated(savedSchema, json);
    // Without a transform the panel would guess one, and differ from the command line.
    return { ...parsed, request: parseRequest({ transform: "none", ...parsed.request }) };
  });
  if (saved instanceof Problem) throw refusal(`is not a valid saved analysis. ${saved.message}`);
  return saved;
}

export function missingDataProblem(fileName: string, data: string): Problem {
  const message = `"${fileName}" analyses "${data}", which is not there. Put the file back, or correct "data" in the saved analysis.`;
  return new Problem("data", "missing-data", message);
}

/**
 * FNV-1a over the values and segment bounds, so that saving the file with other line endings is no change. Values are
 * cut to single precision, because the last bit of a logarithm may differ between machines.
 */
export function fingerprintOf({ series: { values, bounds } }: LoadedSeries): Fingerprint {
  let hash = 0x811c9dc5;
  for (const words of [new Int32Array(new Float32Array(values).buffer), bounds]) {
    for (let i = 0; i < words.length; i++) {
      for (let shift = 0; shift < 32; shift += 8) hash = Math.imul(hash ^ ((words[i] >>> shift) & 0xff), 0x01000193);
    }
  }
  return { n: values.length, checksum: (hash >>> 0).toString(16).padStart(8, "0") };
}

/** The fingerprint describes the saved series, and says nothing of another that has been chosen since. */
export function changeNotes(loaded: LoadedSeries, request: Request, analysis: SavedAnalysis | undefined): Note[] {
  const saved = analysis?.fingerprint;
  if (!saved || seriesKey(analysis.request) !== seriesKey(request)) return [];
  const now = fingerprintOf(loaded);
  if (now.n === saved.n && now.checksum === saved.checksum) return [];
  const size = now.n === saved.n ? "" : ` (${saved.n} values then, ${now.n} now)`;
  const message = `The data have changed since this analysis was saved${size}. These results are for the data as they are now; save again to accept them.`;
  return [{ code: "data-changed", message, warning: true }];
}
