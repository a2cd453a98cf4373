import * as v from "valibot";
import { flag, group, option, type Option } from "./option";
import { aNumber, aWord, repeated } from "./spellings";
import { MAX_POSITION, wholeNumber } from "./validation";

function override(
  label: string,
  usage: string,
  help: string,
  names?: string[],
): Option<v.OptionalSchema<v.StringSchema<undefined>, undefined>> {
  const choices = names && Object.fromEntries(names.map((name) => [name, name]));
  return { schema: v.optional(v.string()), stage: "reading", label, flags: [flag(usage, help, aWord())], choices };
}

function oneOf(
  label: string,
  usage: string,
  help: string,
  choices: Record<string, string>,
): Option<v.OptionalSchema<v.GenericSchema<string>, undefined>> {
  const names = Object.keys(choices);
  const schema = v.optional(v.picklist(names, `${label}: choose ${names.join(" or ")}.`));
  return { schema, stage: "reading", label, flags: [flag(usage, help, aWord())], choices };
}

/** Overrides of what the reader detects. Each gets a flag, and a control under "How this file was read". */
export const reading = group({
  sheet: override("Sheet or file", "--sheet <NAME>", "a workbook's sheet or an archive's file, by name or position"),
  encoding: override("Encoding", "--encoding <NAME>", "such as utf-8, utf-16le, windows-1252 or shift_jis"),
  delimiter: override("Delimiter", "--delimiter <CHAR>", "a character, or comma, semicolon, tab, bar, space or none", [
    "comma",
    "semicolon",
    "tab",
    "bar",
    "space",
    "none",
  ]),
  headerRow: option({
    schema: v.optional(wholeNumber("The header row", 0, MAX_POSITION)),
    stage: "reading",
    label: "Header row",
    flags: [flag("--header-row <LINE>", "the line of the header, or 0 for none", aNumber)],
  }),
  decimal: override("Decimal mark", "--decimal <MARK>", ". or ,", ["point", "comma"]),
  timeColumn: override(
    "Time column",
    "--time-column <COL>",
    "a column, several joined by commas, or none for the order of the rows",
  ),
  dateFormat: override("Date format", "--date-format <FORMAT>", "such as DD/MM/YYYY"),
  unfold: override(
    "Grid",
    "--unfold <UNIT>",
    "what the columns of a grid stand for: quarters, months, days, hours, years, dates, or none",
    ["quarters", "months", "days", "hours", "years", "dates", "none"],
  ),
  calendar: override("Calendar", "--calendar <NAME>", "standard, 360-day, no-leap or typical-year", [
    "standard",
    "360-day",
    "no-leap",
    "typical-year",
  ]),
  schedule: oneOf(
    "Hours of the readings",
    "--schedule <RULE>",
    "even takes the night between readings at fixed hours as a gap",
    { even: "Evenly spaced" },
  ),
  flagged: oneOf(
    "Flagged numbers",
    "--flagged <RULE>",
    "for cells such as 12*, 12M or (12): keep, missing, multiply by K, M and B, or negate",
    {
      keep: "Keep as written",
      missing: "Take as missing",
      multiply: "Multiply by K, M and B",
      negate: "Read brackets as minus",
    },
  ),
  censored: oneOf("Values past a limit", "--censored <RULE>", "for cells such as Trace, <31 or >100: keep or missing", {
    keep: "Keep",
    missing: "Take as missing",
  }),
  na: option({
    schema: v.optional(v.array(v.string())),
    stage: "reading",
    label: "Missing values",
    flags: [
      flag("--na <CODE>", "a code for a missing value, such as -999; none keeps every number", repeated(aWord())),
    ],
  }),
});
