import type { Note } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { cellsOf, type Qualifier } from "../columns/qualifiers";

const AS_FLAGS = { warning: true, remedy: ["--flagged", "keep"], remedyLabel: "Read them as flags" };

/** Says what was made of the units and multipliers written beside a column's `count` numbers. */
export function unitNotes(name: string, qualifiers: readonly Qualifier[], count: number, isChosen: boolean): Note[] {
  const notes: Note[] = [];
  const examples = (some: Qualifier[]): string =>
    listed(
      some.map(({ cells }) => `${quoted(cells.text)} on line ${cells.line}`),
      3,
    );
  const units = qualifiers.filter(({ kind }) => kind === "unit");
  const multipliers = qualifiers.filter(({ kind }) => kind === "multiplier");
  const areRare = (some: Qualifier[]): boolean => cellsOf(some) < count / 5;
  if (units.length > 1) {
    const message = `${quoted(name)} mixes units, and none was converted: ${examples(units)}.`;
    notes.push({ code: "mixed-units", message, warning: true });
  } else if (units.length === 1) {
    const message = `The unit was dropped from cells such as ${examples(units)}.`;
    notes.push({ code: "units", message, ...(areRare(units) && { warning: true }) });
  }
  if (multipliers.length > 0) {
    const message = `K, M and B were read as thousands, millions and billions: ${examples(multipliers)}.`;
    const doubt = {
      message: `${message} If they are flags, keep the flagged numbers as written.`,
      ...AS_FLAGS,
    };
    notes.push({ code: "multipliers", message, ...(areRare(multipliers) && !isChosen && doubt) });
  }
  const brackets = qualifiers.filter(({ kind }) => kind === "minus");
  if (brackets.length > 0) {
    const message = `Brackets were read as a minus sign: ${examples(brackets)}.`;
    const doubt = {
      ...AS_FLAGS,
      message: `${message} If they mark uncertain values, keep the flagged numbers as written.`,
    };
    notes.push({ code: "brackets", message, ...(areRare(brackets) && !isChosen && doubt) });
  }
  return notes;
}
