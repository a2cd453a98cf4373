import { valuesAt } from "../core/adjust/sample";
import { type Note, Problem } from "../core/problem";
import { quoted } from "../core/wording";
import type { Columns } from "../input/formats/columns";
import { decision } from "../input/notes/decisions";
import { tallied, type Tally } from "../input/notes/tally";
import { columnsOf } from "../input/time/plan";
import type { TimeColumn } from "../input/time/times";
import { namesAnyYear } from "../input/vocabulary";
import { derived } from "./derived";
import { keepRows, selectRows, whereColumns } from "./rows/filters";
import { firstTurn, type Order, orderRows, repeatedTimes, risesThroughout } from "./rows/order";
import { blockNotes, findStacking, stackedProblem } from "./rows/stacking";
import { untimedNotes } from "./rows/untimed";
import { measureSpacing, unbrokenSpacing } from "./time/gaps";
import { plannedPauses } from "./time/pauses";
import { comeLikeEvents, describePeaks, peakListNote, peakListOf, type Rows, stepOfPeaks } from "./time/peak-lists";
import { describeGaps, describeOrder, describeStep, orderNotes, spacingNotes } from "./time/time-notes";
import type { LoadedSeries, Selection } from "./types";
import { isNamedAsPrice } from "./values/price";
import { censoringOf, describeQualifiers, qualifierNotes, qualifiersIn } from "./values/qualifier-notes";
import type { Points } from "./values/transform";
import { type Absence, absenceNotes, absences, describeAbsences, suspectNotes } from "./values/value-notes";

export function loadSeries(table: Columns, column: number, selection: Selection): LoadedSeries {
  const name = table.layout.names[column];
  const settled = whereColumns(table, selection);
  const { lines } = table.read({ numbers: [column], labels: settled });
  const numbers = table.numbers(column);
  const selected = selectRows(table, selection);
  const stacking = findStacking(table, selected, settled);
  if (stacking) throw stackedProblem(stacking);
  const pooling = blockNotes(table, selected, settled);

  const { points, rows, rowIndices, rowCount, absent, time, order, notes } = placeValues(table, column, selected);
  const isShifted = time !== null && time.written !== time.instants;
  const written = isShifted ? valuesAt(time.written, rows) : points.places;
  const scale = scaleOf(table, time);
  const candidates = { name, values: points.values, scale, places: scale === "rows" ? rowIndices! : written };
  const peaks = peakListOf(candidates, selection);
  const spacing = peaks
    ? unbrokenSpacing(stepOfPeaks(peaks, candidates))
    : measureSpacing(points.places, written, time, {
        months: selection.months,
        mayHaveSchedule: table.options.schedule !== "even",
      });
  const isJoined = selection.gaps === "join";
  const repeats = time ? repeatedTimes(rows, time) : { count: 0, row: 0, unexplained: 0 };
  const qualified = qualifiersIn(numbers, rows, lines);
  notes.push(
    ...pooling,
    ...numbers.notes,
    ...absenceNotes(name, absent),
    ...qualifierNotes(name, qualified),
    ...suspectNotes(name, points, numbers),
    ...orderNotes(order, repeats, lines[repeats.row], rows.length),
    ...spacingNotes(spacing, time, points.lines, isJoined, !peaks && comeLikeEvents(candidates)),
    ...(peaks ? [peakListNote(peaks, points.values, selection.peaks !== undefined)] : []),
  );

  const splitAt = (gaps: number[]): Int32Array =>
    Int32Array.from([0, rows.length].concat(spacing.seasons, gaps)).sort();
  const split = { values: points.values, bounds: splitAt(spacing.gaps) };
  const { real, calendar } = time ?? {};
  const places = real ? valuesAt(real, rows) : points.places;
  const axis =
    time?.scale === "calendar" ? { times: places, step: spacing.step, hasClock: time.hasClock, calendar } : null;
  const paused = plannedPauses({ time: axis, series: split }, selection.months);
  notes.push(...(paused?.notes ?? []));
  const record: LoadedSeries = {
    column: name,
    quantity: table.quantity(column),
    series: isJoined ? { ...split, bounds: splitAt([]) } : split,
    lines: points.lines,
    time: axis,
    timeline: {
      places,
      step: spacing.step,
      isDated: time?.scale === "calendar",
      skipsWeekends: spacing.skipsWeekends,
    },
    rowIndices,
    peaks,
    season: paused?.season,
    isNamedAsPrice: isNamedAsPrice(name, table.layout.names),
    censoring: censoringOf(qualified),
    rows: rowCount,
    missing: rowCount - rows.length,
    decisions: [
      ...table.decisions({
        decimal: numbers.decimal,
        missing: describeAbsences(absent),
        schedule: spacing.isScheduled ? "fixed, uneven hours" : undefined,
        ...describeQualifiers(qualified),
      }),
      decision("order", describeOrder(order), false),
      decision("step", peaks ? describePeaks(peaks) : describeStep(spacing, time), selection.peaks !== undefined),
      decision("gaps", describeGaps(spacing, isJoined), isJoined),
    ],
    notes: [...table.notes(), ...notes],
  };
  return derived(record, selection);
}

