import type { Note } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { cellsOf, type Qualifier } from "../columns/qualifiers";

const AS_FLAGS = { warning: true, remedy: ["--flagged", "keep"], remedyLabel: "Read them as flags" };

/** Marks that change a number, with how they were read and what else they may be. */
const READINGS = [
  ["multiplier", "multipliers", "K, M and B were read as thousands, millions and billions", "are flags"],
  ["minus", "brackets", "Brackets were read as a minus sign", "mark uncertain values"],
] as const;

function examples(some: readonly Qualifier[]): string {
  const all = some.map(({ cells }) => `${quoted(cells.text)} on line ${cells.line}`);
  return listed(all, 3);
}

/** Says what was made of the units and multipliers written beside a column's `count` numbers. */
export function unitNotes(name: string, qualifiers: readonly Qualifier[], count: number, isChosen: boolean): Note[] {
  const notes: Note[] = [];
  const areRare = (some: Qualifier[]): boolean => cellsOf(some) < count / 5;
  const units = qualifiers.filter(({ kind }) => kind === "unit");
  if (units.length > 1) {
    const message = `${quoted(name)} mixes units, and none was converted: ${examples(units)}.`;
    notes.push({ code: "mixed-units", message, warning: true });
  } else if (units.length === 1) {
    const message = `The unit was dropped from cells such as ${examples(units)}.`;
    notes.push({ code: "units", message, ...(areRare(units) && { warning: true }) });
  }
  for (const [kind, code, reading, otherwise] of READINGS) {
    const marked = qualifiers.filter((qualifier) => qualifier.kind === kind);
    const message = `${reading}: ${examples(marked)}.`;
    const doubt = { message: `${message} If they ${otherwise}, keep the flagged numbers as written.`, ...AS_FLAGS };
    if (marked.length > 0) notes.push({ code, message, ...(areRare(marked) && !isChosen && doubt) });
  }
  return notes;
}
