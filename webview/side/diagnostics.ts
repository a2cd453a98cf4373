import type { Grid } from "../../src/analysis/request";
import { diagnosisTable } from "../../src/export/tables";
import type { Client } from "../shared/client";
import { button, textField, typedNumbers } from "../shared/controls";
import { fill, h, link } from "../shared/dom";
import { HeatMaps } from "../shared/heat-maps";
import { tableExportLink } from "../shared/table-view";

const GRID_LABELS: Record<keyof Grid, string> = { k: "Spans k", r: "Windows r", quantiles: "Quantiles" };
const EXPLANATION =
  "Each map shows p⁽ᵏ⁾: how often an upcrossing is followed by another k to r − 1 steps later. A k is large enough where the observed map is no brighter than chance, and both fade toward the top.";

export function diagnosticsSection(client: Client): HTMLElement {
  const maps = new HeatMaps();
  const advice = h("div");
  const numbers = h("p");
  const content = h("div", {}, advice, maps.element, h("p", { class: "small" }, EXPLANATION), numbers);

  const fields = (Object.keys(GRID_LABELS) as (keyof Grid)[]).map((part) => {
    const field = textField(
      GRID_LABELS[part],
      { hint: "Numbers with commas between them. Empty: the paper's grid." },
      (text) => client.edit({ grid: { ...client.request.grid, [part]: text ? typedNumbers(text) : undefined } }),
    );
    client.onChange(() => field.set(client.request.grid[part].join(", ")));
    return field.element;
  });
  const reset = link("Use the paper's grid", () => client.edit({ grid: null }));

  const use = (k: number): Promise<void> =>
    client.edit({
      estimators: [...client.request.estimators, `runs:${k}`],
      focus: `runs:${k}`,
      clusterBy: `runs:${k}`,
    });
  client.views.add({
    task: "diagnosis",
    element: content,
    args: () => client.about("grid", "confidence"),
    show(diagnosis) {
      const k = diagnosis.supportedK;
      fill(advice, h("p", { class: "advice" }, diagnosis.advice), k !== null && button(`Use runs:${k}`, () => use(k)));
      fill(numbers, tableExportLink("diagnostic", diagnosisTable(diagnosis), "Export the numbers"));
      maps.show(diagnosis);
    },
  });
  const grid = h(
    "details",
    { class: "folded" },
    h("summary", {}, "Change the grid"),
    h("div", { class: "stack" }, fields, reset),
  );
  return h(
    "details",
    { id: "diagnostics", open: true },
    h("summary", {}, h("h2", {}, "D̃⁽ᵏ⁾: which k the data support")),
    content,
    grid,
  );
}
