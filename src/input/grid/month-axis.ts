import { midnight, monthNamed } from "../cells/calendar";
import type { Profile } from "../columns/profile";
import { namesFlag } from "../vocabulary";
import type { Axis } from "./axis";

/** A winter of snow, or a growing season. */
const FEWEST_MONTHS = 6;
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii".split(" ");
/** Only a whole year of their names is safe: "listopad" is October in Croatian and November in Polish. */
const MORE_LANGUAGES = "zh hr sl sk sr sr-Latn bg lt lv et is ca eu sq hi th he ar ar-SY ms az ka".split(" ");

/** Knowing the months of other languages takes a moment, so this is asked only of rows that are years or days. */
export function monthAxis(profiles: readonly Profile[]): Axis | undefined {
  const measured = profiles.filter(({ kind, name }) => kind !== "word" && !namesFlag(name));
  const words = measured.map(({ name }) => name.replace(/ \(\d+\)$/, "").toLowerCase());
  const initials = /jfmamjjasond|efmamjjasond|gfmamglasond/.exec(
    words.map((word) => (word.length === 1 ? word : " ")).join(""),
  );
  const runOf = (months: number[]): number[] =>
    longestRun(months, (before, after) => after === (before % 12) + 1).slice(0, 12);
  let months = words.map((word, i) =>
    initials ? (i >= initials.index && i < initials.index + 12 ? i - initials.index + 1 : NaN) : monthIn(word),
  );
  if (runOf(months).length < 12 && words.length >= 12)
    months = monthsInOneLanguage(words).find((other) => runOf(other).length === 12) ?? months;
  const run = runOf(months);
  if (run.length < FEWEST_MONTHS) return undefined;
  return {
    unit: "months",
    columns: run.map((i) => measured[i].index),
    places: run.map((i) => months[i]),
    isSure: true,
  };
}

/** "Jan", "januar", "Rain_Jan (mm)" or "IV". */
function monthIn(name: string): number {
  if (ROMAN.includes(name)) return ROMAN.indexOf(name) + 1;
  return (name.match(/[\p{L}\p{M}]{3,}/gu) ?? []).map(monthNamed).findLast((month) => month > 0) ?? NaN;
}

/** The indexes of the longest stretch in which each number follows the one before. */
function longestRun(numbers: readonly number[], follows: (before: number, after: number) => boolean): number[] {
  let [best, current]: number[][] = [[], []];
  numbers.forEach((number, i) => {
    if (!follows(numbers[i - 1], number)) current = [];
    current.push(i);
    if (current.length > best.length) best = current;
  });
  return best;
}

/** For each language, the month that each word names or begins. */
function monthsInOneLanguage(words: readonly string[]): number[][] {
  return MORE_LANGUAGES.flatMap((language) =>
    (["long", "short"] as const).map((month) => {
      const format = new Intl.DateTimeFormat(language, { month, calendar: "gregory", timeZone: "UTC" });
      const names = ROMAN.map((_, i) => format.format(midnight(2001, i + 1, 1)).toLowerCase());
      return words.map((word) => names.findIndex((name) => name.startsWith(word.replace(/\.$/, ""))) + 1 || NaN);
    }),
  );
}
