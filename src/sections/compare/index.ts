import type { Request } from "../../analysis/session/request";
import { rounded } from "../../core/wording";
import { text, type ChartBlock, type TableBlock } from "../../display/blocks";
import { shownLimit, VERDICT_NAMES } from "../../display/statements";
import { column, percentText, tableOf, type ColumnOf, type Table } from "../../display/table";
import type { Section } from "../section";
import { compare, MOST_IN_DEPTH, type Compared, type ComparedSeries } from "./comparison";

/** Sets series side by side, in η and in what each of the other sections offers for comparison. */
export function compareSection(sections: Section[]): Section<Compared> {
  const comparable = sections.filter(({ compared }) => compared);
  return {
    name: "compare",
    title: "Compare",
    needs: [
      "level",
      "quiet",
      "estimators",
      "focus",
      "confidence",
      "compare",
      ...comparable.flatMap(({ needs }) => needs),
    ],
    compute: (input) => compare(input, comparable),
    present: (result, { request }) => [
      chartOf(result, request),
      { kind: "table", name: "comparison", table: comparisonTable(result, request) },
      result.flat.length > 0 && text(result.flat.join(" "), "small"),
      ...result.others.map((_, i) => otherTable(result, i, request)),
      result.others.length < comparable.length &&
        text(
          `The other sections are compared for up to ${MOST_IN_DEPTH} series. For more, give their commands --group-by or --all-columns.`,
          "small",
        ),
    ],
  };
}

function chartOf({ rows }: Compared, { focus }: Request): ChartBlock {
  const series = [
    { label: "at this quantile", intervals: rows.map(({ result }) => result?.episodes ?? null) },
    {
      label: "as the level rises",
      intervals: rows.map(({ result }) => result && { ...result.automatic, value: shownLimit(result.automatic) }),
    },
    ...(focus ? [{ label: focus, intervals: rows.map(({ result }) => result?.estimate ?? null) }] : []),
  ];
  return {
    kind: "chart",
    name: "comparison",
    title: "η and its interval",
    chart: { kind: "intervals", x: { title: "η", min: 0, max: 1 }, labels: rows.map(({ label }) => label), series },
  };
}

function comparisonTable({ quantile, rows }: Compared, { focus, confidence }: Request): Table {
  const inFocus: ColumnOf<ComparedSeries>[] = [
    column("value", focus ?? "", 3, { of: ({ result }) => result?.estimate?.value }),
    column("lower", "Lower", 3, { of: ({ result }) => result?.estimate?.lower }),
    column("upper", "Upper", 3, { of: ({ result }) => result?.estimate?.upper }),
  ];
  const reasonOf = ({ result, reason }: ComparedSeries): string | null | undefined =>
    reason ?? result?.episodes.reason ?? result?.estimate?.reason;
  const columns: ColumnOf<ComparedSeries>[] = [
    column("label", "Series", "text"),
    column("n", "n", "count", { hint: "The number of values", of: ({ result }) => result?.n }),
    column("u", "Level", "measure", { hint: "The level at this quantile", of: ({ result }) => result?.level.u }),
    column("quiet", "Quiet time", "text", { of: ({ result }) => result?.episodes.quietTime ?? result?.episodes.quiet }),
    column("episodes", "Episodes", "count", { of: ({ result }) => result?.episodes.count }),
    column("upcrossings", "Crossings", "count", { of: ({ result }) => result?.level.upcrossings }),
    column("eta", "η here", 2, { hint: "η at this quantile", of: ({ result }) => result?.episodes.value }),
    column("etaLower", "Lower", 2, { of: ({ result }) => result?.episodes.lower }),
    column("etaUpper", "Upper", 2, { of: ({ result }) => result?.episodes.upper }),
    column("automatic", "Limit", 2, {
      hint: "η as the level rises. Empty where only its lower end is known.",
      of: ({ result }) => result && shownLimit(result.automatic),
    }),
    column("automaticLower", "Lower", 2, { of: ({ result }) => result?.automatic.lower }),
    column("automaticUpper", "Upper", 2, { of: ({ result }) => result?.automatic.upper }),
    column("verdict", "Verdict", "text", { of: ({ result }) => result && VERDICT_NAMES[result.automatic.verdict] }),
    ...(focus ? inFocus : []),
    ...(rows.some(reasonOf) ? [column("reason", "Note", "text", { of: reasonOf })] : []),
  ];
  const title = `η at quantile ${rounded(quantile, 6)}, and as the level rises`;
  return tableOf(title, rows, columns, `Lower and Upper end the ${percentText(confidence)} intervals.`);
}

function otherTable({ rows, others }: Compared, index: number, request: Request): TableBlock {
  const { name, title, compared } = others[index];
  const own = compared!.columns(request);
  const refused = rows.some((row) => typeof row.others[index] === "string");
  const table: Table = {
    title,
    columns: [
      { key: "label", label: "Series", style: "text" },
      ...own,
      ...(refused ? [{ key: "reason", label: "Note", style: "text" } as const] : []),
    ],
    rows: rows.map(({ label, others: { [index]: cells } }) =>
      typeof cells === "string"
        ? [label, ...own.map(() => null), cells]
        : [label, ...cells, ...(refused ? [null] : [])],
    ),
    footnote: compared!.footnote,
  };
  return { kind: "table", name: `comparison-${name}`, table };
}
