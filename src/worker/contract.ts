import type { Compared } from "../analysis/comparison";
import type { CurveBand, Curves, Window } from "../analysis/curves";
import type { Diagnosis } from "../analysis/diagnosis";
import type { LevelEstimates } from "../analysis/estimates";
import type { ClusterOrder, ClusterPage } from "../analysis/events";
import type { Choices } from "../analysis/guesses";
import type { Headline, Spans } from "../analysis/headline";
import type { Meaning } from "../sections/meaning/meaning";
import type { Overview } from "../analysis/overview";
import type { Request } from "../analysis/request";
import type { SavedAnalysis } from "../analysis/saved";
import type { ProcessDiagnosis } from "../analysis/study/sample";
import type { ThetaBesideEta } from "../sections/theta/theta";
import type { Trace } from "../analysis/trace";
import type { Note, ProblemKind } from "../core/problem";
import type { Plan } from "../core/simulation/study";
import type { Tally } from "../core/simulation/tally";
import type { Document } from "../export/documents";
import type { Decision, Source } from "../input/types";

type Query<Result, Extra = unknown> = (args: Extra & { request: Partial<Request> }) => Result;

/** What a webview may ask. None of it has an effect beyond its answer. */
export interface Queries {
  choices: Query<Choices>;
  decisions: Query<readonly Decision[]>;
  overview: Query<Overview, { saved?: SavedAnalysis }>;
  estimates: Query<LevelEstimates>;
  cautions: Query<Note[]>;
  headline: Query<Headline>;
  spans: Query<Spans>;
  curves: Query<Curves, { window: Window }>;
  band: Query<CurveBand, { window: Window }>;
  diagnosis: Query<Diagnosis>;
  trace: Query<Trace, { range?: [number, number] }>;
  clusters: Query<ClusterPage, { order: ClusterOrder; limit: number }>;
  meaning: Query<Meaning>;
  theta: Query<ThetaBesideEta>;
  comparison: Query<Compared>;
}

export interface Tasks extends Queries {
  /** The way in for a webview, which must not reach the tasks that open or write files. */
  query: (question: { task: keyof Queries; args: unknown }) => unknown;
  open: (source: Source) => void;
  valueColumnAt: Query<string | undefined, { lineText: string; character: number }>;
  clusterLines: Query<[number, number][], { cluster: number }>;
  write: (args: { document: Document; target: string; inputs: string[]; draft: string }) => void;
  content: (document: Document) => Uint8Array;
  batch: (args: { plan: Plan; index: number }) => Tally;
  figures: (args: { seed?: number }) => ProcessDiagnosis[];
}

export type ArgsOf<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type ResultOf<Name extends keyof Tasks> = ReturnType<Tasks[Name]>;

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
