import { counted, rounded } from "../../core/wording";
import type { ChartBlock } from "../../display/blocks";
import type { Numbers, PlotAxis, PlotLine } from "../../display/charts";
import { intervalText } from "../../display/statements";
import type { Table } from "../../display/table";
import { hasYearlyRate } from "../../series/time/years";
import type { Input } from "../section";
import type { DatedWindow, ThroughTime } from "./through-time";

/** Each window is drawn flat from its first value to its last, so every figure stands twice. */
function twice<Item>(items: Item[]): Item[] {
  return items.flatMap((item) => [item, item]);
}

/** η in each window, and beside it how often episodes come. */
export function windowCharts(result: ThroughTime, { subject, request }: Input, numbers: Table): ChartBlock[] {
  const { change, windows, changed, test } = result;
  const { loaded, n } = subject;
  const xOf = (position: number): number => (loaded.time ? loaded.time.times[position] : position + 1);
  const x = change.windows.flatMap(({ from, to }) => [xOf(from), xOf(to - 1)]);
  const ends = { min: xOf(0), max: xOf(n - 1) };
  const xAxis: PlotAxis = loaded.time ? { title: "", scale: "time", ...ends } : { title: "Value number", ...ends };
  const along = (key: "value" | "lower" | "upper" | "perYear" | "episodes"): Numbers =>
    twice(windows.map((window) => window[key]));
  const tipsOf = (says: (window: DatedWindow) => string): string[] =>
    twice(windows.map((window) => `${window.from} to ${window.to}: ${says(window)}`));

  const eta: PlotLine = {
    label: "each window",
    x,
    y: along("value"),
    lower: along("lower"),
    upper: along("upper"),
    tips: tipsOf((window) => `η = ${window.value?.toFixed(2)} (${intervalText(window, request.confidence)})`),
  };
  const at = changed ? xOf(test.at! - 1) : null;
  const reference: PlotLine =
    at === null
      ? { label: "whole record", x: [ends.min, ends.max], y: twice([change.whole.value]) }
      : { label: "before and after", x: [ends.min, at, at, ends.max], y: twice([test.before, test.after]) };
  const guides = at === null ? [] : [{ axis: "x", value: at, label: "likeliest change" } as const];

  const yearly = hasYearlyRate(loaded, request.months);
  const period = yearly ? (request.months ? "season" : "year") : "window";
  const rate: PlotLine = {
    x,
    y: along(yearly ? "perYear" : "episodes"),
    tips: tipsOf(
      ({ episodes, perYear }) => counted(episodes, "episode") + (yearly ? `, ${rounded(perYear!, 2)} a ${period}` : ""),
    ),
  };
  return [
    {
      kind: "chart",
      name: "change",
      title: "η at this level, window by window",
      hint: "The band is each window's own interval. Windows differ by chance too, so go by the test.",
      chart: { kind: "plot", x: xAxis, y: { title: "η", min: 0, max: 1.05 }, lines: [eta, reference], guides },
      numbers,
      spelledOut: numbers,
    },
    {
      kind: "chart",
      name: "episode-rate",
      title: `Episodes per ${period}`,
      hint: "How often episodes come is another matter than how they cluster, and is not tested here.",
      chart: { kind: "plot", x: xAxis, y: { title: "Episodes", min: 0 }, lines: [rate] },
      numbers,
    },
  ];
}
