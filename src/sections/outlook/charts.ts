import { thinned } from "../../analysis/plots/thinning";
import { firstAtLeast } from "../../core/order";
import { traceOf } from "../../analysis/plots/trace";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { samplePositions } from "../../core/adjust/sample";
import type { AfterStay } from "../../core/outlook/after";
import { reliabilityOf } from "../../core/outlook/reliability";
import { capitalised, counted } from "../../core/wording";
import type { ChartBlock } from "../../display/blocks";
import type { PlotAxis, PlotLine } from "../../display/charts";
import { column, tableOf } from "../../display/table";
import { momentOf, spanText, stepScaleOf } from "../../series/time/steps";
import { horizonText } from "./horizon";
import type { Outlook } from "./result";
import { chanceText } from "./sentences";

const WAITS = 40;
/** By then a record without clustering has met its next crossing in half of the cases. */
const LONGEST_WAIT_IN_HORIZONS = 4;
/** The interval of fewer stays fills the chart. */
const FEWEST_STAYS = 8;
/** The history keeps the extremes of each column, among this many steps. */
const [HISTORY_COLUMNS, HISTORY_STEPS] = [500, 100_000];
/** In columns. Points of one stretch can lie two apart, and a gap that is wider breaks the line. */
const WIDE_GAP = 3;

const percent = (share: number): number => 100 * share;

function chanceAxis({ horizon, evidence }: Outlook): PlotAxis {
  return { title: `Chance within ${horizonText(evidence.subject.loaded, horizon)} (%)`, min: 0 };
}

/** The chance at waits that lie closest together at first, where it falls fastest. */
export function afterCurve({ horizon, evidence }: Outlook): AfterStay[] {
  const longest = Math.max(WAITS / 2, LONGEST_WAIT_IN_HORIZONS * horizon);
  const waits = new Set(Array.from({ length: WAITS + 1 }, (_, i) => Math.round(longest * (i / WAITS) ** 2)));
  return [...waits].flatMap((wait) => {
    const point = evidence.afterWait(wait);
    return point && (wait === 0 || point.count >= FEWEST_STAYS) ? [point] : [];
  });
}

export function afterChart(outlook: Outlook, curve: AfterStay[]): ChartBlock {
  const { loaded } = outlook.evidence.subject;
  const { unit, perStep } = stepScaleOf(loaded);
  const x = curve.map(({ wait }) => wait * perStep);
  const along = (key: keyof AfterStay): number[] => curve.map((point) => percent(point[key]));
  const tips = curve.map(
    ({ wait, chance, usual, count }) =>
      `After ${spanText(loaded, wait)}: ${chanceText(chance)} of ${counted(count, "stay")}, against ${chanceText(usual)}`,
  );
  const title = "How long the danger lasts";
  return {
    kind: "chart",
    name: "after-a-stay",
    title,
    hint: "Each point counts the stays that no crossing had followed by then. The band is its interval.",
    chart: {
      kind: "plot",
      x: { title: `${capitalised(unit)}s since the stay ended`, min: 0, max: x.at(-1) },
      y: chanceAxis(outlook),
      lines: [
        { label: "after a stay", x, y: along("chance"), lower: along("lower"), upper: along("upper"), tips },
        { label: "usual", x, y: along("usual"), tips },
      ],
    },
    numbers: tableOf(title, curve, [
      column("wait", "Steps since the stay ended", "count"),
      column("count", "Stays", "count"),
      ...["chance", "lower", "upper", "usual"].map((key) => column<AfterStay>(key, capitalised(key), "percent")),
    ]),
  };
}

/** Stands above the history, on the same stretch of time. */
export function seriesChart(subject: Subject, request: Request): ChartBlock {
  return {
    kind: "chart",
    name: "outlook-series",
    title: "The series",
    chart: { kind: "trace", trace: traceOf(subject, request) },
  };
}

