import type { Note } from "../../core/problem";
import { Mark, numberIn, parseNumber, Spelling } from "../cells/number";
import { cleaned } from "../cells/words";
import type { Batch } from "../layout/records";
import { tallied, type Tally } from "../phrases";
import { findCodes } from "./codes";
import { type Decimal, settleDecimal } from "./decimal";
import { type ColumnReader, withRoom } from "./reader";
import { unitNotes } from "./units";

export interface NumberColumn {
  /** NaN where there is no value. */
  values: Float64Array;
  /** For a row without a value, the index of its reason. */
  reasonOf: Uint8Array;
  reasons: Reason[];
  doubtfulCodes: number[];
  decimal: Decimal;
  notes: Note[];
}

/** What stood in a cell instead of a value. */
export interface Reason {
  text: string;
  kind: "token" | "declared" | "code";
}

export interface NumberRules {
  decimal: Decimal | undefined;
  na: readonly string[] | undefined;
  sampleDecimal: Decimal | undefined;
  delimiter: string;
}

/** Tokens beyond this many share one reason, which leaves room in a byte for the codes. */
const MOST_TOKENS = 50;
const OTHER_TEXT = "other text";

export class NumberReader implements ColumnReader {
  private values: Float64Array;
  /** The Mark of a value, or the reason for a row without one. */
  private details: Uint8Array;
  private readonly reasons: Reason[] = [{ text: "", kind: "token" }];
  private readonly reasonByCell = new Map([["", 0]]);
  private readonly marks = new Array<Tally | undefined>(5).fill(undefined);
  private readonly affixes = new Map<string, Tally>();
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

  read({ rows, lines }: Batch, start: number): void {
    const values = (this.values = withRoom(this.values, start + rows.length));
    const details = (this.details = withRoom(this.details, start + rows.length));
    const { column, spelling, marks } = this;
    const forbidden = this.rules.decimal && (this.rules.decimal === "point" ? Mark.comma : Mark.point);
    for (let i = 0; i < rows.length; i++) {
      const cell = rows[i][column] ?? "";
      const value = parseNumber(cell, spelling);
      const { mark, affix } = spelling;
      if (Number.isNaN(value) || mark === forbidden) {
        values[start + i] = NaN;
        details[start + i] = this.reasonByCell.get(cell) ?? this.learnToken(cell);
        continue;
      }
      values[start + i] = value;
      details[start + i] = mark;
      marks[mark] = tallied(marks[mark], lines[i], cell);
      if (mark === Mark.none && value >= 100 && value < 999) this.hasHundreds = true;
      if (affix !== "") this.affixes.set(affix, tallied(this.affixes.get(affix), lines[i], cell));
    }
  }

  finish(rows: number): NumberColumn {
    const { name, rules, marks, hasHundreds, reasons } = this;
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
    const { codes, doubtful } = rules.na ? { codes: rules.na.map(numberIn), doubtful: [] } : findCodes(values);
    for (const code of new Set(codes)) this.remove(values, code);
    const count = marks.reduce((sum, tally) => sum + (tally?.count ?? 0), 0);
    return {
      values,
      reasonOf: this.details,
      reasons,
      doubtfulCodes: doubtful,
      decimal,
      notes: [...notes, ...unitNotes(name, this.affixes, count)],
    };
  }

  private remove(values: Float64Array, code: number): void {
    const reason = this.reasons.push({ text: String(code), kind: this.rules.na ? "declared" : "code" }) - 1;
    for (let row = values.indexOf(code); row >= 0; row = values.indexOf(code, row + 1)) {
      values[row] = NaN;
      this.details[row] = Math.min(reason, 255);
    }
  }

  private learnToken(cell: string): number {
    const text = this.reasons.length < MOST_TOKENS ? cleaned(cell) : OTHER_TEXT;
    let reason = this.reasons.findIndex((known) => known.text === text);
    if (reason < 0) {
      const isDeclared = this.rules.na?.some((code) => code.trim().toLowerCase() === text.toLowerCase());
      reason = this.reasons.push({ text, kind: isDeclared ? "declared" : "token" }) - 1;
    }
    if (text !== OTHER_TEXT) this.reasonByCell.set(cell, reason);
    return reason;
  }
}
