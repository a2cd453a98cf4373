import { criticalValue } from "../../core/normal";
import { rounded } from "../../core/wording";
import type { ChartBlock } from "../../display/blocks";
import type { PlotLine } from "../../display/charts";
import { cellText, column, tableOf, type Table } from "../../display/table";
import { spanText, stepScaleOf } from "../../series/time/steps";
import type { LoadedSeries } from "../../series/types";
import { isRejected, SIGNIFICANCE, type FitCell, type FitGrid, type FitRow } from "./fit-grid";

/** Smaller statistics all mean the same, and would stretch a logarithmic axis. */
const LEAST_DRAWN = 0.1;

const quantileText = ({ quantile }: FitRow): string => rounded(quantile, 4);

/** Such as "K of 1 to 3 days and 8 days". */
function rejectedText(loaded: LoadedSeries, { cells }: FitRow): string {
  const ranges: [number, number][] = [];
  cells.forEach((cell, i) => {
    if (!isRejected(cell)) return;
    if (i > 0 && isRejected(cells[i - 1])) ranges[ranges.length - 1][1] = cell.k;
    else ranges.push([cell.k, cell.k]);
  });
  if (ranges.length === 0) return "no K";
  if (cells.every(isRejected)) return "every K";
  const said = ranges.map((ends) => {
    const [from, to] = ends.map((k) => spanText(loaded, k));
    const [fromUnit, toUnit] = [from, to].map((span) => span.replace(/^.*\d |s$/g, ""));
    if (from === to) return from;
    return `${fromUnit === toUnit ? from.replace(/ \D+$/, "") : from} to ${to.replace(/^about /, "")}`;
  });
  return `K of ${said.join(" and ")}`;
}

/** Which pairs of K and the level the data reject, and which K follows from that: a paragraph on this level, and one on the others. */
export function fitTexts(loaded: LoadedSeries, { ks, rows, tooFew, supportedK }: FitGrid): string[] {
  const [chosen, ...others] = rows;
  const tried = `K-gaps takes exceedances up to K apart as one cluster, and K was tested up to ${spanText(loaded, ks[ks.length - 1])}.`;
  const here = tooFew
    ? "This level leaves too few exceedances to trust the test."
    : `At this level the data reject ${rejectedText(loaded, chosen)}.`;
  const used =
    supportedK === null
      ? `The table takes the quiet time for K${tooFew ? "" : ", and that estimate is in doubt. Try a higher level"}.`
      : `The table takes ${spanText(loaded, supportedK)}, the smallest K that passes along with the next.`;
  const elsewhere = others.map((row) => `At quantile ${quantileText(row)} they reject ${rejectedText(loaded, row)}.`);
  return [[tried, here, used], elsewhere].map((sentences) => sentences.join(" ")).filter(Boolean);
}

export function fitChart(loaded: LoadedSeries, grid: FitGrid): ChartBlock {
  const { unit, perStep } = stepScaleOf(loaded);
  const lines = grid.rows.map((row, i): PlotLine => ({
    label: `quantile ${quantileText(row)}${i === 0 ? " (this level)" : ""}`,
    x: grid.ks.map((k) => k * perStep),
    y: row.cells.map(({ statistic }) => (statistic === null ? null : Math.max(LEAST_DRAWN, statistic))),
    style: "marked",
    tips: row.cells.map(
      ({ k, theta, p }) =>
        `K = ${spanText(loaded, k)}: θ = ${cellText(theta, 2)}, p ${p !== null && p < 0.0001 ? "" : "= "}${cellText(p, "p")}`,
    ),
  }));
  const title = "Misfit of the K-gaps model";
  const cells = grid.rows.flatMap(({ quantile, cells }) => cells.map((cell) => ({ quantile, ...cell })));
  return {
    kind: "chart",
    name: "kgaps-test",
    title,
    hint: "The information-matrix test. A point above the line is rejected at 5%. One below it is not thereby proved.",
    chart: {
      kind: "plot",
      x: { title: `K, in ${unit}s`, scale: "log" },
      y: {
        title: "Misfit, χ²",
        scale: "log",
        min: LEAST_DRAWN,
        max: 2 * Math.max(5, ...cells.map(({ statistic }) => statistic ?? 0)),
      },
      lines,
      guides: [{ axis: "y", value: criticalValue(1 - SIGNIFICANCE) ** 2, label: "rejected above" }],
    },
    numbers: tableOf(title, cells, [
      column("quantile", "Quantile", "text"),
      column("k", "K", "count"),
      column("theta", "θ", 4),
      column("statistic", "χ²", 2),
      column("p", "p", "p"),
    ]),
    spelledOut: pMatrix(loaded, grid),
  };
}

function pMatrix(loaded: LoadedSeries, { rows }: FitGrid): Table {
  const atLevels = rows.map((row) =>
    column<FitCell>(String(row.quantile), `q = ${quantileText(row)}`, "p", {
      of: ({ k }) => row.cells.find((cell) => cell.k === k)!.p,
    }),
  );
  return tableOf("p of the K-gaps model", rows[0].cells, [
    column("k", "K", "text", { of: ({ k }) => spanText(loaded, k) }),
    ...atLevels,
  ]);
}
