import { grouped } from "../core/wording";

/** Text from a file, cut to a length that fits in a sentence. */
export function quoted(text: string): string {
  const flat = text.trim().replace(/[\s\p{Cc}]+/gu, " ");
  return `"${flat.length > 48 ? `${flat.slice(0, 47)}…` : flat}"`;
}

export function listed(items: readonly string[], most = 8): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown;
}

/** How often something happened, and where it did first. */
export interface Tally {
  count: number;
  line: number;
  text: string;
}

export function tallied(tally: Tally | undefined, line: number, text: string): Tally {
  if (!tally) return { count: 1, line, text };
  tally.count++;
  return tally;
}
