import { zeroQuietProblem } from "../analysis/results/episodes";
import type { Request } from "../analysis/session/request";
import { Session } from "../analysis/session/session";
import { variantsOf, type Variant } from "../analysis/session/variants";
import { orProblem, Problem } from "../core/problem";
import type { Use } from "../options/flags";
import { changeNotes } from "../saving/saved-analysis";
import type { Input, SectionCommand } from "../sections/section";
import { checkFocus, requestFrom, usesOf, type FileOptions } from "./options";
import { openFile, type Opened } from "./source";
import type { Terminal } from "./terminal";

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

/** One call of the command line: a file, and the series in it that the options ask for. */
export class Job {
  readonly session: Session;
  readonly request: Request;
  readonly skipped: Skipped[] = [];

  private constructor(
    readonly terminal: Terminal,
    readonly opened: Opened,
    private readonly options: FileOptions,
    uses: Use[],
  ) {
    this.request = requestFrom(uses, opened.saved?.request);
    checkFocus(uses, this.request);
    this.session = new Session(opened.source, (share) => terminal.showProgress("Reading", share));
  }

  static async open(
    terminal: Terminal,
    file: string,
    options: FileOptions,
    command?: SectionCommand<unknown>,
  ): Promise<Job> {
    const uses = command?.reread?.(usesOf(options)) ?? usesOf(options);
    // A wrong call is refused before a long wait on standard input.
    if (requestFrom(uses).quiet === 0 && !command?.takesZeroQuiet) throw zeroQuietProblem();
    return new Job(terminal, await openFile(file, terminal.streams), options, uses);
  }

  get several(): boolean {
    const { allColumns, groupBy, column = [] } = this.options;
    return allColumns === true || groupBy !== undefined || column.length > 1;
  }

  /**
   * Computes one series at a time. A series that the user did not name, such as a constant column under
   * --all-columns, is skipped with its reason; it is an error only when none is left.
   */
  *outcomes<Result>(compute: (input: Input) => Result): Generator<Outcome<Result>> {
    const variants = this.variants();
    const mayBeSkipped = this.options.allColumns === true || this.options.groupBy !== undefined;
    for (const { request, group } of variants) {
      const about = this.several ? `${[request.column, group].filter(Boolean).join(", ")}: ` : "";
      const outcome = orProblem(() => {
        const subject = this.session.passingSubject(request, group);
        subject.loaded.notes.unshift(...changeNotes(subject.loaded, request, this.opened.saved));
        const input = { session: this.session, subject, request };
        return { ...input, about, result: compute(input) };
      });
      if (!(outcome instanceof Problem)) {
        yield outcome;
        continue;
      }
      const isLastHope = this.skipped.length + 1 === variants.length;
      if (!mayBeSkipped || isLastHope || outcome.kind === "usage" || outcome.code === "stacked") throw outcome;
      this.skipped.push({ column: request.column ?? null, group, reason: outcome.message });
      this.terminal.tell(`warning: ${about}skipped. ${outcome.message}`);
    }
  }

  private variants(): Variant[] {
    const { allColumns, groupBy, column } = this.options;
    const columns = allColumns
      ? this.session
          .dataset(this.request)
          .columns.filter(({ role, isUnfolded }) => role === "value" && !isUnfolded)
          .map(({ name }) => name)
      : column;
    return variantsOf(this.session, this.request, { columns, groupBy });
  }
}
