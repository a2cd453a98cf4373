import { rounded } from "../../src/core/wording";
import type { ChartBlock, PathsBlock } from "../../src/display/blocks";
import { heightOf, specOf } from "../charts";
import { PathView } from "../paths/path-view";
import type { Client } from "../shared/client";
import { fill, h } from "../shared/dom";
import { Figure } from "../shared/figure";
import { tableExportLink } from "../shared/table-view";
import type { Surroundings, Widget } from "./widget";

export function chartWidget(first: ChartBlock, client: Client): Widget<ChartBlock> {
  const element = h("div", { class: `chart-${first.chart.kind}` });
  const numbers = h("span");
  let figure: Figure | undefined;
  let shown = first;

  const choose = ({ offsetX, offsetY }: MouseEvent): void => {
    const { sets, chart } = shown;
    const drawn = figure?.chart;
    if (!sets || chart.kind !== "plot" || !drawn?.isPointInArea({ x: offsetX, y: offsetY })) return;
    // The nearest drawn x is one that the section has seen work.
    const pointed = drawn.scales.x.getValueForPixel(offsetX)!;
    const nearest = chart.lines[0].x.reduce((best, x) => (Math.abs(x - pointed) < Math.abs(best - pointed) ? x : best));
    void client.addOptions([sets, rounded(nearest, 12)]);
  };

  return {
    element,
    show(block) {
      const { name, title, hint, chart } = block;
      if (!figure || title !== shown.title || hint !== shown.hint) {
        figure?.dispose();
        figure = new Figure({ name, title, hint, tools: numbers });
        figure.canvas.addEventListener("click", choose);
        fill(element, figure.element);
      }
      shown = block;
      fill(numbers, block.numbers && tableExportLink(name, block.numbers, "Numbers"));
      figure.canvas.classList.toggle("clickable", block.sets !== undefined);
      figure.plot.style.height = heightOf(chart);
      figure.draw(specOf(chart));
    },
    dispose: () => figure?.dispose(),
  };
}

export function pathsWidget(first: PathsBlock, { client, view, isOpen }: Surroundings): Widget<PathsBlock> {
  let shown: PathsBlock | undefined;
  const path = new PathView(client, view, {
    ...first,
    late: true,
    asked: () => (shown && isOpen() ? { estimators: shown.estimators, focus: shown.focus } : null),
  });
  return {
    element: path.element,
    show: (block) => void (shown = block),
    dispose() {
      shown = undefined;
      path.figure.dispose();
    },
  };
}
