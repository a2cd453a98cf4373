import type { Plugin } from "chart.js";
import { interpolateViridis } from "d3-scale-chromatic";
import type { DiagnosticCell, Diagnosis } from "../../src/analysis/results/diagnosis";
import { axis, lineChart, type ChartSpec } from "./base";
import type { Theme } from "./theme";

const SCALE_HEIGHT = 26;
const CAPTION_HEIGHT = 16;

/** p⁽ᵏ⁾ over quantile × r for one k, beside what chance would give. Every k shares one colour scale. */
export function heatChart({ grid, cells }: Diagnosis, k: number): ChartSpec {
  const top = Math.ceil(10 * cells.reduce((most, { p, chance }) => Math.max(most, p ?? 0, chance ?? 0), 0.01)) / 10;
  const columns = grid.r.length;
  // The two maps share the x axis, with a blank between them.
  const secondMap = columns + Math.ceil(columns / 16);
  const tiles = cells
    .filter((cell) => cell.k === k)
    .flatMap((cell) => {
      const [x, y] = [grid.r.indexOf(cell.r), grid.quantiles.indexOf(cell.quantile)];
      return [
        { x, y, share: cell.p, cell },
        { x: x + secondMap, y, share: cell.chance, cell },
      ];
    });
  const marked = [...new Set([0, 1 / 3, 2 / 3].map((along) => Math.floor(along * columns)))];

  return (theme) => {
    const painter: Plugin = {
      id: "heat",
      beforeDatasetsDraw({ ctx, scales: { x, y }, chartArea, height }) {
        const left = (column: number): number => Math.round(x.getPixelForValue(column - 0.5));
        const bottom = (row: number): number => Math.round(y.getPixelForValue(row - 0.5));
        for (const tile of tiles) {
          ctx.fillStyle = tile.share === null ? theme.grid : interpolateViridis(tile.share / top);
          ctx.fillRect(
            left(tile.x),
            bottom(tile.y),
            left(tile.x + 1) - left(tile.x),
            bottom(tile.y + 1) - bottom(tile.y),
          );
        }
        write(ctx, theme, "observed", left(0), chartArea.top - 8);
        write(ctx, theme, "by chance", left(secondMap), chartArea.top - 8);
        paintScale(ctx, theme, chartArea.left, chartArea.right, height - SCALE_HEIGHT / 2, top);
      },
    };
    const config = lineChart(theme, {
      lines: [{ data: tiles, showLine: false, borderColor: "#ffffff" }],
      x: axis("r, the window in values", {
        min: -0.5,
        max: secondMap + columns - 0.5,
        grid: { display: false },
        afterBuildTicks: (scale) =>
          void (scale.ticks = [...marked, ...marked.map((i) => i + secondMap)].map((value) => ({ value }))),
        ticks: { padding: 0, autoSkipPadding: 3, callback: (i) => grid.r[Number(i) % secondMap] },
      }),
      y: axis("quantile", {
        min: -0.5,
        max: grid.quantiles.length - 0.5,
        grid: { display: false },
        afterBuildTicks: (scale) => void (scale.ticks = grid.quantiles.map((_, value) => ({ value }))),
        ticks: { padding: 0, autoSkipPadding: 2, callback: (i) => grid.quantiles[Number(i)] },
      }),
      tooltip: (point) => describe((point as (typeof tiles)[number]).cell),
      painters: [painter],
    });
    config.options!.layout = { padding: { top: CAPTION_HEIGHT, bottom: SCALE_HEIGHT } };
    config.options!.plugins!.title = { padding: { top: 0, bottom: CAPTION_HEIGHT + 6 } };
    return config;
  };
}

function describe({ quantile, r, p, chance, reason }: DiagnosticCell): string[] {
  const figures = p === null || chance === null ? reason! : `observed ${p.toFixed(3)}, by chance ${chance.toFixed(3)}`;
  return [`quantile ${quantile}, r = ${r}`, figures];
}

function write(
  ctx: CanvasRenderingContext2D,
  theme: Theme,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign = "left",
): void {
  Object.assign(ctx, { fillStyle: theme.text, font: `12px ${theme.font}`, textAlign: align, textBaseline: "middle" });
  ctx.fillText(text, x, y);
}

function paintScale(
  ctx: CanvasRenderingContext2D,
  theme: Theme,
  left: number,
  right: number,
  y: number,
  top: number,
): void {
  const [from, to] = [left + 34, right - 26];
  const gradient = ctx.createLinearGradient(from, 0, to, 0);
  for (let step = 0; step <= 10; step++) gradient.addColorStop(step / 10, interpolateViridis(step / 10));
  ctx.fillStyle = gradient;
  ctx.fillRect(from, y - 4, to - from, 8);
  write(ctx, theme, "p = 0", from - 5, y, "right");
  write(ctx, theme, String(top), to + 5, y);
}
