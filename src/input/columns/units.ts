import type { Note } from "../../core/problem";
import { MULTIPLIERS } from "../cells/number";
import { listed, quoted, type Tally } from "../phrases";

/** Says what was made of the units and multipliers written beside a column's `count` numbers. */
export function unitNotes(name: string, affixes: ReadonlyMap<string, Tally>, count: number): Note[] {
  const notes: Note[] = [];
  const examples = (tallies: Tally[]): string =>
    listed(
      tallies.map(({ text, line }) => `${quoted(text)} on line ${line}`),
      3,
    );
  const units = [...affixes].filter(([affix]) => !MULTIPLIERS.has(affix)).map(([, tally]) => tally);
  const multipliers = [...affixes].filter(([affix]) => MULTIPLIERS.has(affix)).map(([, tally]) => tally);
  const areRare = (tallies: Tally[]): boolean => tallies.reduce((sum, tally) => sum + tally.count, 0) < count / 5;
  if (units.length > 1) {
    const message = `${quoted(name)} mixes units, and none was converted: ${examples(units)}.`;
    notes.push({ code: "mixed-units", message, warning: true });
  } else if (units.length === 1) {
    const message = `The unit was dropped from cells such as ${examples(units)}.`;
    notes.push({ code: "units", message, ...(areRare(units) && { warning: true }) });
  }
  if (multipliers.length > 0) {
    // A letter after a few values may be a quality flag instead.
    const message = `K, M and B were read as thousands, millions and billions: ${examples(multipliers)}.`;
    notes.push({ code: "multipliers", message, ...(areRare(multipliers) && { warning: true }) });
  }
  return notes;
}
