import { kindOf } from "../cells/kind";
import { type Body, filledWidth } from "../layout/body";
import { joined, type SplitDate } from "./dialect";

/** As in "Saturday, April 28, 2018, 17:30" between spaces. */
const MOST_CELLS = 6;

/** The date takes up the cells that the header has no names for. Without a header it must name its month. */
export function findSplitDate(body: Body, names: readonly string[]): SplitDate | undefined {
  const rows = body.rows.slice(-5).map(({ cells }) => cells);
  const surplus = body.width - filledWidth(names);
  const lengths = names.length === 0 ? [3, 2] : surplus > 0 && surplus < MOST_CELLS ? [surplus + 1] : [];
  for (const cells of lengths) {
    for (let column = 0; column < Math.min(4, body.width); column++) {
      const isDate = (row: string[]): boolean => {
        const text = joined(row, { column, cells });
        return kindOf(text) === "date" && (/\p{L}{3}/u.test(text) || (names.length > 0 && /\d:\d\d/.test(text)));
      };
      const isWhole =
        names.length === 0 && body.kinds.slice(column, column + cells).includes("date") && body.kinds.includes("clock");
      if (!isWhole && column + cells < body.width + 1 && rows.filter(isDate).length * 2 > rows.length)
        return { column, cells };
    }
  }
  return undefined;
}
