import type { Request } from "./analysis/session/request";
import type { Family } from "./core/estimators";
import type { Note } from "./core/problem";
import type { Order } from "./display/blocks";
import type { Table } from "./display/table";
import type { Choice } from "./options/choices";
import type { SavedAnalysis } from "./saving/saved-analysis";
import type { StudyRequest } from "./study/plan";
import type { StudyResult } from "./study/result";
import type { ProcessDiagnosis } from "./study/sample";
import type { ProblemData, Queries } from "./worker/contract";

/** Changes to a request. Null removes a field, because undefined does not survive a message. */
export type Patch = { [Field in keyof Request]?: Partial<Request[Field]> | null };

export interface AnalysisState {
  /** Changes whenever earlier answers may no longer hold: another analysis, or new data. */
  version: string;
  uri: string;
  fileName: string;
  request: Request;
  /** The options that are left to the first look. */
  open: Choice[];
  /** Present when the analysis was opened from a saved file: what the data are checked against. */
  saved?: { analysis: SavedAnalysis };
  /** Present when the data have unsaved edits that could not be read. */
  editsLeftOut?: Note;
  families: Family[];
  defaultAxis: "log" | "linear";
}

/** What VS Code keeps for an analysis panel across a reload. Every later release must be able to read it. */
export interface StoredAnalysis {
  format: 1;
  uri: string;
  request: Request;
  /** Absent from what 0.1 and 0.2 stored, which leaves nothing to the first look. */
  open?: Choice[];
  view: { axis?: "log" | "linear"; open: string[] };
}

export type Exportable =
  | { kind: "table"; name: string; table: Table }
  | { kind: "image"; name: string; format: "png" | "svg"; base64: string }
  | { kind: "clusters"; order: Order }
  | { kind: "curves"; estimators?: string[] }
  | { kind: "series" | "report" | "saved" | "command" | "menu" };

/** A message with an id gets exactly one "answer" or "failure". */
export type FromWebview =
  | { type: "ready"; stored?: unknown }
  | { type: "query"; id: number; task: keyof Queries; args: unknown }
  | { type: "edit"; id: number; patch: Patch }
  | { type: "study"; id: number; request: StudyRequest }
  | { type: "figures"; id: number; seed: number }
  | { type: "export"; what: Exportable }
  | { type: "reveal"; cluster: number }
  | { type: "cancel" | "retry" | "openSample" | "showDiagnostics" };

export type ToWebview =
  | { type: "analysis"; state: AnalysisState | null }
  | { type: "refusal"; message: string }
  | { type: "progress"; share: number }
  | { type: "processes"; processes: { name: string; description: string }[] }
  | { type: "studyProgress"; share: number; results: StudyResult[] }
  | { type: "answer"; id: number; result: unknown }
  | { type: "failure"; id: number; problem: ProblemData };

export interface Answers {
  study: StudyResult[];
  figures: ProcessDiagnosis[];
}
