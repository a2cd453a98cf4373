import { automaticQuiet, quietOf } from "../../analysis/results/episodes";
import type { Subject } from "../../analysis/session/subject";
import { cycleOver } from "../../core/adjust/cycle";
import { isCalendarCycle, type CalendarCycle, type CycleName } from "../../core/adjust/names";
import { samplePositions } from "../../core/adjust/sample";
import { episodesAt } from "../../core/clusters";
import { DAY, MONTH_NAMES, YEAR } from "../../core/time";
import { counted } from "../../core/wording";
import type { ChartBlock } from "../../display/blocks";
import { column, tableOf } from "../../display/table";
import { cycleText, spanText } from "../../series/time/steps";
import type { Input } from "../section";

/** A cycle cut into named parts. */
interface Dial {
  name: string;
  title: string;
  unit: string;
  labels: string[];
  partAt: (position: number) => number;
}

type Counted = "episodes" | "exceedances" | "values";

const PARTS_OF_A_CYCLE = 12;
/** Enough to know each part's share of the record to a few per cent. */
const MOST_COUNTED = 2 ** 16;
/** With less of the year than this, a bar for each month says little. */
const LEAST_SPAN = YEAR / 2;

const CALENDAR: Record<CalendarCycle, Pick<Dial, "unit" | "labels"> & { partOf: (date: Date) => number }> = {
  year: { unit: "Month", labels: MONTH_NAMES.map((month) => month.slice(0, 3)), partOf: (date) => date.getUTCMonth() },
  week: { unit: "Day", labels: "Mon Tue Wed Thu Fri Sat Sun".split(" "), partOf: (date) => (date.getUTCDay() + 6) % 7 },
  day: {
    unit: "Hour",
    labels: Array.from({ length: 24 }, (_, hour) => `${hour}`),
    partOf: (date) => date.getUTCHours(),
  },
};

/**
 * When episodes start: in the year and the day where the record shows them, and in each cycle that is seen.
 * The exceedances stand beside them, since few episodes start in a time so busy that one is always under way.
 */
export function timingCharts({ subject, request }: Input): ChartBlock[] {
  const { crossings } = subject.cut(request.level);
  // A cycle lengthens the automatic quiet time until its whole busy part is one episode, with no start inside it.
  const quiet =
    request.quiet === undefined ? automaticQuiet(subject.withoutCycles, request.confidence) : quietOf(subject, request);
  const episodes = episodesAt(subject.series.values, crossings, quiet).map(({ start }) => start);
  if (episodes.length === 0) return [];
  const positions = {
    episodes,
    exceedances: crossings.exceedances.positions,
    values: samplePositions(subject.n, MOST_COUNTED),
  };
  return cyclesToShow(subject.raw)
    .flatMap((name) => dialOf(subject, name) ?? [])
    .flatMap((dial) => chartOn(dial, positions, spanText(subject.loaded, quiet)));
}

function cyclesToShow(raw: Subject): CycleName[] {
  const { isDated, places, step } = raw.timeline;
  const span = places[places.length - 1] - places[0];
  const calendar: CycleName[] = [
    ...(isDated && span >= LEAST_SPAN ? ["year" as const] : []),
    ...(isDated && step < DAY && span >= 2 * DAY ? ["day" as const] : []),
  ];
  return [...new Set([...calendar, ...raw.cycles.map(({ name }) => name)])];
}

function dialOf({ timeline, loaded }: Subject, name: CycleName): Dial | null {
  if (isCalendarCycle(name)) {
    const { unit, labels, partOf } = CALENDAR[name];
    const partAt = (position: number): number => partOf(new Date(timeline.places[position]));
    return { name, title: `When in the ${name} episodes start`, unit, labels, partAt };
  }
  const cycle = cycleOver(timeline, name);
  if (typeof cycle === "string") return null;
  const parts = Math.min(PARTS_OF_A_CYCLE, Math.floor(cycle.steps));
  return {
    name: "cycle",
    title: `When in the cycle of ${cycleText(loaded, cycle.steps)} episodes start`,
    unit: "Part of the cycle",
    labels: Array.from({ length: parts }, (_, part) => String(part + 1)),
    // Rounding must not drop a value that lies on an edge into the part before it.
    partAt: (position) => Math.floor(cycle.phaseAt(position) * parts + 1e-6) % parts,
  };
}

function chartOn(
  { name, title, unit, labels, partAt }: Dial,
  positions: Record<Counted, Iterable<number>>,
  quietTime: string,
): ChartBlock[] {
  const parts = labels.map((label) => ({ label, episodes: 0, exceedances: 0, values: 0 }));
  for (const kind of ["episodes", "exceedances", "values"] as const) {
    for (const position of positions[kind]) parts[partAt(position)][kind]++;
  }
  const recorded = parts.filter(({ values }) => values > 0);
  if (recorded.length < 2) return [];
  const [shares, besides] = (["episodes", "exceedances"] as const).map((kind) => {
    const rates = recorded.map((part) => part[kind] / part.values);
    const total = rates.reduce((sum, rate) => sum + rate);
    return rates.map((rate) => rate / total);
  });
  const rows = recorded.map((part, i) => ({ ...part, share: shares[i], exceedanceShare: besides[i] }));
  const numbers = tableOf(title, rows, [
    column("label", unit, "text"),
    column("episodes", "Episodes", "count"),
    column("share", "Share", "percent"),
    column("exceedances", "Exceedances", "count"),
    column("exceedanceShare", "Share", "percent"),
  ]);
  const bars = rows.map(({ label, episodes, exceedances, share, exceedanceShare }) => ({
    label,
    value: share,
    beside: exceedanceShare,
    tip: `${counted(episodes, "start")}, ${counted(exceedances, "value")} beyond the level`,
  }));
  return [
    {
      kind: "chart",
      name: `starts-${name}`,
      title,
      hint: `At this level, with a quiet time of ${quietTime}. The shares allow for times that the record holds more of than others.`,
      chart: {
        kind: "bars",
        x: unit,
        y: "Share",
        shares: true,
        names: ["Starts of episodes", "Values beyond the level"],
        bars,
      },
      numbers,
      spelledOut: numbers,
    },
  ];
}
