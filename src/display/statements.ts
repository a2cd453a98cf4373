import type { Headline } from "../analysis/headline";
import type { Request } from "../analysis/request";
import type { Level, SeriesSummary } from "../analysis/subject";
import type { Automatic, Verdict } from "../core/automatic/types";
import { counted, grouped, rounded } from "../core/wording";
import { TAIL_NAMES, TRANSFORM_NAMES } from "../options/series";
import { percentText } from "./table";

export const INTERVAL_CAVEAT =
  "Intervals at a fixed level measure sampling noise only. They ignore bias, which is often larger.";

export const CITATION =
  "A. P. Martins and J. R. Sebastião, “Methods for estimating the upcrossings index: improvements and comparison”, Statistical Papers 60 (2019), 1317–1347; arXiv:1508.00053. The automatic estimate is a method of Upcrossings, not of the paper.";

export const VERDICT_NAMES: Record<Verdict, string> = {
  settled: "Settled",
  sensitive: "Sensitive",
  insufficient: "Too few upcrossings",
};

export function seriesName({ column, group }: SeriesSummary, { where = [], transform, tail }: Request): string {
  const groups = group === null ? where.map(({ value }) => value) : [group];
  const changed = transform && transform !== "none" ? [TRANSFORM_NAMES[transform].toLowerCase()] : [];
  return [column, ...groups, ...changed, TAIL_NAMES[tail].toLowerCase()].join(" · ");
}

export function sizeText({ n, segments, missing }: SeriesSummary): string {
  const split = segments > 1 ? ` in ${grouped(segments)} segments` : "";
  return `${counted(n, "value")}${split}${missing > 0 ? `, ${grouped(missing)} missing` : ""}`;
}

export function levelText({ u, s, quantile, exceedances, upcrossings }: Level): string {
  const counts = `${counted(exceedances, "exceedance")}, ${counted(upcrossings, "upcrossing")}`;
  return `Level u = ${rounded(u)} (quantile ${rounded(quantile, 6)}, s = ${grouped(s)}): ${counts}`;
}

export function etaText({ value }: Automatic): string {
  return value === null ? "No estimate of η" : `η = ${value.toFixed(2)}`;
}

export function intervalText({ lower, upper }: Automatic, confidence: number): string {
  return lower === null || upper === null
    ? ""
    : `${percentText(confidence)}: ${lower.toFixed(2)} – ${upper.toFixed(2)}`;
}

export function paperReadingText({ r, mean, from, to }: NonNullable<Headline["paper"]>): string {
  return `The paper's recipe gives η ≈ ${mean.toFixed(2)}, if a cluster spans at most ${r} steps: blocks:${r} is flat from s = ${grouped(from)} to ${grouped(to)}.`;
}
