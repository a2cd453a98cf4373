import { text } from "../../display/blocks";
import { column, percentText, tableOf, type Table } from "../../display/table";
import { hasYearlyRate } from "../../series/time/years";
import type { Input, Section } from "../section";
import { windowCharts } from "./charts";
import { basisText, dateText, verdictText } from "./sentences";
import { throughTime, type DatedWindow, type ThroughTime } from "./through-time";

export const change = {
  name: "change",
  title: "Through time",
  needs: ["level", "quiet", "confidence"],
  compute: throughTime,
  present(result, input) {
    const date = dateText(result, input);
    return [
      text(verdictText(result), "lead"),
      date !== null && text(date),
      text(basisText(result, input)),
      result.notes.length > 0 && { kind: "notes", notes: result.notes },
      { kind: "row", blocks: windowCharts(result, input, windowsTable(result, input)) },
    ];
  },
  command: {
    name: "change",
    description: "η through time, and a test of change",
    json: ({ level, quiet, windows, test, notes }) => ({ level, quiet, windows, test, notes }),
  },
  compared: {
    columns: () => [
      { key: "p", label: "p", style: 3, hint: "A p of 0.05 or less is a sign that η has changed" },
      { key: "time", label: "Changed at", style: "text" },
      { key: "before", label: "η before", style: 2 },
      { key: "after", label: "η after", style: 2 },
      { key: "note", label: "Note", style: "text" },
    ],
    row(input) {
      const { test, changed, notes } = throughTime(input);
      const found = changed ? [test.time ?? test.at, test.before, test.after] : [null, null, null];
      return [test.p, ...found, test.p === null ? test.reason : changed ? (notes.at(0)?.message ?? null) : null];
    },
    footnote: "Among 20 series that have not changed, about one has a p of 0.05 or less by chance.",
  },
} satisfies Section<ThroughTime>;

function windowsTable({ windows }: ThroughTime, { subject, request }: Input): Table {
  const perYear = column<DatedWindow>("perYear", request.months ? "Per season" : "Per year", 1);
  return tableOf(
    "η at this level, window by window",
    windows,
    [
      column("from", "From", "text"),
      column("to", "To", "text"),
      column("value", "η", 2),
      column("lower", "Lower", 2),
      column("upper", "Upper", 2),
      column("episodes", "Episodes", "count"),
      ...(hasYearlyRate(subject.loaded, request.months) ? [perYear] : []),
      ...(windows.some(({ reason }) => reason) ? [column<DatedWindow>("reason", "Note", "text")] : []),
    ],
    `Lower and Upper end the ${percentText(request.confidence)} intervals.`,
  );
}