export function historyChart(outlook: Outlook): ChartBlock {
  const { subject, chanceAt, usualAt } = outlook.evidence;
  const { loaded, series, n } = subject;
  const xOf = (position: number): number => (loaded.time ? loaded.time.times[position] : position + 1);
  const steps = samplePositions(n, HISTORY_STEPS);
  const chances = Float64Array.from(steps, (position) => chanceAt(position));
  const edges = Array.from({ length: HISTORY_COLUMNS + 1 }, (_, i) => Math.floor((i * steps.length) / HISTORY_COLUMNS));
  const rows = thinned(chances, edges)
    .map((i) => ({ position: steps[i], chance: chances[i] }))
    .filter(({ position }) => position < n - 1)
    .concat({ position: n - 1, chance: outlook.now.chance! })
    .map((row) => ({ ...row, time: momentOf(loaded, row.position), usual: usualAt(row.position) }));
  const ends = { min: xOf(0), max: xOf(n - 1) };
  const skipsTime = (from: number, to: number): boolean =>
    firstAtLeast(series.bounds, from + 1) !== firstAtLeast(series.bounds, to + 1) &&
    xOf(to) - xOf(from) > (WIDE_GAP * (ends.max - ends.min)) / HISTORY_COLUMNS;
  const points = rows.flatMap((row, i) =>
    (i > 0 && skipsTime(rows[i - 1].position, row.position) ? [true, false] : [false]).map((isGap) => ({
      ...row,
      isGap,
    })),
  );
  const line = (label: string, key: "chance" | "usual"): PlotLine => ({
    label,
    x: points.map(({ position }) => xOf(position)),
    y: points.map((point) => (point.isGap ? null : percent(point[key]))),
    tips: points.map(({ time, chance, usual }) => `${time}: ${chanceText(chance)}, against ${chanceText(usual)}`),
  });
  const title = "The chance through the record";
  return {
    kind: "chart",
    name: "chance-history",
    title,
    hint: "What the model of the whole record gives at each step, from the values up to that step.",
    chart: {
      kind: "plot",
      x: loaded.time ? { title: "", scale: "time", ...ends } : { title: "Value number", ...ends },
      y: chanceAxis(outlook),
      lines: [...(outlook.backtest.skilful ? [line("from recent values", "chance")] : []), line("usual", "usual")],
    },
    numbers: tableOf(`${title}, at the steps that are drawn`, rows, [
      column("time", "Time", "text"),
      column("chance", "Chance", "percent"),
      column("usual", "Usual", "percent"),
    ]),
  };
}

export function backtestChart({ horizon, evidence }: Outlook): ChartBlock {
  const groups = reliabilityOf(evidence.forecasts, horizon);
  const highest = Math.max(...groups.flatMap(({ chance, outcome }) => [chance, outcome]));
  const ends = { min: 0, max: Math.min(100, Math.ceil(1.1 * percent(highest))) };
  const diagonal = [ends.min, ends.max];
  const title = "Forecast against outcome";
  const numbers = tableOf(title, groups, [
    column("chance", "Forecast", "percent"),
    column("outcome", "A crossing followed", "percent"),
    column("count", "Steps", "count"),
  ]);
  return {
    kind: "chart",
    name: "backtest",
    title,
    hint: "The backtest's forecasts, grouped by size. Those that can be taken at their word lie on the diagonal.",
    chart: {
      kind: "plot",
      x: { title: "Forecast (%)", ...ends },
      y: { title: "A crossing followed (%)", ...ends },
      lines: [
        {
          label: "backtest",
          style: "marked",
          x: groups.map(({ chance }) => percent(chance)),
          y: groups.map(({ outcome }) => percent(outcome)),
          tips: groups.map(
            ({ chance, outcome, count }) =>
              `Forecast ${chanceText(chance)}: a crossing followed ${chanceText(outcome)} of ${counted(count, "step")}`,
          ),
        },
        { label: "as forecast", x: diagonal, y: diagonal },
      ],
    },
    numbers,
    spelledOut: numbers,
  };
}
