import { Problem } from "../../core/problem";
import { meansMissing } from "../cells/words";
import { refuseOtherContent } from "../text/formats";
import { lineBlocks, type TextSource } from "../text/text";
import { cellsOf, type Dialect, parse, prepared } from "./dialect";

const ENOUGH = { characters: 200_000, lines: 50 };
const MOST = { characters: 4_000_000, lines: 2000 };
const MOST_WITH_COMMENTS = 50_000;

/** The first lines of the text, from which the layout is judged. Comments and blank lines have a wider bound. */
export function readHead(text: TextSource): string[] {
  const lines: string[] = [];
  let total = 0;
  const content = { characters: 0, lines: 0 };
  for (const block of lineBlocks(text)) {
    if (total === 0) refuseOtherContent(block);
    total += block.length;
    for (const line of block.slice(0, -1).split("\n")) {
      lines.push(line);
      if (lines.length >= MOST_WITH_COMMENTS) return lines;
      if (line === "" || isComment(line)) continue;
      content.characters += line.length;
      if (++content.lines >= MOST.lines) return lines;
    }
    if (total > MOST.characters || (content.characters > ENOUGH.characters && content.lines > ENOUGH.lines)) break;
  }
  if (lines.some((line) => line.trim() !== "")) return lines;
  throw new Problem("data", "empty-file", "The file is empty. Export or download the data again.");
}

const COMMENT_MARK = /^\s*(?:#+|%+(?=[\s\p{L}]|$)|\/\/(?!\/)|```)/u;

/** A spreadsheet's #N/A is a cell, not a comment. */
export function isComment(line: string): boolean {
  return (
    COMMENT_MARK.test(line) && !/^\s*#[A-Z/0]+[!?]/.test(line) && !meansMissing(/^\s*(#[\w/]+)|/.exec(line)?.[1] ?? "#")
  );
}

export interface HeadRow {
  /** 1-based. */
  line: number;
  /** With spaces in place of a comment mark. */
  text: string;
  cells: string[];
  isComment: boolean;
}

const MOST_LINES_IN_A_ROW = 20;

/** Rows are split one by one, so that a stray quote in the prose above a table cannot swallow the table. */
export function headRows(lines: readonly string[], dialect: Dialect): HeadRow[] {
  const rows: HeadRow[] = [];
  for (let i = 0; i < lines.length;) {
    const comment = isComment(lines[i]);
    const count = comment ? 1 : linesInRow(lines, i, dialect);
    const text = comment
      ? lines[i].replace(COMMENT_MARK, (mark) => " ".repeat(mark.length))
      : lines.slice(i, i + count).join("\n");
    const cells = cellsOf(comment ? text.replace(/^ +"/, '"') : text, dialect);
    rows.push({ line: i + 1, text, cells, isComment: comment });
    i += count;
  }
  return rows;
}

function linesInRow(lines: readonly string[], start: number, dialect: Dialect): number {
  if (lines[start].split('"').length % 2 === 1) return 1;
  for (let count = 1; count <= MOST_LINES_IN_A_ROW; count++) {
    const { errors } = parse(prepared(lines.slice(start, start + count).join("\n"), dialect), dialect, false);
    if (errors.length === 0) return count;
    if (errors[0].code !== "MissingQuotes") break;
  }
  return 1;
}
