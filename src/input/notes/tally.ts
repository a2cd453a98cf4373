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
