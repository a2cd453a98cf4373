import { meaningTable } from "../../src/display/tables";
import type { Client } from "../shared/client";
import { textField, typedNumber } from "../shared/controls";
import { fill, h } from "../shared/dom";
import { tableView } from "../shared/table-view";
import type { ViewState } from "./view-state";

export function meaningSection(client: Client, view: ViewState): HTMLElement {
  const horizon = textField("Horizon", { hint: "How far ahead to look for the chance of no upcrossing" }, (text) =>
    client.edit(() => ({ horizon: text ? typedNumber(text) : undefined })),
  );
  const content = h("div");
  const element = view.section("meaning", "What it means", h("div", { class: "row" }, horizon.element), content);
  client.views.add({
    task: "meaning",
    element: content,
    args: () => (element.open ? client.about("level", "clusterBy", "confidence", "horizon") : null),
    show(meaning) {
      horizon.element.textContent = `Horizon, in ${meaning.unit}s`;
      horizon.set(String(meaning.horizon));
      fill(content, tableView(meaningTable(meaning), { name: "meaning" }));
    },
  });
  return element;
}
