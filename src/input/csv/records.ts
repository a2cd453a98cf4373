import { Problem } from "../../core/problem";
import { isComment } from "../layout/head";
import type { Layout } from "../layout/layout";
import { LIMITS } from "../limits";
import { countLineEnds, lineBlocks, type TextSource } from "../text/text";
import type { ReadProgress } from "../types";
import { NO_DELIMITER, parse, type Parsed, prepared, preparedDelimiter } from "./dialect";
import { Stretch } from "./stretch";

/** Rows, and the 1-based line on which each begins. */
export interface Batch {
  rows: string[][];
  lines: number[];
  /** The lines of text around a repeated header. */
  titles?: { line: number; text: string }[];
}

/** Stands in for a comment's mark. The comment's quotes must not reach the parser. */
export const COMMENT_CELL = "\x02";

/** The text from the first data line on: plain blocks as stretches, and all others as PapaParse reads them. */
export function* readRecords(text: TextSource, layout: Layout, onProgress?: ReadProgress): Generator<Batch | Stretch> {
  const stretch = new Stretch(preparedDelimiter(layout.dialect.delimiter));
  let line = 1;
  let unfinished = "";
  for (let block of lineBlocks(text, onProgress)) {
    let start = 0;
    for (; line < layout.dataLine && start < block.length; line++) start = block.indexOf("\n", start) + 1;
    block = unfinished + prepared(withoutComments(block.slice(start)), layout.dialect);
    if (!layout.dialect.splitDate && !block.includes(COMMENT_CELL) && stretch.scan(block, line)) {
      line += stretch.lines.length;
      yield stretch;
      continue;
    }
    const parsed = parse(block, layout.dialect, true);
    const rows = parsed.data;
    unfinished = block.slice(parsed.meta.cursor);
    const hasLongRows = block.includes('"') && countLineEnds(block) !== rows.length;
    const lines = new Array<number>(rows.length);
    for (let i = 0; i < rows.length; i++) {
      lines[i] = line++;
      if (hasLongRows) line += extraLines(parsed, i, lines[i], layout);
    }
    const isBroken = parsed.errors.some(({ row }) => row === rows.length);
    if (isBroken || unfinished.length > LIMITS.lineLength) throw unclosedQuote(line);
    yield { rows, lines };
  }
  if (unfinished !== "") throw unclosedQuote(line);
}

function withoutComments(block: string): string {
  if (!["#", "%", "//", "```"].some((mark) => block.includes(mark))) return block;
  // A line with one quote after others may be the end of a cell that began above.
  return block.replace(/^ *[#%/`].*/gm, (line) =>
    isComment(line) && !/^[^"]*"(?:[,;\t|][^"]*)?$/.test(line) ? COMMENT_CELL + line.replace(/^[ #%/`]+|"/g, "") : line,
  );
}

/** The line breaks inside a row's cells. They are refused where a stray quote has swallowed other rows. */
function extraLines({ data, errors }: Parsed, index: number, line: number, { dialect }: Layout): number {
  const row = data[index];
  const [, ...continuations] = row.join(dialect.delimiter).split("\n");
  if (continuations.length === 0) return 0;
  const shape = (text: string): string => text.replace(/\d+/g, "0");
  const rowStart = shape(row[0].split(dialect.delimiter)[0]) + dialect.delimiter;
  const swallowsRows =
    dialect.delimiter === NO_DELIMITER || continuations.every((rest) => shape(rest).startsWith(rowStart));
  if (swallowsRows || errors.some((error) => error.row === index)) throw unclosedQuote(line);
  return continuations.length;
}

function unclosedQuote(line: number): Problem {
  return new Problem("data", "unclosed-quote", `A quote (") opened on line ${line} is not closed. Close or remove it.`);
}
