import type { Layout } from "../layout/layout";
import type { Quantity } from "../types";

export function quantityOf({ names }: Layout, column: number): Quantity {
  return quantityIn(names[column]);
}

/** "Flow (m3/s)" measures Flow, in m3/s. */
export function quantityIn(header: string): Quantity {
  const [, name = header, unit = null] = /^(.+?)\s*[([]([^()[\]]+)[)\]]$/.exec(header) ?? [];
  return { name, unit };
}
