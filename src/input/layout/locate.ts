import { type Note, Problem } from "../../core/problem";
import { counted, quoted } from "../../core/wording";
import { kindOf } from "../cells/kind";
import { SEPARATOR_LINE } from "../csv/delimiter";
import type { Dialect } from "../csv/dialect";
import { blocksOf, dataBlock, FEWEST_ROWS_OF_DATA } from "./blocks";
import { type Body, filledWidth, findBody, firstDataRow } from "./body";
import { foreignRows } from "./foreign-rows";
import type { HeadRow } from "./head";
import { bestHeader, headerRows, isAmongPairs, type NamedRow } from "./header";
import { namesIn } from "./names";

const NO_HEADER = ["--header-row", "0"];

/** Where a table stands among the first rows of a file. */
export interface Located {
  body: Body;
  /** From the first data row to the last of the block. */
  data: HeadRow[];
  /** The rows above the data that name or describe its columns. */
  described: NamedRow[];
  header: NamedRow | undefined;
  /** The header has words, or numbers unlike the data, so that no data row could equal it. */
  isDistinct: boolean;
  notes: Note[];
}

/** First the block of data, then the header that fits it. `chosenLine` is the header's, or 0 for none. */
export function locateTable(head: readonly HeadRow[], dialect: Dialect, chosenLine: number | undefined): Located {
  const isChosen = chosenLine !== undefined;
  const rows = head.filter(({ line }) => line > (chosenLine ?? 0));
  const blocks = blocksOf(rows);
  const block = dataBlock(blocks);
  const found = block && findBody(rows.slice(block.start, block.end));
  const body = found ?? wordyBody(rows);
  const first = found ? firstDataRow(rows, block.start, body) : rows.indexOf(body.rows[0]) + Number(!isChosen);
  const data = rows.slice(first, found && block.end);
  const described = headerRows(rows.slice(0, first), body, dialect);
  const best = isChosen ? undefined : bestHeader(described, body);
  const foreign = data.splice(0, found && !isChosen && !best ? foreignRows(data, body) : 0);
  // Numbers are names when there is one for each column. A span of years above a grid is not.
  const other = isChosen
    ? head.findLast(({ line }) => line <= chosenLine)
    : foreign.find(({ cells }) => cells.filter((cell) => cell.trim()).length >= body.width - 1);
  const header = other ? { ...other, names: namesIn(other, body, dialect) } : best;
  const isDistinct = foreign.length > 0 || hasWord(header);

  const notes: Note[] = [];
  if (header && header.names.length < body.width) {
    const message = `The header has ${counted(header.names.length, "name")} but the rows have ${body.width} cells. Check the delimiter and the decimal mark.`;
    notes.push({ code: "short-header", message, warning: true });
  }
  if (best && isAmongPairs(best, rows.slice(0, first))) {
    const message = `The names were taken from line ${best.line}, ${quoted(best.text)}, which may be one of the settings around it. If so, set the header row to 0.`;
    notes.push({ code: "doubtful-header", message, warning: true, remedy: NO_HEADER, remedyLabel: "Use no header" });
  }
  if (foreign.length > 0 && !hasWord(foreign[0])) {
    const message = `The numbers on line ${foreign[0].line}, ${quoted(foreign[0].text)}, are unlike those below, and were not read as data. If they are, set the header row to 0.`;
    const remedy = { remedy: NO_HEADER, remedyLabel: "Read them as data" };
    notes.push({ code: "number-header", message, ...remedy, ...(body.width === 1 && { warning: true }) });
  }
  const [above] = blocks.filter((other) => block && other.end <= block.start).sort((a, b) => b.rows - a.rows);
  if (above && above.rows >= FEWEST_ROWS_OF_DATA) {
    const message = `A shorter table of ${counted(above.rows, "row")} stands above, from line ${rows[above.start].line}, and was left out.`;
    notes.push({ code: "table-above", message });
  }
  return { body, data, described: foreign.length > 0 ? [] : described, header, isDistinct, notes };
}

function hasWord(row: HeadRow | undefined): boolean {
  return row !== undefined && row.cells.some((cell) => kindOf(cell) === "word");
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
