import { Problem } from "../../core/problem";
import { isComment } from "../layout/head";
import type { Layout } from "../layout/layout";
import { LIMITS } from "../limits";
import { countOf, lineBlocks, type TextSource } from "../text/text";
import type { ReadProgress } from "../types";
import type { Batch } from "./cells";
import { type Dialect, NO_DELIMITER, parse, type Parsed, prepared, preparedDelimiter, SPACES } from "./dialect";
import { type Stretch, stretchOf } from "./stretch";

export type { Batch };

/** Stands in for a comment's mark. The comment's quotes must not reach the parser. */
export const COMMENT_CELL = "\x02";

/** The text from the first data line on: plain blocks as stretches, and all others as PapaParse reads them. */
export function* readRecords(text: TextSource, layout: Layout, onProgress?: ReadProgress): Generator<Batch | Stretch> {
  let line = 1;
  let unfinished = "";
  for (let block of lineBlocks(text, onProgress)) {
    let start = 0;
    for (; line < layout.dataLine && start < block.length; line++) start = block.indexOf("\n", start) + 1;
    block =
      unfinished + prepared(withoutComments(block.slice(start), layout.dialect, unfinished !== ""), layout.dialect);
    const mayBePlain = !layout.dialect.splitDate && !block.includes(COMMENT_CELL);
    const stretch = mayBePlain && stretchOf(block, preparedDelimiter(layout.dialect.delimiter), line);
    if (stretch) {
      line += stretch.lines.length;
      yield stretch;
      continue;
    }
    const parsed = parse(block, layout.dialect, true);
    const rows = parsed.data;
    unfinished = block.slice(parsed.meta.cursor);
    const hasLongRows = block.includes('"') && countOf("\n", block) !== rows.length;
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

function withoutComments(block: string, { delimiter, isWrapped }: Dialect, beginsInQuotes: boolean): string {
  if (!["#", "%", "//", "```"].some((mark) => block.includes(mark)) || !/^ *[#%/`]/m.test(block)) return block;
  const marked = (line: string): string => (isComment(line) ? COMMENT_CELL + line.replace(/^[ #%/`]+|"/g, "") : line);
  if (isWrapped || delimiter === SPACES) return block.replace(/^ *[#%/`].*/gm, marked);
  // Each quoted cell is matched whole, because a line inside it is no comment.
  const parts = new RegExp(`^( *[#%/\`].*)|(?<=^|\\${delimiter}) *"[^"]*(?:""[^"]*)*"?`, "gm");
  const opening = beginsInQuotes ? '"' : "";
  return (opening + block).replace(parts, (part, line?: string) => (line ? marked(line) : part)).slice(opening.length);
}

/** The line breaks inside a row's cells. They are refused where a stray quote has swallowed other rows. */
function extraLines({ data, errors }: Parsed, index: number, line: number, { dialect, names }: Layout): number {
  const row = data[index];
  const [, ...continuations] = row.join(dialect.delimiter).split("\n");
  if (continuations.length === 0) return 0;
  const shape = (text: string): string => text.replace(/\d+/g, "0");
  const rowStart = shape(row[0].split(dialect.delimiter)[0]) + dialect.delimiter;
  // A blank first cell tells no row from the rest of this one, but the number of cells does.
  const isRow = (rest: string): boolean =>
    shape(rest).startsWith(rowStart) && (row[0] !== "" || rest.split(dialect.delimiter).length >= names.length);
  const swallowsRows = dialect.delimiter === NO_DELIMITER || continuations.every(isRow);
  if (swallowsRows || errors.some((error) => error.row === index)) throw unclosedQuote(line);
  return continuations.length;
}

function unclosedQuote(line: number): Problem {
  return new Problem("data", "unclosed-quote", `A quote (") opened on line ${line} is not closed. Close or remove it.`);
}
