import { splitName } from "../names";
import { Problem } from "../problem";
import { joined } from "../wording";

export const CALENDAR_CYCLES = ["year", "week", "day"] as const;
export type CalendarCycle = (typeof CALENDAR_CYCLES)[number];
export type CycleName = CalendarCycle | `cycle:${number}`;
export type Adjustment = CycleName | "trend" | "volatility";

const ORDER: readonly string[] = [...CALENDAR_CYCLES, "cycle", "trend", "volatility"];
const SHORTEST_PERIOD = 2;
/** Each one costs a fit, and takes a little of the real extremes with it. */
const MOST_ADJUSTMENTS = 12;

/** Checks the names, which may be joined by commas, and lists each once in a fixed order. "none" drops those before it. */
export function adjustmentsNamed(texts: readonly string[]): Adjustment[] {
  const words = texts.flatMap((text) => text.split(","));
  const kept = words.slice(words.findLastIndex((word) => word.trim().toLowerCase() === "none") + 1);
  const names = [...new Set(kept.map(adjustmentNamed))];
  if (names.length > MOST_ADJUSTMENTS) {
    throw badAdjustment(`That makes ${names.length} adjustments, and the limit is ${MOST_ADJUSTMENTS}. Choose fewer.`);
  }
  const place = (name: string): number => ORDER.indexOf(splitName(name).family);
  return names.sort((a, b) => place(a) - place(b) || stepsOfCycle(b) - stepsOfCycle(a));
}

function adjustmentNamed(text: string): Adjustment {
  const { family, argument } = splitName(text);
  if (family === "cycle") {
    const period = Number(argument);
    if (Number.isFinite(period) && period >= SHORTEST_PERIOD) return `cycle:${period}`;
    throw badAdjustment(
      `A cycle needs its length, of at least ${SHORTEST_PERIOD} steps, and "${text}" does not fit. Write, for example, cycle:24.`,
    );
  }
  if (argument === null && ORDER.includes(family)) return family as Adjustment;
  throw badAdjustment(`There is no adjustment "${text}". Choose from year, week, day, cycle:P, trend and volatility.`);
}

function badAdjustment(message: string): Problem {
  return new Problem("usage", "bad-adjustment", message, ["--adjust"]);
}

export function isCycle(name: Adjustment): name is CycleName {
  return name !== "trend" && name !== "volatility";
}

export function isCalendarCycle(name: Adjustment): name is CalendarCycle {
  return (CALENDAR_CYCLES as readonly string[]).includes(name);
}

/** The P of cycle:P. */
export function stepsOfCycle(name: Adjustment): number {
  return Number(splitName(name).argument);
}

const NOUNS: Partial<Record<Adjustment, string>> = {
  year: "the yearly cycle",
  week: "the weekly cycle",
  day: "the daily cycle",
  trend: "the trend",
  volatility: "volatility",
};

/** "the yearly cycle and the trend". */
export function adjustmentsText(names: readonly Adjustment[]): string {
  const nouns = names.map((name) => NOUNS[name] ?? `the cycle of ${stepsOfCycle(name)} steps`);
  return joined(nouns);
}
