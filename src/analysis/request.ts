import * as v from "valibot";
import { clusteringNamed } from "../core/clusters";
import { DEFAULT_ESTIMATORS, estimatorNamed, MAX_SPAN } from "../core/estimators";
import { TAILS } from "../core/series";
import { TRANSFORMS, type Selection } from "../input/types";
import { listOf, oneOf, share, validated, wholeNumber } from "../options/validation";

export const MAX_ESTIMATORS = 40;
const MAX_POSITION = 2 ** 31 - 1;

export const PAPER_GRID = {
  k: [3, 4, 5, 6],
  r: Array.from({ length: 16 }, (_, i) => 5 + i),
  quantiles: Array.from({ length: 10 }, (_, i) => (950 + 5 * i) / 1000),
};

const text = v.optional(v.string());
const tail = oneOf("The tail", TAILS);
const ETA_RANGE = "η must lie above 0 and at most 1";
const eta = v.pipe(v.number(ETA_RANGE), v.gtValue(0, ETA_RANGE), v.maxValue(1, ETA_RANGE));
const line = wholeNumber("A line", 1, MAX_POSITION);
const HORIZON_RANGE = "The horizon must be a positive number";

const reading = v.strictObject({
  encoding: text,
  delimiter: text,
  decimal: text,
  headerRow: v.optional(wholeNumber("The header row", 0, MAX_POSITION)),
  timeColumn: text,
  dateFormat: text,
  na: v.optional(v.array(v.string())),
});

const level = v.variant("by", [
  v.strictObject({ by: v.literal("quantile"), value: share("The quantile", 0.95) }),
  v.strictObject({ by: v.literal("top"), value: wholeNumber("s", 1, MAX_POSITION) }),
  v.strictObject({ by: v.literal("level"), value: v.number("The level must be a number") }),
]);

const grid = v.strictObject({
  k: v.optional(listOf("k", wholeNumber("k", 3, MAX_SPAN), 12), PAPER_GRID.k),
  r: v.optional(listOf("r", wholeNumber("r", 2, MAX_SPAN), 100), PAPER_GRID.r),
  quantiles: v.optional(listOf("quantiles", share("A quantile", 0.95), 50), PAPER_GRID.quantiles),
});

/** Everything that decides a result, apart from the file. Saved analyses store it, so fields are only ever added. */
export const requestSchema = v.strictObject({
  reading: v.optional(reading, {}),
  column: text,
  where: v.optional(v.array(v.strictObject({ column: v.string(), value: v.string() }))),
  from: text,
  to: text,
  months: v.optional(listOf("months", wholeNumber("A month", 1, 12), 12)),
  lines: v.optional(v.strictTuple([line, line])),
  gaps: v.optional(oneOf("Gaps", ["split", "join"]), "split"),
  /** Absent: none on the command line; in the panel, log-returns for a price. */
  transform: v.optional(oneOf("The transform", TRANSFORMS)),
  dropZeros: v.optional(v.boolean(), false),
  tail: v.optional(tail, "upper"),
  level: v.optional(level, { by: "quantile", value: 0.95 }),
  estimators: v.optional(listOf("estimators", v.string(), MAX_ESTIMATORS), DEFAULT_ESTIMATORS),
  /** The estimator whose band is drawn, and which comparisons show. */
  focus: text,
  confidence: v.optional(share("The confidence", 0.95), 0.95),
  nullEta: v.optional(eta),
  /** Known only for a simulated series. */
  trueEta: v.optional(eta),
  grid: v.optional(grid, {}),
  /** The estimator whose clusters are listed. Absent: runs, with the automatic k. */
  clusterBy: text,
  /** In the time unit of the file. */
  horizon: v.optional(v.pipe(v.number(HORIZON_RANGE), v.gtValue(0, HORIZON_RANGE))),
  compare: v.optional(
    v.strictObject({
      columns: v.optional(v.array(v.string())),
      groupBy: text,
      tails: v.optional(v.array(tail)),
    }),
  ),
});

export type Request = v.InferOutput<typeof requestSchema> & { focus: string };
export type LevelChoice = Request["level"];
export type Grid = Request["grid"];
export type Comparison = NonNullable<Request["compare"]>;

/** Checks a request from outside, fills in its defaults, and spells its estimators the standard way. */
export function parseRequest(value: unknown): Request {
  const request = validated(requestSchema, value);
  const estimators = [...new Set(request.estimators.map((name) => estimatorNamed(name).name))];
  const focus = [request.focus, "blocks:7"].find((name) => name && estimators.includes(name)) ?? estimators[0];
  const clusterBy = request.clusterBy === undefined ? undefined : clusteringNamed(request.clusterBy).name;
  return { ...request, estimators, focus, clusterBy };
}

export function selectionOf(request: Request): Selection {
  const { column, where, from, to, months, lines, gaps, transform, dropZeros } = request;
  return { column, where, from, to, months, lines, gaps, transform, dropZeros };
}

/** Equal for two requests that load the same values from a source. */
export function seriesKey(request: Request): string {
  return JSON.stringify([request.reading, { ...selectionOf(request), where: request.where ?? [] }]);
}
