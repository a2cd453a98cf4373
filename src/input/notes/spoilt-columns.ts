import type { Note } from "../../core/problem";
import { quoted } from "../../core/wording";
import { monthNamed } from "../cells/calendar";
import { kindOf, spread } from "../cells/kind";
import type { Profile } from "../columns/profile";
import { namesTime } from "../vocabulary";

/** Stands in the text of a sheet for such a cell. */
export const UNCALCULATED = "formula without a saved value";
const SERIAL_DAY = /^(3[6-9]|4\d)\d{3}$/;

/** Saved as text, a number that became a date reads "05. Mär" or "3-May". */
function isDate(cell: string): boolean {
  const month = /^\d\d?[-. ]+([A-Za-zÀ-ÿ]{3,4})\.?$/.exec(cell)?.[1];
  return month ? monthNamed(month) > 0 : kindOf(cell) === "date";
}

/** The columns of numbers that a spreadsheet has spoilt, and that would otherwise be passed over in silence. */
export function spoiltColumnNotes(profiles: readonly Profile[]): Note[] {
  const uncalculated = profiles.find(({ cells }) => cells.includes(UNCALCULATED));
  const dated = profiles.slice(1).flatMap(({ name, cells }) => {
    const some = spread(cells, 100);
    // Without their format, such dates are five digits among small numbers, and would pass for the extremes.
    const areSmall =
      /\d[.,]\d/.test(some.join(" ")) && some.every((one) => SERIAL_DAY.test(one) || !/^\d{4}/.test(one));
    const dates = some.filter((cell) => isDate(cell) || (areSmall && SERIAL_DAY.test(cell)));
    const hasDecimals = some.some((cell) => /^\d+[.,]\d+$|^\d\d?$/.test(cell));
    return hasDecimals && new Set(dates).size > 1 && !namesTime(name) ? { name, example: dates[0] } : [];
  })[0];
  const messages = [
    uncalculated &&
      `${quoted(uncalculated.name)} holds formulas whose values were not saved. To use it, open the workbook in a spreadsheet and save it again.`,
    dated &&
      `${quoted(dated.name)} holds dates among its numbers, such as ${quoted(dated.example)}. A spreadsheet turns 5.3 into a date when it expects another decimal mark. Open the original file instead.`,
  ];
  const doubt = dated && SERIAL_DAY.test(dated.example) && { warning: true };
  return messages.flatMap((message) => (message ? { code: "spoilt-column", message, ...doubt } : []));
}
