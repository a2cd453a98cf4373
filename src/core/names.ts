/** The name of an estimator or a process, taken apart at its first colon. */
export interface SplitName {
  family: string;
  /** As written, such as "7" or "0.6/2". Null without a colon. */
  argument: string | null;
}

/** Letter case and surrounding space do not count: " Blocks:7" is the family "blocks" with the argument "7". */
export function splitName(text: string): SplitName {
  const name = text.trim().toLowerCase();
  const colon = name.indexOf(":");
  if (colon < 0) return { family: name, argument: null };
  return { family: name.slice(0, colon), argument: name.slice(colon + 1) };
}
