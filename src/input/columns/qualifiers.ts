import { median } from "../../core/level";
import { BRACKETS, MULTIPLIERS } from "../cells/number";
import type { Qualified } from "../cells/qualified";
import { isUnit } from "../cells/words";
import type { Tally } from "../notes/tally";
import { namesVolume } from "../vocabulary";
import { withRoom } from "./reader";

/** Something written with numbers of a column. An "affix" is a unit, a multiplier or a flag, until the column tells. */
export interface Qualifier {
  kind: Qualified["kind"] | "affix" | "unit" | "multiplier" | "minus";
  text: string;
  /** For "below" and "above". */
  limit: number;
  /** All its cells, with the first as written. */
  cells: Tally;
}

/** An index must fit in a byte, with one shared entry for the rest of each kind. */
const MOST_QUALIFIERS = 240;

/** Remembers which qualifier each row has. A column without any costs nothing. */
export class Qualifiers {
  readonly all: Qualifier[] = [];
  /** 0 for none, otherwise the 1-based index in `all`. It may be shorter than the column. */
  ofRow = new Uint8Array(0);
  private readonly indexes = new Map<string, number>();

  add(row: number, line: number, cell: string, kind: Qualifier["kind"], written: string, limit = NaN): void {
    const text = this.all.length < MOST_QUALIFIERS || this.indexes.has(kind + written) ? written : "…";
    let index = this.indexes.get(kind + text);
    if (index === undefined) {
      index = this.all.push({ kind, text, limit, cells: { count: 0, line, text: cell } });
      this.indexes.set(kind + text, index);
    }
    const qualifier = this.all[index - 1];
    qualifier.cells.count++;
    if (text !== written) qualifier.limit = Math.max(qualifier.limit, limit);
    this.ofRow = withRoom(this.ofRow, row + 1);
    this.ofRow[row] = index;
  }

  /** Visits the rows whose qualifier passes the test. */
  forRows(test: (qualifier: Qualifier) => boolean, visit: (row: number, qualifier: Qualifier) => void): void {
    const passes = [false, ...this.all.map(test)];
    if (!passes.includes(true)) return;
    this.ofRow.forEach((index, row) => passes[index] && visit(row, this.all[index - 1]));
  }
}

/** Nearly every number has its unit, where a flag marks some. */
const UNIT_SHARE = 0.8;
/** Metres, grams and litres are likelier a slip among other units than a flag. */
const FLAG_LETTER = /^ ?(?![mgl])[A-Za-z]$/;

/** Settles what each affix is, and takes the multiplier out of numbers whose K, M or B is a flag. */
export function settleAffixes(
  qualifiers: Qualifiers,
  values: Float64Array,
  name: string,
  count: number,
  chosen: string | undefined,
): void {
  settleBrackets(qualifiers, values, chosen);
  const affixes = qualifiers.all.filter(({ kind }) => kind === "affix");
  const letters = affixes.filter(({ text }) => MULTIPLIERS.has(text));
  const multiplies =
    chosen === undefined || chosen === "negate"
      ? showsMultipliers(qualifiers, letters, values, name, count)
      : chosen === "multiply";
  const units = affixes.filter(({ text }) => isUnit(text.trim()));
  const areUnits =
    cellsOf(units) >= UNIT_SHARE * count &&
    cellsOf(units) === cellsOf(qualifiers.all.filter(({ kind }) => kind === "affix" || kind === "flag"));
  for (const affix of affixes) {
    if (letters.includes(affix)) affix.kind = multiplies ? "multiplier" : "flag";
    else affix.kind = !areUnits && FLAG_LETTER.test(affix.text) ? "flag" : "unit";
  }
  if (multiplies) return;
  qualifiers.forRows(
    (qualifier) => letters.includes(qualifier),
    (row, { text }) => (values[row] = asWritten(values[row], text)),
  );
}

/** Brackets are a minus sign, unless the column writes that as a sign too. */
function settleBrackets(qualifiers: Qualifiers, values: Float64Array, chosen: string | undefined): void {
  const brackets = qualifiers.all.find(({ kind, text }) => kind === "affix" && text === BRACKETS);
  if (!brackets) return;
  // Codes such as -999 have their sign either way.
  const hasSigns = values.some((value, row) => value < 0 && value > -99 && !qualifiers.ofRow[row]);
  brackets.kind = chosen === "keep" || chosen === "missing" || (hasSigns && chosen !== "negate") ? "flag" : "minus";
  qualifiers.forRows(
    (qualifier) => qualifier === brackets && qualifier.kind === "flag",
    (row) => (values[row] = Math.abs(values[row])),
  );
}

export function cellsOf(qualifiers: readonly Qualifier[]): number {
  return qualifiers.reduce((sum, { cells }) => sum + cells.count, 0);
}

function asWritten(value: number, letter: string): number {
  return Number((value / 10 ** (MULTIPLIERS.get(letter) ?? 0)).toPrecision(15));
}

/** Volumes carry a letter on most numbers. Otherwise the reading wins that brings them closer to the bare numbers. */
function showsMultipliers(
  qualifiers: Qualifiers,
  letters: readonly Qualifier[],
  values: Float64Array,
  name: string,
  count: number,
): boolean {
  // Alone, T is a trace, tonnes or a true bearing.
  if (letters.every(({ text }) => text === "T")) return false;
  if (cellsOf(letters) > count / 2 && (letters.length > 1 || namesVolume(name))) return true;
  const [multiplied, written]: number[][] = [[], []];
  qualifiers.forRows(
    (qualifier) => letters.includes(qualifier),
    (row, { text }) => {
      multiplied.push(values[row]);
      written.push(asWritten(values[row], text));
    },
  );
  const bare = values.filter(
    (value, row) => Math.abs(value) > 0 && !letters.includes(qualifiers.all[qualifiers.ofRow[row] - 1]),
  );
  if (bare.length === 0) return true;
  const size = (numbers: ArrayLike<number>): number => Math.log(median(Float64Array.from(numbers, Math.abs)));
  return Math.abs(size(multiplied) - size(bare)) < Math.abs(size(written) - size(bare));
}
