import { automaticEstimate } from "../src/core/automatic/estimate";
import { simulate, type Process } from "../src/core/simulation/processes";
import type { Random } from "../src/core/simulation/random";
import { withMissing, type Setting } from "./automatic-cases";

/** The shares are of all samples, so one without an estimate is not covered. The rest are over those with one. */
export interface Figures {
  answered: number;
  mean: number;
  rmse: number;
  coverage: number;
  halfWidth: number;
  settled: number;
  settledWrong: number;
}

export function measure(process: Process, setting: Setting, count: number, random: Random): Figures {
  const { n, missing = 0, longestGap } = setting;
  const eta = process.eta ?? NaN;
  let [answered, values, squares, covered, halfWidths, settled, settledWrong] = [0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    const { gapLengths, ...series } = withMissing(simulate(process, n, random), missing, random, longestGap);
    const { value, lower, upper, verdict } = automaticEstimate(series, 0.95, { gapLengths });
    if (value === null || lower === null || upper === null) continue;
    const holds = process.eta === null ? NaN : +(lower <= eta && eta <= upper);
    answered++;
    values += value;
    squares += (value - eta) ** 2;
    halfWidths += (upper - lower) / 2;
    covered += holds;
    settled += +(verdict === "settled");
    settledWrong += +(verdict === "settled") * (1 - holds);
  }
  return {
    answered: answered / count,
    mean: values / answered,
    rmse: Math.sqrt(squares / answered),
    coverage: covered / count,
    halfWidth: halfWidths / answered,
    settled: settled / count,
    settledWrong: settledWrong / count,
  };
}

export function meanOf(all: Figures[], figure: keyof Figures): number {
  return all.reduce((sum, figures) => sum + figures[figure], 0) / all.length;
}

export function worstCoverage(all: Figures[]): number {
  return Math.min(...all.map(({ coverage }) => coverage));
}
