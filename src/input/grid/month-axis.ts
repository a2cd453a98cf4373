import { monthNamed, monthsOf } from "../cells/calendar";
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
  const letters = words.map((word) => (word.length === 1 ? word : " ")).join("");
  const january = letters.search(/jfmamjjasond|efmamjjasond|gfmamglasond/);
  const byInitial = (i: number): number => (i >= january && i < january + 12 ? i - january + 1 : NaN);
  let months = words.map((word, i) => (january < 0 ? monthIn(word) : byInitial(i)));
  if (longestRun(months).length < 12 && words.length >= 12)
    months = monthsInOneLanguage(words).find((other) => longestRun(other).length === 12) ?? months;
  const run = longestRun(months);
  const [columns, places] = [run.map((i) => measured[i].index), run.map((i) => months[i])];
  return run.length >= FEWEST_MONTHS ? { unit: "months", columns, places, isSure: true } : undefined;
}

/** "Jan", "januar", "Rain_Jan (mm)" or "IV". */
function monthIn(name: string): number {
  if (ROMAN.includes(name)) return ROMAN.indexOf(name) + 1;
  return (name.match(/[\p{L}\p{M}]{3,}/gu) ?? []).map(monthNamed).findLast((month) => month > 0) ?? NaN;
}

/** The indexes of the longest stretch in which each month follows the one before, up to a year. */
function longestRun(months: readonly number[]): number[] {
  let [best, current]: number[][] = [[], []];
  months.forEach((month, i) => {
    if (month !== (months[i - 1] % 12) + 1) current = [];
    current.push(i);
    if (current.length > best.length) best = current;
  });
  return best.slice(0, 12);
}

/** For each language, the month that each word names or begins. */
function monthsInOneLanguage(words: readonly string[]): number[][] {
  const years = MORE_LANGUAGES.flatMap((language) => [monthsOf(language, "long"), monthsOf(language, "short")]);
  const stems = words.map((word) => word.replace(/\.$/, ""));
  return years.map((names) => stems.map((stem) => names.findIndex((name) => name.startsWith(stem)) + 1 || NaN));
}
