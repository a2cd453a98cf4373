import type { Extent } from "../../src/sections/section";
import type { Client } from "../shared/client";
import type { ViewState } from "../shared/view-state";

/** What the blocks of one section share. */
export interface Surroundings {
  client: Client;
  view: ViewState;
  /** A block that changes this asks the views to refresh. */
  extent: Extent & { unfolded: string[] };
  isOpen: () => boolean;
}

/** The element of one block. It outlives an answer, so that a field keeps the keyboard and a chart its zoom. */
export interface Widget<Shown> {
  element: HTMLElement;
  /** Called once the element is on the page, which a chart needs. */
  show(block: Shown): void;
  dispose?(): void;
}
