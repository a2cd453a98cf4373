import type { Request } from "../../analysis/session/request";
import type { Note } from "../../core/problem";
import type { Model } from "../../core/return-levels/models/model";
import { DAY, MONTH_NAMES, YEAR } from "../../core/time";
import { listed, quoted, rounded } from "../../core/wording";
import { percentText } from "../../display/table";
import { TRANSFORM_NAMES } from "../../options/series";
import { monthCounter } from "../../series/rows/filters";
import { shareOfYear } from "../../series/time/years";
import type { TimeAxis } from "../../series/types";
import type { DataRecord } from "./record";
import { yearsText } from "./words";

/** A rate that is off by a tenth moves a level by far less than its interval, so smaller faults pass in silence. */
export const TOLERATED_SHARE = 0.1;
/** Were all extremes to fall in a month that is covered this much less than the best, the rate would be off by more. */
const LEAST_EVENNESS = 0.75;
const LONGEST_MONTH = 31 * DAY;
const EVERY_MONTH = MONTH_NAMES.map((_, i) => i + 1);

/** What the record itself, and the way it was cut, mean for any level that is taken from it. */
export function recordNotes(record: DataRecord, request: Request, takes: Model["takes"]): Note[] {
  // A list has no steps whose gaps could be seen.
  if (record.loaded.peaks) return [...minimaNotes(record), ...chosenMonthsNotes(request)];
  // Joined gaps count as time, so the length of the record says nothing of its coverage.
  const joined = record.loaded.season ? [] : joinedNotes(record, request);
  return [
    ...(joined.length > 0 ? joined : coverageNotes(record, request, takes)),
    ...(takes === "peaks" ? zerosNotes(record, request) : yearStartNotes(record, request)),
    ...chosenMonthsNotes(request),
    ...transformNotes(request),
  ];
}

function minimaNotes({ loaded, tail }: DataRecord): Note[] {
  const { name } = loaded.quantity;
  if (tail !== "upper" || !/\b(minim(um|a)|low(est)?)\b/i.test(name) || /max|high/i.test(name)) return [];
  const message = `${quoted(name)} seems to list lows, and these levels are of its highest values. For how low it can get, take the lower tail.`;
  return [{ code: "list-of-lows", message, warning: true, remedy: ["--tail", "lower"], remedyLabel: "Show the lows" }];
}

const monthNames = (months: readonly number[]): string =>
  listed(
    months.map((month) => MONTH_NAMES[month - 1]),
    12,
  );
const wholePercent = (share: number): string => percentText(Number(share.toFixed(2)));

function coverageNotes({ loaded, years, perYear }: DataRecord, request: Request, takes: Model["takes"]): Note[] {
  const { time, rows, missing, season } = loaded;
  const span = time ? (time.times.at(-1)! - time.times[0]) / YEAR : (years * rows) / (rows - missing);
  const counts = time && time.step <= LONGEST_MONTH ? countsByMonth(time) : null;
  // The reader has said that the levels of a seasonal record are those of its season.
  const kept = request.months ?? (season && season.months.length < 12 ? season.months : EVERY_MONTH);
  const held = kept.filter((month) => !counts || counts[month - 1] > 0);
  // A dry season holds no values once zeros are dropped, and a short record has not reached every month.
  const isOneSeason = !season && held.length < kept.length && !request.dropZeros && span > 1;
  if (isOneSeason && request.perYear === undefined) {
    const inSeason = rounded((perYear * shareOfYear(held)) / shareOfYear(kept), 4);
    const gaps = `${years < span / 2 ? "Gaps fill most of the record: it" : "The record"} holds values in ${monthNames(held)} only`;
    const message = `${gaps}, ${yearsText(years, 2)} in all. The levels assume that this season lasts all year, so its periods are ${rounded(shareOfYear(kept) / shareOfYear(held), 2)} times too short. For the levels of the season, set the values per year to ${inSeason}.`;
    const remedy = { remedy: ["--per-year", inSeason], remedyLabel: "Count each season as a year" };
    return [{ code: years < span / 2 ? "mostly-gaps" : "part-of-year", message, warning: true, ...remedy }];
  }
  if (years < span / 2) {
    const message = `Gaps fill most of the record: its values make ${yearsText(years, 2)} out of ${rounded(span, 2)}. The levels hold only if the missing time was like the rest, in season and in severity.`;
    return [{ code: "mostly-gaps", message, warning: true }];
  }
  if (held.length < kept.length && span <= 1) {
    const message = `The record holds values in ${monthNames(held)} only. The levels assume that the rest of the year is like that.`;
    return [{ code: "part-of-year", message, warning: true }];
  }
  if (isOneSeason) return [{ code: "season", message: `The levels are those of ${monthNames(held)} alone.` }];
  return counts && !season && !request.dropZeros && takes === "peaks" ? unevenNotes(counts, kept, time!) : [];
}