function scaleOf(table: Columns, time: TimeColumn | null): Rows["scale"] {
  if (time?.scale === "calendar") return "dates";
  const countsYears = time?.scale === "number" && namesAnyYear(table.layout.names[columnsOf(table.plan)[0]]);
  return countsYears ? "years" : "rows";
}

interface Placed {
  points: Points;
  /** The data row of each point. */
  rows: Int32Array;
  /** Without dates, the place of each point among the selected rows. */
  rowIndices: Float64Array | undefined;
  rowCount: number;
  absent: Absence[];
  /** Null when the rows keep the order of the file. */
  time: TimeColumn | null;
  order: Order | undefined;
  notes: Note[];
}

/** Drops the selected rows that lack a time or a value, and puts the rest in order. It uses up `selected`. */
export function placeValues(table: Columns, column: number, selected: Int32Array): Placed {
  const numbers = table.numbers(column);
  const { lines } = table.read();
  const restart = restartNote(table, selected);
  const time = restart ? null : table.read().time;
  const { values } = numbers;
  let untimed: Tally | undefined;
  const timed =
    !time || risesThroughout(time)
      ? selected
      : keepRows(selected, (row) => {
          if (!Number.isNaN(time.instants[row])) return true;
          if (!Number.isNaN(values[row])) untimed = tallied(untimed, lines[row], "");
          return false;
        });
  const notes = time ? untimedNotes(time, untimed, timed.length) : restart ? [restart] : [];
  const order = time ? orderRows(timed, time) : undefined;
  const absent = absences(numbers, timed, lines);
  if (absent.reduce((sum, { count }) => sum + count, 0) === timed.length) {
    throw noValues(table.layout.names[column], absent, selected.length < lines.length);
  }
  // Fresh memory is slow to touch, so a column that is whole and in order is not copied.
  const isWhole = order === "oldest-first" && timed.length === lines.length && absent.length === 0;
  const counted = time && time.scale !== "calendar" ? collect(timed.slice(), values, lines, undefined) : undefined;
  const points =
    time && isWhole ? { values, lines, places: time.instants } : collect(timed, values, lines, time?.instants);
  const rowIndices = time ? counted?.places : points.places;
  return {
    points,
    rows: timed.subarray(0, points.values.length),
    rowIndices,
    rowCount: timed.length,
    absent,
    time,
    order,
    notes,
  };
}

/** A counter that turns back is a day of the month or a restarted logger. Sorting by it would shuffle the series. */
function restartNote(table: Columns, rows: Int32Array): Note | undefined {
  const { lines, time } = table.read();
  if (time?.scale !== "number" || table.options.timeColumn !== undefined) return undefined;
  const row = firstTurn(rows, time.instants);
  if (row === undefined) return undefined;
  const name = quoted(table.layout.names[columnsOf(table.plan)[0]]);
  const message = `${name} turns back on line ${lines[row]}, so the rows are taken in the order of the file. To sort by it, set it as the time column.`;
  return { code: "counter-restarts", message, warning: true };
}

/** Copies out the rows that have a value, and moves them to the front of `rows`. */
function collect(
  rows: Int32Array,
  column: Float64Array,
  allLines: Int32Array,
  instants: Float64Array | undefined,
): Points {
  const values = new Float64Array(rows.length);
  const lines = new Int32Array(rows.length);
  const places = new Float64Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (Number.isNaN(column[row])) continue;
    values[count] = column[row];
    lines[count] = allLines[row];
    places[count] = instants ? instants[row] : i;
    rows[count++] = row;
  }
  return { values: values.subarray(0, count), lines: lines.subarray(0, count), places: places.subarray(0, count) };
}

function noValues(name: string, absent: readonly Absence[], isFiltered: boolean): Problem {
  const scope = isFiltered ? " in the selected rows" : "";
  const found = absent.length > 0 ? `, only ${describeAbsences(absent.slice(0, 3))}` : "";
  const hasCodes = absent.some(({ kind }) => kind === "code" || kind === "legend");
  const remedy = hasCodes
    ? "If those are measurements, set the missing codes to none"
    : "If it should hold numbers, check the decimal mark";
  const message = `${quoted(name)} has no values${scope}${found}. ${remedy}; otherwise choose another column.`;
  return new Problem("data", "no-values", message, ["--column", hasCodes ? "--na" : "--decimal"]);
}
