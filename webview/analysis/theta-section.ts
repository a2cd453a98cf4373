import type { Client } from "../shared/client";
import { fill, h } from "../shared/dom";
import { estimatesView } from "./estimates-view";
import { PathSection } from "./path-section";
import type { ViewState } from "./view-state";

export function thetaSection(client: Client, view: ViewState): { element: HTMLElement; path: PathSection } {
  let estimators: string[] | undefined;
  const content = h("div");
  client.views.add({
    task: "theta",
    element: content,
    args: () => (element.open ? client.about("level", "clusterBy", "confidence") : null),
    show(result) {
      estimators = result.estimates.map(({ estimator }) => estimator);
      fill(content, h("p", {}, result.sentence), estimatesView(client, result, "theta"));
    },
  });
  const path = new PathSection(client, view, {
    title: "θ and η against s",
    name: "theta",
    shown: () => (element.open && estimators ? { estimators, focus: estimators[1] } : null),
    late: true,
  });
  const introduction = "The extremal index θ counts every value beyond the level, where η counts only the crossings.";
  const element: HTMLDetailsElement = view.section(
    "theta",
    "θ beside η",
    h("p", { class: "small" }, introduction),
    content,
    path.element,
  );
  return { element, path };
}
