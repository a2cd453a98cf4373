import * as v from "valibot";
import { MAX_SPAN } from "../core/estimators";
import type { Tail } from "../core/series";
import { flag, group, option, type Option } from "./option";
import { tailSchema } from "./series";
import { aSpan, spanSchema } from "./span";
import { aNumber, aWord, listed, repeated, type Spelling } from "./spellings";
import { listOf, share, wholeNumber } from "./validation";

export const PAPER_GRID = {
  k: [3, 4, 5, 6],
  r: Array.from({ length: 16 }, (_, i) => 5 + i),
  quantiles: Array.from({ length: 10 }, (_, i) => (950 + 5 * i) / 1000),
};

function gridAxis(
  name: keyof typeof PAPER_GRID,
  label: string,
  help: string,
  list: v.GenericSchema<number[]>,
): Option<v.OptionalSchema<v.GenericSchema<number[]>, number[]>> {
  const flags = [flag(`--${name} <LIST>`, help, listed(aNumber))];
  return { schema: v.optional(list, PAPER_GRID[name]), stage: "estimate", label, flags, commands: ["diagnose"] };
}

const comparison = v.strictObject({
  columns: v.optional(v.array(v.string())),
  groupBy: v.optional(v.string()),
  tails: v.optional(v.array(tailSchema)),
});

export type Comparison = v.InferOutput<typeof comparison>;

export const DEFAULT_COMPARISON: Comparison = { tails: ["upper", "lower"] };

function partOfComparison<Part extends keyof Comparison>(
  part: Part,
  spelling: Spelling<NonNullable<Comparison[Part]>>,
): Spelling<Comparison> {
  return {
    ...spelling,
    read: (text, earlier) => ({ ...earlier, [part]: spelling.read(text, earlier?.[part] ?? undefined) }),
    write: ({ [part]: value }) => (value === undefined ? [] : spelling.write(value)),
  };
}

const tailList = listed(aWord<Tail>());
/** Always written, since a comparison without any flag would be the default one. */
const comparedTails: Spelling<Comparison> = {
  read: (text, earlier) => ({ ...earlier, ...(text !== "same" && { tails: tailList.read(text) }) }),
  write: ({ tails }) => (tails?.length ? tailList.write(tails) : ["same"]),
};

const HORIZON_RANGE = "The horizon must be a positive number";

/** The options that one section uses. */
export const SECTION_OPTIONS = {
  grid: group({
    k: gridAxis(
      "k",
      "Spans k",
      "the spans to check (default: 3,4,5,6)",
      listOf("k", wholeNumber("k", 3, MAX_SPAN), 12),
    ),
    r: gridAxis("r", "Windows r", "the windows (default: 5 to 20)", listOf("r", wholeNumber("r", 2, MAX_SPAN), 100)),
    quantiles: gridAxis(
      "quantiles",
      "Quantiles",
      "the levels (default: 0.95 to 0.995)",
      listOf("quantiles", share("A quantile", 0.95), 50),
    ),
  }),
  clusterBy: option({
    schema: v.optional(v.string()),
    stage: "estimate",
    label: "Clustering rule",
    flags: [flag("--cluster-by <NAME>", "list the clusters of runs:k or blocks:r, in place of the episodes", aWord())],
    commands: ["clusters"],
  }),
  /** Absent: automatic. */
  within: option({
    schema: v.optional(spanSchema("The horizon", 1)),
    stage: "estimate",
    label: "Within",
    flags: [
      flag("--within <SPAN>", "how far ahead the outlook looks, written as for --quiet (default: automatic)", aSpan),
    ],
  }),
  /** The older way to give `within`, which overrides it. */
  horizon: option({
    schema: v.optional(v.pipe(v.number(HORIZON_RANGE), v.gtValue(0, HORIZON_RANGE))),
    stage: "estimate",
    label: "Horizon",
    flags: [flag("--horizon <T>", "as --within, but a number in the file's time unit", aNumber)],
    commands: [],
  }),
  compare: option({
    schema: v.optional(comparison),
    stage: "estimate",
    label: "Compared",
    flags: [
      flag("--compare-column <NAME>", "a column to compare", partOfComparison("columns", repeated(aWord()))),
      flag("--compare-by <COL>", "compare the groups of this column", partOfComparison("groupBy", aWord())),
      flag("--compare-tails <LIST>", "the tails to compare, or same (default: upper,lower)", comparedTails),
    ],
    flagsCombine: true,
    commands: [],
  }),
};
