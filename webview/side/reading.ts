import { decisionsTable } from "../../src/display/tables";
import { DECLARED } from "../../src/options";
import type { Client } from "../shared/client";
import { dropdown, type Option } from "../shared/controls";
import { fill, h, type Child } from "../shared/dom";
import { noteItems } from "../shared/notes";
import { optionControl } from "../shared/option-control";
import { tableExportLink } from "../shared/table-view";

const DETECT: Option = ["", "Detect"];

export function readingSection(client: Client): HTMLElement {
  const found = new Map<string, HTMLElement>();
  const entry = (topic: string, control: Child): HTMLElement => {
    found.set(topic, h("p", { class: "decided" }));
    return h("div", { class: "decision", "data-topic": topic }, control, found.get(topic));
  };

  // Every override is offered even when the file cannot be read, since that is when one is needed.
  const overrides = DECLARED.filter(({ stage, member }) => stage === "reading" && member !== "sheet").map(
    ({ member, flags }) => entry(member!, optionControl(client, flags[0].name, { placeholder: "Detect" }).element),
  );

  const sheets = dropdown("Sheet or file", [DETECT], (sheet) =>
    // What was chosen in one table means nothing in another.
    client.edit(() => ({
      reading: { sheet: sheet || undefined },
      column: undefined,
      where: undefined,
      lines: undefined,
    })),
  );
  const sheetEntry = entry("sheet", sheets.element);
  let sheetNames: string[] = [];
  const offerSheets = (): void => {
    const { sheet = "" } = client.request.reading;
    const names = sheet === "" || sheetNames.includes(sheet) ? sheetNames : [...sheetNames, sheet];
    sheets.offer([DETECT, ...names.map((name): Option => [name, name])], sheet);
    sheetEntry.hidden = names.length === 0;
  };
  client.onChange(offerSheets);
  sheetEntry.hidden = true;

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
    sheetEntry,
    ...overrides,
    entry("order", order.element),
    entry("step", optionControl(client, "--peaks", { placeholder: "Detect" }).element),
    entry("gaps", gaps.element),
  ];
  const notes = h("ul", { class: "notes" });
  client.views.add({
    task: "overview",
    args: () => client.about(),
    show: (overview) => fill(notes, noteItems(client, overview.notes)),
    onRefusal: () => fill(notes),
  });
  const content = h("div", { class: "stack" }, notes, entries, numbers);
  client.views.add({
    task: "decisions",
    args: () => client.about(),
    show(decisions) {
      // A sheet that cannot be read gives no decisions, and the others must stay on offer.
      if (decisions.length > 0) sheetNames = decisions.find(({ topic }) => topic === "sheet")?.choices ?? [];
      offerSheets();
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
