import { DAY } from "../../core/time";
import { parseDate } from "../cells/date";
import { Stamp } from "../cells/plain-date";
import { changes, nearlyAll, type Profile } from "../columns/profile";
import type { TimeFormat } from "./format";
import { ANY_YEAR } from "./parts";

const stamp = new Stamp();
const DAY_AND_MONTH = /^(\d\d?|\p{L}{3,}\.?)[-/. ]+(\d\d?|\p{L}{3,})\.?(?: +(\d\d?:.*))?$/u;

function yearless(isDayFirst: boolean): TimeFormat {
  return {
    label: `${isDayFirst ? "day and month" : "month and day"}, without a year`,
    read(cell) {
      const [, first, second, clock = ""] = DAY_AND_MONTH.exec(cell.trim()) ?? [];
      const [day, month] = isDayFirst ? [first, second] : [second, first];
      return first && parseDate(`${ANY_YEAR}-${month}-${day} ${clock}`.trim(), stamp) ? stamp.date + stamp.clock : NaN;
    },
  };
}

export const YEARLESS = [yearless(false), yearless(true)];

/** Dates such as 1-Jan or 01/31 13:00. They advance day by day, which Jan-10 as a month of 2010 does not. */
export function yearlessFormatOf({ cells }: Profile): TimeFormat | undefined {
  if (!DAY_AND_MONTH.test(cells[0] ?? "")) return undefined;
  return YEARLESS.find((format) => {
    const times = cells.map((cell) => format.read(cell));
    const steps = changes(times);
    return (
      nearlyAll(times, Number.isFinite) &&
      steps.length >= 6 &&
      nearlyAll(steps, (step) => step > 0 && step <= DAY, 0.95)
    );
  });
}
