import { parseNumber, type Spelling } from "./number";
import { anyOf, cleaned } from "./words";

/** A cell that says more than its number: "12.3*", "386(E)", "<31", "Trace". */
export interface Qualified {
  kind: "flag" | "below" | "above";
  /** The flag, or the whole cell when it names a limit. */
  text: string;
  /** The flagged number, or the limit. A trace has the limit 0. */
  value: number;
}

const TRACE = anyOf(String.raw`
  t tr\.? trc trace traces spur(en)? spoor spår traza traço tracce ślady? śl\.? nyom iz n\.n\.? ip inap\.? сл\.? следы 微量 微 미량 calm calme
  bdl blq <\s?\p{L}{1,4}\.?`);
const LIMIT = /^(?:([<≤])|[>≥])=? ?(.+)$/;
/** Not any word: "million" or "Jan" would change the number. */
const DOUBTS = String.raw`(?:e?stim[aeé]|provis|provvis|suspe[ck]t|doubt|dout|dud|dubb|interpol|geschätzt|vorläufig|unsicher|geschat)\p{L}*`;
const FLAG = String.raw`[*#?!†‡^~&@)\]]{1,3}|[¹²³⁴-⁹①-⑨]\)?|[([][^\d()[\]]{1,12}[)\]]|\p{L}{1,2}\*?|est\.?|prov\.?|${DOUBTS}`;
/** "7 PM" and "1st" are no flagged numbers. */
const FLAG_AFTER = new RegExp(
  String.raw`^(.*\d\.?) ?(?!(?:[ap]m|st|nd|rd|th|[年月日時时])$)((?:${FLAG})(?:[ ,:](?:${FLAG}))?)$`,
  "iu",
);
/** A power of ten, not a footnote. */
const POWER = /(?:^|[^\d.,])10[¹²³⁴-⁹]$/;
const FLAG_BEFORE = /^([*~≈]|[eE]|[A-Z](?= )|#(?=\d+[.,])) ?([-+]?[.,]?\d.*)$/;
const IN_BRACKETS = /^([[(])(.*)([\])])$/;

/** For a cell that is no plain number. The spelling is that of the number inside it. */
export function parseQualified(cell: string, spelling: Spelling): Qualified | undefined {
  if (cell.length > 64 || POWER.test(cell)) return undefined;
  const text = cleaned(cell);
  const found = (kind: Qualified["kind"], shown: string, number: string): Qualified | undefined => {
    const value = parseNumber(number, spelling);
    return Number.isNaN(value) ? undefined : { kind, text: shown, value };
  };
  if (TRACE.test(text)) return found("below", text, "0");
  const [limit, before, inside] = [LIMIT, FLAG_BEFORE, IN_BRACKETS].map((pattern) => pattern.exec(text));
  // No flag ends in a digit, and the pattern takes milliseconds to compile.
  const after = /\d$/.test(text) ? null : FLAG_AFTER.exec(text);
  if (limit) return found(limit[1] ? "below" : "above", text, FLAG_AFTER.exec(limit[2])?.[1] ?? limit[2]);
  if (inside) return found("flag", `${inside[1]} ${inside[3]}`, inside[2]);
  return (
    (after ? found("flag", after[2], after[1]) : undefined) ??
    (before ? found("flag", before[1], before[2]) : undefined)
  );
}

/** Whether a qualified cell could be nothing else, even outside its column. "12A" may be a label, and "e1" a name. */
export function isPlainlyQualified(text: string, spelling: Spelling): boolean {
  return !/^\p{L}|^\d+\p{L}+$/u.test(text) && parseQualified(text, spelling) !== undefined;
}