function countsByMonth({ times }: TimeAxis): number[] {
  const counts = MONTH_NAMES.map(() => 0);
  const monthOf = monthCounter();
  for (let p = 0; p < times.length; p++) counts[monthOf(times[p]) % 12]++;
  return counts;
}

function unevenNotes(counts: number[], kept: readonly number[], { step }: TimeAxis): Note[] {
  const cover = (month: number): number => counts[month - 1] / (step < 28 * DAY ? shareOfYear([month]) : 1);
  const best = Math.max(...kept.map(cover));
  const thin = kept.filter((month) => cover(month) < LEAST_EVENNESS * best);
  if (thin.length === 0) return [];
  const message = `The record covers some seasons less than others: ${monthNames(thin)} ${thin.length === 1 ? "has" : "have"} under ${percentText(LEAST_EVENNESS)} of the values of the fullest month. If extremes keep to a season, their yearly rate is biased, and so are the levels.`;
  return [{ code: "uneven-seasons", message, warning: true }];
}

function joinedNotes({ loaded, years }: DataRecord, request: Request): Note[] {
  if (request.gaps !== "join" || request.perYear !== undefined || !loaded.timeline) return [];
  const { step, skipsWeekends } = loaded.timeline;
  const yearLength = YEAR * shareOfYear(request.months ?? EVERY_MONTH) * (skipsWeekends ? 5 / 7 : 1);
  const inGaps = 1 - ((loaded.rows - loaded.missing) * step) / yearLength / years;
  if (inGaps < TOLERATED_SHARE) return [];
  const message = `The joined gaps, ${wholePercent(inGaps)} of the record, count as time without an extreme. That makes the periods too long.`;
  return [
    { code: "gaps-counted", message, warning: true, remedy: ["--gaps", "split"], remedyLabel: "Split at the gaps" },
  ];
}

function zerosNotes({ loaded, series, years }: DataRecord, { dropZeros, perYear }: Request): Note[] {
  const kept = series.values.length / (loaded.rows - loaded.missing);
  if (!dropZeros || perYear === undefined || kept > 1 - TOLERATED_SHARE) return [];
  const message = `The zeros were dropped, so the values left make only ${yearsText(years)}. If the ${perYear} values per year include zeros, the periods are ${rounded(1 / kept, 2)} times too short: keep the zeros.`;
  return [{ code: "zeros-dropped", message, warning: true }];
}

function chosenMonthsNotes({ months }: Request): Note[] {
  if (!months || new Set(months).size === 12) return [];
  const message = `The levels are those of ${monthNames(months)} alone: a year is one such season.`;
  return [{ code: "season", message }];
}

function yearStartNotes({ loaded }: DataRecord, { yearStart }: Request): Note[] {
  if (loaded.time || yearStart === 1) return [];
  const message = `Without dates the years start at the first row, and not in ${monthNames([yearStart])}.`;
  return [{ code: "year-start-unused", message }];
}

function transformNotes({ transform }: Request): Note[] {
  if (!transform || transform === "none") return [];
  const what = `${TRANSFORM_NAMES[transform].toLowerCase()} over one step${transform === "differences" ? "" : ", in percent"}`;
  return [{ code: "transformed-levels", message: `The levels are ${what}, and not values of the column itself.` }];
}
