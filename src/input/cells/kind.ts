import { elapsedIn, parseClock, parseDate } from "./date";
import { parsePlainDate, Stamp } from "./plain-date";
import { numberIn, Spelling } from "./number";
import { isPlainlyQualified } from "./qualified";
import { vagueDate } from "./vague-date";
import { cleaned, meansMissing } from "./words";

export type CellKind = "blank" | "missing" | "number" | "date" | "clock" | "word";

const scratch = new Stamp();
const spelling = new Spelling();

export function kindOf(cell: string | undefined): CellKind {
  if (cell === undefined || cell === "") return "blank";
  // The commonest dates are spared the slow ways to read a number.
  if (cell[4] === "-" && cell[7] === "-" && parsePlainDate(cell, scratch)) return "date";
  if (!Number.isNaN(numberIn(cell))) return "number";
  const text = cleaned(cell);
  if (text === "") return "blank";
  if (meansMissing(text)) return "missing";
  if (!/\d/.test(text)) return "word";
  if (parseDate(text, scratch) || vagueDate(text)) return "date";
  if (parseClock(text, scratch) || elapsedIn(text) >= 0) return "clock";
  return isPlainlyQualified(text, spelling) ? "number" : "word";
}

export function isDatum(kind: CellKind): boolean {
  return kind === "number" || kind === "date" || kind === "clock";
}

/** The kind of a column's cells. Words must outnumber data well, as gauges write "ice" or "trace" for long spells. */
export function prevailingKind(kinds: readonly CellKind[]): CellKind {
  const count = (kind: CellKind): number => kinds.reduce((sum, other) => sum + Number(other === kind), 0);
  const [datum] = (["date", "clock", "number"] as CellKind[]).sort((a, b) => count(b) - count(a));
  if (count(datum) > 0 && count(datum) * 3 >= count("word")) return datum;
  return count("word") > 0 ? "word" : "blank";
}

/** At most `most` items, evenly spread. */
export function spread<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}
