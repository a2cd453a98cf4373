import type { Note } from "../../core/problem";
import { Mark, numberIn, parseNumber, Spelling } from "../cells/number";
import { parseQualified } from "../cells/qualified";
import { cleaned } from "../cells/words";
import { type Cells, NOT_PLAIN } from "../csv/cells";
import type { Tally } from "../notes/tally";
import { unitNotes } from "../notes/unit-notes";
import { findCodes } from "./codes";
import { type Decimal, settleDecimal } from "./decimal";
import { type Legend, standsApart } from "./legend";
import { type Qualifier, Qualifiers, settleAffixes } from "./qualifiers";
import { type ColumnReader, withRoom } from "./reader";
import { findStrayCodes } from "./stray-codes";

export interface NumberColumn {
  /** NaN where there is no value. */
  values: Float64Array;
  /** For a row without a value, the index of its reason. */
  reasonOf: Uint8Array;
  reasons: Reason[];
  qualifiers: Qualifiers;
  doubtfulCodes: number[];
  decimal: Decimal;
  notes: Note[];
}

/** What stood in a cell instead of a value. A "legend" is a code that the lines around the table name. */
export interface Reason {
  text: string;
  kind: "token" | "declared" | "code" | "legend";
}

export interface NumberRules {
  decimal: Decimal | undefined;
  na: readonly string[] | undefined;
  flagged: string | undefined;
  censored: string | undefined;
  sampleDecimal: Decimal | undefined;
  delimiter: string;
  legend: Legend;
}

/** Tokens beyond this many share one reason, which leaves room in a byte for the codes. */
const MOST_TOKENS = 50;
const OTHER_TEXT = "other text";

export class NumberReader implements ColumnReader {
  private values: Float64Array;
  /** The reason for a row without a value, or a Mark that may group thousands. Rows left at 0 take no memory. */
  private details: Uint8Array;
  private readonly reasons: Reason[] = [{ text: "", kind: "token" }];
  private readonly reasonByCell = new Map([["", 0]]);
  private readonly marks = new Array<Tally | undefined>(5).fill(undefined);
  private readonly qualifiers = new Qualifiers();
  private readonly spelling = new Spelling();
  private hasHundreds = false;

  constructor(
    private readonly column: number,
    private readonly name: string,
    private readonly rules: NumberRules,
    capacity: number,
  ) {
    this.values = new Float64Array(capacity);
    this.details = new Uint8Array(capacity);
  }

  read(cells: Cells, start: number): void {
    const { lines } = cells;
    const values = (this.values = withRoom(this.values, start + lines.length));
    const details = (this.details = withRoom(this.details, start + lines.length));
    const { column, marks } = this;
    const forbidden = { point: Mark.comma, comma: Mark.point, either: -1 }[this.rules.decimal ?? "either"];
    const plain = cells.plainNumbers?.(column, values.subarray(start, start + lines.length));
    for (let i = 0, row = start; i < lines.length; i++, row++) {
      let mark: number | undefined = plain ? plain[i] : NOT_PLAIN;
      if (mark === NOT_PLAIN || mark === forbidden)
        mark = this.readText(cells.text(i, column), row, lines[i], forbidden);
      if (mark === undefined) continue;
      if (mark >= Mark.pointOrThousands) details[row] = mark;
      (marks[mark] ??= { count: 0, line: lines[i], text: cells.text(i, column) }).count++;
      if (mark === Mark.none && values[row] >= 100 && values[row] < 999) this.hasHundreds = true;
    }
  }

  /** Returns the mark of the cell's number, if it has one. */
  private readText(cell: string, row: number, line: number, forbidden: number): Mark | undefined {
    const { spelling } = this;
    let value = parseNumber(cell, spelling);
    if (Number.isNaN(value)) value = this.qualified(cell, row, line, forbidden);
    if (Number.isNaN(value) || spelling.mark === forbidden) {
      this.values[row] = NaN;
      this.details[row] = this.reasonByCell.get(cell) ?? this.learnToken(cell);
      return undefined;
    }
    this.values[row] = value;
    if (spelling.affix !== "") this.qualifiers.add(row, line, cell, "affix", spelling.affix);
    return spelling.mark;
  }

  /** In place of `read`, for a column that is numbers already. NaN is a blank. */
  adopt(values: Float64Array): this {
    this.values = values;
    this.details = new Uint8Array(values.length);
    return this;
  }

