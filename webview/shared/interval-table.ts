import type { Cell, Column, Table } from "../../src/display/table";
import { h, type Child } from "./dom";
import { tableView, type TableOptions } from "./table-view";

const BAR: Column = {
  key: "bar",
  label: "Interval",
  style: "text",
  hint: "The estimate and its interval, from 0 to 1",
};

/** A table whose estimates are also drawn as bars. Reasons are long and often shared, so each stands once under it. */
export function intervalTable(table: Table, options: TableOptions): HTMLElement {
  const [value, lower, upper, reason] = ["value", "lower", "upper", "reason"].map((wanted) =>
    table.columns.findIndex(({ key }) => key === wanted),
  );
  const rearranged = <Item>(items: Item[], bar: Item): Item[] =>
    items.flatMap((item, i) => (i === reason ? [] : i === upper ? [item, bar] : [item]));
  const reasons = [...new Set(table.rows.flatMap((row) => row[reason] ?? []))].map((text) => {
    const names = table.rows.filter((row) => row[reason] === text).map(([name]) => name);
    return h("p", { class: "reason" }, h("b", {}, names.join(", ")), ` – ${text}`);
  });
  return tableView(
    { ...table, columns: rearranged(table.columns, BAR), rows: table.rows.map((row) => rearranged(row, null)) },
    {
      ...options,
      below: [reasons, options.below],
      exported: { kind: "table", name: options.name, table },
      cell(text, row, column) {
        const cells = table.rows[row];
        return column === BAR
          ? intervalBar(cells[value], cells[lower], cells[upper])
          : options.cell?.(text, row, column);
      },
    },
  );
}

function intervalBar(value: Cell, lower: Cell, upper: Cell): Child {
  if ((value ?? lower) === null) return "";
  const along = (eta: Cell): number => 100 * Math.min(1, Math.max(0, Number(eta)));
  const [range, point] = [h("span", { class: "range" }), h("span", { class: "point" })];
  range.style.left = `${along(lower ?? value)}%`;
  range.style.right = `${100 - along(upper ?? value)}%`;
  point.style.left = `${along(value)}%`;
  return h("span", { class: "bar", "aria-hidden": "true" }, range, value !== null && point);
}
