import type { Field, Request } from "./index";

/** What the first look chooses for the episodes and the outlook, and then for the return level. */
export const EPISODE_CHOICES = ["level", "quiet", "within"] as const satisfies Field[];
export const DESIGN_CHOICES = ["model", "fit", "covariate", "effect"] as const satisfies Field[];
export const CHOICES = ["column", ...EPISODE_CHOICES, ...DESIGN_CHOICES] as const;

export type Choice = (typeof CHOICES)[number];
export type Chosen = Partial<Pick<Request, Choice>>;

/** A request, and the options that it leaves to the first look. A saved analysis leaves none. */
export interface Wish {
  request: Request;
  open: Choice[];
}

/** What the user sets is never chosen again, and what they clear is. In `edit`, null clears. */
export function openAfter(open: readonly Choice[], edit: Partial<Record<Field, unknown>>): Choice[] {
  return CHOICES.filter((choice) => (choice in edit ? edit[choice] === null : open.includes(choice)));
}
