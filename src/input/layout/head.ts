import { Problem } from "../../core/problem";
import { meansMissing } from "../cells/words";
import { cellsOf, type Dialect, parse, prepared } from "../csv/dialect";
import { LIMITS, pastLimit } from "../limits";
import { refuseOtherContent } from "../text/formats";
import { lineBlocks, type TextSource } from "../text/text";

const ENOUGH = { characters: 200_000, lines: 50 };
const MOST = { characters: 4_000_000, lines: 2000 };
const MOST_WITH_COMMENTS = 50_000;

/** Enough for a legend. */
const KEPT_ABOVE_HEADER = 200;

export interface Head {
  lines: string[];
  /** Those from the header on that are neither blank nor comments. */
  content: string[];
  /** The number of lines before these, when the header was set far down. */
  skipped: number;
}

/** The first lines of the text, from which the layout is judged. Comments and blank lines have a wider bound. */
export function readHead(text: TextSource, headerLine = 0): Head {
  const head = firstLines(text, headerLine);
  if (head.skipped === 0 && head.lines.every((line) => line.trim() === ""))
    throw new Problem("data", "empty-file", "The file is empty. Export or download the data again.");
  const count = head.skipped + head.lines.length;
  if (Number.isInteger(headerLine) && headerLine >= 0 && headerLine <= count) return head;
  const message = `Line ${headerLine} cannot be the header. Give a line from 1 to ${count}, or 0 when there is no header.`;
  throw new Problem("usage", "bad-option", message, ["--header-row"]);
}

function firstLines(text: TextSource, headerLine: number): Head {
  const head: Head = { lines: [], content: [], skipped: 0 };
  let [total, characters] = [0, 0];
  for (const block of lineBlocks(text)) {
    if (total + head.skipped === 0) refuseOtherContent(block);
    for (const line of block.slice(0, -1).split("\n")) {
      if (head.skipped < headerLine - 1 - KEPT_ABOVE_HEADER) {
        head.skipped++;
        continue;
      }
      total += line.length + 1;
      if (head.lines.push(line) >= MOST_WITH_COMMENTS) return head;
      if (line.trim() === "" || isComment(line) || head.skipped + head.lines.length < headerLine) continue;
      characters += line.length;
      if (head.content.push(line) >= MOST.lines) return head;
    }
    if (total > MOST.characters || (characters > ENOUGH.characters && head.content.length > ENOUGH.lines)) break;
  }
  return head;
}

const COMMENT_MARK = /^\s*(?:#+|%+(?=[\s\p{L}]|$)|\/\/(?!\/)|```)/u;

/** A spreadsheet's #DIV/0!, the hashes of its narrow cells, a row number such as #12, and Visual Basic's #2020-01-31#. */
const HASH_CELL = /^\s*#[A-Z/0]+[!?]|^(#{3,}|#\d+|#\d[\d/.: -]+#)[,;\t|].*\d/;

export function isComment(line: string): boolean {
  return COMMENT_MARK.test(line) && !HASH_CELL.test(line) && !meansMissing(/^\s*(#[\w/]+)|/.exec(line)?.[1] ?? "#");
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
export function headRows({ lines, skipped }: Head, dialect: Dialect): HeadRow[] {
  const rows: HeadRow[] = [];
  for (let i = 0; i < lines.length;) {
    const comment = isComment(lines[i]);
    const count = comment ? 1 : linesInRow(lines, i, dialect);
    const text = comment
      ? lines[i].replace(COMMENT_MARK, (mark) => " ".repeat(mark.length))
      : lines.slice(i, i + count).join("\n");
    const cells = cellsOf(comment ? text.replace(/^ +"/, '"') : text, dialect);
    if (cells.length > LIMITS.columns) throw pastLimit("columns");
    rows.push({ line: skipped + i + 1, text, cells, isComment: comment });
    i += count;
  }
  return rows;
}

function linesInRow(lines: readonly string[], start: number, dialect: Dialect): number {
  if (!lines[start].includes('"') || lines[start].split('"').length % 2 === 1) return 1;
  for (let count = 1; count <= MOST_LINES_IN_A_ROW; count++) {
    const { errors } = parse(prepared(lines.slice(start, start + count).join("\n"), dialect), dialect, false);
    if (errors.length === 0) return count;
    if (errors[0].code !== "MissingQuotes") break;
  }
  return 1;
}
