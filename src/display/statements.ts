import type { Request } from "../analysis/session/request";
import type { Level, SeriesSummary, Subject } from "../analysis/session/subject";
import { adjustmentsNamed, adjustmentsText } from "../core/adjust/names";
import type { Automatic, Verdict } from "../core/automatic/types";
import type { Tail } from "../core/series";
import { counted, grouped, measured, rounded } from "../core/wording";
import type { Quantity } from "../input/types";
import { TAIL_NAMES, TRANSFORM_NAMES } from "../options/series";
import type { LoadedSeries } from "../series/types";
import type { Interval } from "./charts";
import { shownQuantity, titled, withUnit } from "./quantity";
import { percentText } from "./table";

export const INTERVAL_CAVEAT =
  "They measure sampling noise at this level. As intervals for the limit they ignore bias, which is often larger.";

export const TRACE_TITLE = "The series, with its episodes in orange";

export const CITATION =
  "A. P. Martins and J. R. Sebastião, “Methods for estimating the upcrossings index: improvements and comparison”, Statistical Papers 60 (2019), 1317–1347; arXiv:1508.00053. The automatic estimate is a method of Upcrossings, not of the paper.";

export const VERDICT_NAMES: Record<Verdict, string> = {
  settled: "Settled",
  sensitive: "Sensitive",
  insufficient: "Too few upcrossings",
};

export function seriesName(
  { loaded, summary: { group } }: Pick<Subject, "loaded" | "summary">,
  { where = [], transform, tail, adjust = [] }: Request,
): string {
  const groups =
    group === null ? where.map(({ column, value }) => (/\p{L}/u.test(value) ? value : `${column} ${value}`)) : [group];
  const changed = transform && transform !== "none" ? [TRANSFORM_NAMES[transform].toLowerCase()] : [];
  const adjusted = adjust.length > 0 ? [`adjusted for ${adjustmentsText(adjustmentsNamed(adjust))}`] : [];
  return [titled(loaded.quantity), ...groups, ...changed, TAIL_NAMES[tail].toLowerCase(), ...adjusted].join(" · ");
}

export function sizeText({ n, segments, missing }: SeriesSummary): string {
  const split = segments > 1 ? ` in ${grouped(segments)} segments` : "";
  return `${counted(n, "value")}${split}${missing > 0 ? `, ${grouped(missing)} missing` : ""}`;
}

export function levelText({ u, adjusted, s, quantile, exceedances, upcrossings }: Level, quantity?: Quantity): string {
  const counts = `${counted(exceedances, "exceedance")}, ${counted(upcrossings, "upcrossing")}`;
  return `Level u = ${adjusted ? `${measured(u)} on the adjusted scale` : quantity ? withUnit(measured(u), quantity) : measured(u)} (quantile ${rounded(quantile, 6)}, s = ${grouped(s)}): ${counts}`;
}

/** Such as "above 1,070 ft³/s". */
export function levelInWords({ u, adjusted }: Level, request: Request, loaded: LoadedSeries): string {
  const side = { upper: "above", lower: "below", absolute: "beyond" }[request.tail];
  if (adjusted) return `${side} the moving level`;
  return `${side} ${request.tail === "absolute" ? "±" : ""}${withUnit(measured(u), shownQuantity(loaded, request))}`;
}

export const PRICE_TAIL_NAMES: Record<Tail, string> = { upper: "gains", lower: "losses", absolute: "moves" };

/** What the owner of a price calls the extremes of its changes. Null for any other series. */
export function extremesName({ isNamedAsPrice }: LoadedSeries, { transform = "none", tail }: Request): string | null {
  return isNamedAsPrice && transform !== "none" ? PRICE_TAIL_NAMES[tail] : null;
}

export function intervalsCaption(confidence: number): string {
  return `Brackets hold ${percentText(confidence)} intervals.`;
}

export function etaText({ value, lower, lowerBoundOnly }: Automatic): string {
  if (value === null) return "No estimate of η";
  return lowerBoundOnly ? `η is at least ${lower!.toFixed(2)}` : `η = ${value.toFixed(2)}`;
}

/** The limit for a table or a chart. Null where it is known to run low, and only its lower end may be shown. */
export function shownLimit({ value, lowerBoundOnly }: Automatic): number | null {
  return lowerBoundOnly ? null : value;
}

export function intervalText({ lower, upper }: Interval, confidence: number): string {
  return lower === null || upper === null
    ? ""
    : `${percentText(confidence)}: ${lower.toFixed(2)} – ${upper.toFixed(2)}`;
}
