import { grouped } from "../../src/core/wording";
import type { TableBlock } from "../../src/display/blocks";
import type { Column } from "../../src/display/table";
import { h, link, type Child } from "../shared/dom";
import { tell } from "../shared/host";
import { intervalTable } from "../shared/interval-table";
import { tableView } from "../shared/table-view";
import type { Surroundings } from "./widget";

/** More rows than this slow the page. The export holds them all. */
const MOST_ROWS = 3200;

export function tableBlockView({ name, table, bars, list }: TableBlock, { client, extent }: Surroundings): HTMLElement {
  if (!list) return (bars ? intervalTable : tableView)(table, { name });
  const { order, total, clusters } = list;

  const sortButton = ({ key, label, style }: Column): Child => {
    const sort = (): void => {
      const largestFirst = style !== "text" && !/^(cluster|\w+Line)$/.test(key);
      extent.order = { by: key, descending: order.by === key ? !order.descending : largestFirst };
      client.views.refresh();
    };
    const arrow = order.by === key ? (order.descending ? "\u00a0↓" : "\u00a0↑") : "";
    return link(label + arrow, sort, { class: "link plain", "data-focus": `sort ${key}` });
  };
  const showMore = (): void => {
    extent.limit *= 4;
    client.views.refresh();
  };
  const noun = table.columns[0].label.toLowerCase();
  return tableView(
    { ...table, footnote: undefined },
    {
      name,
      exported: { kind: "clusters", order },
      header: sortButton,
      // The click reaches the row; the button is there for the keyboard.
      cell: (text, _, { key }) =>
        key === "cluster"
          ? link(text, () => undefined, { "aria-label": `Show ${noun} ${text} in the file` })
          : undefined,
      onRowClick: (row) => tell({ type: "reveal", cluster: clusters[row] }),
      below: h(
        "p",
        { class: "small" },
        table.footnote && `${table.footnote} `,
        "Click a row to find it in the file. ",
        clusters.length < total && [
          `${grouped(clusters.length)} of ${grouped(total)} are listed; the export holds them all. `,
          extent.limit < MOST_ROWS && link("Show more", showMore),
        ],
      ),
    },
  );
}
