import type { Request } from "../analysis/session/request";
import type { Quantity } from "../input/types";
import { TRANSFORM_NAMES } from "../options/series";
import type { LoadedSeries } from "../series/types";
import type { Table } from "./table";

/** What the analysed values measure. Returns are in per cent, whatever the column is in. */
export function shownQuantity(
  { quantity }: Pick<LoadedSeries, "quantity">,
  { transform = "none" }: Pick<Request, "transform">,
): Quantity {
  if (transform === "none") return quantity;
  const name = `${TRANSFORM_NAMES[transform]} of ${quantity.name}`;
  return { name, unit: transform === "differences" ? quantity.unit : "%" };
}

/** "63,400 ft³/s", "2.1%", and for a unit that starts with a number, "235 × 0.1 mm". */
export function withUnit(number: string, { unit }: Quantity): string {
  if (unit === null) return number;
  return `${number}${unit === "%" ? "" : /^[\d.]+(?![\d./])/.test(unit) ? " × " : " "}${unit}`;
}

/** For an axis or the head of a column: "Discharge (ft³/s)", or with a `label`, "Peak (ft³/s)". */
export function titled({ name, unit }: Quantity, label = name): string {
  return unit === null ? label : `${label} (${unit})`;
}

/** The head of a CSV file has bare keys, so there the quantity and its unit are further columns. */
export function ofQuantity(table: Table, { name, unit }: Quantity): Table {
  return { ...table, constants: { ...table.constants, quantity: name, unit } };
}
