import { text } from "../../display/blocks";
import { estimatesTable } from "../../display/tables";
import type { Section } from "../section";
import { thetaBesideEta, type ThetaBesideEta } from "./theta";

export const theta: Section<ThetaBesideEta> = {
  name: "theta",
  title: "θ beside η",
  needs: ["level", "quiet", "clusterBy", "confidence"],
  compute: ({ subject, request }) => thetaBesideEta(subject, request),
  present(result, { request }) {
    const estimators = result.estimates.map(({ estimator }) => estimator);
    return [
      text("The extremal index θ counts every value beyond the level, where η counts only the crossings.", "small"),
      text(result.sentence),
      { kind: "table", name: "theta", table: estimatesTable(result, request.confidence), bars: true },
      { kind: "paths", name: "theta", title: "θ and η against s", estimators, focus: estimators[1] },
    ];
  },
};
