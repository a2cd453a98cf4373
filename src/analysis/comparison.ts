import type { Automatic } from "../core/automatic/types";
import { orProblem, Problem } from "../core/problem";
import { grouped } from "../core/wording";
import { DEFAULT_COMPARISON } from "../options/sections";
import { estimatesAtLevel, type TestedEstimate } from "./estimates";
import { selectionOf, type Comparison, type Request } from "./request";
import type { Session } from "./session";
import type { Level } from "./subject";

const MAX_COMPARED = 2000;

export interface Variant {
  request: Request;
  group: string | null;
}

/** One request for each column, group and tail of a comparison. */
export function variantsOf(session: Session, request: Request, { columns, groupBy, tails }: Comparison): Variant[] {
  const dataset = session.dataset(request);
  const names = columns?.length ? [...new Set(columns.map((name) => dataset.column(name).name))] : [request.column];
  if (columns && columns.length > 1) dataset.preload(columns);
  const grouping =
    groupBy === undefined ? null : dataset.groups(groupBy, { ...selectionOf(request), column: names[0] });
  const groups = grouping?.values ?? [null];
  const sides = tails?.length ? tails : [request.tail];
  const count = names.length * groups.length * sides.length;
  if (count > MAX_COMPARED) {
    const message = `That makes ${grouped(count)} series, and the limit is ${grouped(MAX_COMPARED)}. Choose fewer columns, or group by a column with fewer values.`;
    throw new Problem("usage", "too-many-series", message, ["--column", "--group-by"]);
  }
  // Filters on one column add up, so the group must replace them or it would be pooled with them.
  const others =
    request.where?.filter(({ column }) => grouping && dataset.column(column).name !== grouping.column) ?? [];
  return names.flatMap((column) =>
    groups.flatMap((group) => {
      const where = grouping && group !== null ? [...others, { column: grouping.column, value: group }] : request.where;
      return sides.map((tail) => ({ request: { ...request, column, where, tail }, group }));
    }),
  );
}

export interface ComparedSeries {
  label: string;
  result: { n: number; level: Level; automatic: Automatic; estimate: TestedEstimate } | null;
  reason: string | null;
}

export interface Compared {
  estimator: string;
  quantile: number;
  rows: ComparedSeries[];
}

/** Every series is cut at the same quantile, since a level u or a rank s means something else in each. */
export function compare(session: Session, request: Request): Compared {
  const estimator = request.focus;
  const comparison = request.compare ?? DEFAULT_COMPARISON;
  const subject = session.subject(request);
  const { quantile } = subject.cut(request.level).level;
  const base: Request = {
    ...request,
    where: request.where?.filter(({ column }) => column !== comparison.groupBy),
    level: { by: "quantile", value: quantile },
    estimators: [estimator],
  };
  const rows = variantsOf(session, base, comparison).map(({ request: variant, group }): ComparedSeries => {
    const label = [variant.column ?? subject.summary.column, group, `${variant.tail} tail`].filter(Boolean).join(" · ");
    const result = orProblem(() => {
      const other = session.passingSubject(variant, group);
      const { level, estimates } = estimatesAtLevel(other, variant);
      return { n: other.n, level, automatic: other.automatic(variant.confidence), estimate: estimates[0] };
    });
    return result instanceof Problem
      ? { label, result: null, reason: result.message }
      : { label, result, reason: null };
  });
  return { estimator, quantile, rows };
}
