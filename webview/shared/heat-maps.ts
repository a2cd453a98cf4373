import type { Diagnosis } from "../../src/analysis/results/diagnosis";
import { heatChart } from "../charts/heat-chart";
import { fill, h } from "./dom";
import { Figure } from "./figure";

/** One figure for each k of a diagnosis. */
export class HeatMaps {
  readonly element = h("div", { class: "heat-maps" });
  private figures: Figure[] = [];

  show(diagnosis: Diagnosis, prefix = ""): void {
    this.dispose();
    const { k: spans } = diagnosis.grid;
    this.figures = spans.map(
      (k) =>
        new Figure({
          title: `${prefix}k = ${k}${k === diagnosis.supportedK ? " (the automatic k)" : ""}`,
          name: `diagnostic-k${k}`,
          hint: `The share of upcrossings whose next one comes ${k} to r − 1 steps later.`,
        }),
    );
    fill(
      this.element,
      this.figures.map(({ element }) => element),
    );
    this.figures.forEach((figure, i) => figure.draw(heatChart(diagnosis, spans[i])));
  }

  dispose(): void {
    for (const figure of this.figures) figure.dispose();
  }
}
