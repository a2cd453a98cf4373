import { text, type Block } from "../../display/blocks";
import { FITTING_FIELDS } from "../return-levels/fitting";
import type { Section } from "../section";
import { quietBlock, sizesBlock } from "./charts";
import { clusterPage } from "./list";

/** The list is its own result, and how much of it is wanted is known only when it is presented. */
export const episodes: Section<null> = {
  name: "episodes",
  formerly: ["clusters"],
  title: "Episodes",
  needs: ["clusterBy", ...FITTING_FIELDS],
  compute: () => null,
  present(_, input, { order = { by: "peak", descending: true }, limit }) {
    const { subject, request } = input;
    const page = clusterPage(subject, request, order, limit);
    const grouping: Block = {
      kind: "controls",
      controls: [{ flag: "--cluster-by", placeholder: "episodes", size: 12 }],
    };
    if (page.total === 0) return [text(`There is no ${page.noun} at this level. Choose another level.`), grouping];
    const list = { total: page.total, order, clusters: page.rows.map(({ cluster }) => cluster) };
    return [
      request.clusterBy !== undefined &&
        text(
          `The list and the shading follow ${request.clusterBy}, as set under “Clustering rule”, and not the quiet time above.`,
        ),
      { kind: "table", name: "clusters", table: page.table, list },
      { kind: "row", blocks: [sizesBlock(page), quietBlock(input)].filter((block) => block !== false) },
      grouping,
    ];
  },
};
