import type { SectionEntry } from "../../src/sections";
import type { Extent } from "../../src/sections/section";
import { BlockList } from "../blocks/block-list";
import type { Client } from "../shared/client";
import { h } from "../shared/dom";
import type { ViewState } from "../shared/view-state";
import { compareControls } from "./compare-controls";

const FIRST_ROWS = 50;

/** Only for controls that the declared options cannot give. */
const OWN_CONTROLS: Partial<Record<string, (client: Client) => HTMLElement>> = { compare: compareControls };

/** The sections of one page, which appear when the host has named them. */
export function sectionsFor(client: Client, view: ViewState, place: SectionEntry["place"]): HTMLElement {
  const element = h("div");
  client.onChange(() => {
    if (element.childElementCount > 0) return;
    const entries = client.choices?.sections.filter((entry) => entry.place === place) ?? [];
    element.append(...entries.map((entry) => sectionView(client, view, entry)));
  });
  return element;
}

/** A section is computed only while it is open. */
function sectionView(
  client: Client,
  view: ViewState,
  { name, formerly = [], title, takesPeaks, needs }: SectionEntry,
): HTMLElement {
  const extent: Extent & { unfolded: string[] } = { limit: FIRST_ROWS, unfolded: [] };
  const blocks = new BlockList({ client, view, extent, isOpen: () => element.open && !element.hidden });
  view.rename(formerly, name);
  const element: HTMLDetailsElement = view.section(name, title, blocks.element);
  let wasPeakList = false;
  client.follow(() => {
    element.hidden = client.isPeakList && !takesPeaks;
    if (client.isPeakList && !wasPeakList && takesPeaks) element.open = true;
    wasPeakList = client.isPeakList;
  });
  let controls: HTMLElement | undefined;
  client.views.add({
    task: "section",
    element: blocks.element,
    args() {
      if (!element.open || element.hidden) return null;
      if (!controls && (controls = OWN_CONTROLS[name]?.(client))) blocks.element.before(controls);
      return { ...client.about(...needs), name, extent };
    },
    show: (shown) => blocks.show(shown),
  });
  return element;
}
