import { damaged } from "../containers/inflate";
import type { Member } from "../containers/zip";
import { unwrapped } from "../csv/dialect";
import { LIMITS, pastLimit } from "../limits";
import { UNCALCULATED } from "../notes/spoilt-columns";
import { countOf, editorText, type TextSource } from "../text/text";
import type { ReadProgress } from "../types";
import { namesSeries } from "../vocabulary";
import { type CellFormat, type DateSystem, FALSE_LEAP_DAY, numberText } from "./cell-formats";
import { type Attributes, readXml, type XmlListener } from "./xml";

/** What the sheets of a workbook share. */
export interface Shared {
  strings: readonly string[];
  formats: readonly CellFormat[];
  dates: DateSystem;
  /** Some writers save 0 for every formula, and leave the calculation to the spreadsheet. */
  isUncalculated: boolean;
  hasFalseZeros?: boolean;
}

/** Excel's own limits. */
const MOST = { rows: 1_048_576, columns: 16_384 };
const HEADER_ROWS = 10;

/** A cell's text without its escapes, and on one line, so that the lines of the text are the rows of the sheet. */
export function plainText(text: string): string {
  return text
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\p{Cc}/gu, " ");
}

/** The 0-based column of a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** A number or a shared string, as the usual programs write it. */
const PLAIN_CELL = /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="([ns])")? ?(?:\/>|><v>([\w.+-]*)<\/v><\/c>)/y;
const PLAIN_ROW = new RegExp(`(<row r="(\\d+)"(?: [\\w:]+="[\\w:.]*")*>)(?:${PLAIN_CELL.source})*</row>`, "y");

/** Writes each row of a sheet as a line, with tabs between its cells. */
class SheetLines implements XmlListener {
  readonly lines: string[] = [];
  /** What only the whole sheet shows: its dates of early 1900, and the results of its formulas. */
  readonly seen = { earliest: Infinity, hasLeapDay: false, formulas: 0, zeros: 0 };
  private characters = 0;
  private cells: string[] = [];
  private cell: Attributes = {};
  private column = -1;
  private content = "";
  private hasFormula = false;

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === "c") this.beginCell(attributes());
    else if (name === "row") this.beginRow(Number(attributes().r ?? this.lines.length + 1));
    // An inline text replaces the value that some writers put before or after it.
    else if (name === "is") this.content = "";
    else if (name === "f") this.hasFormula = true;
    else if (name === "mergeCell") this.fillDown(attributes().ref ?? "");
  }

  close(name: string, text: string): void {
    if (name === "v") this.content ||= text.trim();
    else if (name === "t") this.content += text;
    else if (name === "c") this.endCell();
    else if (name === "row") this.lines.push(this.cells.join("\t"));
  }

  /** Plain rows are read in half the time without the parser. */
  takeRows(xml: string): number {
    let taken = (PLAIN_ROW.lastIndex = 0);
    for (let row; (row = PLAIN_ROW.exec(xml)); taken = PLAIN_ROW.lastIndex) {
      this.beginRow(Number(row[2]));
      PLAIN_CELL.lastIndex = taken + row[1].length;
      for (let cell; (cell = PLAIN_CELL.exec(xml));) {
        this.beginCell({ r: cell[1], s: cell[2], t: cell[3] });
        this.content = cell[4] ?? "";
        this.endCell();
      }
      this.close("row", "");
    }
    return taken;
  }

  private beginCell(cell: Attributes): void {
    this.cell = cell;
    this.column = cell.r ? columnOf(cell.r) : this.column + 1;
    this.content = "";
    this.hasFormula = false;
  }

  private beginRow(number: number): void {
    if (!(number <= MOST.rows)) throw damaged("a sheet has more rows than a workbook can hold");
    while (this.lines.length < number - 1) this.lines.push("");
    this.cells = [];
    this.column = -1;
  }

  /** A label merged over rows stands for each. A measurement, which follows other cells, does not. */
  private fillDown(range: string): void {
    const [, letters, top, bottom] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
    if (!letters) return;
    const [column, first] = [columnOf(letters), Number(top)];
    const text = this.lines[first - 1]?.split("\t")[column];
    const isKey = this.lines
      .slice(0, Math.min(first, HEADER_ROWS))
      .some((line) => namesSeries(line.split("\t")[column] ?? ""));
    if (!text || (column > 0 && !isKey && !Number.isNaN(Number(text)))) return;
    for (let row = first; row < Math.min(Number(bottom), this.lines.length); row++) {
      const cells = this.lines[row].split("\t");
      this.count(this.lines[row].length + text.length + column);
      if (this.lines[row] === "") continue;
      cells[column] ||= text;
      this.lines[row] = cells.join("\t");
    }
  }

  /** One shared string can stand in any number of cells. */
  private count(characters: number): void {
    this.characters += characters;
    if (this.characters > LIMITS.sheetCharacters) throw pastLimit("sheetCharacters", "A sheet of the workbook");
  }

  private endCell(): void {
    const text = this.cellText();
    if (text === "") return;
    if (this.column >= MOST.columns) throw damaged("a sheet has more columns than a workbook can hold");
    this.count(text.length + Math.max(1, this.column - this.cells.length));
    this.cells[this.column] = text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  }

  private cellText(): string {
    const { content, cell, shared } = this;
    const { t: type = "n", s: style = 0 } = cell;
    if (content === "") return this.hasFormula && type === "n" ? UNCALCULATED : "";
    if (type === "n") return this.number(shared.formats[Number(style)] ?? "number");
    if (type === "s") return shared.strings[Number(content)] ?? "";
    if (type === "b") return content === "1" ? "TRUE" : "FALSE";
    return plainText(content);
  }

  private number(format: CellFormat): string {
    const { content, seen, shared } = this;
    if (this.hasFormula) {
      seen.formulas++;
      seen.zeros += Number(content === "0");
      if (shared.hasFalseZeros) return UNCALCULATED;
    }
    if (format === "date") {
      const day = Math.floor(Number(content));
      seen.earliest = Math.min(seen.earliest, day);
      seen.hasLeapDay ||= day === FALSE_LEAP_DAY;
    }
    return numberText(content, format, shared.dates);
  }
}

/** The sheet as a spreadsheet would save it as text. It is converted once, and kept for every pass. */
export function sheetText(member: Member, shared: Shared, onProgress?: ReadProgress): TextSource {
  const sheet = new SheetLines(shared);
  readXml(member, sheet, onProgress);
  const { lines, seen } = sheet;
  // Excel's dates begin with 1. A sheet that has a day 60 and begins elsewhere means a real day by it.
  const dates = shared.dates === "1900" && seen.hasLeapDay && seen.earliest !== 1 ? "even" : shared.dates;
  const hasFalseZeros = shared.isUncalculated && seen.formulas > 1 && seen.zeros === seen.formulas;
  if (dates !== shared.dates || (hasFalseZeros && !shared.hasFalseZeros))
    return sheetText(member, { ...shared, dates, hasFalseZeros }, onProgress);
  const widths = lines.map((line) => countOf("\t", line) + 1);
  const width = widths.reduce((most, own) => Math.max(most, own), 1);
  if (width * lines.length > LIMITS.sheetCharacters) throw pastLimit("sheetCharacters", "A sheet of the workbook");
  // One column may hold whole lines of a CSV, as when that was opened with the wrong delimiter.
  if (width === 1) return editorText(unwrapped(lines.join("\n")));
  const padded = lines.map((line, i) => `${line}${"\t".repeat(width - widths[i])}\n`);
  return { ...editorText(padded.join("")), delimiter: "\t" };
}
