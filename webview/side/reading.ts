import { decisionsTable } from "../../src/export/tables";
import type { Decision, ReadingOptions } from "../../src/input/types";
import type { Client } from "../shared/client";
import { dropdown, textField, typedNumber, type Control, type Option } from "../shared/controls";
import { fill, h, type Child } from "../shared/dom";
import { tableExportLink } from "../shared/table-view";

const DETECT: Option = ["", "Detect"];
const named = (...names: string[]): Option[] => [DETECT, ...names.map((name): Option => [name, name])];

/** Every override is offered even when the file cannot be read, since that is when one is needed. */
const OVERRIDES: Record<keyof ReadingOptions, { label: string; options?: Option[]; hint?: string }> = {
  encoding: { label: "Encoding", hint: "Such as utf-8, utf-16le, windows-1252 or shift_jis" },
  delimiter: { label: "Delimiter", options: named("comma", "semicolon", "tab", "bar", "space", "none") },
  headerRow: { label: "Header row", hint: "The line of the header, or 0 for none" },
  decimal: { label: "Decimal mark", options: named("point", "comma") },
  timeColumn: {
    label: "Time column",
    hint: "A column, several with commas between them, or none for the order of the rows",
  },
  dateFormat: { label: "Date format", hint: "Such as DD/MM/YYYY" },
  na: { label: "Missing values", hint: "Codes with spaces between them, such as -999 99.0; none keeps every number" },
};

function overrideFrom(topic: keyof ReadingOptions, text: string): unknown {
  if (text === "") return undefined;
  if (topic === "na") return text.split(/[\s;]+|,\s+/).filter(Boolean);
  return topic === "headerRow" ? typedNumber(text) : text;
}

export function readingSection(client: Client): HTMLElement {
  const found = new Map<Decision["topic"], HTMLElement>();
  const entry = (topic: Decision["topic"], control: Child): HTMLElement => {
    found.set(topic, h("p", { class: "decided" }));
    return h("div", { class: "decision", "data-topic": topic }, control, found.get(topic));
  };

  const overrides = (Object.keys(OVERRIDES) as (keyof ReadingOptions)[]).map((topic) => {
    const { label, options, hint } = OVERRIDES[topic];
    const change = (text: string): Promise<void> =>
      client.edit({ reading: { ...client.request.reading, [topic]: overrideFrom(topic, text) } });
    const list = options && dropdown(label, options, change);
    const control: Control<string> = list ?? textField(label, { hint, placeholder: "Detect" }, change);
    client.onChange(() => {
      const value = [client.request.reading[topic] ?? []].flat().join(" ");
      // A saved analysis may hold a spelling that the list lacks.
      if (list) list.offer(options.some(([name]) => name === value) ? options : [...options, [value, value]], value);
      else control.set(value);
    });
    return entry(topic, control.element);
  });

  const order = dropdown(
    "Order",
    [
      ["", "By time"],
      ["none", "As in the file"],
    ],
    (timeColumn) => client.edit({ reading: { ...client.request.reading, timeColumn: timeColumn || undefined } }),
  );
  const gaps = dropdown(
    "Gaps",
    [
      ["split", "Split the series"],
      ["join", "Join across them"],
    ],
    (rule) => client.edit({ gaps: rule as "split" | "join" }),
  );
  client.onChange(() => {
    order.set(client.request.reading.timeColumn === "none" ? "none" : "");
    gaps.set(client.request.gaps);
  });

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
