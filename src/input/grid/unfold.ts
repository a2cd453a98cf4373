import { DAY } from "../../core/time";
import { FIRST_LATE_START, midnight } from "../cells/calendar";
import { numberIn } from "../cells/number";
import type { Batch } from "../csv/records";
import type { Layout } from "../layout/layout";
import { dayOf, TYPICAL_YEAR } from "../time/calendars";
import type { DateOrder } from "../time/format";
import type { TimePlan } from "../time/plan";
import type { Grid } from "./grid";
import type { RowDate } from "./row-dates";

/** A grid as a table of one row for each cell: the columns before the grid, then the cell's time and its value. */
export interface Unfolding {
  layout: Layout;
  plan: TimePlan;
  /** For one pass. */
  unfolder(): (batch: Batch) => Batch;
  /** Between spaces, whether a short row lacks only its last cells. */
  endsEarly: (row: readonly string[]) => boolean;
}

const FINEST_FIRST = ["hours", "dates", "days", "months", "quarters", "years"];
const SAMPLE_ROWS = 2000;
const YEAR_IN_TITLE = /(?<![\d.,/-])(?:1[6-9]|20)\d\d(?![\d/-]|[.,]\d)/g;

/** The year that a title names, if it names just one. */
function yearOfTitle(text: string): number | undefined {
  const years = text.match(YEAR_IN_TITLE);
  return years?.length === 1 ? Number(years[0]) : undefined;
}

export function unfolding(grid: Grid, folded: Layout, foldedPlan: TimePlan | null, order?: DateOrder): Unfolding {
  const { unit, columns, places, rows: rowDates } = grid;
  const front = columns[0];
  const firstYear = folded.remarks.map(yearOfTitle).findLast(Boolean);
  const timeOf = (date: RowDate, k: number, value: string): string | undefined =>
    unit === "hours"
      ? String(places[k])
      : unit === "dates"
        ? folded.names[columns[k]]
        : dateOfCell(grid, date, k, value);
  const unfolder: Unfolding["unfolder"] = () => {
    let titleYear = firstYear ?? TYPICAL_YEAR;
    return ({ rows, lines, titles = [] }) => {
      const cells: Batch = { rows: [], lines: [] };
      rows.forEach((row, i) => {
        while (titles.length > 0 && titles[0].line < lines[i])
          titleYear = yearOfTitle(titles.shift()?.text ?? "") ?? titleYear;
        const date = { year: titleYear, ...rowDates.read(row) };
        const keys = Array.from({ length: front }, (_, column) => row[column] ?? "");
        const add = (time: string | undefined, value = ""): void => {
          if (time === undefined) return;
          cells.rows.push([...keys, time, value]);
          cells.lines.push(lines[i]);
        };
        const isDated = !Object.values(date).includes(NaN) && !(Number(date.day) > 31);
        if (isDated) return columns.forEach((column, k) => add(timeOf(date, k, row[column] ?? ""), row[column]));
        // A row that is no date is a title or a total, and is counted once.
        if (!grid.hasYears) titleYear = yearOfTitle(row.join(" ")) ?? titleYear;
        add(keys.join(" "), /^[\s#]*[\d#]/.test(keys[rowDates.columns[0]]) ? row[front] : "");
      });
      return cells;
    };
  };
  const first = folded.sample.slice(0, Math.ceil(SAMPLE_ROWS / columns.length));
  const sample = unfolder()({ rows: first, lines: first.map(() => 0) }).rows;
  const name = `All ${FINEST_FIRST.find((finest) => finest === unit || finest === grid.rowUnit)}`;
  const lastRow = folded.sample.findLast(
    (row) => row.length > front && row.slice(0, front + 1).every((cell) => !Number.isNaN(numberIn(cell))),
  );
  return {
    layout: {
      ...folded,
      names: [...folded.names.slice(0, front), `${name} (time)`, name],
      otherNames: [],
      kinds: [...folded.kinds.slice(0, front), "date", "number"],
      sample,
      estimatedRows: folded.estimatedRows * columns.length,
    },
    plan:
      unit === "hours" && foldedPlan
        ? { ...foldedPlan, clock: { column: front, format: { label: "hour of the column", read: Number } } }
        : { date: front, example: sample[0]?.[front], order, parts: {}, ...grid.timeOfDay },
    unfolder,
    endsEarly(row) {
      const { year = TYPICAL_YEAR, month = 1 } = rowDates.read(row);
      const days = row.length - front;
      const endsMonth = dayOf(midnight(year, month, days) + DAY).day === 1;
      return (unit === "days" && endsMonth) || row.join() === lastRow?.join();
    },
  };
}

/** Undefined for the filler in a day that does not exist, such as 31 April. */
function dateOfCell({ unit, places }: Grid, date: RowDate, k: number, value: string): string | undefined {
  let { year = NaN, month = 1, day = 1 } = date;
  if (unit === "years") year = places[k];
  else if (unit === "days") day = places[k];
  else {
    month = places[k];
    const wraps = places[places.length - 1] < places[0];
    year += Number(month < places[0]) - Number(wraps && !date.isSeason && places[0] >= FIRST_LATE_START);
  }
  const isFiller =
    Number.isNaN(midnight(year, month, day)) && !(numberIn(value) > 0 && !/^\s*(99|88)+9?([.,]|\s*$)/.test(value));
  return isFiller ? undefined : `${String(year).padStart(4, "0")}-${month}-${day}`;
}
