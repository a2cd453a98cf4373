import type { Block, Control } from "../../src/display/blocks";
import { button } from "../shared/controls";
import { fill, h } from "../shared/dom";
import { noteItems } from "../shared/notes";
import { optionControl } from "../shared/option-control";
import { chartWidget, pathsWidget } from "./chart-widgets";
import { tableBlockView } from "./table-block";
import type { Surroundings, Widget } from "./widget";

type Of<Kind extends Block["kind"]> = Extract<Block, { kind: Kind }>;

/** Keeps a widget for each item of a list, by a key, and touches the page only where the list has changed. */
class Keyed<Item> {
  private widgets = new Map<string, Widget<Item>>();

  constructor(
    readonly element: HTMLElement,
    private readonly keyOf: (item: Item) => string,
    private readonly make: (item: Item) => Widget<Item>,
  ) {}

  show(items: Item[]): void {
    const next = new Map<string, Widget<Item>>();
    for (const item of items) {
      let key = this.keyOf(item);
      while (next.has(key)) key += "+";
      next.set(key, this.widgets.get(key) ?? this.make(item));
    }
    for (const [key, widget] of this.widgets) {
      if (next.has(key)) continue;
      widget.element.remove();
      widget.dispose?.();
    }
    this.widgets = next;
    const widgets = [...next.values()];
    widgets.forEach(({ element }, i) => {
      const there = this.element.children.item(i);
      if (there !== element) this.element.insertBefore(element, there);
    });
    widgets.forEach((widget, i) => widget.show(items[i]));
  }

  dispose(): void {
    this.show([]);
  }
}

export class BlockList extends Keyed<Block> {
  constructor(around: Surroundings, element = h("div")) {
    super(
      element,
      (block) => `${block.kind} ${"name" in block ? block.name : ""}`,
      (block) => widgetFor(block, around),
    );
  }
}

function widgetFor(block: Block, around: Surroundings): Widget<Block> {
  const { client } = around;
  switch (block.kind) {
    case "text":
      return redrawn(({ text, tone }: Of<"text">) =>
        h("p", tone === "refusal" ? { class: "problem", role: "alert" } : { class: tone }, text),
      );
    case "notes":
      return redrawn(({ notes }: Of<"notes">) => h("ul", { class: "notes" }, noteItems(client, notes)));
    case "action":
      return redrawn(({ label, options }: Of<"action">) => button(label, () => client.addOptions(options)));
    case "table":
      return redrawn((table: Of<"table">) => tableBlockView(table, around));
    case "chart":
      return chartWidget(block, client);
    case "paths":
      return pathsWidget(block, around);
    case "controls":
      return controlsWidget(around);
    case "row":
      return nesting(new BlockList(around, h("div", { class: "side-by-side" })));
    case "fold":
      return foldWidget(block, around);
  }
}

function redrawn<Shown>(draw: (block: Shown) => HTMLElement): Widget<Shown> {
  const element = h("div");
  return { element, show: (block) => fill(element, draw(block)) };
}

function nesting(inner: BlockList, element = inner.element): Widget<Of<"row" | "fold">> {
  return { element, show: ({ blocks }) => inner.show(blocks), dispose: () => inner.dispose() };
}

function controlsWidget({ client }: Surroundings): Widget<Of<"controls">> {
  const row = new Keyed<Control>(
    h("div", { class: "row" }),
    ({ flag }) => flag,
    (control) => {
      const made = optionControl(client, control.flag, control);
      return { element: made.element, show: (look) => made.dress(look) };
    },
  );
  return { element: row.element, show: ({ controls }) => row.show(controls) };
}

function foldWidget({ name, title }: Of<"fold">, around: Surroundings): Widget<Of<"fold">> {
  const { extent, client } = around;
  const inner = new BlockList(around);
  const open = extent.unfolded.includes(name);
  const element = h<HTMLDetailsElement>("details", { class: "folded", open }, h("summary", {}, title), inner.element);
  element.addEventListener("toggle", () => {
    extent.unfolded = [...extent.unfolded.filter((other) => other !== name), ...(element.open ? [name] : [])];
    client.views.refresh();
  });
  return nesting(inner, element);
}
