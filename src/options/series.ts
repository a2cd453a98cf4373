import * as v from "valibot";
import { adjustmentsNamed } from "../core/adjust/names";
import { TAILS, type Tail } from "../core/series";
import { PEAK_LISTS, TRANSFORMS, type Transform } from "../series/types";
import { flag, option } from "./option";
import { aSpan, spanSchema } from "./span";
import { aFilter, aLineRange, aNumber, aSwitch, aWord, listed, repeated } from "./spellings";
import { listOf, MAX_POSITION, oneOf, wholeNumber } from "./validation";

export const TRANSFORM_NAMES: Record<Transform, string> = {
  none: "Raw values",
  "log-returns": "Log-returns",
  returns: "Returns",
  differences: "Differences",
};

export const TAIL_NAMES: Record<Tail, string> = {
  upper: "Upper tail",
  lower: "Lower tail",
  absolute: "Absolute values",
};

export const ADJUSTMENT_NAMES = {
  year: "Yearly cycle",
  week: "Weekly cycle",
  day: "Daily cycle",
  trend: "Trend",
  volatility: "Volatility",
};

const ADJUSTMENT = /^(year|week|day|cycle:\d[\d.e+]*|trend|volatility)$/;
const adjustments = v.array(
  v.pipe(v.string(), v.regex(ADJUSTMENT, "An adjustment must be year, week, day, cycle:P, trend or volatility")),
);

export const tailSchema = oneOf("The tail", TAILS);
const text = v.optional(v.string());
const line = wholeNumber("A line", 1, MAX_POSITION);

/** The options that choose the series. */
export const SERIES_OPTIONS = {
  column: option({
    schema: text,
    stage: "series",
    label: "Column",
    flags: [
      flag("--column <NAME>", "a header name or 1-based position; repeatable (default: the value column)", aWord()),
    ],
  }),
  where: option({
    schema: v.optional(v.array(v.strictObject({ column: v.string(), value: v.string() }))),
    stage: "series",
    label: "Rows",
    flags: [flag("--where <COL=VALUE>", "keep these rows; write \\= for an = in COL", repeated(aFilter))],
  }),
  from: option({
    schema: text,
    stage: "series",
    label: "From",
    flags: [flag("--from <DATE>", "the first date to keep, such as 2012-06-29", aWord())],
  }),
  to: option({
    schema: text,
    stage: "series",
    label: "To",
    flags: [flag("--to <DATE>", "the last date to keep, such as 2012-06-29", aWord())],
  }),
  months: option({
    schema: v.optional(listOf("months", wholeNumber("A month", 1, 12), 12)),
    stage: "series",
    label: "Months",
    flags: [flag("--months <LIST>", "keep these months, such as 12,1,2; each season is a segment", listed(aNumber))],
  }),
  lines: option({
    schema: v.optional(v.strictTuple([line, line])),
    stage: "series",
    label: "Lines",
    flags: [flag("--lines <FIRST-LAST>", "keep these lines of the file", aLineRange)],
  }),
  gaps: option({
    schema: v.optional(oneOf("Gaps", ["split", "join"]), "split"),
    stage: "series",
    label: "Gaps",
    flags: [flag("--gaps <RULE>", "split or join (default: split)", aWord<"split" | "join">())],
    choices: { split: "Split the series", join: "Join across them" },
  }),
  peaks: option({
    schema: v.optional(oneOf("The kind of peaks", PEAK_LISTS)),
    stage: "series",
    label: "List of peaks",
    flags: [
      flag(
        "--peaks <KIND>",
        "the rows list peaks: yearly, over-threshold or none (default: recognised)",
        aWord<(typeof PEAK_LISTS)[number]>(),
      ),
    ],
    choices: { yearly: "Yearly extremes", "over-threshold": "Peaks over a threshold", none: "An ordinary record" },
  }),
  sumOver: option({
    schema: v.optional(spanSchema("The span", 1)),
    stage: "series",
    label: "Sum over",
    flags: [
      flag("--sum-over <SPAN>", "the sum of the span that ends at each value, such as 3d for the 3-day rain", aSpan),
    ],
  }),
  meanOver: option({
    schema: v.optional(spanSchema("The span", 1)),
    stage: "series",
    label: "Mean over",
    flags: [
      flag("--mean-over <SPAN>", "the mean of the span that ends at each value, such as 7d for the 7-day flow", aSpan),
    ],
  }),
  /** Absent: none on the command line; in the panel, log-returns for a price. */
  transform: option({
    schema: v.optional(oneOf("The transform", TRANSFORMS)),
    stage: "series",
    label: "Transform",
    flags: [
      flag("--transform <NAME>", "none, log-returns, returns or differences (default: none)", aWord<Transform>()),
    ],
    choices: TRANSFORM_NAMES,
  }),
  dropZeros: option({
    schema: v.optional(v.boolean(), false),
    stage: "series",
    label: "Drop zeros",
    flags: [flag("--drop-zeros", "remove zeros after the transform, without making gaps", aSwitch)],
  }),
  tail: option({
    schema: v.optional(tailSchema, "upper"),
    stage: "subject",
    label: "Tail",
    flags: [flag("--tail <TAIL>", "upper, lower or absolute (default: upper)", aWord<Tail>())],
    choices: TAIL_NAMES,
  }),
  adjust: option({
    schema: v.optional(adjustments),
    stage: "subject",
    label: "Adjust",
    flags: [
      flag<string[]>("--adjust <LIST>", "remove year, week, day, cycle:P, trend or volatility; repeated, they add up", {
        read: (text, earlier = []) => adjustmentsNamed([...earlier, ...listed(aWord()).read(text)]),
        write: (names) => (names.length > 0 ? [names.join()] : []),
      }),
    ],
    addsUp: true,
  }),
};
