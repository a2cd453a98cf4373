import type { Request } from "../analysis/session/request";
import type { Session } from "../analysis/session/session";
import { orProblem, Problem, type Note } from "../core/problem";
import { grouped, joined } from "../core/wording";
import type { ColumnInfo, Decision } from "../input/types";
import type { Choice } from "../options/choices";
import type { Grouping, RowFilter, Selection } from "../series/types";

/** What the panel's controls offer, and the request with the guesses filled in. */
export interface Choices {
  columns: readonly ColumnInfo[];
  /** Series can be stacked on more than one column, such as station and parameter. */
  groupings: Grouping[];
  /** What was asked. */
  wish: Request;
  request: Request;
  /** Its changes are then gains and losses. */
  isPrice: boolean;
  /** What was guessed, each with the way to undo it. */
  guesses: Note[];
}

/**
 * The first click gives a result, so it picks a column, the first of any stacked series, and log-returns for a
 * price. Where that fails the choices still come back, so that the user can mend it; loading the series says why.
 */
export function choicesFor(session: Session, wish: Request, open: readonly Choice[]): Choices {
  const dataset = session.dataset(wish);
  const request = { ...wish };
  const choices: Choices = { columns: dataset.columns, groupings: [], wish, request, isPrice: false, guesses: [] };
  orProblem(() => {
    request.column = dataset.column(
      wish.column ?? (open.includes("column") ? dataset.featuredColumn?.() : undefined),
    ).name;
    const point = dataset.point?.({ column: request.column, where: wish.where });
    request.where =
      point?.where ?? wish.where?.map(({ column, value }) => ({ column: dataset.column(column).name, value }));
    choices.groupings.push(...(point?.dimensions ?? []));
    const chosen: RowFilter[] = [...(point?.where ?? [])];
    if (point && point.where.length > (wish.where?.length ?? 0)) {
      const place = joined(point.where.map(({ column, value }) => `${column} ${value}`));
      choices.guesses.push({
        code: "point-guessed",
        message: `The file holds a series at each point. The one at ${place} is a guess.`,
      });
    }
    // The guesses look at the whole file, so that narrowing the dates never switches the series or its transform.
    const among = (where?: RowFilter[]): Selection => ({ column: request.column, lines: wish.lines, where });
    for (let stack; (stack = dataset.stacking(among(chosen)));) {
      const { column, values } = stack;
      const wished = request.where?.find((filter) => filter.column === column);
      if (chosen.some((filter) => filter.column === column) || (!wished && !dataset.stacking(among(request.where))))
        break;
      choices.groupings.push(stack);
      chosen.push(wished ?? { column, value: values[0] });
      if (wished) continue;
      request.where = [...(request.where ?? []), { column, value: values[0] }];
      const message = `The file stacks ${grouped(values.length)} series. The first is analysed, where ${column} is ${values[0]}.`;
      choices.guesses.push({ code: "group", message });
    }
    // Peaks have no returns.
    choices.isPrice = (wish.peaks ?? "none") === "none" && dataset.looksLikePrice(among(request.where));
  });
  if (choices.isPrice && wish.transform === undefined) {
    const message = `${request.column} looks like a price, so its log-returns are analysed.`;
    choices.guesses.push({ code: "price", message, remedy: ["--transform", "none"], remedyLabel: "Use raw values" });
  }
  request.transform ??= choices.isPrice ? "log-returns" : "none";
  return choices;
}

/** As much of "how this file was read" as is known, even when the reading failed. */
export function decisionsFor(session: Session, request: Request): readonly Decision[] {
  const loaded = orProblem(() => session.loaded(request));
  if (!(loaded instanceof Problem)) return loaded.decisions;
  const dataset = orProblem(() => session.dataset(request));
  return dataset instanceof Problem ? [] : dataset.decisions;
}
