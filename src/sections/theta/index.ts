import { estimatorNamed } from "../../core/estimators";
import { splitName } from "../../core/names";
import { text } from "../../display/blocks";
import { estimatesTable } from "../../display/tables";
import { fold, type Section } from "../section";
import { fitChart, fitTexts } from "./fit-blocks";
import { thetaBesideEta, type ThetaBesideEta } from "./theta";

/** One of each kind. More curves than these cannot be told apart, so the rest have a chart of their own. */
const DRAWN_FIRST = ["theta-runs", "theta-intervals", "theta-kgaps", "theta-maxima"];

/** The likelihood estimators stand out, since their bands stay within [0, 1] at every level. */
const likelihoodIn = (names: string[]): string => names.find((name) => estimatorNamed(name).method.likelihoodInterval)!;

const MERGED =
  "Many episodes meet by chance at this level. θ by runs, by blocks and by K-gaps takes them for one cluster, and so comes out too low. The other estimators allow for it.";

export const theta: Section<ThetaBesideEta> = {
  name: "theta",
  title: "θ beside η",
  needs: ["level", "quiet", "clusterBy", "confidence"],
  compute: ({ subject, request }) => thetaBesideEta(subject, request),
  present(result, { subject, request }, extent) {
    const [eta, ...thetas] = result.estimates.map(({ estimator }) => estimator);
    const first = thetas.filter((name) => DRAWN_FIRST.includes(splitName(name).family));
    const rest = thetas.filter((name) => !first.includes(name));
    return [
      text("The extremal index θ counts every value beyond the level, where η counts only the crossings.", "small"),
      text(result.sentence),
      { kind: "table", name: "theta", table: estimatesTable(result, request.confidence), bars: true },
      result.merged && text(MERGED),
      {
        kind: "paths",
        name: "theta",
        title: "θ and η against s",
        estimators: [eta, ...first],
        focus: likelihoodIn(first),
      },
      fold(extent, "other-thetas", "The other estimators", () => [
        {
          kind: "paths",
          name: "other-thetas",
          title: "θ against s",
          estimators: rest,
          focus: likelihoodIn(rest),
        },
      ]),
      ...fitTexts(subject.loaded, result.fit).map((paragraph) => text(paragraph)),
      fitChart(subject.loaded, result.fit),
    ];
  },
};
