import type { CurveBand, Curves, Window } from "../analysis/plots/curves";
import type { Trace } from "../analysis/plots/trace";
import type { Overview } from "../analysis/results/overview";
import type { Request } from "../analysis/session/request";
import type { AtLevel } from "../answers/at-level";
import type { Clustering } from "../answers/clustering";
import type { InLimit } from "../answers/in-limit";
import type { Choices } from "../answers/series-choices";
import type { ProblemKind } from "../core/problem";
import type { Plan } from "../core/simulation/study";
import type { Tally } from "../core/simulation/tally";
import type { Answer } from "../display/answer";
import type { Block } from "../display/blocks";
import type { Document } from "../export/documents";
import type { Decision, Source } from "../input/types";
import type { Choice, Chosen } from "../options/choices";
import type { SavedAnalysis } from "../saving/saved-analysis";
import type { SectionEntry } from "../sections";
import type { Extent } from "../sections/section";
import type { ProcessDiagnosis } from "../study/sample";

type Query<Result, Extra = unknown> = (args: Extra & { request: Partial<Request> }) => Result;

/** What a webview may ask. None of it has an effect beyond its answer. */
export interface Queries {
  choices: Query<Choices & { sections: SectionEntry[] }, { open: Choice[] }>;
  decisions: Query<readonly Decision[]>;
  overview: Query<Overview, { saved?: SavedAnalysis }>;
  estimates: Query<AtLevel>;
  /** What the first look takes for the open options: first those of the episodes, then those of the return level. */
  episodeChoices: Query<Chosen, { open: Choice[] }>;
  designChoices: Query<Chosen, { open: Choice[] }>;
  clustering: Query<Clustering>;
  whatFollows: Query<Answer>;
  howBad: Query<Answer>;
  limit: Query<InLimit>;
  paper: Query<string | null>;
  /** The episodes need the automatic estimate, so the first chart comes without them. */
  curves: Query<Curves, { window: Window; withEpisodes?: boolean }>;
  band: Query<CurveBand, { window: Window }>;
  trace: Query<Trace, { range?: [number, number] }>;
  section: Query<Block[], { name: string; extent: Extent }>;
}

export interface Tasks extends Queries {
  /** The way in for a webview, which must not reach the tasks that open or write files. */
  query: (question: { task: keyof Queries; args: unknown }) => unknown;
  open: (source: Source) => Promise<void>;
  /** A command's JSON, for the editor's agents. */
  command: (args: { name: string; source: Source; options: object }) => Promise<object>;
  /** The request with every guess and choice filled in. */
  settle: Query<Request, { open: Choice[] }>;
  valueColumnAt: Query<string | undefined, { lineText: string; character: number }>;
  /** A format without lines counts its rows instead. */
  clusterLines: Query<{ ranges: [number, number][]; areRows: boolean }, { cluster: number }>;
  write: (args: { document: Document; target: string; inputs: string[]; draft: string }) => void;
  content: (document: Document) => Uint8Array;
  batch: (args: { plan: Plan; index: number }) => Tally;
  figures: (args: { seed?: number }) => ProcessDiagnosis[];
}

export type ArgsOf<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type ResultOf<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

export interface ProblemData {
  kind: ProblemKind;
  code: string;
  message: string;
}

export interface ToThread {
  id: number;
  task: keyof Tasks;
  args: unknown;
}

export type FromThread =
  | { type: "result"; id: number; result: unknown }
  | { type: "problem"; id: number; problem: ProblemData; stack?: string }
  | { type: "progress"; share: number };
