import { rounded } from "../../core/wording";
import type { Section } from "../section";
import { longestOf } from "./answers";
import { levelsResult } from "./result";
import { endColumns } from "./tables";
import { cautionsText } from "./words";

export const comparedLevels: NonNullable<Section["compared"]> = {
  columns: (request) => [
    { key: "years", label: "Years", style: 1 },
    { key: "u", label: "Threshold", style: "measure" },
    { key: "peaks", label: "Fitted", style: "count", hint: "The number of peaks or yearly extremes" },
    { key: "value", label: `${rounded(Math.max(...request.periods), 6)}-year level`, style: "estimate" },
    ...endColumns(request).map(({ key, label, style, hint }) => ({ key, label, style, hint })),
    { key: "cautions", label: "Cautions", style: "text", hint: "The series' own section explains each" },
  ],
  row({ subject, request, session }) {
    // A threshold is in the units of one series.
    const threshold = typeof request.threshold === "number" ? undefined : request.threshold;
    const plain = { ...request, threshold, passing: undefined, also: undefined };
    const { fit, levels, notes } = levelsResult(subject, plain, session).entry;
    const { value, lower, upper, reason } = longestOf(levels);
    const cautions = [reason, cautionsText(notes)].filter(Boolean).join(" ");
    return [fit.years, fit.u, fit.peaks, value, lower, upper, cautions || null];
  },
  footnote: "A threshold that was set as a value belongs to one series, so here each has its automatic one.",
};
