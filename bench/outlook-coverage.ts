import { firstAtLeast } from "../src/core/order";
import { crossingsAt, rankedCrossingsAt } from "../src/core/crossings";
import { levelsAt, logSpacedTops, topAtQuantile } from "../src/core/level";
import { criticalValue } from "../src/core/normal";
import { afterStay, stayEndsOf } from "../src/core/outlook/after";
import { automaticHorizon, outcomesOf } from "../src/core/outlook/outcomes";
import { Ranking } from "../src/core/ranking";
import { unbrokenSeries } from "../src/core/series";
import { simulate, type Process } from "../src/core/simulation/processes";
import type { Random } from "../src/core/simulation/random";

/** One sample this long gives the true chance to about 0.005, a twentieth of the intervals' half-width. */
const TRUTH_LENGTH = 2_000_000;

export interface Setting {
  n: number;
  quantile: number;
}

function trueChanceOf(process: Process, random: Random): (u: number, horizon: number) => number {
  const ranking = new Ranking(unbrokenSeries(simulate(process, TRUTH_LENGTH, random)));
  const tops = logSpacedTops(TRUTH_LENGTH / 2000, TRUTH_LENGTH / 4, 200);
  const depths = Float64Array.from(tops, (s) => -ranking.levelAt(s));
  const known = new Map<number, Int32Array>();
  return (u, horizon) => {
    const s = tops[Math.min(tops.length - 1, firstAtLeast(depths, -u))];
    if (!known.has(s)) known.set(s, stayEndsOf(rankedCrossingsAt(ranking, s)).calms.slice().sort());
    return firstAtLeast(known.get(s)!, horizon) / known.get(s)!.length;
  };
}

/** How often the interval holds the true chance at the sample's own level and horizon. No interval is a miss. */
export function coverageOf(process: Process, settings: Setting[], replications: number, random: Random): number[] {
  const trueChance = trueChanceOf(process, random);
  return settings.map(({ n, quantile }) => {
    let covered = 0;
    for (let i = 0; i < replications; i++) {
      const values = simulate(process, n, random);
      const [u] = levelsAt(values, [topAtQuantile(n, quantile)]);
      const crossings = crossingsAt(unbrokenSeries(values), u);
      const horizon = automaticHorizon(crossings);
      const after = afterStay(stayEndsOf(crossings), outcomesOf(crossings, horizon), () => 0, 0, criticalValue(0.95));
      const truth = trueChance(u, horizon);
      covered += +(after !== null && after.lower <= truth && truth <= after.upper);
    }
    return covered / replications;
  });
}
