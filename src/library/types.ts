import type { EstimateResult } from "../analysis/results/estimates";
import type { SeriesSummary } from "../analysis/session/subject";
import type { summary } from "../answers/summary";
import type { FORMAT, Results } from "../commands/json";
import type { Note } from "../core/problem";
import type { ReturnLevel } from "../core/return-levels/levels";
import type { change } from "../sections/change";
import type { diagnosis } from "../sections/diagnosis";
import type { explain } from "../sections/explain";
import type { outlook } from "../sections/outlook";
import type { LevelsEntry } from "../sections/return-levels/result";
import type { Dataset } from "../series/types";

export type { EstimateResult, Note, ReturnLevel, SeriesSummary as Series };

/** An array or a typed array in time order, oldest first. NaN is a gap. */
export type Values = ArrayLike<number>;

/** A path, a file: URL, or the content of a file with its name. */
export type DataFile = string | { href: string } | { name: string; bytes: Uint8Array };

/** What does not exist is null, and `reason` says why. */
export type Interval = Pick<ReturnLevel, "lower" | "upper" | "reason">;

type Entry<Fields> = { series: SeriesSummary } & Omit<Fields, "notes"> & { notes: Note[] };
type EntryOf<Section> = Section extends { command?: { json(result: never): infer Fields } } ? Entry<Fields> : never;

export type ReturnLevelResult = Entry<LevelsEntry>;

/** What each command resolves to. */
export interface CommandResults {
  summary: Results<EntryOf<typeof summary>>;
  estimate: Results<EstimateResult>;
  outlook: Results<EntryOf<typeof outlook>>;
  levels: Results<ReturnLevelResult>;
  explain: Results<EntryOf<typeof explain>>;
  change: Results<EntryOf<typeof change>>;
  diagnose: Results<EntryOf<typeof diagnosis>>;
  columns: { format: typeof FORMAT } & ReturnType<Dataset["summarize"]>;
}

export type Command = keyof CommandResults;

// Options are checked when they are read. The published types spell these out from the declared options.
export type SeriesOptions = object;
export type EstimateOptions = object;
export type ReturnLevelOptions = object;
export type ReadingOptions = object;
export type FileOptions = object;
export type CommandOptions = Record<Command, object>;
