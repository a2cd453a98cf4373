import { episodesOf, type Episodes } from "../../analysis/results/episodes";
import { estimatesAtLevel, type TestedEstimate } from "../../analysis/results/estimates";
import type { Request } from "../../analysis/session/request";
import type { Level } from "../../analysis/session/subject";
import { variantsOf } from "../../analysis/session/variants";
import type { Automatic } from "../../core/automatic/types";
import { orProblem, Problem } from "../../core/problem";
import { measured } from "../../core/wording";
import type { Cell } from "../../display/table";
import { DEFAULT_COMPARISON } from "../../options/sections";
import type { Input, Section } from "../section";

/** The other sections take about a second a series, so a comparison of more leaves them to the command line. */
export const MOST_IN_DEPTH = 40;

export interface ComparedSeries {
  label: string;
  /** `estimate` is that of the estimator in focus, if there is one. */
  result: { n: number; level: Level; automatic: Automatic; episodes: Episodes; estimate?: TestedEstimate } | null;
  reason: string | null;
  /** For each other section, its cells or the reason why it has none. */
  others: (Cell[] | string)[];
}

export interface Compared {
  quantile: number;
  rows: ComparedSeries[];
  others: Section[];
  /** Why a series is left out that has no extremes on that side. */
  flat: string[];
}

/** Every series is cut at the same quantile, since a level u or a rank s means something else in each. */
export function compare({ session, subject, request }: Input, sections: Section[]): Compared {
  const comparison = request.compare ?? DEFAULT_COMPARISON;
  const { quantile } = subject.cut(request.level).level;
  const base: Request = {
    ...request,
    column: subject.summary.column,
    where: request.where?.filter(({ column }) => column !== comparison.groupBy),
    level: { by: "quantile", value: quantile },
    nullEta: undefined,
    estimators: request.focus === undefined ? [] : [request.focus],
  };
  const variants = variantsOf(session, base, comparison);
  const others = variants.length <= MOST_IN_DEPTH ? sections : [];
  const flat: string[] = [];
  const rows = variants.flatMap(({ request: variant, group }): ComparedSeries | [] => {
    const label = [variant.column, group, `${variant.tail} tail`].filter(Boolean).join(" · ");
    const isShown = group === null && variant.column === base.column && variant.tail === base.tail;
    const row = orProblem((): ComparedSeries | [] => {
      const other = isShown ? subject : session.passingSubject(variant, group);
      const { level, estimates } = estimatesAtLevel(other, variant);
      if (level.exceedances === 0 && !isShown) {
        flat.push(`${label} is left out: its most extreme values are all ${measured(level.u)}.`);
        return [];
      }
      const automatic = other.automatic(variant.confidence);
      const result = { n: other.n, level, automatic, episodes: episodesOf(other, variant), estimate: estimates.at(0) };
      const cells = others.map(({ compared }) =>
        orProblem(() => compared!.row({ session, subject: other, request: variant })),
      );
      return { label, result, reason: null, others: cells.map((one) => (one instanceof Problem ? one.message : one)) };
    });
    return row instanceof Problem
      ? { label, result: null, reason: row.message, others: others.map(() => row.message) }
      : row;
  });
  return { quantile, rows, others, flat };
}
