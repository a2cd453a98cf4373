import { Subject } from "../src/analysis/session/subject";
import type { Series, Tail } from "../src/core/series";
import { processNamed, simulate } from "../src/core/simulation/processes";
import type { Random } from "../src/core/simulation/random";
import { DAY, HOUR, YEAR } from "../src/core/time";

/** A stationary process with a known η, and what is laid over it. */
export interface Case {
  name: string;
  /** The adjustments that undo it. */
  causes: string[];
  process: string;
  n?: number;
  step?: number;
  tail?: Tail;
  undated?: boolean;
  /** Whether the row at a time is in the file. */
  keeps?: (time: number, random: Random) => boolean;
  /** From the value of the process, its time, the share of the record gone by, and its step. */
  value: (x: number, at: { time: number; share: number; t: number }) => number;
  /** Where it differs from that of the process. */
  eta?: number;
}

const START = Date.UTC(2001, 0, 1);
const wave = (cycles: number): number => Math.sin(2 * Math.PI * cycles);
const month = (time: number): number => new Date(time).getUTCMonth() + 1;

/** The log of a Fréchet value is a Gumbel value. */
const ALONE = "maxima:1";
const PAIRS = "maxima:1/0/1";
const ECHOES = "armax:0.3/3";

const seasons: Case["value"] = (x, { time }) =>
  10 + 2 * wave(time / YEAR) + (1 + 0.3 * wave(time / YEAR)) * Math.log(x);
const trend: Case["value"] = (x, { share }) => 10 + 5 * share + (1 + share) * Math.log(x);
const daily: Case["value"] = (x, { time }) => 10 + 2 * wave(time / DAY) + (1 + 0.3 * wave(time / DAY)) * Math.log(x);
const rainySeason: Case["value"] = (x, { time }) =>
  (3 + 1.5 * wave(time / YEAR)) * Math.max(0, Math.log(x) - 1.6 + 0.9 * wave(time / YEAR));
const HOURLY = { n: 8760, step: HOUR };

const over = (name: string, causes: string[], value: Case["value"], more = {}): Case[] =>
  [ALONE, PAIRS, ECHOES].map((process) => ({ name: `${name}, ${process}`, causes, process, value, ...more }));

export const MAIN_CASES: Case[] = [
  ...over("seasons", ["year"], seasons),
  ...over("trend", ["trend"], trend),
  ...over("daily cycle", ["day"], daily, HOURLY),
  ...over("rainy season", ["year"], rainySeason),
  { name: "GARCH", causes: ["volatility"], process: "garch", eta: 1, value: (x) => x },
];

