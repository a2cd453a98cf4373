import { damaged } from "../containers/inflate";
import type { Member } from "../containers/zip";
import { unwrapped } from "../csv/dialect";
import { LIMITS, pastLimit } from "../limits";
import { CHUNK_SIZE } from "../text/bytes";
import type { TextSource } from "../text/text";
import type { ReadProgress } from "../types";
import { type CellFormat, numberText } from "./cell-formats";
import { type Attributes, readXml, type XmlListener } from "./xml";

/** What the sheets of a workbook share. */
export interface Shared {
  strings: readonly string[];
  formats: readonly CellFormat[];
  countsFrom1904: boolean;
}

/** Excel's own limits. */
const MOST = { rows: 1_048_576, columns: 16_384 };
const UNCALCULATED = "formula without a saved value";

/** A cell's text on one line, so that the lines of the text are the rows of the sheet. */
export function plainText(text: string): string {
  return text.replace(/_x00(?:0[9AD])_|[\t\r\n]/gi, " ");
}

/** The 0-based column of a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** Writes each row of a sheet as a line, with tabs between its cells. */
class SheetLines implements XmlListener {
  readonly lines: string[] = [];
  readonly widths: number[] = [];
  private characters = 0;
  private cells: string[] = [];
  private cell: Attributes = {};
  private column = -1;
  private content = "";
  private hasFormula = false;
  private isInContent = false;
  private isInReadingAid = false;

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === "c") {
      this.cell = attributes();
      this.column = this.cell.r ? columnOf(this.cell.r) : this.column + 1;
      this.content = "";
      this.hasFormula = false;
    } else if (name === "v" || name === "t") this.isInContent = !this.isInReadingAid;
    else if (name === "f") this.hasFormula = true;
    else if (name === "rPh") this.isInReadingAid = true;
    else if (name === "row") this.beginRow(Number(attributes().r ?? this.lines.length + 1));
  }

  text(text: string): void {
    if (this.isInContent) this.content += text;
  }

  close(name: string): void {
    this.isInContent = false;
    if (name === "c") this.endCell();
    else if (name === "rPh") this.isInReadingAid = false;
    else if (name === "row") this.addLine(this.cells);
  }

  private beginRow(number: number): void {
    if (!(number <= MOST.rows)) throw damaged("a sheet has more rows than a workbook can hold");
    while (this.lines.length < number - 1) this.addLine([]);
    this.cells = [];
    this.column = -1;
  }

  private addLine(cells: readonly string[]): void {
    this.lines.push(cells.join("\t"));
    this.widths.push(cells.length);
  }

  private endCell(): void {
    const text = this.cellText();
    if (text === "") return;
    if (this.column >= MOST.columns) throw damaged("a sheet has more columns than a workbook can hold");
    // One shared string can stand in any number of cells.
    this.characters += text.length + Math.max(1, this.column - this.cells.length);
    if (this.characters > LIMITS.sheetCharacters) throw pastLimit("sheetCharacters", "A sheet of the workbook");
    this.cells[this.column] = text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  }

  private cellText(): string {
    const { content, cell, shared } = this;
    const { t: type = "n", s: style = 0 } = cell;
    if (content === "") return this.hasFormula && type === "n" ? UNCALCULATED : "";
    if (type === "n") return numberText(content, shared.formats[Number(style)] ?? "number", shared.countsFrom1904);
    if (type === "s") return shared.strings[Number(content)] ?? "";
    if (type === "b") return content === "1" ? "TRUE" : "FALSE";
    return plainText(content);
  }
}

/** The sheet as a spreadsheet would save it as text. It is converted once, and kept for every pass. */
export function sheetText(member: Member, shared: Shared, onProgress?: ReadProgress): TextSource {
  const sheet = new SheetLines(shared);
  readXml(member, sheet, onProgress);
  const { lines, widths } = sheet;
  const width = widths.reduce((most, own) => Math.max(most, own), 1);
  if (width * lines.length > LIMITS.sheetCharacters) throw pastLimit("sheetCharacters", "A sheet of the workbook");
  // One column may hold whole lines of a CSV, as when that was opened with the wrong delimiter.
  const lineAt = (i: number): string =>
    width > 1 ? lines[i] + "\t".repeat(width - Math.max(1, widths[i])) : unwrapped(lines[i]);
  return {
    size: lines.reduce((sum, line, i) => sum + line.length + width - widths[i] + 1, 0),
    encoding: null,
    delimiter: width > 1 ? "\t" : undefined,
    *pieces() {
      for (let i = 0; i < lines.length;) {
        let piece = "";
        while (i < lines.length && piece.length < CHUNK_SIZE) piece += `${lineAt(i++)}\n`;
        yield piece;
      }
    },
  };
}
