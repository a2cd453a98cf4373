import { extremesOf } from "../level";
import type { Forecasts } from "./backtest";

const BINS = 10;
/** A group of fewer horizons than this would show only noise. */
const FEWEST_HORIZONS = 10;

export interface ForecastGroup {
  count: number;
  /** The mean forecast, and the mean outcome. */
  chance: number;
  outcome: number;
}

/** Groups the forecasts by their size. A thin group joins the one below it, and the lowest the one above. */
export function reliabilityOf({ chances, outcomes }: Forecasts, horizon: number): ForecastGroup[] {
  const { max } = extremesOf(chances);
  const bins = Array.from({ length: BINS }, () => ({ count: 0, chance: 0, outcome: 0 }));
  chances.forEach((chance, i) =>
    addTo(bins[Math.min(BINS - 1, Math.floor((BINS * chance) / max))], { count: 1, chance, outcome: outcomes[i] }),
  );
  const sums: ForecastGroup[] = [];
  const isThin = ({ count }: ForecastGroup): boolean => count < FEWEST_HORIZONS * horizon;
  for (const bin of bins.reverse()) {
    if (sums.length > 0 && isThin(sums[0])) addTo(sums[0], bin);
    else sums.unshift(bin);
  }
  if (sums.length > 1 && isThin(sums[0])) addTo(sums[1], sums.shift()!);
  return sums.map(({ count, chance, outcome }) => ({ count, chance: chance / count, outcome: outcome / count }));
}

function addTo(sum: ForecastGroup, { count, chance, outcome }: ForecastGroup): void {
  sum.count += count;
  sum.chance += chance;
  sum.outcome += outcome;
}
