import { adjustmentsText } from "../../core/adjust/names";
import type { Automatic } from "../../core/automatic/types";
import type { Note } from "../../core/problem";
import { text } from "../../display/blocks";
import { shownLimit, VERDICT_NAMES } from "../../display/statements";
import { column, percentText, tableOf, type Table } from "../../display/table";
import type { Input, Section } from "../section";
import { explanationNotes, nextStepOf } from "./advice";
import { candidatesOf, type Candidate } from "./causes";
import { findingOf, type Finding } from "./finding";
import { summaryOf } from "./summary";
import { timingCharts } from "./timing";

interface Explanation extends Finding {
  summary: string;
  candidates: Candidate[];
  notes: Note[];
}

export const explain = {
  name: "explain",
  title: "What explains the clustering",
  needs: ["level", "quiet", "confidence"],
  compute(input) {
    const { subject, request } = input;
    const finding = findingOf(input);
    return {
      ...finding,
      summary: summaryOf(finding, input),
      candidates: candidatesOf(subject, request.confidence),
      notes: explanationNotes(finding, input),
    };
  },
  present(result, input) {
    const next = nextStepOf(result, input);
    return [
      text(result.summary, "lead"),
      next !== null && { kind: "action", label: next.remedyLabel!, options: next.remedy },
      { kind: "table", name: "explanation", table: candidatesTable(result, input), bars: true },
      { kind: "row", blocks: timingCharts(input) },
    ];
  },
  command: {
    name: "explain",
    description: "which adjustment accounts for the clustering",
    json: ({ raw, best, summary, candidates, notes }) => ({
      automatic: raw,
      best: best && best.adjustments.join(),
      summary,
      candidates: candidates.map(({ adjustments, automatic }) => ({ adjust: adjustments.join(), automatic })),
      notes,
    }),
  },
  compared: {
    columns: () => [
      { key: "best", label: "Adjustment", style: "text" },
      { key: "summary", label: "Finding", style: "text" },
    ],
    row(input) {
      const finding = findingOf(input);
      return [finding.best && finding.best.adjustments.join(), summaryOf(finding, input)];
    },
  },
} satisfies Section<Explanation>;

function candidatesTable({ raw, candidates }: Explanation, { request }: Input): Table {
  const rowOf = (series: string, automatic: Automatic): object => ({
    series,
    value: shownLimit(automatic),
    lower: automatic.lower,
    upper: automatic.upper,
    verdict: VERDICT_NAMES[automatic.verdict],
  });
  const rows = [
    rowOf("Raw", raw),
    ...candidates.map(({ adjustments, automatic }) => rowOf(`Without ${adjustmentsText(adjustments)}`, automatic)),
  ];
  return tableOf(
    "η as the level rises, raw and adjusted",
    rows,
    [
      column("series", "Series", "text"),
      column("value", "η", 2, { hint: "Empty where only its lower end is known" }),
      column("lower", "Lower", 2),
      column("upper", "Upper", 2),
      column("verdict", "Verdict", "text"),
    ],
    `Lower and Upper end the ${percentText(request.confidence)} intervals, and η is left out where only its lower end is known. Any adjustment moves η a little, so a cause is named only if its pattern stands out from chance.`,
  );
}
