import type { Layout } from "../layout/layout";
import type { Quantity } from "../types";

/** "Flow (m3/s)" measures Flow, in m3/s. */
export function quantityOf({ names }: Layout, column: number): Quantity {
  const [, name = names[column], unit = null] = /^(.+?)\s*[([]([^()[\]]+)[)\]]$/.exec(names[column]) ?? [];
  return { name, unit };
}
