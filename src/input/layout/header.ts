import { kindOf } from "../cells/kind";
import { namesPart, namesTime } from "../vocabulary";
import { type Body, filledWidth } from "./body";
import { SEPARATOR_LINE } from "./delimiter";
import { type Dialect, SPACES } from "./dialect";
import type { HeadRow } from "./head";
import { describesValues, namesIn } from "./names";

const MOST_HEADER_ROWS = 12;

/** The rows just above the data that are wide enough to name or describe its columns. */
export function headerRows(above: readonly HeadRow[], body: Body, dialect: Dialect): HeadRow[] {
  const block: HeadRow[] = [];
  const worded = above.filter(({ text }) => /[\p{L}\p{N}]/u.test(text) && !SEPARATOR_LINE.test(text));
  for (const row of worded.slice(-MOST_HEADER_ROWS)) {
    const names = namesIn(row, body, dialect);
    const isWide = row.isComment
      ? names.length === body.kinds.length || names.length === body.width
      : names.length >= Math.min(2, body.width) && names.length * 2 >= body.width;
    const isSetting = row.isComment
      ? /[:=]/.test(names[0])
      : /:$/.test(names[0]) && !namesTime(names[0]) && body.width > 1;
    const isSentence = dialect.delimiter === SPACES && /^\s*(\S+ ){3,}\S+\.\s*$|: /.test(row.text);
    if (isWide && !isSetting && !isSentence && !names.some((name) => kindOf(name) === "date")) block.push(row);
  }
  return block;
}

/** The row with the most distinct names; among equals, the nearest to the data. Units count for little. */
export function bestHeader(block: readonly HeadRow[], body: Body, dialect: Dialect): HeadRow | undefined {
  let best: HeadRow | undefined;
  let bestScore = 0;
  for (const row of block) {
    const names = namesIn(row, body, dialect);
    const distinct = [...new Set(names.slice(0, body.kinds.length).filter(Boolean))];
    const isTitle = body.width > 1 && filledWidth(names) === 1;
    let score = distinct.reduce((sum, name) => sum + (describesValues(name) || kindOf(name) !== "word" ? 0.3 : 1), 0);
    const overDates = names[body.kinds.indexOf("date")] as string | undefined;
    if (namesTime(overDates ?? "") || names.some((name) => namesPart(name, "year"))) score += 0.8;
    // Statistical offices and pandas leave the dates without a name.
    else if (overDates === "" && row === block[0]) score += 1.05;
    if (row.isComment) score -= 0.1;
    if (!isTitle && score >= bestScore) [best, bestScore] = [row, score];
  }
  return best;
}
