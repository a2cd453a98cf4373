import { DEFAULT_COMPARISON, type Comparison } from "../../src/options/sections";
import type { Client } from "../shared/client";
import { checkbox, dropdown, type Control, type Option } from "../shared/controls";
import { fill, h } from "../shared/dom";

/** More boxes than this would bury the section. The command line has --all-columns for such files. */
const MOST_COLUMNS = 100;

/** What to compare: groups, tails and columns. */
export function compareControls(client: Client): HTMLElement {
  const comparison = (): Comparison => client.request.compare ?? DEFAULT_COMPARISON;
  const chosenColumns = (): string[] => comparison().columns ?? [client.request.column ?? ""];
  const change = (changes: () => Comparison): Promise<void> =>
    client.edit(() => ({ compare: { ...comparison(), ...changes() } }));

  const tails = checkbox("Upper against lower tail", (both) =>
    change(() => ({ tails: both ? DEFAULT_COMPARISON.tails : undefined })),
  );
  const groups = dropdown("Split by", [], (name) => change(() => ({ groupBy: name || undefined })));
  const columnList = h("div", { class: "row", role: "group", "aria-label": "Columns to compare" });
  let boxes = new Map<string, Control<boolean>>();
  const tick = (name: string, ticked: boolean): Promise<void> =>
    change(() => {
      const columns = [...boxes.keys()].filter((other) => (other === name ? ticked : chosenColumns().includes(other)));
      return { columns: columns.length > 0 ? columns : undefined };
    });

  client.follow(() => {
    const columns = client.choices?.columns ?? [];
    const all = columns.filter(({ role, isUnfolded }) => role === "value" && !isUnfolded).map(({ name }) => name);
    const names = [...new Set([...all.slice(0, MOST_COLUMNS), ...chosenColumns()])];
    if (names.join() !== [...boxes.keys()].join()) {
      boxes = new Map(names.map((name) => [name, checkbox(name, (ticked) => tick(name, ticked))]));
      fill(
        columnList,
        [...boxes.values()].map((box) => box.element),
        names.length < all.length && `and ${all.length - names.length} more, which can be chosen above`,
      );
    }
    for (const [name, box] of boxes) box.set(chosenColumns().includes(name));
    const labels = columns
      .filter(({ role }) => role === "text" || role === "index")
      .map(({ name }): Option => [name, name]);
    groups.offer([["", "Nothing"], ...labels], comparison().groupBy ?? "");
    groups.element.hidden = labels.length === 0;
    tails.set(comparison().tails !== undefined);
  });
  return h("div", {}, h("div", { class: "row" }, groups.element, tails.element), columnList);
}
