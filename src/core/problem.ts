/** "data": the file cannot be analysed this way. "usage": the request is wrong whatever the file holds. */
export type ProblemKind = "data" | "usage";

/** A refusal that a user can act on. Its message names the cause and the remedy, in words that suit every front end. */
export class Problem extends Error {
  constructor(
    readonly kind: ProblemKind,
    readonly code: string,
    message: string,
    /** Command-line options that carry out the remedy, such as "--column". */
    readonly flags: readonly string[] = [],
  ) {
    super(message);
  }
}

/** A guess that was made, or a caution about a result. */
export interface Note {
  code: string;
  message: string;
  /** A warning says that the result may be wrong; anything else is information. */
  warning?: boolean;
}
