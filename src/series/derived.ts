import type { LoadedSeries, PeakList, Selection } from "./types";
import { censoredChangeNotes } from "./values/censoring";
import { overSelectedSpan } from "./values/durations";
import { transformed } from "./values/transform";

/** What the selection makes of the values as recorded: over a span, then transformed, then without zeros. */
export function derived(record: LoadedSeries, selection: Selection): LoadedSeries {
  const loaded = overSelectedSpan(record, selection);
  const isRaw = (selection.transform ?? "none") === "none";
  if (isRaw && !selection.dropZeros) return loaded;
  const { series, time, timeline, rowIndices, peaks } = loaded;
  const at = (places: Float64Array): ReturnType<typeof transformed> =>
    transformed({ values: series.values, lines: loaded.lines, places }, series.bounds, selection, loaded.column);
  const { values, bounds, lines, places, notes } = at(timeline!.places);
  return {
    ...loaded,
    series: { values, bounds },
    lines,
    time: time && { ...time, times: places },
    timeline: { ...timeline!, places },
    rowIndices: rowIndices && (rowIndices === timeline!.places ? places : at(rowIndices).places),
    peaks: peaks && withoutZeros(peaks, series.values),
    censoring: isRaw ? loaded.censoring : [],
    notes: [...loaded.notes, ...(isRaw ? [] : censoredChangeNotes(record.censoring ?? [])), ...notes],
  };
}

/** A list of peaks is never transformed, so its zeros are all that it can lose. */
function withoutZeros(list: PeakList, values: Float64Array): PeakList {
  return list.kind === "yearly" ? { ...list, yearOf: list.yearOf.filter((_, p) => values[p] !== 0) } : list;
}
