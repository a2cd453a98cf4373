import type { Note } from "../../core/problem";
import { quoted } from "../../core/wording";
import { isDatum, kindOf } from "../cells/kind";
import { isUnit } from "../cells/words";
import { cellsOf, NO_DELIMITER, SPACES } from "./dialect";

/** Each line is a number as a whole, yet splits into numbers too: 12,5 or 1 234. */
export function oneColumnOrTwo(content: readonly string[], delimiter: string): { delimiter: string; notes?: Note[] } {
  const isData = (line: string): boolean => isDatum(kindOf(cellsOf(line, { delimiter: NO_DELIMITER })[0]));
  const rows = content.filter(isData).map((line) => cellsOf(line, { delimiter }));
  const above = content[content.findIndex(isData) - 1] as string | undefined;
  const width = rows[0].length;
  const isEven = rows.every((cells) => cells.length === width);
  const counts = rows.length > 2 && rows.every(([cell], i) => Number(cell) === Number(rows[0][0]) + i);
  const endsInUnit = isUnit(/^[^,]*, (\S+)$/.exec(above?.trim() ?? "")?.[1] ?? "") && !rows[0][1]?.startsWith(" ");
  const names = above === undefined || endsInUnit ? 0 : cellsOf(above, { delimiter }).length;
  const isHeaded = names > 1 && (delimiter === SPACES ? isEven && names === width : isEven || names === width);
  if (isHeaded || (isEven && counts)) return { delimiter };
  if (above !== undefined || !isEven) return { delimiter: NO_DELIMITER };
  const message = `Lines such as ${quoted(rows[0].join(delimiter))} were read as one number. If they hold two, set the delimiter.`;
  return { delimiter: NO_DELIMITER, notes: [{ code: "ambiguous-delimiter", message, warning: true }] };
}
