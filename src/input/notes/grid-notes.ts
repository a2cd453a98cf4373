import type { Note } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import type { Grid } from "../grid/grid";

export function describeGrid({ rowUnit, unit, columns }: Grid, names: readonly string[]): string {
  return `${rowUnit} by ${unit}, ${quoted(names[columns[0]])} to ${quoted(names[columns[columns.length - 1]])}`;
}

export function unfoldedNote(grid: Grid, names: readonly string[]): Note {
  const { unit, columns, places } = grid;
  const rest = names.filter((_, column) => column > columns[0] && !columns.includes(column));
  const wraps = unit === "months" && places[places.length - 1] < places[0];
  const sentences = [
    `The table is a grid of ${describeGrid(grid, names)}, and was unfolded into one series.`,
    rest.length > 0 && `Left out: ${listed(rest.map(quoted), 4)}.`,
    wraps && "Each row runs over New Year.",
    !grid.hasYears && "The rows give no year: it is taken from the title above them, or else set to 2001.",
  ];
  return { code: "grid", message: sentences.filter(Boolean).join(" ") };
}

/** For a single column of what is, or may be, a grid. It is a warning only if nobody chose that column. */
export function foldedNote(grid: Grid, names: readonly string[], isDefault: boolean): Note {
  const what = `a grid of ${describeGrid(grid, names)}`;
  const advice = grid.isSure ? "Name no column to analyse the whole series." : "If so, unfold it.";
  const message = `This is one column of ${grid.isSure ? what : `what may be ${what}`}. ${advice}`;
  const doubt = { warning: true, remedy: ["--unfold", grid.unit], remedyLabel: "Unfold it" };
  return { code: "wide-table", message, ...(isDefault && !grid.isSure && doubt) };
}
