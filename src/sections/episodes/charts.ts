import { quietOf } from "../../analysis/results/episodes";
import { estimateAt } from "../../core/estimate";
import { estimatorNamed } from "../../core/estimators";
import { logSpacedTops } from "../../core/level";
import { criticalValue } from "../../core/normal";
import { counted } from "../../core/wording";
import type { ChartBlock } from "../../display/blocks";
import { column, tableOf } from "../../display/table";
import { spanText, stepScaleOf } from "../../series/time/steps";
import type { Input } from "../section";
import type { ClusterPage } from "./list";

/** Larger clusters share the last bar. */
const MOST_BARS = 10;
const FEWEST_BARS = 4;
const PLOTTED_TIMES = 20;
/** The chart runs to this many times the quiet time, and at least to the steps below. */
const REACH = 4;
const LEAST_REACH = 30;

export function sizesBlock({ sizes, noun }: ClusterPage): ChartBlock {
  const [least, largest] = [Math.min(1, sizes[0].size), sizes.at(-1)!.size];
  const last = Math.min(MOST_BARS, Math.max(FEWEST_BARS, largest));
  const bars = Array.from({ length: last - least + 1 }, (_, i) => {
    const held = sizes.filter(({ size }) => Math.min(size, MOST_BARS) === least + i);
    const count = held.reduce((total, { clusters }) => total + clusters, 0);
    return {
      label: least + i === MOST_BARS && largest > MOST_BARS ? `${MOST_BARS}+` : String(least + i),
      value: held.reduce((total, { share }) => total + share, 0),
      tip: counted(count, noun),
    };
  });
  const title = `Crossings per ${noun}`;
  return {
    kind: "chart",
    name: "sizes",
    title,
    hint:
      least === 0 ? "An episode that is under way when the record starts or resumes may hold no crossing." : undefined,
    chart: { kind: "bars", x: "Crossings", y: `Share of ${noun}s`, shares: true, bars },
    numbers: tableOf(title, sizes, [
      column("size", "Upcrossings", "count"),
      column("clusters", "Clusters", "count"),
      column("share", "Share", "percent"),
    ]),
  };
}

/** How much η at this level owes to the choice of the quiet time. */
export function quietBlock({ subject, request }: Input): ChartBlock | false {
  const { loaded } = subject;
  const chosen = quietOf(subject, request);
  const { unit, perStep } = stepScaleOf(loaded);
  const { crossings } = subject.cut(request.level);
  const longest = Math.min(subject.n, Math.max(LEAST_REACH, REACH * chosen));
  const points = [...new Set(logSpacedTops(1, longest, PLOTTED_TIMES)).add(chosen)]
    .sort((a, b) => a - b)
    .map((quiet) => ({
      quiet,
      time: spanText(loaded, quiet),
      ...estimateAt(crossings, estimatorNamed(`episodes:${quiet}`), criticalValue(request.confidence)),
    }))
    .filter(({ value }) => value !== null);
  if (points.length < 2) return false;

  const title = "η at this level, against the quiet time";
  const [y, lower, upper] = (["value", "lower", "upper"] as const).map((key) => points.map((point) => point[key]));
  const tips = points.map(
    ({ time, value, clusters }) => `${time}: η = ${value!.toFixed(2)}, ${counted(clusters!, "episode")}`,
  );
  return {
    kind: "chart",
    name: "spans",
    title,
    hint: "Where the curve is flat, the answer does not depend on the quiet time.",
    chart: {
      kind: "plot",
      x: { title: `Quiet time, in ${unit}s`, scale: "log" },
      y: { title: "η", min: 0, max: 1.05 },
      lines: [{ x: points.map(({ quiet }) => quiet * perStep), y, lower, upper, style: "marked", tips }],
      guides: [{ axis: "x", value: chosen * perStep, label: spanText(loaded, chosen) }],
    },
    numbers: tableOf(title, points, [
      column("time", "Quiet time", "text"),
      column("clusters", "Episodes", "count"),
      column("value", "η", 4),
      column("lower", "Lower", 4),
      column("upper", "Upper", 4),
    ]),
  };
}
