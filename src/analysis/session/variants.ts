import { Problem } from "../../core/problem";
import { grouped } from "../../core/wording";
import { selectionOf, type Comparison, type Request } from "./request";
import type { Session } from "./session";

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
