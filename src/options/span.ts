import { DAY, HOUR, MINUTE, SECOND, WEEK, YEAR } from "../core/time";
import { misspelt, type Spelling } from "./spellings";

/** A number of steps, or a length of time as it was written, such as "13d". */
export type Span = number | string;

const UNITS: [names: string, length: number][] = [
  ["s|secs?|seconds?", SECOND],
  ["mins?|minutes?", MINUTE],
  ["h|hrs?|hours?", HOUR],
  ["d|days?|trading days?", DAY],
  ["w|weeks?", WEEK],
  ["mo|months?", YEAR / 12],
  ["y|years?", YEAR],
];
const WHOLE = String.raw`\d{1,3}(?:,\d{3})+|\d+`;

/** It takes whatever the product prints, such as "about 1,200 hours". */
export const TIME_PATTERN = new RegExp(
  String.raw`^(?:about )?(${WHOLE}|\d*\.\d+) *(${UNITS.map(([names]) => names).join("|")})$`,
);

export const SPAN_ADVICE = "a time such as 13d, 36h, 90min or 2w, or a whole number of steps";

const numberIn = (digits: string): number => Number(digits.replaceAll(",", ""));

export function timeIn(span: string): { count: number; unit: number } {
  const [, digits, name] = TIME_PATTERN.exec(span)!;
  return { count: numberIn(digits), unit: UNITS.find(([names]) => name.match(`^(${names})$`))![1] };
}

export const aSpan: Spelling<Span> = {
  read(text) {
    const span = text.trim().toLowerCase();
    const steps = span.match(`^(${WHOLE}) *(steps?)?$`)?.[1];
    if (steps !== undefined) return numberIn(steps);
    if (TIME_PATTERN.test(span)) return span;
    throw misspelt(`Write ${SPAN_ADVICE}.`);
  },
  write: (span) => [String(span)],
};
