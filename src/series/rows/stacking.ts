import { type Note, Problem } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { meansMissing } from "../../input/cells/words";
import type { LabelColumn } from "../../input/columns/labels";
import type { Columns } from "../../input/formats/columns";
import type { TimeColumn } from "../../input/time/times";
import { namesCalendar, namesFlag, namesSeries } from "../../input/vocabulary";
import type { Grouping } from "../types";
import { keepRows, labelsOf } from "./filters";
import { orderRows, repeatedTimes, risesThroughout } from "./order";

/** Labels with fewer rows each than this name rows or events, not series. */
const SHORTEST_SERIES = 3;
const MOST_CANDIDATES = 12;

function labelsIn({ codes, labels }: LabelColumn, rows: Int32Array): string[] {
  const isSeen = new Uint8Array(labels.length);
  const seen: string[] = [];
  for (let i = 0; i < rows.length && seen.length < labels.length; i++) {
    const code = codes[rows[i]];
    if (!isSeen[code]) seen.push(labels[code]);
    isSeen[code] = 1;
  }
  return seen;
}

function labelCounts({ codes, labels }: LabelColumn, rows: Int32Array): Int32Array {
  const counts = new Int32Array(labels.length);
  for (let i = 0; i < rows.length; i++) counts[codes[rows[i]]]++;
  return counts;
}

export function groupsIn(table: Columns, column: number, rows: Int32Array): Grouping {
  return { column: table.layout.names[column], values: labelsIn(labelsOf(table, column), rows) };
}

/** The groups in rows that stand in file order. The `settled` columns are those that the user has filtered by. */
export function findStacking(table: Columns, rows: Int32Array, settled: readonly number[]): Grouping | null {
  const { time } = table.read();
  const timed = (): Int32Array => keepRows(rows.slice(), (row) => !time || !Number.isNaN(time.instants[row]));
  for (const column of table.keys) {
    const labels = table.labels(column);
    const name = table.layout.names[column];
    if (!labels || labels.labels.length < 2 || settled.includes(column) || !namesSeries(name)) continue;
    // A station may be renamed, and a storm has a name: these columns need repeated times to count.
    if (time && /name$|^(id|group)$/i.test(name)) continue;
    const timedRows = timed();
    const counts = labelCounts(labels, timedRows);
    const values = labelsIn(labels, timedRows).filter((value) => !meansMissing(value));
    // One mistyped label is no second series.
    const series = labels.labels.filter((label, code) => counts[code] >= SHORTEST_SERIES && !meansMissing(label));
    if (series.length > 1 && rows.length >= SHORTEST_SERIES * values.length) return { column: name, values };
  }
  if (!time || risesThroughout(time) || isStrictlyOrdered(rows, time.instants)) return null;
  const ordered = timed();
  orderRows(ordered, time);
  const column = explainRepeats(table, ordered, time, settled);
  return column === undefined ? null : groupsIn(table, column, timed());
}

function isStrictlyOrdered(rows: Int32Array, instants: Float64Array): boolean {
  const direction = Math.sign(instants[rows[rows.length - 1]] - instants[rows[0]]);
  for (let i = 1; i < rows.length; i++)
    if (!((instants[rows[i]] - instants[rows[i - 1]]) * direction > 0)) return false;
  return true;
}

/** The column whose groups remove the most repeated times for their number. */
function explainRepeats(
  table: Columns,
  ordered: Int32Array,
  time: TimeColumn,
  settled: readonly number[],
): number | undefined {
  const repeats = repeatedTimes(ordered, time).count;
  if (repeats < Math.max(2, Math.min(ordered.length / 50, 200))) return undefined;
  const rank = ({ name, role }: Columns["columns"][number]): number =>
    namesSeries(name) ? 0 : namesFlag(name) ? 3 : role === "value" ? 2 : 1;
  const candidates = table.columns
    .filter(({ role, position }) => {
      const { numbers } = table.profiles[position - 1];
      const hasFewValues = new Set(numbers).size <= Math.max(2, numbers.length / 10);
      return (
        !settled.includes(position - 1) && (role === "text" || role === "index" || (role === "value" && hasFewValues))
      );
    })
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_CANDIDATES);
  table.read({ labels: candidates.map(({ position }) => position - 1) });
  const found = candidates.find((candidate) => {
    const labels = table.labels(candidate.position - 1);
    if (!labels) return false;
    const groups = labelsIn(labels, ordered).length;
    if (groups < 2 || groups * (rank(candidate) === 0 ? 1.5 : SHORTEST_SERIES) > ordered.length) return false;
    const left = repeatsWithin(labels, ordered, time.instants);
    // A named key may be one of two, such as station and variable. Any other must explain the repeats alone.
    return rank(candidate) === 0
      ? left < 0.9 * repeats
      : left <= repeats / 100 || (rank(candidate) === 1 && isBalanced(labels, ordered) && left < 0.9 * repeats);
  });
  return found && found.position - 1;
}

function repeatsWithin({ codes, labels }: LabelColumn, ordered: Int32Array, instants: Float64Array): number {
  const latest = new Float64Array(labels.length).fill(NaN);
  let repeats = 0;
  for (const row of ordered) {
    if (latest[codes[row]] === instants[row]) repeats++;
    latest[codes[row]] = instants[row];
  }
  return repeats;
}

/** Crossed keys give each of their labels about the same number of rows; a remark or a flag does not. */
function isBalanced(labels: LabelColumn, rows: Int32Array): boolean {
  const used = labelCounts(labels, rows)
    .filter((count) => count > 0)
    .sort();
  return used[0] >= 0.98 * used[used.length - 1];
}

export function stackedProblem({ column, values }: Grouping): Problem {
  const message = `The file stacks ${values.length} series, told apart by ${quoted(column)}: ${listed(values.map(quoted))}. Choose one of them, or analyse each on its own.`;
  return new Problem("data", "stacked", message, ["--where", "--group-by"]);
}

/** Where no repeated times decide it, a key, or text in long blocks or in strict turns, may or may not mark separate series. */
export function blockNotes(table: Columns, rows: Int32Array, settled: readonly number[]): Note[] {
  for (const column of table.keys) {
    const labels = table.labels(column);
    const name = table.layout.names[column];
    if (!labels || labels.labels.length < 2 || settled.includes(column) || namesFlag(name) || namesCalendar(name))
      continue;
    const values = labelsIn(labels, rows);
    if (values.filter((value) => !meansMissing(value)).length < 2 || rows.length < 10 * values.length) continue;
    const changesAt = (lag: number): number =>
      rows.reduce((sum, row, i) => sum + Number(i >= lag && labels.codes[row] !== labels.codes[rows[i - lag]]), 0);
    if (!namesSeries(name) && changesAt(1) >= values.length && changesAt(values.length) > 0) continue;
    const message = `${quoted(name)} divides the rows into ${listed(values.map(quoted), 4)}, which were read as one series. If they are separate, choose one.`;
    return [{ code: "possibly-stacked", message, warning: true }];
  }
  return [];
}
