import { grouped, rounded } from "../../src/core/wording";
import type { PathPicture } from "../../src/display/charts";
import { coloursOf } from "../charts/theme";
import { fill, h } from "../shared/dom";
import type { Figure } from "../shared/figure";

export function swatch(index: number): HTMLElement {
  const element = h("span", { class: "swatch", "aria-hidden": "true" });
  for (const [theme, colour] of Object.entries(coloursOf(index))) element.style.setProperty(`--${theme}`, colour);
  return element;
}

/** Shows s, its quantile, its level and each curve's value under the pointer. */
export function addReadout(figure: Figure, shown: () => Partial<PathPicture>): void {
  const box = h("div", { class: "readout", hidden: true });
  figure.plot.append(box);
  figure.canvas.addEventListener("pointerleave", () => (box.hidden = true));
  figure.canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
    const [chart, { curves: picture, firstStroke = 0 }] = [figure.chart, shown()];
    if (!chart || !picture) return;
    box.hidden = !chart.isPointInArea({ x: offsetX, y: offsetY });
    const { n, grid, levels, curves } = picture;
    const pointed = chart.scales.x.getValueForPixel(offsetX)!;
    const nearest = grid.reduce((best, s, i) => (Math.abs(s - pointed) < Math.abs(grid[best] - pointed) ? i : best), 0);
    const s = grid[nearest];
    fill(
      box,
      h(
        "div",
        { class: "title" },
        `s = ${grouped(s)} · quantile ${rounded((n - s) / n, 6)} · u = ${rounded(levels[nearest])}`,
      ),
      curves.map(({ label, atGrid }, i) => {
        const value = Number.isNaN(atGrid[nearest]) ? "undefined" : atGrid[nearest].toFixed(3);
        return h("div", {}, swatch(firstStroke + i), label, h("b", {}, value));
      }),
    );
    const left = offsetX > chart.width / 2 ? offsetX - box.offsetWidth - 14 : offsetX + 14;
    box.style.left = `${Math.max(0, Math.min(left, chart.width - box.offsetWidth))}px`;
    box.style.top = `${Math.max(0, chart.chartArea.bottom - box.offsetHeight - 8)}px`;
  });
}
