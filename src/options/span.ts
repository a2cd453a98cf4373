import * as v from "valibot";
import { MAX_SPAN } from "../core/estimators";
import { type Span, TIME_PATTERN, WHOLE_NUMBER } from "../core/time";
import { misspelt, type Spelling } from "./spellings";
import { wholeNumber } from "./validation";

export const SPAN_ADVICE = "a time such as 13d, 36h, 90min or 2w, or a whole number of steps";

/** `what` begins a sentence, such as "The quiet time". */
export function spanSchema(what: string, fewestSteps: number): v.GenericSchema<Span> {
  const advice = `${what} must be ${SPAN_ADVICE}`;
  return v.union([wholeNumber(what, fewestSteps, MAX_SPAN), v.pipe(v.string(), v.regex(TIME_PATTERN, advice))], advice);
}

export const aSpan: Spelling<Span> = {
  read(text) {
    const span = text.trim().toLowerCase();
    const steps = span.match(`^(${WHOLE_NUMBER}) *(steps?)?$`)?.[1];
    if (steps !== undefined) return Number(steps.replaceAll(",", ""));
    if (TIME_PATTERN.test(span)) return span;
    throw misspelt(`Write ${SPAN_ADVICE}.`);
  },
  write: (span) => [String(span)],
};
