import type { Note } from "../../core/problem";
import { counted, grouped, listed, quoted } from "../../core/wording";
import type { NumberColumn } from "../../input/columns/numbers";
import type { Qualifier } from "../../input/columns/qualifiers";
import type { Censoring } from "../types";

export type Found = Qualifier & { count: number; line: number };

/** The qualifiers among the values of these rows, with counts and first lines. */
export function qualifiersIn({ qualifiers, values }: NumberColumn, rows: Int32Array, lines: Int32Array): Found[] {
  const found = qualifiers.all.map((qualifier) => ({ ...qualifier, count: 0, line: Infinity }));
  for (let i = 0; found.length > 0 && i < rows.length; i++) {
    const index = qualifiers.ofRow[rows[i]];
    if (!index || Number.isNaN(values[rows[i]])) continue;
    found[index - 1].count++;
    found[index - 1].line = Math.min(found[index - 1].line, lines[rows[i]]);
  }
  return found.filter(({ count }) => count > 0);
}

const ofKind = (found: readonly Found[], ...kinds: Qualifier["kind"][]): Found[] =>
  found.filter(({ kind }) => kinds.includes(kind));
const total = (found: readonly Found[]): number => found.reduce((sum, { count }) => sum + count, 0);

function described(found: readonly Found[], withLines = false): string {
  const one = ({ text, count, line }: Found): string =>
    `${quoted(text)} (${grouped(count)}${withLines ? `, first on line ${line}` : ""})`;
  return listed(found.map(one), 4);
}

/** For "how this file was read". A topic that the column does not raise is absent. */
export function describeQualifiers(found: readonly Found[]): { flagged?: string; censored?: string } {
  const phrase = (...parts: [words: string, kind: Qualifier["kind"]][]): string | undefined =>
    parts
      .filter(([, kind]) => ofKind(found, kind).length > 0)
      .map(([words, kind]) => `${words}: ${described(ofKind(found, kind))}`)
      .join("; ") || undefined;
  return {
    flagged: phrase(["kept as written", "flag"], ["multiplied", "multiplier"], ["negative", "minus"]),
    censored: phrase(["kept as low values", "below"], ["kept at their limit", "above"]),
  };
}

export function censoringOf(found: readonly Found[]): Censoring[] {
  return (["below", "above"] as const).flatMap((side) => {
    const some = ofKind(found, side);
    if (some.length === 0) return [];
    const limits = some.map(({ limit }) => limit);
    return {
      side,
      count: total(some),
      limit: side === "below" ? Math.max(...limits) : Math.min(...limits),
      example: some[0].text,
    };
  });
}

export function qualifierNotes(name: string, found: readonly Found[]): Note[] {
  const said: [code: string, kind: Qualifier["kind"], words: string][] = [
    ["flagged-values", "flag", "with a flag, kept as written"],
    ["small-values", "below", "known only to be small, kept as low values and not as gaps"],
    ["large-values", "above", "known only to pass a limit, kept at that limit"],
  ];
  return said.flatMap(([code, kind, words]) => {
    const some = ofKind(found, kind);
    if (some.length === 0) return [];
    return {
      code,
      message: `${quoted(name)} has ${counted(total(some), "value")} ${words}: ${described(some, true)}.`,
    };
  });
}
