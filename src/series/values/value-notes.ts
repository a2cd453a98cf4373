import type { Note } from "../../core/problem";
import { counted, grouped, rounded, listed, quoted } from "../../core/wording";
import { meansMissing } from "../../input/cells/words";
import type { NumberColumn, Reason } from "../../input/columns/numbers";
import type { Points } from "./transform";

export type Absence = Reason & { count: number; line: number };

/** What stood in place of a value among these rows, with counts and first lines. */
export function absences({ values, reasonOf, reasons }: NumberColumn, rows: Int32Array, lines: Int32Array): Absence[] {
  if (!values.includes(NaN)) return [];
  const found = reasons.map((reason) => ({ ...reason, count: 0, line: Infinity }));
  for (let i = 0; i < rows.length; i++) {
    if (!Number.isNaN(values[rows[i]])) continue;
    const absence = found[reasonOf[rows[i]]];
    absence.count++;
    absence.line = Math.min(absence.line, lines[rows[i]]);
  }
  return found.filter(({ count }) => count > 0);
}

function shown({ text, kind }: Reason): string {
  return text === "" ? "blank" : kind === "code" || kind === "legend" ? text : quoted(text);
}

export function describeAbsences(found: readonly Absence[]): string {
  return found.length === 0 ? "none" : listed(found.map((absence) => `${shown(absence)} (${grouped(absence.count)})`));
}

export function absenceNotes(name: string, found: readonly Absence[]): Note[] {
  const notes: Note[] = [];
  const total = (some: readonly Absence[]): number => some.reduce((sum, { count }) => sum + count, 0);
  const located = (some: readonly Absence[]): string =>
    listed(
      some.map((absence) => `${shown(absence)} (${grouped(absence.count)}, first on line ${absence.line})`),
      4,
    );
  const codes = found.filter(({ kind }) => kind === "code");
  const unknown = found.filter(({ kind, text }) => kind === "token" && !meansMissing(text));
  const named = found.filter(({ kind }) => kind === "legend");
  const usual = found.filter((absence) => ![...codes, ...named, ...unknown].includes(absence));
  if (usual.length > 0) {
    notes.push({
      code: "missing",
      message: `${quoted(name)} has no value in ${counted(total(usual), "row")}: ${located(usual)}.`,
    });
  }
  if (codes.length > 0) {
    const message = `Read as missing, being far from the other values of ${quoted(name)}: ${located(codes)}.`;
    notes.push({ code: "missing-codes", message });
  }
  if (named.length > 0) {
    const message = `Read as missing in ${quoted(name)}, as the legend says: ${located(named)}.`;
    notes.push({ code: "missing-codes", message });
  }
  if (unknown.length > 0) {
    const message = `Read as missing, being no number in ${quoted(name)}: ${located(unknown)}.`;
    notes.push({ code: "unknown-tokens", message, warning: true });
  }
  return notes;
}

/** A value is wild when it lies this many times the range of all others away from them. */
const WILD_RANGES = 4;
const FEWEST_TO_JUDGE = 20;

/** Values that were kept although they may be no measurement. */
export function suspectNotes(
  name: string,
  { values, lines }: Points,
  { doubtfulCodes, reasons }: NumberColumn,
): Note[] {
  // Declared codes replace the detected ones, so the remedy repeats those.
  const detected = reasons.filter(({ kind }) => kind === "code" || kind === "legend").map(({ text }) => text);
  const notes: Note[] = [];
  const place = (value: number): { count: number; text: string } => {
    const count = values.reduce((sum, other) => sum + Number(other === value), 0);
    const line = lines[values.indexOf(value)];
    return {
      count,
      text: `${rounded(value, 6)} (${count > 1 ? `${grouped(count)} times, first ` : ""}on line ${line})`,
    };
  };
  for (const code of doubtfulCodes.filter((value) => values.includes(value))) {
    const message = `${place(code).text} was kept in ${quoted(name)}, but may stand for a missing value. If so, set it as a missing code.`;
    const remedy = [...detected, String(code)].flatMap((text) => ["--na", text]);
    notes.push({ code: "possible-code", message, warning: true, remedy, remedyLabel: `Read ${code} as missing` });
  }
  if (values.length < FEWEST_TO_JUDGE) return notes;
  const last = values[values.length - 1];
  const survey = surveyOf(values);
  if (isTotal(survey, last)) {
    const message = `The last value, ${place(last).text}, is the sum of all others. If it is a total, delete its row.`;
    return [...notes, { code: "possible-total", message, warning: true }];
  }
  for (const value of wildValues(survey).filter((wild) => !doubtfulCodes.includes(wild))) {
    const { count, text } = place(value);
    if (count > values.length / 2 && value === 0) continue;
    const message = `${text} lies far from every other value of ${quoted(name)}. It was kept; if it is an error, set it as a missing code.`;
    notes.push({ code: "wild-value", message, ...(count > 1 && { warning: true }) });
  }
  return notes;
}

interface Survey {
  /** Of all values but the last: their sum, and how many are not 0. */
  sum: number;
  terms: number;
  /** The two highest and the two lowest different values. */
  highest: number;
  nextHighest: number;
  lowest: number;
  nextLowest: number;
}

function surveyOf(values: Float64Array): Survey {
  let [sum, terms] = [0, 0];
  let [highest, nextHighest, lowest, nextLowest] = [-Infinity, -Infinity, Infinity, Infinity];
  for (let p = 0, previous = 0; p < values.length; p++) {
    sum += previous;
    if (previous !== 0) terms++;
    const value = (previous = values[p]);
    if (value > nextHighest && value !== highest) {
      nextHighest = Math.min(value, highest);
      highest = Math.max(value, highest);
    }
    if (value < nextLowest && value !== lowest) {
      nextLowest = Math.max(value, lowest);
      lowest = Math.min(value, lowest);
    }
  }
  return { sum, terms, highest, nextHighest, lowest, nextLowest };
}

function isTotal({ sum, terms }: Survey, last: number): boolean {
  // Small whole numbers match their sum by chance.
  const isTelling = terms >= 10 && (Math.abs(sum) > 100 || !Number.isInteger(sum));
  return isTelling && Math.abs(last - sum) < 1e-7 * Math.abs(sum);
}

function wildValues({ highest, nextHighest, lowest, nextLowest }: Survey): number[] {
  if (!(nextHighest > nextLowest)) return [];
  const wild: number[] = [];
  if (highest - nextHighest > WILD_RANGES * (nextHighest - nextLowest)) wild.push(highest);
  if (nextLowest - lowest > WILD_RANGES * (nextHighest - nextLowest)) wild.push(lowest);
  return wild;
}
