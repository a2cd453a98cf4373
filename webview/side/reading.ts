import { decisionsTable } from "../../src/display/tables";
import { DECLARED } from "../../src/options";
import type { Client } from "../shared/client";
import { dropdown } from "../shared/controls";
import { fill, h, type Child } from "../shared/dom";
import { optionControl } from "../shared/option-control";
import { tableExportLink } from "../shared/table-view";

export function readingSection(client: Client): HTMLElement {
  const found = new Map<string, HTMLElement>();
  const entry = (topic: string, control: Child): HTMLElement => {
    found.set(topic, h("p", { class: "decided" }));
    return h("div", { class: "decision", "data-topic": topic }, control, found.get(topic));
  };

  // Every override is offered even when the file cannot be read, since that is when one is needed.
  const overrides = DECLARED.filter(({ stage }) => stage === "reading").map(({ member, flags }) =>
    entry(member!, optionControl(client, flags[0].name, { placeholder: "Detect" }).element),
  );

  const order = dropdown(
    "Order",
    [
      ["", "By time"],
      ["none", "As in the file"],
    ],
    (timeColumn) => client.edit(({ reading }) => ({ reading: { ...reading, timeColumn: timeColumn || undefined } })),
  );
  const gaps = optionControl(client, "--gaps");
  client.onChange(() => order.set(client.request.reading.timeColumn === "none" ? "none" : ""));

  const numbers = h("p");
  const entries = [
    ...overrides,
    entry("order", order.element),
    entry("step", h("span", {}, "Step")),
    entry("gaps", gaps.element),
  ];
  const content = h("div", { class: "stack" }, entries, numbers);
  client.views.add({
    task: "decisions",
    args: () => client.about(),
    show(decisions) {
      for (const [topic, element] of found) {
        fill(
          element,
          decisions
            .filter((decision) => decision.topic === topic)
            .map(({ value }) => value)
            .join("; "),
        );
      }
      fill(numbers, tableExportLink("reading", decisionsTable(decisions), "Export these decisions"));
    },
  });
  return h("details", { id: "reading", open: true }, h("summary", {}, h("h2", {}, "How this file was read")), content);
}
