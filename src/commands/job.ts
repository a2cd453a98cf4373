import type { Request } from "../analysis/session/request";
import { Session } from "../analysis/session/session";
import { variantsOf, type Variant } from "../analysis/session/variants";
import { orProblem, Problem, type Note } from "../core/problem";
import { flagNamed } from "../options/flags";
import { changeNotes } from "../saving/saved-analysis";
import type { Input } from "../sections/section";
import type { Dataset } from "../series/types";
import { checkFocus, requestOf, type Call, type Rules } from "./call";
import type { Opened } from "./open-file";

/** Hears of the work while it goes on. */
export interface Listener {
  showProgress(activity: string, share: number): void;
  tellNotes(notes: readonly Note[], about?: string): void;
}

export interface Skipped {
  column: string | null;
  group: string | null;
  reason: string;
}

export interface Outcome<Result> extends Input {
  result: Result;
  /** Names the series in a note, when there are several. */
  about: string;
}

/** One call of a command: a file, and the series in it that the options ask for. */
export class Job {
  readonly session: Session;
  readonly request: Request;
  readonly skipped: Skipped[] = [];
  private readonly namedColumns: string[];

  constructor(
    readonly opened: Opened,
    private readonly call: Call,
    private readonly rules?: Rules,
    readonly listener?: Listener,
  ) {
    this.request = requestOf(call, rules, opened.saved?.request);
    checkFocus(call, this.request);
    this.session = new Session(opened.source, (share) => listener?.showProgress("Reading", share));
    this.namedColumns = call.uses.filter(([flag]) => flag === "--column").map(([, name]) => name);
  }

  get several(): boolean {
    return this.call.allColumns === true || this.call.groupBy !== undefined || this.namedColumns.length > 1;
  }

  /** How the file is read, and a summary of each column. */
  columns(): ReturnType<Dataset["summarize"]> {
    const summary = this.session.dataset(this.request).summarize();
    this.listener?.tellNotes(summary.notes);
    return summary;
  }

  /**
   * Computes one series at a time. A series that the user did not name, such as a constant column under
   * --all-columns, is skipped with its reason; it is an error only when none is left.
   */
  *outcomes<Result>(compute: (input: Input) => Result): Generator<Outcome<Result>> {
    const variants = this.variants();
    const mayBeSkipped = this.call.allColumns === true || this.call.groupBy !== undefined;
    for (const { request, group } of variants) {
      const about = this.several ? `${[request.column, group].filter(Boolean).join(", ")}: ` : "";
      const outcome = orProblem(() => {
        const input = this.inputFor(request, group);
        const { loaded } = input.subject;
        loaded.notes.unshift(...changeNotes(loaded, input.request, this.opened.saved));
        return { ...input, about, result: compute(input) };
      });
      if (!(outcome instanceof Problem)) {
        yield outcome;
        continue;
      }
      const isLastHope = this.skipped.length + 1 === variants.length;
      if (!mayBeSkipped || isLastHope || outcome.kind === "usage" || outcome.code === "stacked") throw outcome;
      this.skipped.push({ column: request.column ?? null, group, reason: outcome.message });
      this.listener?.tellNotes([{ code: "skipped", message: `skipped. ${outcome.message}`, warning: true }], about);
    }
  }

  private inputFor(request: Request, group: string | null): Input {
    const { session, rules, call, opened } = this;
    // A saved analysis holds every choice.
    if (!rules?.choose || opened.saved) return { session, subject: session.passingSubject(request, group), request };
    const given = call.uses.map(([name]) => flagNamed(name).option);
    return rules.choose(session, request, [...new Set(given.map(({ field }) => field))], group);
  }

  private variants(): Variant[] {
    const { allColumns, groupBy } = this.call;
    const columns = allColumns
      ? this.session
          .dataset(this.request)
          .columns.filter(({ role, isUnfolded }) => role === "value" && !isUnfolded)
          .map(({ name }) => name)
      : this.namedColumns;
    return variantsOf(this.session, this.request, { columns, groupBy });
  }
}