/** Other shapes, tails and calendars. */
export const OTHER_CASES: Case[] = [
  {
    name: "heavy tail times a season",
    causes: ["year"],
    process: PAIRS,
    value: (x, { time }) => x * Math.exp(1.2 * wave(time / YEAR)),
  },
  {
    name: "bounded values and a season",
    causes: ["year"],
    process: "mm",
    value: (x, { time }) => x + 0.3 * wave(time / YEAR),
  },
  {
    name: "two seasons a year",
    causes: ["year"],
    process: PAIRS,
    value: (x, { time }) => Math.log(x) + 1.5 * wave((2 * time) / YEAR),
  },
  {
    name: "a monsoon, rounded",
    causes: ["year"],
    process: PAIRS,
    value: (x, { time }) =>
      Math.round(80 * Math.max(0, Math.log(x) - ([6, 7, 8, 9].includes(month(time)) ? 0 : 2))) / 10,
  },
  {
    name: "rain with a heavy tail",
    causes: ["year"],
    process: ALONE,
    value: (x, { time }) => Math.max(0, (x * Math.exp(wave(time / YEAR))) ** 0.3 - 1.5),
  },
  { name: "lower tail of seasons", causes: ["year"], process: PAIRS, tail: "lower", value: (x, at) => -seasons(x, at) },
  {
    name: "seasons, 2% missing",
    causes: ["year"],
    process: PAIRS,
    value: seasons,
    keeps: (_, random) => random() > 0.02,
  },
  {
    name: "seasons, May to August",
    causes: ["year"],
    process: PAIRS,
    n: 15_000,
    value: seasons,
    keeps: (time) => month(time) >= 5 && month(time) <= 8,
  },
  {
    name: "quiet weekends",
    causes: ["week"],
    process: ALONE,
    value: (x, { time }) => Math.log(x) - (new Date(time).getUTCDay() % 6 === 0 ? 3 : 0),
  },
  {
    name: "two rush hours",
    causes: ["day"],
    process: PAIRS,
    ...HOURLY,
    value: (x, { t }) =>
      Math.log(x) + 4 * Math.exp(-(((t % 24) - 8) ** 2) / 2) + 3 * Math.exp(-(((t % 24) - 17) ** 2) / 4),
  },
  {
    name: "a cycle of 137 steps, undated",
    causes: ["cycle:137"],
    process: PAIRS,
    undated: true,
    value: (x, { t }) => Math.log(x) + 2 * wave(t / 137),
  },
  {
    name: "seasons plus a trend",
    causes: ["year", "trend"],
    process: PAIRS,
    value: (x, at) => seasons(x, at) + 5 * at.share,
  },
  {
    name: "seasons times growth",
    causes: ["year", "trend"],
    process: PAIRS,
    value: (x, at) => (5 + seasons(x, at)) * Math.exp(1.5 * at.share),
  },
  {
    name: "a year of days",
    causes: ["year", "day"],
    process: PAIRS,
    n: 26_280,
    step: HOUR,
    value: (x, at) => daily(x, at) + 2 * wave(at.time / YEAR),
  },
  { name: "GARCH, lower tail", causes: ["volatility"], process: "garch", eta: 1, tail: "lower", value: (x) => x },
  { name: "GARCH, sizes", causes: ["volatility"], process: "garch", eta: 1, tail: "absolute", value: (x) => x },
  { name: "ARCH", causes: ["volatility"], process: "arch:0.9", eta: 1, value: (x) => x },
];

export const STATIONARY_CASES: Case[] = [
  "iid",
  "mm",
  "ar1:2",
  "mar1:0.9",
  PAIRS,
  ECHOES,
  "armax:0.6/2",
  "ar2",
  "logistic:0.5",
  "gauss:0.5",
].map((process) => ({ name: process, causes: [], process, value: (x) => x }));

export function etaOf({ eta, process }: Case): number {
  return eta ?? processNamed(process).eta ?? NaN;
}

export function subjectOf(setting: Case, random: Random): Subject {
  const { process, n = 5000, step = DAY, tail = "upper", undated = false, keeps, value } = setting;
  const sample = simulate(processNamed(process), n, random);
  const timeAt = (t: number): number => START + t * step;
  const kept = Int32Array.from(sample.keys()).filter((t) => keeps?.(timeAt(t), random) ?? true);
  const values = Float64Array.from(kept, (t) => value(sample[t], { time: timeAt(t), share: t / n, t }));
  const starts = [...kept.keys()].filter((p) => p === 0 || kept[p] > kept[p - 1] + 1);
  const series = { values, bounds: Int32Array.from([...starts, kept.length]) };
  return subjectAt(series, kept, undated ? null : step, tail);
}

/** As if read from a file with these 0-based rows, a step apart. Without a step it has no dates. */
export function subjectAt(series: Series, rows: Int32Array, step: number | null, tail: Tail = "upper"): Subject {
  const time =
    step === null ? null : { times: Float64Array.from(rows, (t) => START + t * step), step, hasClock: step < DAY };
  const counts = { rows: rows.length, missing: 0 };
  return new Subject({ column: "x", series, lines: rows, time, ...counts, decisions: [], notes: [] }, tail, null);
}
