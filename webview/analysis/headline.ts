import type { Headline } from "../../src/analysis/headline";
import type { Verdict } from "../../src/core/automatic/types";
import { etaText, intervalText, paperReadingText, VERDICT_NAMES } from "../../src/display/statements";
import { spansTable } from "../../src/display/tables";
import { spansChart } from "../charts/spans-chart";
import type { Client } from "../shared/client";
import { fill, h } from "../shared/dom";
import { Figure } from "../shared/figure";
import { tableExportLink } from "../shared/table-view";

const VERDICT_HINTS: Record<Verdict, string> = {
  settled: "The estimate holds still when the span of a cluster or the level changes.",
  sensitive: "The estimate keeps moving with the span of a cluster or with the level, so no one number tells it all.",
  insufficient: "There are too few upcrossings for an estimate.",
};
const ETA_HINT =
  "The upcrossings index: one over the mean number of upcrossings in a cluster, at very high levels. 1 means no clustering.";

export interface HeadlineParts {
  element: HTMLElement;
  /** η against k, shown when the verdict is "sensitive". */
  spans: HTMLElement;
}

export function headline(client: Client, onResult: (headline: Headline) => void): HeadlineParts {
  const content = h("div");
  const element = h(
    "section",
    { class: "headline", "aria-label": "The automatic estimate", "aria-live": "polite" },
    content,
  );
  const numbers = h("span");
  const figure = new Figure({
    title: "η against the span k",
    name: "spans",
    hint: "The automatic estimate and its interval, if the span of a cluster were fixed at k.",
    tools: numbers,
  });
  const spans = h("div", { hidden: true }, figure.element);

  client.views.add({
    task: "headline",
    element,
    args: () => client.about("confidence"),
    show(result) {
      const { automatic, paper } = result;
      const { verdict } = automatic;
      fill(
        content,
        h(
          "p",
          { class: "result" },
          h("strong", { title: ETA_HINT }, etaText(automatic)),
          h("span", { class: "interval" }, intervalText(automatic, client.request.confidence)),
          h("span", { class: `verdict ${verdict}`, title: VERDICT_HINTS[verdict] }, VERDICT_NAMES[verdict]),
        ),
        h("p", {}, automatic.explanation),
        paper && h("p", {}, paperReadingText(paper)),
      );
      spans.hidden = verdict !== "sensitive";
      onResult(result);
    },
  });
  client.views.add({
    task: "spans",
    element: spans,
    args: () => (spans.hidden ? null : client.about("confidence")),
    show(result) {
      fill(numbers, tableExportLink("spans", spansTable(result), "Numbers"));
      figure.element.hidden = result.estimates.length === 0;
      if (result.estimates.length > 0) figure.draw(spansChart(result));
    },
  });
  return { element, spans };
}
