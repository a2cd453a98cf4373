import type { Note } from "../../core/problem";
import { counted, quoted } from "../../core/wording";
import type { NumberRules } from "../columns/numbers";
import type { OpenedTable, Origin } from "../containers/container";
import { delimiterName } from "../csv/delimiter";
import type { Columns, Findings } from "../formats/columns";
import { EPOCHS, SERIAL } from "../time/format";
import { columnsOf } from "../time/plan";
import { describeFormat } from "../time/times";
import type { Decision, ReadingOptions } from "../types";
import { hasDateWord, namesTime } from "../vocabulary";
import { spoiltColumnNotes } from "./spoilt-columns";

const LABELS: Record<Decision["topic"], string> = {
  sheet: "Sheet or file",
  encoding: "Encoding",
  delimiter: "Delimiter",
  headerRow: "Header row",
  decimal: "Decimal mark",
  timeColumn: "Time column",
  dateFormat: "Date format",
  unfold: "Grid",
  calendar: "Calendar",
  schedule: "Hours of the readings",
  na: "Missing values",
  flagged: "Flagged numbers",
  censored: "Values past a limit",
  order: "Order",
  step: "Usual step",
  gaps: "Gaps",
};

export function decision(topic: Decision["topic"], value: string, overridden: boolean): Decision {
  return { topic, label: LABELS[topic], value, overridden };
}

export type { Origin };
type Table = Columns & Pick<OpenedTable, "text" | "layout"> & { opened: Origin; rules: NumberRules };
type Decided = Partial<Record<keyof ReadingOptions, string>>;

/** Every decision that can be overridden. `found` is what reading a whole column has shown. */
export function layoutDecisions(table: Table, found: Findings = {}): Decision[] {
  const { layout, rules, opened, text } = table;
  const { headerLine, dataLine } = layout;
  const ofText = {
    encoding: text.encoding?.name ?? (opened.choice ? "as in the workbook" : "as in the editor"),
    delimiter: text.delimiter ? "the cells of the sheet" : delimiterName(layout.dialect.delimiter),
    headerRow:
      (headerLine ? `line ${headerLine}` : "none") + (dataLine > headerLine + 1 ? `, data from line ${dataLine}` : ""),
    decimal: found.decimal ?? rules.decimal ?? rules.sampleDecimal ?? "point",
  };
  return decisionsFrom(table, opened, ofText, found);
}

/** The decisions of a format's `own`, among those that every format has. */
export function decisionsFrom(table: Columns, { choice }: Origin, own: Decided, found: Findings = {}): Decision[] {
  const { layout, plan, options } = table;
  const na = options.na?.length ? options.na : undefined;
  const timeNames = columnsOf(plan).map((column) => layout.names[column]);
  const time = table.rowsIfRead?.time;
  const zone = time?.scale === "calendar" && time.hasClock ? (time.hasZone ? ", with zone" : ", without zone") : "";
  const values: Decided = {
    sheet: choice?.name,
    ...own,
    timeColumn: plan ? timeNames.join(", ") : "none",
    dateFormat: plan ? (time?.format ?? describeFormat(plan)) + zone : "none",
    unfold: options.unfold === "none" ? "none" : undefined,
    calendar: time && time.calendar !== "standard" ? time.calendar : options.calendar,
    schedule: found.schedule ?? options.schedule,
    na: found.missing ?? na?.join(", ") ?? "detected for each column",
    flagged: found.flagged ?? options.flagged,
    censored: found.censored ?? options.censored,
  };
  const topics = Object.keys(values) as (keyof ReadingOptions)[];
  return topics.flatMap((topic) => {
    const value = values[topic];
    if (value === undefined) return [];
    const decided = decision(topic, value, (topic === "na" ? na : options[topic]) !== undefined);
    return topic === "sheet" ? { ...decided, choices: choice?.names } : decided;
  });
}

/** The guesses that concern the whole file. */
export function layoutNotes(table: Table): Note[] {
  const { time, notes } = table.read();
  return [
    ...table.opened.notes,
    ...encodingNotes(table),
    ...table.layout.notes,
    ...headerNotes(table),
    ...spoiltColumnNotes(table.profiles),
    ...notes,
    ...timeNotes(table),
    ...(time?.notes ?? []),
  ];
}

function encodingNotes({ text: { encoding } }: Table): Note[] {
  if (encoding?.basis !== "guessed" && !encoding?.hasStrayBytes) return [];
  const guessed = `The file is not UTF-8 and was read as ${encoding.name}. If names look wrong, set the encoding.`;
  const message = encoding.basis === "guessed" ? guessed : "A few bytes are not UTF-8 and were read as windows-1252.";
  return [{ code: "encoding", message }];
}

function headerNotes({ layout: { headerLine, dataLine }, options }: Table): Note[] {
  if (headerLine === 0 && options.headerRow === undefined)
    return [{ code: "no-header", message: `No header was found; the data starts on line ${dataLine}.` }];
  const skipped = dataLine - 1 - Math.min(headerLine, 1);
  const header = headerLine ? `The header is on line ${headerLine} and the` : "The";
  const message = `${header} data starts on line ${dataLine}; skipped ${counted(skipped, "line")}.`;
  return skipped > 0 ? [{ code: "skipped-lines", message }] : [];
}

export function timeNotes({ plan, profiles, options, rowsIfRead }: Columns): Note[] {
  if (options.timeColumn !== undefined) return [];
  if (plan) {
    const isGuess = options.dateFormat === undefined && [...EPOCHS, SERIAL].some((format) => format === plan.numeric);
    const message = `${quoted(profiles[plan.date ?? 0].name)} was read as ${plan.numeric?.label}.`;
    // Serial days that end before 1960 could as well be R's, which would end before 2030.
    const mayBeR = plan.numeric === SERIAL && rowsIfRead?.time?.written.every((time) => !(time > Date.UTC(1960, 0)));
    const doubt = { message: `${message} If it counts from 1970, set the date format to epoch-days.`, warning: true };
    return isGuess ? [{ code: "numeric-dates", message, ...(mayBeR && doubt) }] : [];
  }
  const unread = profiles.find(
    ({ name, kind, cells }) =>
      (kind === "word" ? namesTime(name) : kind === "number" && hasDateWord(name)) && /\d/.test(cells[0]),
  );
  const assumption = "rows are taken as evenly spaced, oldest first.";
  if (!unread) return [{ code: "no-time-column", message: `No time column was found; the ${assumption}` }];
  const message = `${quoted(unread.name)} holds times that cannot be read, such as ${quoted(unread.cells[0])}. The ${assumption}`;
  return [{ code: "unreadable-time", message, warning: true }];
}
