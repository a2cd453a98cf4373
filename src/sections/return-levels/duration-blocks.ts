import { METHODS } from "../../core/return-levels/methods";
import { MODELS } from "../../core/return-levels/models";
import { rounded } from "../../core/wording";
import { text, type Block } from "../../display/blocks";
import { estimateTexts } from "../../display/estimate-text";
import { titled, withUnit } from "../../display/quantity";
import { column, tableOf } from "../../display/table";
import { stepScaleOf } from "../../series/time/steps";
import { choiceOf } from "./choices";
import { crossingNotes, depthsOf, durationsFitter, type Depths } from "./durations";
import type { LevelsResult } from "./result";
import { endColumns, heldAt } from "./tables";
import { intervalText } from "./words";

export function durationBlocks(result: LevelsResult): Block[] {
  const { fitter, entry } = result;
  const { record, request } = fitter;
  const { quantity, loaded } = record;
  const depths = entry.durations ?? depthsOf(fitter);
  if (depths.every(({ levels }) => levels.every(({ value }) => value === null)))
    return [text(`No depths by duration. ${depths[0].levels[0].reason}`)];

  const { model, method } = choiceOf(loaded, durationsFitter(fitter).request);
  const { unit, perStep } = stepScaleOf(loaded);
  const byPeriod = [...request.periods.entries()].sort(([, a], [, b]) => a - b);
  const [longest] = byPeriod.at(-1)!;
  // Its reason is given without the remedy, since no option reaches one duration.
  const blank = depths.find(({ levels }) => levels[longest].value === null);
  const label = (period: number): string => `${rounded(period, 6)}-year`;
  const title = `${titled(quantity, "Depth")} by duration and period${heldAt(result)}`;
  const table = tableOf(
    title,
    depths,
    [
      column("duration", "Duration", "text"),
      ...byPeriod.map(([i, period]) =>
        column<Depths>(`level${period}`, label(period), i === longest ? "estimate" : decimalsOf(depths), {
          of: ({ levels }) => levels[i].value,
        }),
      ),
      ...endColumns<Depths>(request).map((end) => ({
        ...end,
        of: ({ levels }: Depths) => levels[longest][end.key as "lower"],
      })),
    ],
    `Each row is the ${MODELS[model].law} model of that duration's ${MODELS[model].takes === "peaks" ? "peaks" : "yearly extremes"}, by ${METHODS[method].words}. A storm can straddle the time of a reading, so the first rows understate the most that falls in a span of that length.${blank ? ` No depth for ${blank.duration}. ${blank.levels[longest].reason!.replace(/\. .*/, ".")}` : ""}`,
  );
  const x = depths.map(({ steps }) => steps * perStep);
  const lines = byPeriod.toReversed().map(([i, period]) => ({
    label: label(period),
    x,
    y: depths.map(({ levels }) => levels[i].value),
    style: "marked" as const,
    tips: depths.map(
      ({ duration, levels }) =>
        `${label(period)}, ${duration}: ${withUnit(estimateTexts(levels[i]).value, quantity)} (${intervalText(levels[i])})`,
    ),
  }));
  return [
    // Those that the request asked for stand with the section's other notes.
    { kind: "notes", notes: entry.durations ? [] : crossingNotes(depths) },
    { kind: "table", name: "durations", table },
    {
      kind: "chart",
      name: "durations-plot",
      title: "Depth against duration",
      numbers: table,
      chart: {
        kind: "plot",
        x: { title: `Duration, ${unit}s`, scale: "log", min: x[0] / 1.05, max: x.at(-1)! * 1.05 },
        y: { title: titled(quantity, "Depth"), min: 0 },
        lines,
      },
    },
  ];
}

/** Those of the least depth, to two digits. No depth is known better. */
function decimalsOf(depths: readonly Depths[]): number {
  const sizes = depths.flatMap(({ levels }) => levels.map(({ value }) => Math.abs(value ?? 0) || Infinity));
  return Math.min(10, Math.max(0, 1 - Math.floor(Math.log10(Math.min(...sizes)))));
}
