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

export interface Remedy {
  /** Options that, added to the call, deal with a note. The panel offers them as a button. */
  remedy: string[];
  /** What that button says, such as "Remove the yearly cycle". */
  remedyLabel?: string;
}

/** A guess that was made, or a caution about a result. */
export interface Note extends Partial<Remedy> {
  code: string;
  message: string;
  /** A warning says that the result may be wrong; anything else is information. */
  warning?: boolean;
  /** It concerns these estimators alone, such as "blocks:10". */
  estimators?: string[];
  /** A second way to deal with it. */
  alternative?: Remedy;
}

/** Returns a refusal instead of throwing it. Any other error is a fault of ours, and still throws. */
export function orProblem<Result>(attempt: () => Result): Result | Problem {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

/** Puts any error in words that a user can act on. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const cause = error instanceof Error ? error.message : String(error);
  const message = /allocation failed|out of memory|memory limit|invalid string length/i.test(cause)
    ? "There is not enough memory for this. Close other programs, or use a smaller file."
    : `Upcrossings met a fault of its own (${cause}). Your data are untouched. Try again, and report it if it stays.`;
  return new Problem("data", "internal", message);
}