  finish(rows: number): NumberColumn {
    const { name, rules, marks, hasHundreds, reasons, qualifiers } = this;
    const values = this.values.subarray(0, rows);
    const { decimal, notes } = rules.decimal
      ? { decimal: rules.decimal, notes: [] }
      : settleDecimal({
          name,
          tallies: marks,
          hasHundreds,
          otherColumns: rules.sampleDecimal,
          delimiter: rules.delimiter,
        });
    const grouping = decimal === "point" ? Mark.commaOrThousands : Mark.pointOrThousands;
    if (marks[grouping]) {
      for (let row = 0; row < rows; row++)
        if (this.details[row] === grouping) values[row] = Math.round(values[row] * 1000);
    }
    const count = marks.reduce((sum, tally) => sum + (tally?.count ?? 0), 0);
    settleAffixes(qualifiers, values, name, count, rules.flagged);
    for (const code of new Set(rules.na?.map(numberIn))) this.remove(values, code, "declared");
    if (!rules.na)
      for (const code of rules.legend.missing)
        if (standsApart(values, code, rules.legend)) this.remove(values, code, "legend");
    const doubtfulCodes = rules.na ? [] : this.removeCodes(values);
    for (const code of rules.legend.small) if (standsApart(values, code, rules.legend)) this.markSmall(values, code);
    this.removeUnwanted(values);
    return {
      values,
      reasonOf: this.details,
      reasons,
      qualifiers,
      doubtfulCodes,
      decimal,
      notes: [...notes, ...unitNotes(name, qualifiers.all, count, rules.flagged !== undefined)],
    };
  }

  /** The number that stands for a cell with a flag or a limit. Half a limit lies below every value that was measured. */
  private qualified(cell: string, row: number, line: number, forbidden: number): number {
    if (this.reasonByCell.has(cell) || this.isDeclared(cell)) return NaN;
    const { spelling } = this;
    const found = parseQualified(cell, spelling);
    if (!found || spelling.mark === forbidden) return NaN;
    const { kind, text, value } = found;
    spelling.affix = "";
    this.qualifiers.add(row, line, cell, kind, text, value);
    return kind === "below" && value > 0 ? value / 2 : value;
  }

  /** Returns the values that may be codes too. */
  private removeCodes(values: Float64Array): number[] {
    const isNoLegend = (code: number): boolean => !this.rules.legend.small.includes(code);
    const usual = findCodes(values);
    for (const code of usual.codes.filter(isNoLegend)) this.remove(values, code, "code");
    const stray = findStrayCodes(values, usual.low, usual.high);
    const codes = stray.codes.filter(isNoLegend);
    for (const code of codes) this.remove(values, code, "code");
    const isGone = codes.length > 0 && !codes.some((code) => values.includes(code));
    // A stray code stretched the range by which the usual ones were judged.
    return isGone ? this.removeCodes(values) : [...new Set([...usual.doubtful, ...stray.doubtful])].filter(isNoLegend);
  }

  /** A negative code is below every value already. */
  private markSmall(values: Float64Array, code: number): void {
    if (code > 0 && code < 1) return;
    for (let row = values.indexOf(code); row >= 0; row = values.indexOf(code, row + 1)) {
      this.qualifiers.add(row, 0, String(code), "below", String(code), 0);
      values[row] = Math.min(code, 0);
    }
  }

  private removeUnwanted(values: Float64Array): void {
    const { flagged, censored } = this.rules;
    const isTrace = ({ kind, text }: Qualifier): boolean => kind === "below" && !/[\d<]/.test(text);
    // An amount is never negative; in another column "T" means something else.
    const hasFalseTraces = this.qualifiers.all.some(isTrace) && values.some((value) => value < -1);
    const isDeclared = ({ kind }: Qualifier): boolean =>
      kind === "flag" ? flagged === "missing" : (kind === "below" || kind === "above") && censored === "missing";
    this.qualifiers.forRows(
      (qualifier) => isDeclared(qualifier) || (hasFalseTraces && censored === undefined && isTrace(qualifier)),
      (row, qualifier) => {
        values[row] = NaN;
        this.details[row] = this.reasonFor(qualifier.text, isDeclared(qualifier) ? "declared" : "token");
      },
    );
  }

  private remove(values: Float64Array, code: number, kind: Reason["kind"]): void {
    const reason = this.reasonFor(String(code), kind);
    for (let row = values.indexOf(code); row >= 0; row = values.indexOf(code, row + 1)) {
      // The 99 of ">99" is no code.
      if (kind !== "declared" && this.qualifiers.ofRow[row]) continue;
      values[row] = NaN;
      this.details[row] = reason;
    }
  }

  private reasonFor(text: string, kind: Reason["kind"]): number {
    const known = this.reasons.findIndex((reason) => reason.text === text);
    return Math.min(255, known < 0 ? this.reasons.push({ text, kind }) - 1 : known);
  }

  private isDeclared(cell: string): boolean {
    return this.rules.na?.some((code) => code.trim().toLowerCase() === cleaned(cell).toLowerCase()) ?? false;
  }

  private learnToken(cell: string): number {
    if (this.reasons.length >= MOST_TOKENS) return this.reasonFor(OTHER_TEXT, "token");
    const reason = this.reasonFor(cleaned(cell), this.isDeclared(cell) ? "declared" : "token");
    this.reasonByCell.set(cell, reason);
    return reason;
  }
}
