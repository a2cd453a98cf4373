import { isFit, type Fit } from "../../core/return-levels/fit";
import { METHODS, methodsFor } from "../../core/return-levels/methods";
import { MODEL_NAMES, MODELS } from "../../core/return-levels/models";
import { curvePeriods, observedPoints } from "../../core/return-levels/plots";
import { signedForTail } from "../../core/series";
import { text, type Block, type ChartBlock } from "../../display/blocks";
import { titled } from "../../display/quantity";
import { column, tableOf } from "../../display/table";
import { axisOver } from "./charts";
import type { Choice } from "./choices";
import type { Fitter } from "./fitting";
import { comparedMethods, type Compared, type MethodRow } from "./methods";
import type { LevelsResult } from "./result";
import { levelColumns, reasonColumns } from "./tables";
import { levelText, yearsText } from "./words";

export function methodBlocks({
  fitter,
  fitting: chosen,
  entry,
  compared = comparedMethods(fitter),
}: LevelsResult): Block[] {
  const { request, record } = fitter;
  const rows = compared.map(({ row }) => row);
  const known = rows.filter(({ value }) => value !== null).sort((a, b) => a.value! - b.value!);
  if (known.length === 0) return [text(`No method gives this level. ${rows[0].reason}`)];

  const period = yearsText(rows[0].period, 6);
  const isInUse = ({ model, method }: Choice): boolean =>
    !entry.trend && model === chosen.model && method === chosen.method;
  const spelt = [...new Set(rows.map(({ model }) => MODELS[model]))].flatMap(({ short, law }) =>
    short === law ? [] : `${short} is ${law}`,
  );
  const table = tableOf(
    `The level of ${period}, by method`,
    rows,
    [
      column("model", "Model", "text", { of: ({ model }) => MODELS[model].short }),
      column("method", "Fitted by", "text", {
        of: (row) => METHODS[row.method].label + (isInUse(row) ? " (in use)" : ""),
      }),
      ...levelColumns<MethodRow>(record, request),
      column("peaks", "Values", "count", {
        hint: "Peaks of episodes for GPD, and else years.",
      }),
      ...reasonColumns(rows),
    ],
    `${spelt.join(", ")}. Gumbel's intervals are narrow because it takes the shape of the tail as known.`,
  );
  const range = `The methods put the level of ${period} between ${levelText(known[0], record)} and ${levelText(known.at(-1)!, record)}.`;
  return [
    text(entry.trend ? `${range} None of them has the covariate.` : range),
    { kind: "table", name: "methods", table },
    methodsChart(compared, fitter),
  ];
}

/** The shortest period on the chart. Below it, the yearly extremes say nothing that a design needs. */
const SHORTEST = 1.1;

/** The fourth of the palette is too like the second for thin lines, so it comes last. */
const COLOURS = [0, 1, 2, 4, 5, 3];

/** On the chart every period is a yearly one, so that the peaks of episodes can be set over the yearly extremes. */
const asYearly = ({ u }: Fit, period: number): number => (u === null ? period : -1 / Math.expm1(-1 / period));
const fromYearly = ({ u }: Fit, period: number): number => (u === null ? period : -1 / Math.log1p(-1 / period));

function methodsChart(compared: readonly Compared[], { record, request }: Fitter): ChartBlock {
  const fits = compared.flatMap(({ fitting: { attempt, model, method } }) =>
    isFit(attempt) ? [{ fit: attempt, model, method }] : [],
  );
  const shown = (fits.find(({ fit }) => fit.u === null) ?? fits[0]).fit;
  const observed = observedPoints(shown)
    .map(({ value, period }) => ({ value: signedForTail(value, record.tail), period: asYearly(shown, period) }))
    .filter(({ period }) => period >= SHORTEST);
  const longest = Math.max(...request.periods, 2 * record.years, 2 * SHORTEST);
  const x = curvePeriods(SHORTEST, longest);
  const lines = fits.map(({ fit, model, method }) => ({
    label: `${MODELS[model].short}, ${method.replace(/^l-/, "L-")}`,
    x,
    y: x.map((period) => {
      const own = fromYearly(fit, period);
      return own > fit.periods.shortest ? signedForTail(fit.level(fit.periods.reduced(own)), record.tail) : null;
    }),
    stroke: {
      colour: COLOURS[MODEL_NAMES.indexOf(model) % COLOURS.length],
      dash: methodsFor(MODELS[model]).indexOf(method),
    },
  }));
  const title = "The methods over the data";
  return {
    kind: "chart",
    name: "methods-plot",
    title,
    hint: "A period here is one over the chance that a year passes the level, for every model.",
    numbers: tableOf(
      title,
      [...x.keys()],
      [
        column("period", "Period, years", "measure", { of: (i) => x[i] }),
        ...lines.map(({ label, y }) => column<number>(label, label, "measure", { of: (i) => y[i] })),
      ],
    ),
    chart: {
      kind: "plot",
      x: { title: "Return period, years", scale: "log", min: SHORTEST, max: longest },
      y: axisOver(
        titled(record.quantity),
        observed.map(({ value }) => value),
        lines.map(({ y }) => y.at(-1)!),
      ),
      lines: [
        ...lines,
        {
          label: "Observed",
          style: "points",
          x: observed.map(({ period }) => period),
          y: observed.map(({ value }) => value),
          stroke: "plain",
        },
      ],
    },
  };
}
