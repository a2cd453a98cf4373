import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingsAt, rankedCrossingsAt } from "../../src/core/crossings";
import { Ranking } from "../../src/core/ranking";
import { segmentsWithTies, seriesOf } from "../support/series";

const marks = ({ exceedances, upcrossings }) => ({ exceedances, upcrossings });

test("the crossings from a ranking are those from the values, at every s", () => {
  const property = fc.property(segmentsWithTies, segmentsWithTies, (first, second) => {
    const series = seriesOf([...first, ...second]);
    const ranking = new Ranking(series);
    for (let s = 0; s < ranking.n; s++) {
      expect(marks(rankedCrossingsAt(ranking, s))).toEqual(marks(crossingsAt(series, ranking.levelAt(s))));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
