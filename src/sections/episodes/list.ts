import { clusterEstimator, clustersOf, lineRanges } from "../../analysis/results/clusters";
import type { Request } from "../../analysis/session/request";
import type { Subject } from "../../analysis/session/subject";
import { sizeDistribution, type Cluster, type SizeShare } from "../../core/clusters";
import { signedForTail } from "../../core/series";
import { counted } from "../../core/wording";
import type { Order } from "../../display/blocks";
import { shownQuantity, titled } from "../../display/quantity";
import { column, tableOf, type ColumnOf, type Table } from "../../display/table";
import { durationOf, durationUnit, momentOf, spanText } from "../../series/time/steps";
import type { LoadedSeries } from "../../series/types";
import { peakPeriods } from "../return-levels/peak-periods";

export interface ClusterRow {
  /** 1-based, in time order. */
  cluster: number;
  start: string | number;
  end: string | number;
  upcrossings: number;
  exceedances: number;
  peak: number;
  peakTime: string | number;
  firstLine: number;
  lastLine: number;
  /** From the first value beyond the level to the last, both included, in the file's own time. A list of peaks tells none. */
  duration: number | null;
  /** The sum of the distances beyond the level, in the units of the data. */
  totalExcess: number;
  /** Of the peak, in years. */
  returnPeriod: number | null;
}

export interface ClusterPage {
  noun: "episode" | "cluster";
  total: number;
  rows: ClusterRow[];
  table: Table;
  sizes: SizeShare[];
}

/** The clusters in the given order, or the first `limit` of them. */
export function clusterPage(subject: Subject, request: Request, order: Order, limit = Infinity): ClusterPage {
  const clusters = clustersOf(subject, request);
  const { loaded } = subject;
  const { threshold } = subject.cut(request.level);
  const { name, family, parameter } = clusterEstimator(subject, request);
  const noun = family === "episodes" ? "episode" : "cluster";
  const periods = noun === "episode" ? peakPeriods(subject, request) : null;
  // Peaks sort by how extreme they are, which for the lower tail is against their sign.
  const peak = ({ peakAt }: Cluster): number => subject.raw.series.values[peakAt];
  const duration = ({ start, end }: Cluster): number => durationOf(loaded, start, end);
  const totalExcess = (cluster: Cluster): number => excessOf(subject, threshold, cluster);
  const firstLine = ({ start }: Cluster): number => loaded.lines[start];
  const sortKeys: Partial<Record<string, (cluster: Cluster) => number>> = {
    upcrossings: ({ upcrossings }) => upcrossings,
    exceedances: ({ exceedances }) => exceedances,
    peak,
    returnPeriod: peak,
    firstLine,
    lastLine: firstLine,
    duration,
    totalExcess,
  };
  const keys = clusters.map(sortKeys[order.by] ?? (({ start }) => start));
  const direction = order.descending ? -1 : 1;
  const shown = [...clusters.keys()].sort((a, b) => direction * (keys[a] - keys[b])).slice(0, limit);
  const rows = shown.map((index): ClusterRow => {
    const { start, end, upcrossings, exceedances, peakAt } = clusters[index];
    const lines = lineRanges(loaded.lines.subarray(start, end + 1));
    return {
      cluster: index + 1,
      start: momentOf(loaded, start),
      end: momentOf(loaded, end),
      upcrossings,
      exceedances,
      peak: loaded.series.values[peakAt],
      peakTime: momentOf(loaded, peakAt),
      firstLine: lines[0][0],
      lastLine: lines[lines.length - 1][1],
      duration: loaded.peaks?.kind === "over-threshold" ? null : duration(clusters[index]),
      totalExcess: totalExcess(clusters[index]),
      returnPeriod: periods?.at(peakAt) ?? null,
    };
  });

  const rule = noun === "episode" ? `, each ended by a quiet time of ${spanText(loaded, parameter)}` : ` by ${name}`;
  const table = tableOf(
    counted(clusters.length, noun) + rule,
    rows,
    columnsFor(noun, loaded, request),
    // A CSV file has no units in its header, so the command line prints this beside it.
    noun === "episode" ? `Durations are in ${durationUnit(loaded)}s. ${periods?.explanation ?? ""}`.trim() : undefined,
  );
  return { noun, total: clusters.length, rows, table, sizes: sizeDistribution(clusters) };
}

function excessOf(subject: Subject, threshold: number, { start, end }: Cluster): number {
  let total = 0;
  for (let p = start; p <= end; p++) {
    if (subject.series.values[p] <= threshold) continue;
    total += subject.raw.series.values[p] - signedForTail(subject.inDataUnits(threshold, p), subject.tail);
  }
  return total;
}

function columnsFor(noun: ClusterPage["noun"], loaded: LoadedSeries, request: Request): ColumnOf<ClusterRow>[] {
  const line = loaded.lacksLines ? "row" : "line";
  const quantity = shownQuantity(loaded, request);
  const ofEpisodes: ColumnOf<ClusterRow>[] = [
    column("duration", `Duration (${durationUnit(loaded)}s)`, "measure", {
      hint: "From its first value beyond the level to its last, both included",
    }),
    column("totalExcess", titled(quantity, "Total excess"), "measure", {
      hint: "The sum of how far each value lies beyond the level",
    }),
    column("returnPeriod", "Return period (years)", "rough", { hint: "Its peak is passed once in this many years" }),
  ];
  return [
    column("cluster", noun === "episode" ? "Episode" : "Cluster", "count", { hint: "Its number in time order" }),
    column("start", "Start", "text", { hint: "Its first value beyond the level" }),
    column("end", "End", "text", { hint: "Its last value beyond the level" }),
    column("upcrossings", "Upcrossings", "count", { hint: "How often the series crosses the level" }),
    column("exceedances", "Exceedances", "count", { hint: "How many values lie beyond the level" }),
    column("peak", titled(quantity, "Peak"), "measure", { hint: "Its most extreme value" }),
    column("peakTime", "Peak time", "text"),
    column("firstLine", `First ${line}`, "count", { hint: "Where it starts in the file" }),
    column("lastLine", `Last ${line}`, "count", { hint: "Where it ends in the file" }),
    ...(noun === "episode" ? ofEpisodes : []),
  ];
}
