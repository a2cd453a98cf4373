import { Problem } from "../../core/problem";
import { SEPARATOR_LINE } from "../csv/delimiter";
import type { Dialect } from "../csv/dialect";
import { type Block, blocksOf, dataBlock } from "./blocks";
import { type Body, filledWidth, findBody, firstDataRow } from "./body";
import { foreignRows } from "./foreign-rows";
import type { HeadRow } from "./head";
import { bestHeader, headerRows } from "./header";

/** Where a table stands among the first rows of a file. */
export interface Located {
  body: Body;
  /** From the first data row to the last of the block. */
  data: HeadRow[];
  /** The rows above the data that name or describe its columns. */
  headerRows: HeadRow[];
  header: HeadRow | undefined;
  /** The first of the rows of numbers that were taken for no data. */
  foreign: HeadRow | undefined;
  /** The longest block that was passed over. */
  above: (Block & { line: number }) | undefined;
}

/** First the block of data, then the header that fits it. `chosenLine` is the header's, or 0 for none. */
export function locateTable(head: readonly HeadRow[], dialect: Dialect, chosenLine: number | undefined): Located {
  const rows = head.filter(({ line }) => line > (chosenLine ?? 0));
  const blocks = blocksOf(rows);
  const block = dataBlock(blocks);
  const found = block && findBody(rows.slice(block.start, block.end));
  const body = found ?? wordyBody(rows);
  const first = found
    ? firstDataRow(rows, block.start, body)
    : rows.indexOf(body.rows[0]) + (chosenLine === undefined ? 1 : 0);
  const headed = (start: number): Pick<Located, "headerRows" | "header"> => {
    const candidates = headerRows(rows.slice(0, start), body, dialect);
    const header =
      chosenLine === undefined
        ? bestHeader(candidates, body, dialect)
        : head.findLast(({ line }) => line <= chosenLine);
    return { headerRows: candidates, header };
  };
  const end = found ? block.end : rows.length;
  const mayHaveNumbers = found && chosenLine === undefined && !headed(first).header;
  const foreign = rows.slice(first, first + (mayHaveNumbers ? foreignRows(rows.slice(first, end), body) : 0));
  const start = first + foreign.length;
  const [above] = blocks.filter((other) => block && other.end <= block.start).sort((a, b) => b.rows - a.rows);
  return {
    body,
    data: rows.slice(start, end),
    ...(foreign.length > 0 ? numberHeader(foreign, body) : headed(start)),
    foreign: foreign.at(0),
    above: above && { ...above, line: rows[above.start].line },
  };
}

/** Numbers are names when there is one for each column. A span of years above a grid is not. */
function numberHeader(foreign: readonly HeadRow[], body: Body): Pick<Located, "headerRows" | "header"> {
  const header = foreign.find(({ cells }) => cells.filter((cell) => cell.trim()).length >= body.width - 1);
  return { headerRows: [], header };
}

/** Without any number or date, the first line is the header, and the rest is text. */
function wordyBody(head: readonly HeadRow[]): Body {
  const rows = head.filter((row) => !row.isComment && filledWidth(row.cells) > 0 && !SEPARATOR_LINE.test(row.text));
  if (rows.length === 0) throw noRows();
  return { rows, kinds: rows[0].cells.map(() => "word"), width: filledWidth(rows[0].cells) };
}

export function noRows(): Problem {
  const message = "The file has no data rows below its header. Export the data again, or check the header row.";
  return new Problem("data", "no-rows", message, ["--header-row"]);
}
