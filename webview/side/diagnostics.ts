import { diagnosisTable } from "../../src/display/tables";
import type { Client } from "../shared/client";
import { button } from "../shared/controls";
import { fill, h, link } from "../shared/dom";
import { HeatMaps } from "../shared/heat-maps";
import { optionControl } from "../shared/option-control";
import { tableExportLink } from "../shared/table-view";

const EXPLANATION =
  "Each map shows p⁽ᵏ⁾: how often an upcrossing is followed by another k to r − 1 steps later. A k is large enough where the observed map is no brighter than chance, and both fade toward the top.";

export function diagnosticsSection(client: Client): HTMLElement {
  const maps = new HeatMaps();
  const advice = h("div");
  const numbers = h("p");
  const content = h("div", {}, advice, maps.element, h("p", { class: "small" }, EXPLANATION), numbers);

  const fields = ["--k", "--r", "--quantiles"].map((flag) => optionControl(client, flag).element);
  const reset = link("Use the paper's grid", () => client.edit(() => ({ grid: undefined })));

  const use = (k: number): Promise<void> =>
    client.edit(({ estimators }) => ({
      estimators: [...estimators, `runs:${k}`],
      focus: `runs:${k}`,
      clusterBy: `runs:${k}`,
    }));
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
