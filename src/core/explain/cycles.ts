import { cycleOver, type Cycle } from "../adjust/cycle";
import { CALENDAR_CYCLES, type CycleName } from "../adjust/names";
import { slotOfPhase } from "../adjust/term";
import type { Timeline } from "../timeline";
import { agreementOf, LEAST_CONCENTRATION } from "./agreement";
import { extremesIn, type Extremes } from "./extremes";
import { searchPeriod } from "./period-search";

/** A cycle that the extremes follow. */
export interface SeenCycle {
  /** The adjustment that removes it. */
  name: CycleName;
  /** Its length, in steps of the series. */
  steps: number;
  /** From 0, for extremes spread evenly over the cycle, to 1. */
  concentration: number;
}

/** For one, two and three peaks in a cycle. Together they give a false alarm about once in 200 for each cycle. */
const LEAST_EVIDENCE = [5.5, 7.5, 8.5];

/** The calendar's cycles that the extremes follow, or failing those, one of any length. */
export function cyclesIn(values: Float64Array, timeline: Timeline): SeenCycle[] {
  const extremes = extremesIn(values);
  if (extremes.total === 0) return [];
  const seen = CALENDAR_CYCLES.flatMap((name) => {
    const cycle = cycleOver(timeline, name);
    if (typeof cycle === "string") return [];
    const concentration = concentrationOn(cycle, extremes);
    return concentration > 0 ? [{ name, steps: cycle.steps, concentration }] : [];
  });
  if (seen.length > 0) return seen;
  const found = searchPeriod(values, timeline, extremes);
  return found ? [{ name: `cycle:${found.steps}`, ...found }] : [];
}

/** 0 unless it stands out from chance and is strong enough to matter. */
function concentrationOn({ phaseAt, arc, repeats, steps }: Cycle, extremes: Extremes): number {
  const slots = new Uint16Array(extremes.positions.length);
  for (let i = 0; i < slots.length; i++) {
    // A record of summers is stretched over the whole circle, or a rise from June to August would look faint.
    const along = phaseAt(extremes.positions[i]) - arc.from;
    slots[i] = slotOfPhase((along - Math.floor(along)) / arc.share);
  }
  const concentrations = LEAST_EVIDENCE.map((least, i) => {
    if (i > 0 && 2 * (i + 1) > steps) return 0;
    const { evidence, concentration } = agreementOf(extremes, slots, i + 1, repeats);
    return evidence > least && concentration > LEAST_CONCENTRATION ? concentration : 0;
  });
  return Math.max(...concentrations);
}

/** A quiet time must fit well inside the calm half of a cycle, or one busy season would run into the next. */
const QUIET_SHARE = 1 / 3;

/** The most that the automatic k may be. */
export function longestSpanFor(cycles: readonly SeenCycle[]): number | undefined {
  if (cycles.length === 0) return undefined;
  return 1 + Math.floor(QUIET_SHARE * Math.min(...cycles.map(({ steps }) => steps)));
}
